import type { Steps } from '../../../text/steps.js';
import type { GroupName } from './tree.js';

/** A match in the form of a RegExp's: the text of the whole, and then of each slot. */
export interface RawMatch extends ArrayLike<string | undefined> {
  readonly index: number;
  readonly input: string;
  /** Set by a matcher that always knows where its slots are. */
  readonly indices?: Spans | undefined;
}

export type Spans = readonly (readonly [start: number, end: number] | undefined)[];

/** The match whose slots lie at these places. The first is the whole. */
export function matchFromSpans(input: string, indices: Spans): RawMatch {
  const texts = indices.map((span) => span && input.slice(...span));
  return Object.assign(texts, { index: indices[0]?.[0] ?? 0, input, indices });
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
  /** As `find`, in short steps, for a search that has proved slow. Comes to undefined if it takes more than `timeout` ms. */
  findInSteps(
    text: string,
    from: number,
    isCut: boolean,
    timeout: number,
  ): Steps<RawMatch | null | undefined>;
  spansOf(match: RawMatch, isCut: boolean): Spans | undefined;
}
