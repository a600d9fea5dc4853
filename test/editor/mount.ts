import * as win from 'wintui';
import { Editor } from 'wintui/editor';
import { show } from '../harness.js';

/** An editor with no screen, with this text loaded. */
export function editorOf(text) {
  const editor = new Editor();
  editor.load(text);
  return editor;
}

/** An editor that fills a small screen. An input takes the `rowsBelow` it. `change` runs an action, and waits for its frame. */
export async function mount(text, setUp = (_editor) => {}, { rowsBelow = 0, ...options } = {}) {
  const { ui, frame, made } = await show(
    (frame) => {
      const window = new win.editWindow(frame);
      const editor = new Editor(window);
      const below = rowsBelow > 0 ? [{ item: new win.inputWindow(frame), size: rowsBelow }] : [];
      win.set_layout(frame, win.column([{ item: window, size: '1fr' }, ...below]));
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

/** Puts a caret at each position, for typing at all of them. The last is the main one. */
export function setCarets(editor, first, ...others) {
  editor.MultipleSelection = editor.AdditionalSelectionTyping = true;
  editor.SetEmptySelection(first);
  for (const pos of others) editor.AddSelection(pos, pos);
}

/** The anchor and the caret of each selection. */
export function selectionsOf(editor) {
  return Array.from({ length: editor.Selections }, (_, index) => [
    editor.SelectionNAnchor[index],
    editor.SelectionNCaret[index],
  ]);
}
