/** Changing the text of a field while it is being edited: the caret, the selection and the scroll position stay. */
import type { editWindow, inputWindow, Text } from '../../index.js';
import type { Kind } from '../kind.js';

/** The part of a text that has been replaced: where it starts, and where it ends before and after. */
interface Difference {
  start: number;
  oldEnd: number;
  newEnd: number;
}

const isLowSurrogate = (text: string, index: number): boolean => (text.charCodeAt(index) & 0xfc00) === 0xdc00;

/** Where the same letter repeats, the difference is taken to end at the caret, as one that was just typed does. */
function differenceOf(old: string, text: string, caret: number): Difference {
  const shorter = Math.min(old.length, text.length);
  let start = 0;
  let tail = 0;
  const growTail = (most: number): void => {
    while (tail < most && old[old.length - 1 - tail] === text[text.length - 1 - tail]) tail++;
  };
  growTail(Math.min(shorter, old.length - caret));
  while (start < shorter - tail && old[start] === text[start]) start++;
  growTail(shorter - start);
  if (start > 0 && isLowSurrogate(old, start)) start--;
  if (tail > 0 && isLowSurrogate(old, old.length - tail)) tail--;
  return { start, oldEnd: old.length - tail, newEnd: text.length - tail };
}

const moved = (position: number, { start, oldEnd, newEnd }: Difference): number =>
  position >= oldEnd ? position + newEnd - oldEnd : position <= start ? position : Math.min(position, newEnd);

export function setInputText(input: inputWindow, given: Text | null): void {
  const old = input.get_text();
  const text = String(given ?? '');
  const [anchor, caret] = input.get_sel(false);
  const [scrolled] = input.get_scroll_org();
  const difference = differenceOf(old, text, caret);
  input.set_text(text);
  if (old === '') return;
  input.set_scroll_org(scrolled);
  input.set_sel(moved(anchor, difference), moved(caret, difference));
}

/** Replaces only what differs, so that an editor's markers, folds and history stay too. */
export function setEditText(edit: editWindow, given: Text | null): void {
  const whole = String(given ?? '');
  // Positions count a line break as one.
  const old = edit.get_text('\n');
  const text = whole.replace(/\r\n?/g, '\n');
  if (old === '') return edit.set_text(whole);
  const [anchor, caret] = edit.get_sel(false);
  const scrolled = edit.get_scroll_org();
  const isReadOnly = edit.get_read_only();
  const difference = differenceOf(old, text, caret);
  edit.set_read_only(false);
  edit.set_sel(difference.start, difference.oldEnd, false);
  edit.replace_sel(text.slice(difference.start, difference.newEnd), false);
  if (edit.get_exact_text() !== whole) edit.set_text(whole);
  edit.set_read_only(isReadOnly);
  edit.set_sel(moved(anchor, difference), moved(caret, difference), false);
  edit.set_scroll_org(...scrolled);
}

export const INPUT_OPTIONS: Kind<inputWindow>['options'] = {
  text: { set: setInputText },
  show_problem: { default: true },
  suggestions: { default: null },
};

export const EDIT_RULES = {
  options: { text: { set: setEditText } },
  value: { event: 'edit_change', get: (edit) => edit.get_exact_text(), set: setEditText, default: '' },
  events: { onSubmit: { event: 'edit_submit', argument: (edit) => edit.get_exact_text() } },
} satisfies Partial<Kind<editWindow>>;
