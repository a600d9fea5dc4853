/** Reading and changing the text, the clipboard, and undo. */
import { convertLineEnds } from '../../document/bulk-edit.js';
import { copyText, isSelectionProtected } from '../../document/clipboard.js';
import { replaceSelection } from '../../document/editing.js';
import type { LineEnd } from '../../document/line-ends.js';
import { complete, type Steps } from '../../text/steps.js';
import * as sci from '../constants/all.js';
import type { Core } from '../core.js';
import { CallbackOwner } from '../notify/owner.js';
import { bool, int, str } from './arguments.js';
import { action, field, property, query, reading, readings } from './members.js';

const LINE_ENDS: readonly LineEnd[] = ['\r\n', '\r', '\n'];

export function convertEols({ doc }: Core, mode: number): Steps {
  return convertLineEnds(doc, LINE_ENDS[mode] ?? doc.lineEnd);
}

function clearAll({ doc, view, text }: Core): void {
  doc.group(() => doc.delete(0, text.length));
  view.setCaret(0);
  view.revealCaret();
}

function insertText({ doc, view }: Core, pos: number, text: string): void {
  const { caret } = view;
  const length = doc.insert(pos === -1 ? caret : pos, text);
  view.setCaret(pos >= 0 && caret > pos ? caret + length : caret);
}

export const textMembers = {
  /** The whole text. */
  GetText: query([], ({ text }) => text.slice()),
  /** Replaces the whole text, as one undo step. The caret goes to the start. */
  SetText: action([str], (e, text: string) => {
    e.doc.group(() => {
      clearAll(e);
      e.doc.insert(0, text);
    });
  }),
  /** A line with its line end; empty if there is no such line. */
  GetLine: query([int], ({ text }, line: number) =>
    line < 0 ? '' : text.slice(text.lineStart(line), text.lineStart(line + 1)),
  ),
  /** The caret's line with its line end, and how far into it the caret is. */
  GetCurLine: query([], ({ text, view }): [text: string, index: number] => {
    const line = text.lineOf(view.caret);
    return [text.slice(text.lineStart(line), text.lineStart(line + 1)), view.caret - text.lineStart(line)];
  }),
  /** The text between two positions. An end of -1 is the end of the text. */
  textrange: query([int, int], ({ text }, start: number, end: number) =>
    text.slice(start, end === -1 ? text.length : end),
  ),
  /** The UTF-16 code unit at a position; 0 outside the text. */
  CharAt: readings(({ text }, pos) => text.codeAt(pos)),
  /** The length of the text. */
  Length: reading(({ text }) => text.length),
  /** As `Length`. */
  TextLength: reading(({ text }) => text.length),
  /** How many lines there are; at least 1. */
  LineCount: reading(({ text }) => text.lineCount),
  /** Puts text in place of the selection. The caret lands after it. */
  ReplaceSel: action([str], ({ view }, text: string) => {
    replaceSelection(view, text);
    view.revealCaret();
  }),
  /** Inserts at the caret, which lands after the text. */
  AddText: action([str], ({ doc, view }, text: string) => {
    if (text === '') return;
    const length = doc.insert(view.caret, text);
    view.setCaret(view.caret + length);
  }),
  /** Adds text at the end. The selection stays, and nothing scrolls. */
  AppendText: action([str], ({ doc }, text: string) => void doc.insert(doc.text.length, text)),
  /** As `AppendText`. */
  append: action([str], ({ doc }, text: string) => void doc.insert(doc.text.length, text)),
  /** Inserts at a position; -1 is the caret. */
  InsertText: action([int, str], insertText),
  /** In a synchronous callback for `SC_MOD_INSERTCHECK`, gives the text that goes in instead. */
  ChangeInsertion: query([str], ({ modifications }, text: string) => {
    if (modifications.insertion !== undefined) modifications.insertion = text;
  }),
  /** Deletes the whole text. */
  ClearAll: action([], clearAll),
  /** Deletes so many code units from a position on, if all are in the text. */
  DeleteRange: action([int, int], ({ doc }, start: number, length: number) =>
    doc.delete(start, start + length),
  ),
  /** Deletes between two positions. */
  remove: action([int, int], ({ doc }, start: number, end: number) => doc.delete(start, end)),
  /** Whether edits are refused. It belongs to the document. */
  ReadOnly: field(bool, (e) => e.doc, 'readOnly'),
  /** Whether typing replaces the character at the caret. */
  Overtype: property(
    bool,
    (e) => e.view.options.overtype,
    (e, on) => {
      e.view.options.overtype = on;
      e.updates.note(sci.SC_UPDATE_SELECTION);
      e.restyled();
    },
  ),
  /** An `SC_STATUS_` value. A bad regular expression sets it, and throws too. */
  Status: field(int, (e) => e.target, 'status'),

  /** The `SC_EOL_` value for new lines. */
  EOLMode: property(
    int,
    (e) => LINE_ENDS.indexOf(e.doc.lineEnd),
    ({ doc }, mode) => (doc.lineEnd = LINE_ENDS[mode] ?? doc.lineEnd),
  ),
  /** Gives every line this `SC_EOL_` ending, as one undo step. */
  ConvertEOLs: action([int], (e, mode: number) => complete(convertEols(e, mode))),

  /** Whether `Paste` would be let through. */
  CanPaste: query([], ({ doc, view }) => !doc.readOnly && !isSelectionProtected(view)),
  /** Copies the text between two positions. */
  CopyRange: query([int, int], ({ view, text }, start: number, end: number) =>
    copyText(view, text.slice(start, end)),
  ),
  /** Puts a text on the clipboard. */
  CopyText: query([str], ({ view }, text: string) => copyText(view, text)),
  /** Whether pasted text takes the line end of `EOLMode`. */
  PasteConvertEndings: field(bool, (e) => e.view.options, 'convertsPaste'),

  /** Whether there is a step to take back. */
  CanUndo: query([], ({ doc }) => doc.history.canUndo && !doc.readOnly),
  /** Whether there is a step to make again. */
  CanRedo: query([], ({ doc }) => doc.history.canRedo && !doc.readOnly),
  /** Forgets all steps. The text then counts as saved. */
  EmptyUndoBuffer: action([], ({ doc }) => doc.clearHistory()),
  /** Whether edits are recorded for undo. */
  UndoCollection: field(bool, (e) => e.doc, 'collectsUndo'),
  /** The edits up to the matching `EndUndoAction` are one step. They may nest. */
  BeginUndoAction: query([], (e) => {
    const { history } = e.doc;
    const open = CallbackOwner.current?.openActions ?? new Set<() => void>();
    const end = (): unknown => open.delete(end) && history.end();
    history.begin();
    open.add(end);
    e.openActions.push(end);
  }),
  /** Ends what `BeginUndoAction` began. */
  EndUndoAction: query([], (e) => {
    // An action that a script left open has been ended already. It gives false, and the next one is ended.
    while (e.openActions.pop()?.() === false);
  }),
  /** Puts a token in the history. Undo and redo report it as `SC_MOD_CONTAINER`. */
  AddUndoAction: action([int, int], ({ doc }, token: number, flags: number) =>
    doc.mark(token, !(flags & sci.UNDO_MAY_COALESCE)),
  ),
  /** Declares the text saved. */
  SetSavePoint: action([], ({ doc }) => doc.setSaved(true)),
  /** Whether the text differs from the save point. */
  Modify: reading(({ doc }) => !doc.history.isSaved),
};
