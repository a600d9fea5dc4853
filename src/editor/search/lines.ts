import type { Document } from '../../document/document.js';
import type { Steps } from '../../text/steps.js';
import { SCFIND_REGEXP } from '../constants/text.js';
import { queryOf, searchThrough } from './find.js';

/** Comes to the lines between two positions in which a match starts. */
export function* findLines(
  doc: Document,
  source: string,
  flags: number,
  start: number,
  end: number,
): Steps<number[]> {
  const { text } = doc;
  const query = {
    ...queryOf(source, flags & SCFIND_REGEXP ? 'full' : 'literal', flags, true),
    skipsLine: true,
  };
  const lines: number[] = [];
  for (const found of searchThrough(doc, query, text.clamp(start), text.clamp(end))) {
    if (typeof found === 'number') yield Math.min(1, found / (text.length || 1));
    else {
      const line = text.lineOf(found.pos);
      if (line !== lines.at(-1)) lines.push(line);
    }
  }
  return lines;
}
