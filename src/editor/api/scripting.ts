/** The helpers of Notepad++'s scripting plug-ins. */
import { deleteLine } from '../commands/lines.js';
import { SCFIND_MATCHCASE } from '../constants/all.js';
import type { Core } from '../core.js';
import { matchesIn, queryOf } from '../search/find.js';
import { expand, type Match } from '../search/match.js';
import type { Syntax } from '../search/pattern.js';
import { func, int, optional, pattern, refuse, str, type Check } from './arguments.js';
import { action, query } from './members.js';

/** `flags` are `SCFIND_` flags, by default `SCFIND_MATCHCASE`. With no `max`, or 0, there is no limit. */
type Limits = [flags?: number, start?: number, end?: number, max?: number];
type Visit = (match: Match) => unknown;
type Replacement = string | ((match: Match) => unknown);
type LineVisit = (text: string, line: number, lineCount: number) => unknown;

const LIMITS = [optional(int), optional(int), optional(int), optional(int)] as const;
const replacement: Check<Replacement> = (value, what) =>
  typeof value === 'string'
    ? value
    : typeof value === 'function'
      ? func<Visit>(value, what)
      : refuse(value, what, 'a string or a function');

function search(
  e: Core,
  source: string | RegExp,
  syntax: Syntax,
  visit: Visit,
  [flags = SCFIND_MATCHCASE, start = 0, end = -1, max = 0]: Limits,
): void {
  if (source === '') return;
  const from = e.text.clamp(start);
  const to = end < 0 ? e.text.length : e.text.clamp(end);
  for (const match of matchesIn(e.doc, queryOf(source, syntax, flags, false), from, to))
    if (visit(match) === false || --max === 0) return;
}

/** Nothing is changed until every replacement is known, so a function that throws leaves the text alone. */
function replace(e: Core, source: string | RegExp, syntax: Syntax, by: Replacement, limits: Limits): number {
  const { doc } = e;
  const { version } = doc;
  const edits: [from: number, to: number, text: string][] = [];
  const isPlain = syntax === 'literal' || (typeof by === 'string' && !/[\\$]/.test(by));
  let count = 0;
  const note = (match: Match): void => {
    const text =
      typeof by !== 'string' ? String(by(match) ?? match.text) : isPlain ? by : expand(by, match, true);
    if (doc.version !== version)
      throw new Error('A function that gives a replacement must not edit the text');
    if (text !== match.text) edits.push([match.pos, match.pos + match.len, text]);
    count++;
  };
  search(e, source, syntax, note, limits);
  if (count === 0 || !doc.mayEdit()) return 0;
  let shift = 0;
  doc.group(() => {
    for (const [from, to, text] of edits) shift = doc.replace(from + shift, to + shift, text) - to;
  });
  return count;
}

function forEachLine({ doc, text }: Core, visit: LineVisit): void {
  doc.group(() => {
    for (let line = 0; text.hasLine(line);) {
      const { version } = doc;
      const result = visit(text.slice(text.lineStart(line), text.lineStart(line + 1)), line, text.lineCount);
      if (result === false) return;
      const step = typeof result === 'number' && Number.isInteger(result) ? result : 1;
      // The empty line behind the last line end cannot be deleted, and would come up for ever.
      line += step === 0 && doc.version === version ? 1 : step;
    }
  });
}

function userSelection({ view: { selection }, text }: Core): [start: number, end: number] {
  return selection.isEmpty ? [0, text.length] : [selection.extent.start.pos, selection.extent.end.pos];
}

export const scriptingMembers = {
  /** Calls a function for each place that has a text, until it gives false. */
  search: query([str, func<Visit>, ...LIMITS], (e, text: string, visit: Visit, ...limits: Limits) =>
    search(e, text, 'literal', visit, limits),
  ),
  /** As `search`, for a regular expression. */
  research: query(
    [pattern, func<Visit>, ...LIMITS],
    (e, regex: string | RegExp, visit: Visit, ...limits: Limits) => search(e, regex, 'full', visit, limits),
  ),
  /** Replaces each place that has a text, as one undo step. Gives the count. */
  replace: action([str, replacement, ...LIMITS], (e, text: string, by: Replacement, ...limits: Limits) =>
    replace(e, text, 'literal', by, limits),
  ),
  /** As `replace`, for a regular expression. `\1` and `$1` name its groups. */
  rereplace: action(
    [pattern, replacement, ...LIMITS],
    (e, regex: string | RegExp, by: Replacement, ...limits: Limits) => replace(e, regex, 'full', by, limits),
  ),
  /** Replaces a line's text, and keeps its line end. */
  replaceLine: action([int, str], ({ doc, text }, line: number, by: string) => {
    if (text.hasLine(line)) doc.replace(text.lineStart(line), text.lineEnd(line), by);
  }),
  /** Replaces a line with its line end. */
  replaceWholeLine: action([int, str], ({ doc, text }, line: number, by: string) => {
    if (text.hasLine(line)) doc.replace(text.lineStart(line), text.lineStart(line + 1), by);
  }),
  /** Deletes a line with its line end. */
  deleteLine: action([int], ({ view }, line: number) => deleteLine(view, line)),
  /**
   * Calls a function for each line, with its line end, as one undo step. It may give false to stop, or
   * the number of lines to go on by: 0 after it has deleted its line.
   */
  forEachLine: action([func<LineVisit>], forEachLine),
  /** The start and end of the selection; of the whole text if nothing is selected. */
  getUserCharSelection: query([], userSelection),
  /** As `getUserCharSelection`, as the first and the last line. */
  getUserLineSelection: query([], (e): [first: number, last: number] => {
    const [start, end] = userSelection(e);
    return [e.text.lineOf(start), e.text.lineOf(end)];
  }),
};
