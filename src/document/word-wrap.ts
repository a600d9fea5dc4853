/** Breaking lines into rows between their words. */
import { clusterAfter, outsideCluster } from './characters.js';
import { isBlankCode } from './indentation.js';
import type { Point, Ruler } from './ruler.js';

/** Where a row may end: after any character, after white space only, or also between ideographs. */
export type Breaks = 'character' | 'space' | 'word';

/** Ideographs and kana, which need no space between words. */
const breaksFreely = (code: number): boolean =>
  (code >= 0x3040 && code <= 0x9fff) || (code >= 0xf900 && code <= 0xfaff);

/** Where a row of `width` columns that starts at `start` ends. It takes at least one cluster. */
export function wrappedRowEnd(
  ruler: Ruler,
  start: Point,
  lineEnd: number,
  width: number,
  breaks: Breaks,
): number {
  const { text } = ruler.doc;
  const { pos: full } = ruler.advance(start, lineEnd, width);
  if (full >= lineEnd) return lineEnd;
  if (full === start.pos) return clusterAfter(text, full);
  if (breaks === 'character') return full;
  // The blank after a word that fills the row hangs over the edge.
  if (text.codeAt(full) === 0x20 && full + 1 < lineEnd && text.codeAt(full + 1) > 0x20)
    return outsideCluster(text, full + 1, 1);
  for (let pos = full; pos > start.pos; pos--) {
    const before = text.codeAt(pos - 1);
    const after = text.codeAt(pos);
    const isBreak = isBlankCode(before) ? !isBlankCode(after) : breaks === 'word' && breaksFreely(after);
    if (isBreak && outsideCluster(text, pos, -1) === pos) return pos;
  }
  return full;
}
