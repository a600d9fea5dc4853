import type { Ref } from 'react';
import type * as editing from '../../editor/index.js';
import { editWindow } from '../../index.js';
import { define } from '../component.js';
import type { ControlComponent } from '../props.js';
import type { FieldProps } from './text.js';
import { EDIT_RULES, setEditText } from './typed-text.js';

interface EditorProps extends FieldProps {
  /** What it highlights: the name of a language, such as `typescript`. */
  language: string;
  /** Shows a margin of line numbers. */
  lineNumbers: boolean;
  ref: Ref<editing.Editor>;
}

/** `wintui/editor` is large, so it is loaded when the first editor is mounted. The build writes the table of entry points. */
function editorEntry(): typeof editing {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return (require('./entries.cjs') as { 'wintui/editor': () => typeof editing })['wintui/editor']();
}

const editors = new WeakMap<editWindow, editing.Editor>();

function editorOf(edit: editWindow): editing.Editor {
  const editor = editors.get(edit) ?? new (editorEntry().Editor)(edit);
  editors.set(edit, editor);
  return editor;
}

const numbered = new WeakSet<editWindow>();

/** The margin grows with the number of lines. */
function fitMargin(edit: editWindow): void {
  const editor = editorOf(edit);
  const width = Math.max(3, String(editor.LineCount).length) + 1;
  if (numbered.has(edit) && editor.MarginWidthN[0] !== width) editor.MarginWidthN[0] = width;
}

function setLineNumbers(edit: editWindow, on: boolean): void {
  const editor = editorOf(edit);
  if (on) numbered.add(edit);
  else numbered.delete(edit);
  editor.MarginTypeN[0] = editorEntry().SC_MARGIN_NUMBER;
  editor.MarginWidthN[0] = 0;
  fitMargin(edit);
}

/** Code is opened at its start. */
function setCode(edit: editWindow, text: string | null): void {
  const wasEmpty = edit.get_text_len() === 0;
  setEditText(edit, text);
  if (wasEmpty) edit.set_sel(0);
}

/** The code editor. Its ref is an `Editor` of `wintui/editor`, with all of Scintilla's API. */
export const Editor: ControlComponent<editWindow, EditorProps> = define<editWindow>({
  ...EDIT_RULES,
  name: 'Editor',
  make(parent) {
    const edit = new editWindow(parent, {});
    editorOf(edit);
    edit.on('edit_change', () => fitMargin(edit));
    return edit;
  },
  options: {
    text: { set: setCode },
    language: { set: (edit, name: string) => void (editorOf(edit).LexerLanguage = name), default: 'null' },
    line_numbers: { set: setLineNumbers },
  },
  value: { ...EDIT_RULES.value, set: setCode },
  expose: editorOf,
});
