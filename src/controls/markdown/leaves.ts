/** Adding text to a paragraph or to a line of code, cut into pieces that depend on the text alone, and not on how it came. */
import { clusterStart } from '../../text/clusters.js';
import type { Draft } from './draft.js';
import { leavesMarkupOpen } from './inline.js';
import type { Code, Prose } from './pieces.js';

/** A paragraph is cut at the first of these lengths, each twice the last, at which no markup is open. */
export const SHORTEST_PIECE = 128;
/** Here it is cut in any case, so emphasis or a link that is longer shows as it is written. */
const LONGEST_PIECE = 4096;
/** How far after such a length a space is looked for. */
const REACH = 48;
/** A longer line of code goes on in the next row. */
const LONGEST_CODE = 2048;

/** A space between two words, or for text that has no spaces, the place between two of its letters. */
const CUTS = [/(?<=[^\s\\])[ \n](?=\S)/, /(?<=[\p{Lo}。，、])(?=\p{Lo})/u];

/** Where a paragraph can be cut soon after `length`; undefined if nowhere. It needs the `REACH` characters after that. */
function cutNear(text: string, length: number): number | undefined {
  const nearby = text.slice(length, length + REACH);
  for (const pattern of CUTS) {
    const index = nearby.search(pattern);
    if (index >= 0) return length + index;
  }
  return length >= LONGEST_PIECE ? clusterStart(text.slice(0, length + REACH), length + 1) : undefined;
}

/** The last piece of a paragraph, and the length at which a cut in it will next be tried. */
export interface Tail {
  readonly text: string;
  readonly nextCut: number;
}

/** Pushes the pieces for a tail that has grown by `more`, and gives the new tail, which is the last of them. */
export function pushProse(draft: Draft, block: Prose, tail: Tail, more: string): Tail {
  let text = tail.text + more;
  let { nextCut } = tail;
  while (text.length >= nextCut + REACH) {
    const cut = cutNear(text, nextCut);
    if (cut === undefined || (nextCut < LONGEST_PIECE && leavesMarkupOpen(text.slice(0, cut)))) nextCut *= 2;
    else {
      draft.push({ block, text: text.slice(0, cut) });
      text = text.slice(cut);
      nextCut = SHORTEST_PIECE;
    }
  }
  draft.push({ block, text });
  return { text, nextCut };
}

/** Pushes the pieces for a line of code, or for the rest of one. */
export function pushCode(draft: Draft, block: Code, line: string, isRest = false): void {
  let text = line;
  for (; text.length >= LONGEST_CODE + REACH; isRest = true) {
    const cut = clusterStart(text.slice(0, LONGEST_CODE + REACH), LONGEST_CODE + 1) || LONGEST_CODE;
    draft.push({ block, text: text.slice(0, cut), isRest });
    text = text.slice(cut);
  }
  draft.push({ block, text, isRest });
}
