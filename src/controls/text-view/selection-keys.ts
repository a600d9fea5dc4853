/** Selecting without a mouse, in a text view or over all those in a `scrollWindow`. */
import { chordName, keys, type Chord } from '../../terminal/keys.js';
import { get_host } from '../../window/host.js';
import type { window } from '../../window/window.js';
import { sideways } from '../row-keys.js';
import { clampPlace, columnOf, END, placeAt, START, stepPlace, wordAt } from './rows.js';
import { Selectable } from './selectable.js';
import { TextSelection, type Point } from './selection.js';

const BACKWARD_KEYS: number[] = [keys.KEY_LEFT, keys.KEY_UP, keys.KEY_PAGEUP, keys.KEY_HOME];
const FORWARD_KEYS: number[] = [keys.KEY_RIGHT, keys.KEY_DOWN, keys.KEY_PAGEDOWN, keys.KEY_END];

const edgeOf = (text: Selectable, atEnd: boolean): Point => ({
  ...clampPlace(text.rows, atEnd ? END : START),
  text,
});

function isInSight({ text, row }: Point): boolean {
  const [first, last] = text.rowsInSight ?? [0, -1];
  return row >= first && row <= last;
}

/** Selects all the text in a window, and in the windows inside it. Gives whether there is any. */
export function selectAll(wnd: window): boolean {
  get_host(wnd).settle();
  const texts = Selectable.within(wnd);
  const first = texts[0];
  const last = texts.at(-1);
  if (!first || !last) return false;
  new TextSelection(wnd, texts, edgeOf(first, false)).moveTo(edgeOf(last, true), true);
  return true;
}

/** An empty selection at the start of what can be seen of `wnd`, or at its end. */
function startInSight(wnd: window, reach: window, atEnd: boolean): TextSelection | undefined {
  const inSight = Selectable.within(wnd).filter((text) => text.rowsInSight);
  const text = inSight.at(atEnd ? -1 : 0);
  const row = text?.rowsInSight?.[atEnd ? 1 : 0];
  if (!text || row === undefined) return undefined;
  const place = clampPlace(text.rows, { row, index: atEnd ? Infinity : 0 });
  return new TextSelection(reach, Selectable.within(reach), { ...place, text });
}

/** Gives a window the focus, also one that takes none. The result gives it back. */
function borrowFocus(wnd: window): () => void {
  const lender = wnd.get_focus();
  const wantsFocus = wnd.get_want_focus();
  wnd.set_want_focus(true);
  wnd.set_focus();
  return () => {
    if (wnd.get_focus() === wnd) lender?.set_focus();
    wnd.set_want_focus(wantsFocus);
  };
}

/** Shows a caret that the arrow keys move. Gives whether there is any text for it. */
export function startCaret(wnd: window, reach: window): boolean {
  get_host(wnd).settle();
  const selection = startInSight(wnd, reach, false);
  if (!selection) return false;
  selection.hasCaret = true;
  selection.moveTo(selection.head, false);
  if (!get_host(wnd).has_focus_inside) selection.onEnd = borrowFocus(wnd);
  wnd.get_parent_frame()?.toast('Shift and the arrows select. Enter copies.');
  return true;
}

function neighbour({ texts }: TextSelection, text: Selectable, step: 1 | -1): Selectable | undefined {
  let index = texts.indexOf(text) + step;
  while (texts[index]?.host.is_destroyed) index += step;
  return texts[index];
}

function stepAcross(selection: TextSelection, step: 1 | -1, byWord: boolean): Point {
  const { head } = selection;
  const { text } = head;
  const place = stepPlace(text.rows, head, step);
  if (!place) {
    const next = neighbour(selection, text, step);
    return next ? edgeOf(next, step < 0) : head;
  }
  if (!byWord || place.row !== head.row) return { ...place, text };
  // From the white space before a word, it goes on over that word.
  const [start, end] = wordAt(text.rows, step > 0 ? head : place);
  const isBlank = String(text.rows.at(head.row).text).slice(start.index, end.index).trim() === '';
  if (step > 0) return { ...(isBlank ? wordAt(text.rows, end)[1] : end), text };
  return { ...(isBlank ? wordAt(text.rows, { ...start, index: start.index - 1 })[0] : start), text };
}

function stepDown(selection: TextSelection, count: number, column: number): Point {
  let { text, row } = selection.head;
  row += count;
  while (row < 0 || row >= text.rows.count) {
    const next = neighbour(selection, text, row < 0 ? -1 : 1);
    if (!next) break;
    row += row < 0 ? next.rows.count : -text.rows.count;
    text = next;
  }
  return { ...placeAt(text.rows, column, row), text };
}

function move(selection: TextSelection, { key, ctrl, shift }: Chord): void {
  const { head, texts, reach, wantedColumn } = selection;
  const step = FORWARD_KEYS.includes(key) ? 1 : -1;
  let point: Point;
  selection.wantedColumn = undefined;
  if (sideways(key) !== 0) point = stepAcross(selection, step, ctrl);
  else if (key !== keys.KEY_HOME && key !== keys.KEY_END) {
    const count = key === keys.KEY_UP || key === keys.KEY_DOWN ? 1 : Math.max(1, reach.height - 1);
    selection.wantedColumn = wantedColumn ?? columnOf(head.text.rows, head);
    point = stepDown(selection, step * count, selection.wantedColumn);
  } else if (ctrl) point = edgeOf(texts.at(step > 0 ? -1 : 0) ?? head.text, step > 0);
  else point = { ...clampPlace(head.text.rows, { row: head.row, index: step * Infinity }), text: head.text };
  selection.moveTo(point, shift);
  point.text.reveal(point);
}

/** Does what a key means for selecting in `wnd`, and gives whether it means anything. A selection can grow over `reach`. */
export function selectByKey(wnd: window, reach: window, chord: Chord): boolean {
  const { key, alt, shift } = chord;
  const name = chordName(chord);
  const selection = TextSelection.of(wnd);
  if (name === 'Ctrl+Alt+Space') return startCaret(wnd, reach);
  if (name === 'Ctrl+A') {
    // Pressed again, it goes from one message to all of them.
    const before = selection?.text;
    if (before && selection?.reach === reach) return selectAll(reach);
    return selectAll(wnd) && (TextSelection.of(wnd)?.text !== before || selectAll(reach));
  }
  if (!alt && (shift || selection?.hasCaret) && [...BACKWARD_KEYS, ...FORWARD_KEYS].includes(key)) {
    // A click leaves an empty selection, from which the keys go on while it can be seen.
    const goesOn = selection && (!selection.isEmpty || isInSight(selection.head));
    const moving = goesOn ? selection : startInSight(wnd, reach, BACKWARD_KEYS.includes(key));
    if (moving) move(moving, chord);
    return moving !== undefined;
  }
  if (!selection || (selection.isEmpty && !selection.hasCaret)) return false;
  const endsCaret = name === 'Enter' && selection.hasCaret;
  const copies = endsCaret || name === 'Ctrl+C' || name === 'Ctrl+Ins';
  if (copies) selection.copy();
  if (endsCaret || name === 'Esc') selection.end();
  return copies || name === 'Esc';
}
