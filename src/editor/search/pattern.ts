/** Turns what people search for into a matcher, and works out how much text that needs to see. */
import { CLUE_LENGTH } from '../../document/text-store.js';
import { escapeRegExp } from '../../text/escape-regexp.js';
import { Backtracker } from './regex/backtracker.js';
import { TEXT_END } from './regex/characters.js';
import type { Matcher } from './regex/matcher.js';
import { parse, type Dialect } from './regex/parser.js';
import { RegExpMatcher, translate } from './regex/regexp-matcher.js';
import { mostOf, nodesIn, type Node, type Tree } from './regex/tree.js';
import { refuseRunaway } from './time-limit.js';

export type Syntax = 'literal' | Dialect;

export interface PatternOptions {
  syntax: Syntax;
  matchCase: boolean;
  /** Whether `\s` and the like stop at line ends, unless the pattern names one. */
  staysOnLine: boolean;
  /** Whether `\v` is any vertical white space, as in Notepad++. Else it is the vertical tab, as in JavaScript. */
  isNotepadPlus?: boolean;
}

/** How far past its start a match can reach, with all that it looks at. */
export type Reach =
  | { readonly kind: 'units' | 'lineEnds'; readonly count: number }
  /** Not past a character that `barrier` finds, as no part of the pattern matches that. */
  | { readonly kind: 'barrier'; readonly barrier: RegExp }
  | { readonly kind: 'anywhere' };

/** A compiled search. */
export interface Pattern {
  readonly source: string | RegExp;
  readonly matcher: Matcher;
  /** Makes a matcher that suits a text of many megabytes better, if there is one. */
  readonly forLongText?: () => Matcher | undefined;
  readonly reach: Reach;
  /** The repeats that can backtrack, infinite where they nest; and the places with two ways on. */
  readonly repeats: number;
  readonly choices: number;
  /** How many times as long as JavaScript's engine its matcher may take. */
  readonly slowness: number;
  /** Some ASCII that each match holds. Bytes that lack it need not be decoded to be searched. */
  readonly clue?: RegExp | undefined;
}

/** An escape, a class, the opening of a group, a count, or one character, in JavaScript's syntax. */
const NATIVE_TOKEN = /\\[^]|\[(?:\\[^]|[^\]\\])*\]|\(\?(?:<?[=!]|:|<[^>]+>)|\{\d+,?\d*\}|[^]/g;
const MAY_CROSS_LINES = /[\0-\r]|\\[nrsvxucDPpW0]|\\[bt]-|\[\^/;
const NAMES_LINE_END = /[\r\n]|\\(?:[rnvRAzZ]|x0[ad]|x\{0*[ad]\}|u000[ad])|\(\?[imx]*s/i;

function clueOf(source: string, matchCase: boolean): RegExp | undefined {
  // With case ignored, k and s also match the Kelvin sign and the long s, which are not ASCII.
  const runs = source.split(matchCase ? /[^ -~]/ : /[^ -~]|[KkSs]/);
  const longest = runs.reduce((best, run) => (run.length > best.length ? run : best));
  return longest === ''
    ? undefined
    : new RegExp(escapeRegExp(longest.slice(0, CLUE_LENGTH)), matchCase ? '' : 'i');
}

function literalPattern(source: string, matchCase: boolean): Pattern {
  const matcher = new RegExpMatcher(matchCase ? 'u' : 'iu');
  matcher.parts.push(`(?:${escapeRegExp(source)})`);
  const reach = { kind: 'units', count: source.length * 2 } as const;
  return { source, matcher, reach, repeats: 0, choices: 0, slowness: 1, clue: clueOf(source, matchCase) };
}

function nativePattern(source: RegExp, matchCase: boolean): Pattern {
  const tokens = source.source.match(NATIVE_TOKEN) ?? [];
  const matcher = new RegExpMatcher(
    source.flags.replace(/[dgmy]/g, '') + (matchCase || source.ignoreCase ? '' : 'i'),
  );
  for (const token of tokens) {
    matcher.parts.push(token);
    const name = /^\(\?<([^=!].*)>$/.exec(token)?.[1];
    if (name !== undefined) matcher.addSlot(name, matcher.groupCount + 1);
    if (name !== undefined || token === '(') matcher.addSlot(matcher.groupCount + 1, matcher.groupCount + 1);
  }
  const crossesLines = source.dotAll || MAY_CROSS_LINES.test(source.source);
  const nests = tokens.some(
    (token, index) => token === ')' && /^(?:[*+]|\{\d.*)$/.test(tokens[index + 1] ?? ''),
  );
  return {
    source,
    matcher,
    reach: crossesLines ? { kind: 'anywhere' } : { kind: 'lineEnds', count: 0 },
    repeats: nests ? Infinity : tokens.filter((token) => /^(?:[*+]|\{\d+,.*)$/.test(token)).length,
    choices: tokens.filter((token) => token === '?' || token === '|').length,
    slowness: 1,
  };
}

function reachOf({ root }: Tree): Reach {
  const characters = nodesIn(root).filter((node) => node.type === 'character');
  const sources = [...new Set(characters.map(({ source }) => source))];
  const withLineEnds = new Set(sources.filter((source) => new RegExp(source, 'u').test('\r\n')));
  const takesLineEnd = (node: Node): boolean => node.type === 'character' && withLineEnds.has(node.source);
  const count = mostOf(root, (leaf) => {
    if (leaf.type === 'reference') return withLineEnds.size > 0 ? Infinity : 0;
    // The end of a window must not be taken for the end of the text.
    return Number(takesLineEnd(leaf) || (leaf.type === 'anchor' && leaf.source === TEXT_END));
  });
  if (count < 1000) return { kind: 'lineEnds', count };
  const isExact = characters.every(({ ignoresCase }) => !ignoresCase);
  if (!isExact && characters.some(({ ignoresCase }) => !ignoresCase)) return { kind: 'anywhere' };
  return { kind: 'barrier', barrier: new RegExp(`(?!${sources.join('|')})[^]`, isExact ? 'u' : 'iu') };
}

/** Writes each `\v` that is not quoted as the code of the vertical tab. */
function withVerticalTabs(source: string): string {
  return source.replace(/\\Q[^]*?(?:\\E|$)|\\[^]/g, (escape) => (escape === '\\v' ? '\\x0b' : escape));
}

function parsedPattern(source: string, dialect: Dialect, options: PatternOptions): Pattern {
  const boost = options.isNotepadPlus ? source : withVerticalTabs(source);
  const tree = parse(boost, dialect, options.matchCase, options.staysOnLine && !NAMES_LINE_END.test(boost));
  const matcher = translate(tree);
  const nodes = nodesIn(tree.root);
  let reach: Reach;
  try {
    // What is left to go wrong, such as a range that runs backwards, JavaScript finds.
    reach = reachOf(tree);
    matcher?.find('', 0, false);
  } catch (error) {
    const reason = String(error).replace(/^[^]*: /, '');
    throw new SyntaxError(`${source} is not a valid regular expression: ${reason}`, { cause: error });
  }
  if (!matcher) {
    const backtracker = new Backtracker(tree, () => refuseRunaway(source));
    return {
      source,
      matcher: backtracker,
      reach: { kind: 'anywhere' },
      repeats: Infinity,
      choices: 0,
      slowness: 20,
    };
  }
  let repeats = 0;
  let choices = 0;
  for (const node of nodes) {
    if (node.type === 'choice') choices += node.items.length - 1;
    if (node.type !== 'repeat') continue;
    if (node.max <= 1) choices++;
    else if (node.body.type !== 'character') repeats = Infinity;
    else if (node.max > node.min) repeats++;
  }
  let inBlocks: Matcher | undefined;
  const forLongText = (): Matcher | undefined => (inBlocks ??= translate(tree, true));
  return { source, matcher, forLongText, reach, repeats, choices, slowness: 1 };
}

/** So many steps of backtracking take some tens of milliseconds. */
const SAFE_STEPS = 3e7;

/** Whether even a pattern's worst case is quick on a text of that length. */
export function isSafeOn({ repeats, choices }: Pattern, length: number): boolean {
  if (repeats === 0 && choices < 4) return true;
  let steps = (length + 1) * 2 ** choices;
  for (let repeat = 1; repeat <= repeats && steps < SAFE_STEPS; repeat++)
    steps *= Math.max(2, length / (repeat + 1));
  return steps < SAFE_STEPS;
}

const cache = new Map<string, Pattern>();

/** Throws a SyntaxError for a pattern that is not valid. A loop that searches for one thing compiles it once. */
export function patternFor(source: string | RegExp, options: PatternOptions): Pattern {
  const { syntax, matchCase, staysOnLine, isNotepadPlus } = options;
  const key = `${typeof source}${syntax}${matchCase}${staysOnLine}${isNotepadPlus}${String(source)}`;
  let pattern = cache.get(key);
  if (!pattern) {
    if (typeof source !== 'string') pattern = nativePattern(source, matchCase);
    else
      pattern =
        syntax === 'literal' ? literalPattern(source, matchCase) : parsedPattern(source, syntax, options);
    if (cache.size >= 64) cache.clear();
    cache.set(key, pattern);
  }
  return pattern;
}
