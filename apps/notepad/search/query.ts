/** What the user looks for, and finding it in a text of any size. */
import {
  SCFIND_MATCHCASE,
  SCFIND_NOTEPADPP,
  SCFIND_WHOLEWORD,
  type Editor,
  type SearchMatch,
} from 'wintui/editor';
import type { Range } from '../model/ranges.js';
import { part, type Task } from '../model/work.js';

export interface Query {
  text: string;
  matchCase: boolean;
  wholeWord: boolean;
  regex: boolean;
}

/** What takes longer than this, because its pattern is slow, is not done within a key. */
export const AT_ONCE_MS = 20;
/** A search backwards, or under a filter, takes about so much text at a time. */
const SLICE = 2 ** 18;
/** What may let a pattern reach over a line end, or depend on where its range ends. */
const MAY_SPAN_LINES = /\\[nrsvxuDHPpRWzZAcGCX`'\d]|\[[^\]]*:|\[\^|\(\?[a-z-]*s/;

function flagsOf({ matchCase, wholeWord }: Query): number {
  return SCFIND_NOTEPADPP | (matchCase ? SCFIND_MATCHCASE : 0) | (wholeWord ? SCFIND_WHOLEWORD : 0);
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
      const next = editor.PositionFromLine(line + 1);
      if (next >= end) break;
      yield* shownPartsOf(editor, [start, editor.LineEndPosition[line] ?? end], false);
      start = next;
    }
    yield* shownPartsOf(editor, [start, end], staysWhole);
  }
}

/** Calls `visit` for each match in a range, until it gives false. Throws for a pattern that is wrong, or runs away. */
export function searching(
  editor: Editor,
  query: Query,
  [start, end]: Range,
  visit: (match: SearchMatch) => unknown,
): Task {
  return editor.inSteps[query.regex ? 'research' : 'search'](query.text, visit, flagsOf(query), start, end);
}

/** As `searching`, in what shows of the ranges. Comes to the number of calls. */
export function* visiting(
  editor: Editor,
  query: Query,
  ranges: readonly Range[],
  visit?: (match: SearchMatch) => unknown,
): Task<number> {
  const length = Math.max(1, editor.Length);
  const search = editor.inSteps[query.regex ? 'research' : 'search'];
  let count = 0;
  let goesOn = true;
  const take = (match: SearchMatch): boolean => {
    count++;
    return (goesOn = visit?.(match) !== false);
  };
  for (const [start, end] of slicesOf(editor, query, ranges)) {
    yield* part(start / length, end / length, search(query.text, take, flagsOf(query), start, end));
    if (!goesOn) break;
    yield end / length;
  }
  return count;
}

/** A query for exactly this text, also as a regular expression. */
export function textFor(literal: string, { regex }: Query): string {
  return regex ? literal.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&') : literal;
}
