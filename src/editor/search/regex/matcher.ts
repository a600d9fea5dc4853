import type { Steps } from '../../../text/steps.js';
import type { GroupName } from './tree.js';

/** A text to search: a string, or a `LongText`. */
export interface Subject {
  readonly length: number;
  slice(from: number, to: number): string;
  codePointAt(index: number): number | undefined;
}

/** A match in the form of a RegExp's: the text of the whole, and then of each slot. */
export interface RawMatch extends ArrayLike<string | undefined> {
  readonly index: number;
  readonly input: Subject;
  /** Set by a matcher that always knows where its slots are. */
  readonly indices?: Spans | undefined;
}

export type Spans = readonly (readonly [start: number, end: number] | undefined)[];

/** The text of a longer slot is put together only if it is read. */
const LONG_SLOT = 2 ** 16;

/** The match whose slots lie at these places. The first is the whole. */
export function matchFromSpans(input: Subject, indices: Spans): RawMatch {
  const texts: (string | undefined)[] = [];
  for (const [slot, span] of indices.entries()) {
    if (!span || span[1] - span[0] <= LONG_SLOT) texts.push(span && input.slice(...span));
    else Object.defineProperty(texts, slot, { get: () => input.slice(...span) });
  }
  return Object.assign(texts, { index: indices[0]?.[0] ?? 0, input, indices });
}

export function endOf(match: RawMatch): number {
  return match.indices?.[0]?.[1] ?? match.index + (match[0]?.length ?? 0);
}

/** The position after the character at `index`. */
export function afterCharacter(text: Subject, index: number): number {
  return index + ((text.codePointAt(index) ?? 0) > 0xffff ? 2 : 1);
}

/** A search that may take long. */
export interface SlowSearch {
  readonly text: Subject;
  readonly from: number;
  /** Whether the text ends in the middle of a line. */
  readonly isCut: boolean;
  /** The most matches that are wanted. */
  readonly count: number;
  /** Whether a match may begin inside the one before it. */
  readonly overlaps: boolean;
  /** The milliseconds in which the first match must be found. */
  readonly timeout: number;
}

/** Finds the matches of one pattern in a string. It keeps the groups in slots, and may have slots of its own. */
export interface Matcher {
  readonly groupCount: number;
  /** The slots of a group; none if there is no such group. The first that is set holds it. */
  slotsOf(group: GroupName): readonly number[];
  /** The slots that mark a `\K`. */
  readonly keepSlots: readonly number[];
  /** The first match from `from` on. `isCut` says that the text ends in the middle of a line. */
  find(text: string, from: number, isCut: boolean): RawMatch | null;
  /** Comes to the first match, if there is one, and those that are found soon after it; or to undefined if the time is up. */
  findInSteps(search: SlowSearch): Steps<RawMatch[] | undefined>;
  spansOf(match: RawMatch, isCut: boolean): Spans | undefined;
}
