import * as win from 'wintui';
import { Editor } from 'wintui/editor';
import { show } from '../harness.js';

/** An editor with no screen, with this text loaded. */
export function editorOf(text) {
  const editor = new Editor();
  editor.load(text);
  return editor;
}

/** An editor that fills a small screen. `change` runs an action, and waits for its frame. */
export async function mount(text, setUp = (_editor) => {}, options = {}) {
  const { ui, frame, made } = await show(
    (frame) => {
      const window = new win.editWindow(frame);
      const editor = new Editor(window);
      win.set_layout(frame, win.column([{ item: window, size: '1fr' }]));
      editor.load(text);
      window.set_focus();
      setUp(editor);
      return { editor, window };
    },
    { cols: 30, rows: 6, ...options },
  );
  const change = async (action) => {
    action();
    await ui.write('');
  };
  return { ui, frame, change, ...made };
}

/** The notifications of these codes, as they come. */
export function listen(editor, ...codes) {
  const heard = [];
  editor.callbackSync((notification) => heard.push({ ...notification }), codes);
  return heard;
}
