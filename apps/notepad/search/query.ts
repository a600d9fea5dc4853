/** What the user looks for, and finding it in a text of any size. */
import { SCFIND_MATCHCASE, SCFIND_WHOLEWORD, type Editor } from 'wintui/editor';
import type { Task } from '../model/work.js';

export interface Query {
  text: string;
  matchCase: boolean;
  wholeWord: boolean;
  regex: boolean;
}

export type Range = readonly [start: number, end: number];

/** About so much is searched between two reports of progress. */
const SLICE = 2 ** 20;
/** What may let a pattern reach over a line end, or depend on where its range ends. */
const MAY_SPAN_LINES = /\\[nrsvxuDHPpRWzZAc\d]|\[[^\]]*:|\[\^|\(\?[a-z]*s/;

function flagsOf({ matchCase, wholeWord }: Query): number {
  return (matchCase ? SCFIND_MATCHCASE : 0) | (wholeWord ? SCFIND_WHOLEWORD : 0);
}

export function maySpanLines({ text, regex }: Query): boolean {
  return /[\r\n]/.test(text) || (regex && MAY_SPAN_LINES.test(text));
}

/** The ranges in parts that end at line ends. A query that may span lines gets them whole. */
export function* slicesOf(editor: Editor, query: Query, ranges: readonly Range[]): Generator<Range> {
  const staysWhole = maySpanLines(query);
  for (const [first, end] of ranges) {
    let start = first;
    while (!staysWhole && end - start > SLICE) {
      const line = editor.LineFromPosition(start + SLICE);
      const [cut = end, next] = [editor.LineEndPosition[line], editor.PositionFromLine(line + 1)];
      if (next >= end) break;
      yield [start, cut];
      start = next;
    }
    yield [start, end];
  }
}

/** The first `max` matches in a range. Throws for a pattern that is wrong, or runs away. */
export function matchesIn(editor: Editor, query: Query, [start, end]: Range, max?: number): Range[] {
  const found: Range[] = [];
  const add = (match: { span(): Range }): void => void found.push(match.span());
  if (query.regex) editor.research(query.text, add, flagsOf(query), start, end, max);
  else if (query.text !== '') editor.search(query.text, add, flagsOf(query), start, end, max);
  return found;
}

/** Gives the count. In a regular expression's replacement `\1`, `$1` and `\n` have their meaning. */
export function replaceIn(
  editor: Editor,
  query: Query,
  replacement: string,
  [start, end]: Range,
  max?: number,
): number {
  return editor[query.regex ? 'rereplace' : 'replace'](
    query.text,
    replacement,
    flagsOf(query),
    start,
    end,
    max,
  );
}

/** Hands every match to `visit`, a slice at a time, and comes to their number. */
export function* visiting(
  editor: Editor,
  query: Query,
  ranges: readonly Range[],
  visit?: (matches: Range[]) => void,
): Task<number> {
  let count = 0;
  for (const slice of slicesOf(editor, query, ranges)) {
    const matches = matchesIn(editor, query, slice);
    count += matches.length;
    visit?.(matches);
    yield slice[1] / Math.max(1, editor.Length);
  }
  return count;
}

/** A query for exactly this text, also as a regular expression. */
export function textFor(literal: string, { regex }: Query): string {
  return regex ? literal.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&') : literal;
}
