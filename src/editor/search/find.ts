/** Finding matches in a document, a window of text at a time, so that a huge one is never copied whole. */
import { outsidePair } from '../../document/characters.js';
import type { Document } from '../../document/document.js';
import { complete } from '../../text/steps.js';
import type { TextStore } from '../../document/text-store.js';
import * as sci from '../constants/text.js';
import { LongText } from './long-text.js';
import { Found } from './match.js';
import { isSafeOn, patternFor, type Pattern, type Reach, type Syntax } from './pattern.js';
import { afterCharacter, endOf, type Matcher, type RawMatch, type Subject } from './regex/matcher.js';
import { endsWithin, refuseRunaway, timeLimitFor } from './time-limit.js';

/** The next match is often near, so windows start small. */
const FIRST_WINDOW = 256;
/** A plain pattern takes some tens of milliseconds at worst on so much text. */
const MAX_WINDOW = 1 << 18;
/** A literal text is sought in smaller windows, as most of its time would go into getting memory for strings over 128 KB. */
const MAX_LITERAL_WINDOW = 60_000;
/** A longer window is not made into one string, which would hold up the screen. */
const MAX_COPIED = 1 << 22;
/** What a look-behind can see of the text before a window. */
const CONTEXT = 256;
const MAX_BATCH = 10_000;
/** A scan is stopped after this long. If it has not found even one match by then, that one is sought in steps. */
const SCAN_MS = 25;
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
  /** Makes the edit of a match's `replace` as a call of the editor that searched. */
  readonly run?: (edit: () => void) => void;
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
    pattern: patternFor(source, {
      syntax,
      matchCase: (flags & sci.SCFIND_MATCHCASE) !== 0,
      staysOnLine,
      isNotepadPlus: (flags & sci.SCFIND_NOTEPADPP) !== 0,
    }),
    wholeWord: (flags & sci.SCFIND_WHOLEWORD) !== 0,
    wordStart: (flags & sci.SCFIND_WORDSTART) !== 0,
    overlaps: syntax !== 'full',
  };
}

/** Text to search. Matches count if they start before `limit`. */
interface Window {
  readonly base: number;
  readonly text: string | LongText;
  readonly limit: number;
  readonly isCut: boolean;
}

/** The last long window, which the next search may use again. */
let lastLong: WeakRef<Window & { doc: Document; version: number }> | undefined;

/** How much of the text up to `to` the matches that start before `limit` can see. */
function endOfReach(text: TextStore, reach: Reach, limit: number, to: number): number {
  if (limit >= to || reach.kind === 'anywhere') return to;
  if (reach.kind !== 'barrier')
    return Math.min(
      to,
      reach.kind === 'units' ? limit + reach.count : text.lineEnd(text.lineOf(limit) + reach.count),
    );
  for (let pos = outsidePair(text, limit, 1), piece: string; pos < to; pos += piece.length) {
    // Some patterns match all that a text has. To find that out would take longer than the search.
    if (pos - limit > MAX_WINDOW) break;
    piece = text.piece(pos, to);
    const index = piece.search(reach.barrier);
    // The barrier itself is taken in, as an anchor before it looks at it.
    if (index >= 0) return Math.min(to, outsidePair(text, pos + index + 1, 1));
  }
  return to;
}

function windowAt(doc: Document, { reach }: Pattern, from: number, size: number, to: number): Window {
  const { text } = doc;
  let limit = from + size;
  // A window is made of whole lines, so that a long one is not searched again for each part of it.
  if (reach.kind === 'lineEnds' && limit < to) limit = text.lineEnd(text.lineOf(limit));
  const end = endOfReach(text, reach, limit, to);
  if (end === to) limit = to + 1;
  else if (reach.kind === 'lineEnds') limit++;
  const base = Math.max(0, from - (reach.kind === 'units' ? 0 : CONTEXT));
  const isCut = end < text.length && text.codeAt(end) !== 10 && text.codeAt(end) !== 13;
  // Stepping through the matches of a huge window would otherwise copy it for each.
  const last = lastLong?.deref();
  const fits = last?.doc === doc && last.version === doc.version && last.base <= base;
  if (fits && last.base + last.text.length === end) return { ...last, limit };
  const content = end - base > MAX_COPIED ? new LongText(text, base, end) : text.slice(base, end);
  const window = { base, text: content, limit, isCut, doc, version: doc.version };
  if (end - base > MAX_WINDOW * 2) lastLong = new WeakRef(window);
  return window;
}

function isWanted(doc: Document, { wholeWord, wordStart }: Query, { pos, len }: Found): boolean {
  if (!wholeWord && !wordStart) return true;
  return (wholeWord && doc.words.isWord(pos, pos + len)) || (wordStart && doc.words.isStart(pos));
}

function isInsideWord({ words }: Document, text: Subject, index: number): boolean {
  const before = text.codePointAt(index - 1) ?? Infinity;
  const at = text.codePointAt(index) ?? Infinity;
  return before < 0x80 && at < 0x80 && words.classOf(before) === words.classOf(at);
}

function matcherFor(pattern: Pattern, { text }: Window): Matcher {
  return (text instanceof LongText && pattern.forLongText?.()) || pattern.matcher;
}

type Batch = [matches: Found[], reached: number];

interface ScanOptions {
  readonly overlaps?: boolean;
  /** The next matches, if `findInSteps` has found them. The scan then looks for no others. */
  readonly known?: readonly RawMatch[];
}

/** Up to `count` matches from `from` on, and where to go on from. That is `from` itself if they must be sought in steps. */
function scan(
  doc: Document,
  query: Query,
  window: Window,
  from: number,
  count: number,
  { overlaps = false, known }: ScanOptions,
): Batch {
  const { pattern } = query;
  const { base, text, limit, isCut } = window;
  const matcher = matcherFor(pattern, window);
  const searched = { doc, matcher, base, isCut, run: query.run };
  const matches: Found[] = [];
  // Only the expression runs against the clock: being stopped must not leave the document half updated.
  const results: Found[] = [];
  const starts: number[] = [];
  const isFiltered = query.wholeWord || query.wordStart;
  /** Notes a match, and gives the position from which to look for the next. */
  const take = (result: RawMatch | null): number => {
    if (!result || base + result.index >= limit) return limit;
    const { index } = result;
    const end = endOf(result);
    const next = base + (overlaps || isFiltered || end === index ? afterCharacter(text, index) : end);
    // A match in the middle of an ASCII word is dropped here, before a `Found` is made of it.
    if (isFiltered && matcher.keepSlots.length === 0 && isInsideWord(doc, text, index)) return next;
    results.push(new Found(searched, result));
    if (isFiltered) starts.push(base + index);
    if (!query.skipsLine || isFiltered || typeof text !== 'string') return next;
    LINE_END.lastIndex = index;
    return Math.max(next, base + (LINE_END.test(text) ? LINE_END.lastIndex : text.length));
  };
  // The clock may stop `take` halfway. A result counts only once `from` has moved past it.
  let counted = 0;
  const work = (string: string): void => {
    while (counted < count && from < limit) {
      from = take(matcher.find(string, from - base, isCut));
      counted = results.length;
    }
  };
  if (known) {
    if (known.length === 0) from = limit;
    for (const match of known) if (base + match.index >= from) from = take(match);
  } else if (typeof text !== 'string') return [[], from];
  else if (isSafeOn(pattern, base + text.length - from)) work(text);
  else if (!endsWithin(SCAN_MS, () => work(text))) results.length = counted;
  if (!isFiltered) return [results, from];
  let taken = -1;
  for (const [index, match] of results.entries()) {
    if ((starts[index] ?? 0) < taken || !isWanted(doc, query, match)) continue;
    matches.push(match);
    if (!overlaps) taken = match.pos + match.len;
  }
  return [matches, Math.max(from, taken)];
}

/** As `scan`, but it always gets further. While it waits for a slow pattern or a long text, it yields empty batches. */
function* scanInSteps(
  doc: Document,
  query: Query,
  window: Window,
  from: number,
  count: number,
  overlaps = false,
): Generator<Batch, Batch> {
  const batch = scan(doc, query, window, from, count, { overlaps });
  if (batch[1] > from) return batch;
  const { slowness, source } = query.pattern;
  const { base, text, isCut } = window;
  const timeout = timeLimitFor((base + text.length - from) * slowness);
  const steps = matcherFor(query.pattern, window).findInSteps({
    text,
    from: from - base,
    isCut,
    count,
    overlaps: overlaps || query.wholeWord || query.wordStart,
    timeout,
  });
  try {
    for (; ; yield [[], from]) {
      const { done, value: known } = steps.next();
      if (!done) continue;
      if (known === undefined) refuseRunaway(source);
      return scan(doc, query, window, from, count, { overlaps, known });
    }
  } finally {
    steps.return(undefined);
  }
}

/** The matches in a range, some at a time, each time with how far the search has come. The text must stay as it is. */
export function* batchesIn(
  doc: Document,
  query: Query,
  from: number,
  to: number,
): Generator<Batch, undefined> {
  let count = 1;
  const { clue, reach } = query.pattern;
  const maxSize = reach.kind === 'units' ? MAX_LITERAL_WINDOW : MAX_WINDOW;
  for (let size = FIRST_WINDOW; from <= to; size = Math.min(maxSize, size * 4)) {
    if (clue && doc.text.surelyLacks(from, endOfReach(doc.text, reach, from + size, to), clue)) {
      from = Math.min(from + size, to + 1);
      yield [[], from];
      continue;
    }
    const window = windowAt(doc, query.pattern, from, size, to);
    while (from < window.limit) {
      const batch = yield* scanInSteps(doc, query, window, from, count);
      if (batch[1] < window.limit) count = Math.min(MAX_BATCH, count * 8);
      from = batch[1];
      yield batch;
    }
  }
}

/**
 * The matches in a range, in order; and now and then the position that the search has reached. The document
 * may be edited between one and the next.
 */
export function* searchThrough(
  doc: Document,
  query: Query,
  from: number,
  to: number,
): Generator<Found | number, undefined> {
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
      for (const [matches, reached] of batchesIn(doc, query, from, to)) {
        for (const match of matches) {
          matchEnd = match.pos + match.len;
          yield match;
          if (doc.version === version) continue;
          from = matchEnd + (match.len === 0 ? 1 : 0);
          continue search;
        }
        yield (matchEnd = reached);
        if (doc.version === version) continue;
        from = matchEnd;
        continue search;
      }
      return;
    }
  } finally {
    unwatch();
  }
}

/** The matches of `searchThrough` alone. */
export function* matchesIn(
  doc: Document,
  query: Query,
  from: number,
  to: number,
): Generator<Found, undefined> {
  for (const found of searchThrough(doc, query, from, to)) if (typeof found !== 'number') yield found;
}

function findFirst(doc: Document, query: Query, from: number, to: number): Found | undefined {
  for (const [[match]] of batchesIn(doc, query, from, to)) if (match) return match;
  return undefined;
}

function findLast(doc: Document, query: Query, from: number, to: number): Found | undefined {
  const { text } = doc;
  const { reach } = query.pattern;
  // A window that may reach to the end of the text costs the same whatever its size, so there should be few.
  const maxSize = reach.kind === 'anywhere' || reach.kind === 'barrier' ? Infinity : MAX_WINDOW;
  for (let end = to + 1, size = FIRST_WINDOW; end > from; size = Math.min(maxSize, size * 4)) {
    let start = Math.max(from, outsidePair(text, end - size, -1));
    if (reach.kind !== 'units') start = Math.max(from, text.lineStart(text.lineOf(start)));
    const window = { ...windowAt(doc, query.pattern, start, end - start, to), limit: end };
    let last: Found | undefined;
    for (let pos = start; pos < end;) {
      const [matches, next] = complete(scanInSteps(doc, query, window, pos, MAX_BATCH, query.overlaps));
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
