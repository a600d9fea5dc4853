/** The helpers of Notepad++'s scripting plug-ins. */
import { prepareEdits, type TextEdits } from '../../document/bulk-edit.js';
import type { Document } from '../../document/document.js';
import { complete, type Steps } from '../../text/steps.js';
import { deleteLine } from '../commands/lines.js';
import { SCFIND_MATCHCASE } from '../constants/all.js';
import type { Core } from '../core.js';
import { batchesIn, queryOf, searchThrough, type Query } from '../search/find.js';
import type { SearchMatch } from '../search/match.js';
import type { Syntax } from '../search/pattern.js';
import { replacerFor } from '../search/replacement.js';
import { bool, func, int, optional, pattern, refuse, str, type Check } from './arguments.js';
import { action, query } from './members.js';

/** `flags` are `SCFIND_` flags, by default `SCFIND_MATCHCASE`. With no `max`, or 0, there is no limit. */
export type Limits = [flags?: number, start?: number, end?: number, max?: number];
export type Visit = (match: SearchMatch) => unknown;
export type Replacement = string | ((match: SearchMatch) => unknown);
type LineVisit = (text: string, line: number, lineCount: number) => unknown;

export const LIMITS = [optional(int), optional(int), optional(int), optional(int)] as const;
export const replacement: Check<Replacement> = (value, what) =>
  typeof value === 'string'
    ? value
    : typeof value === 'function'
      ? func<Visit>(value, what)
      : refuse(value, what, 'a string or a function');

/** What to look for, and where. Undefined for an empty pattern, which matches nothing. */
function searchOf(
  { text }: Document,
  source: string | RegExp,
  syntax: Syntax,
  [flags = SCFIND_MATCHCASE, start = 0, end = -1]: Limits,
): [query: Query, from: number, to: number] | undefined {
  if (source === '') return undefined;
  return [queryOf(source, syntax, flags, false), text.clamp(start), end < 0 ? text.length : text.clamp(end)];
}

export function* search(
  e: Core,
  source: string | RegExp,
  syntax: Syntax,
  visit: Visit,
  limits: Limits,
): Steps {
  const { doc } = e;
  const wanted = searchOf(doc, source, syntax, limits);
  if (!wanted) return;
  const [query, from, to] = wanted;
  let left = limits[3] ?? 0;
  for (const found of searchThrough(doc, { ...query, run: (edit) => e.run(edit) }, from, to)) {
    if (typeof found === 'number') yield Math.min(1, found / (doc.text.length || 1));
    else if (visit(found) === false || --left === 0) return;
  }
}

/** An edit for each match, up to the tally's `max` if that is not 0. */
function* replacements(
  { text }: Document,
  batches: Iterable<[matches: SearchMatch[], reached: number]>,
  textFor: (match: SearchMatch) => string,
  tally: { count: number; readonly max: number },
): TextEdits {
  for (const [matches, reached] of batches) {
    for (const match of matches) {
      yield [match.pos, match.pos + match.len, textFor(match)];
      if (++tally.count === tally.max) return;
    }
    yield reached / (text.length || 1);
  }
}

/** Nothing is changed until every replacement is known, so a function that throws leaves the text alone. */
export function* replaceAll(
  { doc }: Core,
  source: string | RegExp,
  syntax: Syntax,
  by: Replacement,
  limits: Limits,
): Steps<number> {
  const wanted = searchOf(doc, source, syntax, limits);
  if (!wanted) return 0;
  const [query, from, to] = wanted;
  const textFor =
    typeof by !== 'string'
      ? calling(doc, by)
      : syntax === 'literal'
        ? () => by
        : replacerFor(by, limits[0] ?? 0, query.pattern.matcher);
  const tally = { count: 0, max: limits[3] ?? 0 };
  const prepared = yield* prepareEdits(
    doc,
    replacements(doc, batchesIn(doc, query, from, to), textFor, tally),
  );
  if (tally.count === 0 || !doc.mayEdit()) return 0;
  prepared.apply();
  return tally.count - prepared.refused;
}

function calling(doc: Document, by: Visit): (match: SearchMatch) => string {
  return (match) => {
    const { version } = doc;
    const text = String(by(match) ?? match.text);
    if (doc.version !== version)
      throw new Error('A function that gives a replacement must not edit the text');
    return text;
  };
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
    complete(search(e, text, 'literal', visit, limits)),
  ),
  /** As `search`, for a regular expression. */
  research: query(
    [pattern, func<Visit>, ...LIMITS],
    (e, regex: string | RegExp, visit: Visit, ...limits: Limits) =>
      complete(search(e, regex, 'full', visit, limits)),
  ),
  /** Replaces each place that has a text, as one undo step. Gives the count. */
  replace: action([str, replacement, ...LIMITS], (e, text: string, by: Replacement, ...limits: Limits) =>
    complete(replaceAll(e, text, 'literal', by, limits)),
  ),
  /** As `replace`, for a regular expression. `\1` and `$1` name its groups; with `SCFIND_NOTEPADPP` the replacement has all of Notepad++'s syntax. */
  rereplace: action(
    [pattern, replacement, ...LIMITS],
    (e, regex: string | RegExp, by: Replacement, ...limits: Limits) =>
      complete(replaceAll(e, regex, 'full', by, limits)),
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
  /** The word at a position, by default the caret. With false, any run of like characters counts as one. */
  getWord: query(
    [optional(int), optional(bool)],
    ({ doc, text, view }, pos?: number, onlyWords?: boolean) => {
      const at = text.clamp(pos ?? view.caret);
      const kind = onlyWords === false ? undefined : 'word';
      return text.slice(doc.words.skip(at, -1, kind), doc.words.skip(at, 1, kind));
    },
  ),
  /** The word at the caret. */
  getCurrentWord: query([], ({ doc, text, view: { caret } }) =>
    text.slice(doc.words.skip(caret, -1, 'word'), doc.words.skip(caret, 1, 'word')),
  ),
  /** The start and end of the selection; of the whole text if nothing is selected. */
  getUserCharSelection: query([], userSelection),
  /** As `getUserCharSelection`, as the first and the last line. */
  getUserLineSelection: query([], (e): [first: number, last: number] => {
    const [start, end] = userSelection(e);
    return [e.text.lineOf(start), e.text.lineOf(end)];
  }),
};
