/** What to say when a text was edited, or its caret moved. */
import { clusterEnd } from '../text/clusters.js';
import type { Caret, Description } from '../window/description.js';
import type { InputKind } from './input-clock.js';
import { line, type Utterance } from './utterance.js';
import { inWords, phrase, spelled } from './wording.js';

/** A text control's caret, with the line that it is in. */
export interface TextState extends Caret {
  text: string;
}

/** So much of what is before the caret must be unchanged, for a change to count as an edit there. */
const CONTEXT_LENGTH = 20;

export function textStateOf({ caret, value = '' }: Description): TextState | undefined {
  return caret && { ...caret, text: value };
}

const selectedLength = ({ position, anchor }: TextState): number => Math.abs(position - anchor);

/** The text between two positions, if both are in the caret's line. */
function between(state: TextState, one: number, other: number): string | undefined {
  const lineStart = state.position - state.index;
  const from = Math.min(one, other) - lineStart;
  const to = Math.max(one, other) - lineStart;
  return from >= 0 && to <= state.text.length ? state.text.slice(from, to) : undefined;
}

/** The caret's line, after a label. Typing goes on in it if the caret is at its end. */
function caretLine(state: TextState, label = ''): Utterance {
  const { text, index } = state;
  if (label === '' && text.trim() === '') return line('blank');
  return index === text.length && selectedLength(state) === 0
    ? { kind: 'prompt', label, text }
    : line(label + text);
}

/** A text control that has just got the focus: "Name, text box: Ada". */
export function introduceText(description: Description, state: TextState): Utterance {
  const isMultiline = description.state?.includes('multiline');
  // A field that filters a list has the list's current item as its detail, which goes before its position.
  const item = description.position && description.detail;
  const about = inWords({ ...description, value: item, detail: item ? undefined : description.detail });
  return caretLine(
    state,
    `${phrase(about, isMultiline && `line ${state.line}`, selectedLength(state) > 0 && 'selected')}: `,
  );
}

/** Whether the text just before a position is as it was. If not, the text was replaced and not edited. */
function isLeadKept(before: TextState, after: TextState, position: number): boolean {
  const start = Math.max(after.position - after.index, position - CONTEXT_LENGTH);
  return between(before, start, position) === between(after, start, position);
}

/** What was put in at the caret or in place of the selection, if that is what happened. */
function insertedText(before: TextState, after: TextState): string | undefined {
  const start = Math.min(before.position, before.anchor);
  if (after.position <= start) return undefined;
  const wasAcrossLines = between(before, before.position, before.anchor) === undefined;
  return wasAcrossLines || isLeadKept(before, after, start)
    ? between(after, start, after.position)
    : undefined;
}

function edit(before: TextState, after: TextState, cause: InputKind): Utterance[] {
  const grown = after.length - before.length;
  if (cause === 'paste') return [line('pasted'), caretLine(after)];
  if (cause === 'cut' && grown < 0) return [line('cut'), caretLine(after)];
  const moved = after.position - before.position;
  const hadSelection = selectedLength(before) > 0;
  const inserted = cause === 'text' ? insertedText(before, after) : undefined;
  if (inserted !== undefined)
    return [hadSelection ? { kind: 'prompt', label: '', text: inserted } : { kind: 'typed', text: inserted }];
  if (hadSelection && grown === -selectedLength(before)) return [line('selection deleted'), caretLine(after)];
  if (grown < 0 && !hadSelection && (moved === grown || moved === 0)) {
    const removed = between(before, after.position, after.position - grown);
    if (removed !== undefined && isLeadKept(before, after, after.position))
      return [moved === 0 ? line(`deleted ${spelled(removed)}`) : { kind: 'erased', text: removed }];
  }
  // Enter at the end of a line starts an empty one, as it does at a shell's prompt.
  const isNewLine = after.line === before.line + 1 && grown > 0 && after.text.trim() === '';
  return [isNewLine ? { kind: 'prompt', label: '', text: after.text } : caretLine(after)];
}

function selectionChange(before: TextState, after: TextState): Utterance[] {
  const length = selectedLength(after);
  if (length > 1 && length === after.length) return [line('selected all')];
  const from = after.anchor === before.anchor ? before.position : after.anchor;
  const verb = length > selectedLength(before) || after.anchor !== before.anchor ? 'selected' : 'unselected';
  const text = between(after, from, after.position);
  if (text === undefined) return [line(`${length} characters selected`), caretLine(after)];
  // A search selects its match, in another line perhaps.
  return [
    line(`${verb} ${spelled(text)}`),
    ...(after.line === before.line ? [] : [caretLine(after, `line ${after.line}: `)]),
  ];
}

function move(before: TextState, after: TextState, byWords: boolean): Utterance {
  const { text, index } = after;
  if (after.line !== before.line) return caretLine(after);
  if (index === text.length) return line('end of line');
  const character = text.slice(index, clusterEnd(text, index));
  const passed = between(after, before.position, after.position) ?? '';
  const isOneStep = !byWords && passed !== '' && clusterEnd(passed, 0) === passed.length;
  const word = /^\s*([\p{L}\p{M}\p{N}_]+|[^\p{L}\p{N}\s]+)/u.exec(text.slice(index))?.[1];
  return line(spelled(isOneStep ? character : (word ?? character)));
}

/** `cause` is the kind of the user's last input. */
export function textChange(before: TextState, after: TextState, cause: InputKind): Utterance[] {
  const isSameStretch = after.position - after.index === before.position - before.index;
  if (after.length !== before.length || (isSameStretch && after.text !== before.text))
    return edit(before, after, cause);
  if (after.position === before.position && after.anchor === before.anchor) return [];
  if (selectedLength(after) > 0) return selectionChange(before, after);
  return after.position === before.position ? [line('unselected')] : [move(before, after, cause === 'chord')];
}
