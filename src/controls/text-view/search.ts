/** Finding text in rows, also where it is wrapped over several. */
import { escapeRegExp } from '../../text/escape-regexp.js';
import { wrong } from '../arguments.js';
import {
  comparePlaces,
  placeAfter,
  textBetween,
  type Place,
  type PlaceRange,
  type TextRows,
} from './rows.js';

/** A match is looked for over this many rows of one wrapped line. */
export const MATCH_ROWS = 4;

/** What to search for, as a pattern; undefined for nothing. A string without capitals matches in either case. */
export function patternOf(wanted: string | RegExp | null | undefined): RegExp | undefined {
  if (wanted instanceof RegExp) return new RegExp(wanted.source, `${wanted.flags.replace(/[gy]/g, '')}g`);
  if (wanted != null && typeof wanted !== 'string')
    throw wrong('What to find', 'a string or a RegExp', wanted);
  if (!wanted) return undefined;
  return new RegExp(escapeRegExp(wanted), wanted === wanted.toLowerCase() ? 'giu' : 'gu');
}

/** The matches that start in a row. */
export function matchesIn(rows: TextRows, y: number, pattern: RegExp): PlaceRange[] {
  const row = rows.at(y);
  let last = y;
  while (last + 1 < Math.min(rows.count, y + MATCH_ROWS) && rows.at(last + 1).separator !== '\n') last++;
  // The row above is part of the text, so that `^` and `\b` do not match where a line is only wrapped.
  const start = { row: y, index: row.from };
  const before = y > 0 && row.separator !== '\n' ? textBetween(rows, [{ row: y - 1, index: 0 }, start]) : '';
  const text = before + textBetween(rows, [start, { row: last, index: Infinity }]);
  const found: PlaceRange[] = [];
  for (const match of text.matchAll(pattern)) {
    const offset = match.index - before.length;
    if (offset >= row.to - row.from) break;
    if (offset < 0 || match[0] === '') continue;
    found.push([{ row: y, index: row.from + offset }, placeAfter(rows, start, offset + match[0].length)]);
  }
  return found;
}

/** The first match at or after `from`, or the last one before it. It wraps around. */
export function findMatch(
  rows: TextRows,
  pattern: RegExp,
  from: Place,
  backwards: boolean,
): PlaceRange | undefined {
  const { count } = rows;
  for (let distance = 0; count > 0 && distance <= count; distance++) {
    const y = (from.row + (backwards ? count - distance : distance)) % count;
    const matches = matchesIn(rows, y, pattern).filter(
      ([start]) => distance > 0 || comparePlaces(start, from) < 0 === backwards,
    );
    const match = matches.at(backwards ? -1 : 0);
    if (match) return match;
  }
  return undefined;
}
