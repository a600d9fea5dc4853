/** What the user looks for, and finding it in a text of any size. */
import { SCFIND_MATCHCASE, SCFIND_WHOLEWORD, type Editor } from 'wintui/editor';
import type { Range } from '../model/ranges.js';
import type { Task } from '../model/work.js';

export type { Range };

export interface Query {
  text: string;
  matchCase: boolean;
  wholeWord: boolean;
  regex: boolean;
}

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

/** The parts of a range that no filter hides. One that stops at a hidden line keeps its last line end only if `withLineEnd`. */
function shownPartsOf(editor: Editor, range: Range, withLineEnd: boolean): Range[] {
  if (!editor.sparesHiddenLines || range[0] === range[1]) return [range];
  return editor.shownRanges(...range).map(([start, end]) => {
    const line = editor.LineFromPosition(end);
    const stopsShort = !withLineEnd && editor.PositionFromLine(line) === end && !editor.LineVisible[line];
    return [start, stopsShort ? Math.max(start, editor.LineEndPosition[line - 1] ?? end) : end];
  });
}

/** What shows of the ranges, in parts that end at line ends. A query that may span lines gets them in as few as can be. */
export function* slicesOf(editor: Editor, query: Query, ranges: readonly Range[]): Generator<Range> {
  const staysWhole = maySpanLines(query);
  for (const [first, end] of ranges) {
    let start = first;
    while (!staysWhole && end - start > SLICE) {
      const line = editor.LineFromPosition(start + SLICE);
      const [cut = end, next] = [editor.LineEndPosition[line], editor.PositionFromLine(line + 1)];
      if (next >= end) break;
      yield* shownPartsOf(editor, [start, cut], false);
      start = next;
    }
    yield* shownPartsOf(editor, [start, end], staysWhole);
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
