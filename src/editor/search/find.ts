/** Finding matches in a document, a window of text at a time, so that a huge one is never copied whole. */
import { outsidePair } from '../../document/characters.js';
import type { Document } from '../../document/document.js';
import * as sci from '../constants/text.js';
import { Found } from './match.js';
import { patternFor, type Pattern, type Syntax } from './pattern.js';
import { withinTimeLimit } from './time-limit.js';

/** The next match is often near, so windows start small. */
const FIRST_WINDOW = 256;
const MAX_WINDOW = 1 << 20;
/** What a look-behind can see of the text before a window. */
const CONTEXT = 256;
const MAX_BATCH = 10_000;
const LINE_END = /\r\n?|\n/g;

/** What to look for. */
export interface Query {
  readonly pattern: Pattern;
  readonly wholeWord: boolean;
  readonly wordStart: boolean;
  /** Whether, going backwards, a match may begin inside an earlier one. */
  readonly overlaps: boolean;
  /** Whether the rest of a line may be passed over after a match. */
  readonly skipsLine?: boolean;
}

/** A search as Scintilla's flags describe it. */
export function flagQuery(text: string, flags: number): Query {
  let syntax: Syntax = flags & sci.SCFIND_POSIX ? 'posix' : 'basic';
  if (flags & sci.SCFIND_CXX11REGEX) syntax = 'full';
  if (!(flags & sci.SCFIND_REGEXP)) syntax = 'literal';
  const query = queryOf(text, syntax, flags, true);
  return syntax === 'literal' ? query : { ...query, wholeWord: false, wordStart: false };
}

export function queryOf(source: string | RegExp, syntax: Syntax, flags: number, staysOnLine: boolean): Query {
  return {
    pattern: patternFor(source, { syntax, matchCase: (flags & sci.SCFIND_MATCHCASE) !== 0, staysOnLine }),
    wholeWord: (flags & sci.SCFIND_WHOLEWORD) !== 0,
    wordStart: (flags & sci.SCFIND_WORDSTART) !== 0,
    overlaps: syntax !== 'full',
  };
}

/** Text to search. Matches count if they start before `limit`. */
interface Window {
  readonly base: number;
  readonly text: string;
  readonly limit: number;
  readonly isCut: boolean;
}

let lastLong: WeakRef<Window & { doc: Document; version: number }> | undefined;

function windowAt(doc: Document, { reach }: Pattern, from: number, size: number, to: number): Window {
  const { text } = doc;
  let end = to;
  let limit = from + size;
  if (typeof reach === 'number') end = Math.min(to, limit + reach);
  else if (reach === 'line' && limit < to) limit = (end = Math.min(to, text.lineEnd(text.lineOf(limit)))) + 1;
  if (end === to) limit = to + 1;
  const base = Math.max(0, from - (typeof reach === 'number' ? 0 : CONTEXT));
  const isCut = end < text.length && text.codeAt(end) !== 10 && text.codeAt(end) !== 13;
  // Stepping through the matches of a huge window would otherwise copy it for each.
  const last = lastLong?.deref();
  const fits = last?.doc === doc && last.version === doc.version && last.base <= base;
  if (fits && last.base + last.text.length === end) return { ...last, limit };
  const window = { base, text: text.slice(base, end), limit, isCut, doc, version: doc.version };
  if (end - base > MAX_WINDOW * 2) lastLong = new WeakRef(window);
  return window;
}

function isWanted(doc: Document, { wholeWord, wordStart }: Query, { pos, len }: Found): boolean {
  if (!wholeWord && !wordStart) return true;
  return (wholeWord && doc.words.isWord(pos, pos + len)) || (wordStart && doc.words.isStart(pos));
}

function isInsideWord({ words }: Document, text: string, index: number): boolean {
  const before = text.charCodeAt(index - 1);
  const at = text.charCodeAt(index);
  return before < 0x80 && at < 0x80 && words.classOf(before) === words.classOf(at);
}

/** Up to `count` matches from `from` on, and where to go on from. */
function scan(
  doc: Document,
  query: Query,
  window: Window,
  from: number,
  count: number,
  overlaps = false,
): [Found[], number] {
  const { pattern } = query;
  const { base, text, limit, isCut } = window;
  const regex = pattern.regex('g', isCut);
  const matches: Found[] = [];
  // Only the expression runs against the clock: being stopped must not leave the document half updated.
  const results: Found[] = [];
  const starts: number[] = [];
  const isFiltered = query.wholeWord || query.wordStart;
  const work = (): void => {
    while (results.length < count && from < limit) {
      regex.lastIndex = from - base;
      const result = regex.exec(text);
      if (!result || base + result.index >= limit) return void (from = limit);
      const { index } = result;
      const step = (text.codePointAt(index) ?? 0) > 0xffff ? 2 : 1;
      from = base + index + (overlaps || isFiltered ? step : result[0].length || step);
      // Most places that cannot start a word are told by their ASCII, at no cost of a match.
      if (isFiltered && pattern.keepGroup === 0 && isInsideWord(doc, text, index)) continue;
      results.push(new Found(pattern, result, base, isCut));
      starts.push(base + index);
      if (!query.skipsLine || isFiltered) continue;
      LINE_END.lastIndex = index;
      from = Math.max(from, base + (LINE_END.test(text) ? LINE_END.lastIndex : text.length));
    }
  };
  const left = base + text.length - from;
  if (pattern.isSafeOn(left)) work();
  else withinTimeLimit(pattern.source, left, work);
  let taken = -1;
  for (const [index, match] of results.entries()) {
    if ((starts[index] ?? 0) < taken || !isWanted(doc, query, match)) continue;
    matches.push(match);
    if (!overlaps) taken = match.pos + match.len;
  }
  return [matches, Math.max(from, taken)];
}

/** The matches in a range, some at a time, each time with how far the search has come. The text must stay as it is. */
export function* batchesIn(
  doc: Document,
  query: Query,
  from: number,
  to: number,
): Generator<[matches: Found[], reached: number], undefined> {
  let count = 1;
  for (let size = FIRST_WINDOW; from <= to; size = Math.min(MAX_WINDOW, size * 4)) {
    const window = windowAt(doc, query.pattern, from, size, to);
    while (from < window.limit) {
      const batch = scan(doc, query, window, from, count);
      if (batch[1] < window.limit) count = Math.min(MAX_BATCH, count * 8);
      from = batch[1];
      yield batch;
    }
  }
}

/** The matches in a range, in order. The document may be edited between one and the next. */
export function* matchesIn(
  doc: Document,
  query: Query,
  from: number,
  to: number,
): Generator<Found, undefined> {
  let matchEnd = 0;
  const unwatch = doc.watch({
    track(change) {
      // Text put in place of the match is passed over.
      matchEnd = change.kind === 'insert' && change.pos === matchEnd ? change.end : change.map(matchEnd);
      to = change.kind === 'insert' && change.pos === to ? change.end : change.map(to);
    },
  });
  try {
    search: for (;;) {
      const { version } = doc;
      for (const [matches] of batchesIn(doc, query, from, to)) {
        for (const match of matches) {
          matchEnd = match.pos + match.len;
          yield match;
          if (doc.version === version) continue;
          from = matchEnd + (match.len === 0 ? 1 : 0);
          continue search;
        }
      }
      return;
    }
  } finally {
    unwatch();
  }
}

function findFirst(doc: Document, query: Query, from: number, to: number): Found | undefined {
  for (const [[match]] of batchesIn(doc, query, from, to)) if (match) return match;
  return undefined;
}

function findLast(doc: Document, query: Query, from: number, to: number): Found | undefined {
  const { text } = doc;
  const { reach } = query.pattern;
  for (let end = to + 1, size = FIRST_WINDOW; end > from; size = Math.min(MAX_WINDOW, size * 4)) {
    let start = Math.max(from, outsidePair(text, end - size, -1));
    if (typeof reach !== 'number') start = Math.max(from, text.lineStart(text.lineOf(start)));
    const window = { ...windowAt(doc, query.pattern, start, end - start, to), limit: end };
    let last: Found | undefined;
    for (let pos = start; pos < end;) {
      const [matches, next] = scan(doc, query, window, pos, MAX_BATCH, query.overlaps);
      last = matches.at(-1) ?? last;
      pos = next;
    }
    if (last) return last;
    end = start;
  }
  return undefined;
}

/** The match nearest to `from` in the range up to `to`, which lies before it for a search backwards. */
export function find(doc: Document, query: Query, from: number, to: number): Found | undefined {
  const direction = from <= to ? 1 : -1;
  from = outsidePair(doc.text, from, direction);
  to = outsidePair(doc.text, to, direction);
  return direction > 0 ? findFirst(doc, query, from, to) : findLast(doc, query, to, from);
}
