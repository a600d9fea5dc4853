/** The commands: methods with no arguments, which keys can be bound to and macros record. */
import type { Updates } from '../display/updates.js';
import type { TextStore } from '../../document/text-store.js';
import { copy, copyText, cut, paste } from '../../document/clipboard.js';
import * as editing from '../../document/editing.js';
import * as basic from '../../document/motions.js';
import {
  move,
  moveByPage,
  moveToEdge,
  moveVertically,
  selectAll,
  type Extend,
} from '../../document/movement.js';
import { complete } from '../../text/steps.js';
import type { TextView } from '../../document/text-view.js';
import { SC_UPDATE_SELECTION } from '../constants/all.js';
import { changeCase } from './letter-case.js';
import { deleteLine, duplicate, moveLines, selectedLines, transposeLines } from './lines.js';
import { messageOf, type Macros } from './macros.js';
import * as motions from './motions.js';
import { announceTyped, perform, type, type Typing } from './perform.js';
import { tab } from './tabs.js';

/** What the commands act on. */
export interface CommandTarget extends Typing {
  readonly text: TextStore;
  readonly updates: Updates;
  readonly macros: Macros;
  /** Has everything drawn again, after a change in how it looks. */
  restyled(): void;
  /** Runs anything that may change the editor. */
  run<Result>(action: () => Result): Result;
}

type Body = (editor: CommandTarget) => void;
type Go = (view: TextView, extend: Extend) => void;

function variants<Name extends string>(names: Record<Name, Extend>, go: Go): Record<Name, Body> {
  const entries = Object.entries<Extend>(names).map(([name, extend]) => [
    name,
    (editor: CommandTarget) => go(editor.view, extend),
  ]);
  return Object.fromEntries(entries) as Record<Name, Body>;
}

/** A command that moves the caret, and the one that extends the selection on the same way. */
function moves<Name extends string>(name: Name, go: Go): Record<Name | `${Name}Extend`, Body> {
  return variants<string>({ [name]: 'none', [`${name}Extend`]: 'stream' }, go);
}

/** As `moves`, with a third that extends a rectangle. */
function rectMoves<Name extends string>(
  name: Name,
  go: Go,
): Record<Name | `${Name}Extend` | `${Name}RectExtend`, Body> {
  return variants<string>(
    { [name]: 'none', [`${name}Extend`]: 'stream', [`${name}RectExtend`]: 'rectangle' },
    go,
  );
}

const along =
  (motion: basic.Motion): Go =>
  (view, extend) =>
    move(view, motion, extend);
const towards =
  (go: (view: TextView, direction: -1 | 1, extend: Extend) => void, direction: -1 | 1): Go =>
  (view, extend) =>
    go(view, direction, extend);

function copyLines(view: TextView): [from: number, to: number] {
  const range = selectedLines(view);
  copyText(view, view.shownText(...range));
  return range;
}

function scrollLine({ view }: CommandTarget, direction: number): void {
  view.viewport.scrollBy(direction);
  motions.moveIntoView(view);
}

export const COMMANDS = {
  ...rectMoves('LineDown', towards(moveVertically, 1)),
  ...rectMoves('LineUp', towards(moveVertically, -1)),
  ...rectMoves('PageDown', towards(moveByPage, 1)),
  ...rectMoves('PageUp', towards(moveByPage, -1)),
  ...rectMoves('CharLeft', along(basic.charLeft)),
  ...rectMoves('CharRight', along(basic.charRight)),
  ...rectMoves('Home', along(basic.lineStart)),
  ...rectMoves('VCHome', along(basic.textStart)),
  ...rectMoves('LineEnd', along(basic.lineEnd)),
  ...moves('StutteredPageDown', towards(motions.moveByStutteredPage, 1)),
  ...moves('StutteredPageUp', towards(motions.moveByStutteredPage, -1)),
  ...moves('ParaDown', towards(motions.moveByParagraph, 1)),
  ...moves('ParaUp', towards(motions.moveByParagraph, -1)),
  ...moves('DocumentEnd', towards(moveToEdge, 1)),
  ...moves('DocumentStart', towards(moveToEdge, -1)),
  ...moves('WordLeft', along(basic.wordLeft)),
  ...moves('WordRight', along(basic.wordRight)),
  ...moves('WordLeftEnd', along(basic.wordLeftEnd)),
  ...moves('WordRightEnd', along(basic.wordRightEnd)),
  ...moves('WordPartLeft', along(motions.wordPartLeft)),
  ...moves('WordPartRight', along(motions.wordPartRight)),
  ...moves('HomeDisplay', along(motions.homeDisplay)),
  ...moves('HomeWrap', along(motions.homeWrap)),
  ...moves('VCHomeDisplay', along(motions.textHomeDisplay)),
  ...moves('VCHomeWrap', along(motions.textHomeWrap)),
  ...moves('LineEndDisplay', along(motions.endDisplay)),
  ...moves('LineEndWrap', along(motions.endWrap)),
  /** Scrolls a row down. The caret stays in sight. */
  LineScrollDown: (editor) => scrollLine(editor, 1),
  /** Scrolls a row up. The caret stays in sight. */
  LineScrollUp: (editor) => scrollLine(editor, -1),
  /** Shows the first line, and leaves the selection. */
  ScrollToStart: ({ view }) => (view.viewport.topNumber = 0),
  /** Shows the last line, and leaves the selection. */
  ScrollToEnd: ({ view: { viewport }, text }) => viewport.scrollTo(viewport.rowAt(text.length)),
  /** Scrolls the caret's row to the middle. */
  VerticalCentreCaret: ({ view: { viewport, caret } }) =>
    viewport.scrollTo(viewport.step(viewport.rowAt(caret), -(viewport.height >> 1))),
  /** Deletes the selection, or the character after the caret. */
  Clear: ({ view }) => editing.deleteForward(view),
  /** Deletes the selection, or the character before the caret. */
  DeleteBack: ({ view }) => editing.deleteBack(view),
  /** As `DeleteBack`, but it never joins two lines. */
  DeleteBackNotLine: ({ view }) => editing.deleteBack(view, false),
  /** Deletes back to the start of a word. */
  DelWordLeft: ({ view }) => editing.deleteTo(view, basic.wordLeft),
  /** Deletes up to the start of the next word. */
  DelWordRight: ({ view }) => editing.deleteTo(view, basic.wordRight),
  /** Deletes up to the end of a word. */
  DelWordRightEnd: ({ view }) => editing.deleteTo(view, basic.wordRightEnd),
  /** Deletes back to the start of the line. */
  DelLineLeft: ({ view }) => editing.deleteTo(view, basic.lineStart),
  /** Deletes up to the end of the line. */
  DelLineRight: ({ view }) => editing.deleteTo(view, basic.lineEnd),
  /** Deletes the caret's line, with its line end. */
  LineDelete: ({ view, text }) => deleteLine(view, text.lineOf(view.caret)),
  /** Copies the lines that the selection touches. */
  LineCopy: ({ view }) => copyLines(view),
  /** Cuts the lines that the selection touches. */
  LineCut: ({ view }) => editing.erase(view, ...copyLines(view)),
  /** Exchanges the caret's line with the one above. */
  LineTranspose: ({ view }) => transposeLines(view),
  /** Repeats the caret's line below it. */
  LineDuplicate: ({ view }) => duplicate(view, true),
  /** Repeats the selection, or the line if nothing is selected. */
  SelectionDuplicate: ({ view }) => duplicate(view, false),
  /** Moves the selected lines above the one before them. */
  MoveSelectedLinesUp: ({ view }) => moveLines(view, -1),
  /** Moves the selected lines below the one after them. */
  MoveSelectedLinesDown: ({ view }) => moveLines(view, 1),
  /** Puts the selection in lower case. */
  LowerCase: ({ view }) => complete(changeCase(view, 'lower')),
  /** Puts the selection in upper case. */
  UpperCase: ({ view }) => complete(changeCase(view, 'upper')),
  /** Types the line end of `EOLMode`. */
  NewLine(editor) {
    const { version } = editor.doc;
    editing.newLine(editor.view);
    if (editor.doc.version !== version) announceTyped(editor, editor.doc.lineEnd);
  },
  /** Types a form feed. */
  FormFeed: (editor) => type(editor, '\f'),
  /** Types a tab, or indents the lines of a selection that has several. */
  Tab: ({ view }) => complete(tab(view, 1)),
  /** Takes a level of indentation away, or goes back to a tab stop. */
  BackTab: ({ view }) => complete(tab(view, -1)),
  /** Turns `Overtype` on or off. */
  EditToggleOvertype(editor) {
    editor.view.options.overtype = !editor.view.options.overtype;
    editor.updates.note(SC_UPDATE_SELECTION);
    editor.restyled();
  },
  /** Closes a list or a call tip, ends a selection mode, and leaves only the main selection. */
  Cancel({ view: { selection } }) {
    selection.movesExtend = false;
    if (!selection.isRectangular) selection.keepOnly();
    else if (selection.isEmpty) selection.reset(selection.main.caret);
  },
  /** Takes back one step. */
  Undo: ({ view }) => editing.undoOrRedo(view, 'undo'),
  /** Makes again the step that was last taken back. */
  Redo: ({ view }) => editing.undoOrRedo(view, 'redo'),
  /** Moves the selection to the clipboard. */
  Cut: ({ view }) => cut(view),
  /** Copies the selection. */
  Copy: ({ view }) => copy(view),
  /** As `Copy`. With nothing selected it copies the line, which is then pasted as a line. */
  CopyAllowLine({ view, text, doc }) {
    const { start, end } = view.layout.at(view.caret);
    if (view.selection.isEmpty) copyText(view, text.slice(start, end) + doc.lineEnd, 'line');
    else copy(view);
  },
  /** Puts the clipboard's text in place of the selection. */
  Paste: ({ view }) => paste(view),
  /** Selects the whole text. */
  SelectAll: ({ view }) => selectAll(view),
  /** Does nothing. A key that is bound to it is swallowed. */
  Null() {},
} satisfies Record<string, Body>;

const BY_NAME: Readonly<Record<string, Body>> = COMMANDS;

export function commandWithMessage(message: number): string | undefined {
  return Object.keys(COMMANDS).find((name) => messageOf(name) === message);
}

export function runCommand(editor: CommandTarget, name: string): void {
  const body = BY_NAME[name];
  if (!body) return;
  editor.macros.record(name, []);
  editor.run(() => perform(editor, name, () => body(editor)));
}
