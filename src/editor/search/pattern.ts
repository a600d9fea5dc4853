/** Turns what people search for into JavaScript's regular expressions. */

/** `basic` groups with `\(`, and `posix` with `(`; in both `|` and `{` are plain characters. */
export type Syntax = 'literal' | 'basic' | 'posix' | 'full';

export interface PatternOptions {
  syntax: Syntax;
  matchCase: boolean;
  /** Whether `\s` and the like stop at line ends, unless the pattern names one. */
  staysOnLine: boolean;
}

const WORD = '\\p{L}\\p{N}\\p{M}_';
const BLANK = '\\t\\p{Zs}';
const WORD_START = `(?<![${WORD}])(?=[${WORD}])`;
const WORD_END = `(?<=[${WORD}])(?![${WORD}])`;
// JavaScript would take the middle of a CR LF for an empty line.
const LINE_START = '(?:^(?!(?<=\\r)\\n))';
const LINE_END = '(?:$(?<!\\r(?=\\n)))';
const BEFORE_LINE_END = '(?:(?=[\\r\\n])(?<!\\r(?=\\n)))';

const ESCAPES: Record<string, string> = {
  w: `[${WORD}]`,
  h: `[${BLANK}]`,
  H: `[^${BLANK}\\r\\n]`,
  R: '(?:\\r\\n|\\r(?!\\n)|[\\n\\v\\f\\x85\\u2028\\u2029])',
  b: `(?:${WORD_START}|${WORD_END})`,
  B: `(?!${WORD_START}|${WORD_END})`,
  '<': WORD_START,
  '>': WORD_END,
  A: '(?<![^])',
  z: '(?![^])',
  Z: '(?=(?:\\r\\n?|\\n)?(?![^]))',
  a: '\\x07',
  e: '\\x1b',
};
const CLASS_ESCAPES: Record<string, string> = { w: WORD, h: BLANK, a: '\\x07', e: '\\x1b', '-': '\\-' };
// prettier-ignore
const POSIX_CLASSES: Record<string, string> = {
  alpha: '\\p{L}', digit: '0-9', alnum: '\\p{L}\\p{N}', upper: '\\p{Lu}', lower: '\\p{Ll}', word: WORD,
  space: '\\s', blank: BLANK, punct: '\\p{P}\\p{S}', xdigit: '0-9A-Fa-f', cntrl: '\\p{Cc}',
};

/** An escape, a class, the opening of a group, a count, or one character. */
const TOKEN =
  /\\Q[^]*?(?:\\E|$)|\\(?:[xupP]\{[^}]*\}|k<\w+>|[1-9]\d?|[^])|\[\^?(?:\[:\w+:\]|\\[^]|[^\]\\]|(?<=\[\^?)\])*\]|\(\?(?:<?[=!]|:|P?<\w+>)|\{\d+,?\d*\}|[^]/gu;
/** The same in JavaScript's own syntax, where `[^]` and `[]` are whole classes. */
const NATIVE_TOKEN = /\\[^]|\[(?:\\[^]|[^\]\\])*\]|\(\?(?:<?[=!]|:|<\w+>)|\{\d+,?\d*\}|[^]/g;
const NAMES_LINE_END = /[\r\n]|\\(?:[rnRAzZ]|x0[ad]|x\{0*[ad]\}|u000[ad])/i;

const MAY_CROSS_LINES = /[\0-\r]|\\[nrsvxucDHPpRWAzZ0]|\\[abt]-|\[[\^:]/;

function quote(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
}

function plainEscape(token: string): string {
  const body = token.slice(1);
  if (body.startsWith('x{')) return `\\u${body.slice(1)}`;
  return /^[a-z0-9]/i.test(body) ? token : quote(body);
}

function translateClass(token: string, staysOnLine: boolean): string {
  const isNegated = token[1] === '^';
  // JavaScript's \W is ASCII's, and a class cannot hold a negated one.
  const rest = token
    .slice(isNegated ? 2 : 1)
    .replace(/\\[^]/g, (escape) => (escape === '\\W' ? '\\P{Any}' : escape));
  if (!token.endsWith(rest)) {
    const others = translateClass(`[${rest}`, staysOnLine);
    return isNegated
      ? `(?:(?!${others})[${WORD}])`
      : `(?:(?!${others})${translate('\\W', 'full', staysOnLine)}|${others})`;
  }
  const body = token
    .slice(isNegated ? 2 : 1, -1)
    .replace(/\[:(\w+):\]|\\(x\{[^}]*\}|[^])|[[\]]/gu, (part, name?: string, escaped?: string) => {
      if (name !== undefined) return POSIX_CLASSES[name] ?? quote(part);
      return escaped === undefined ? quote(part) : (CLASS_ESCAPES[escaped] ?? plainEscape(part));
    });
  // After a class such as \w a dash is itself, which JavaScript wants said.
  const set = `[${isNegated ? '^' : ''}${body.replace(/(\\[dDsSW]|\\p\{M\}_|\\[pP]\{\w+\})-/g, '$1\\-')}]`;
  return staysOnLine && (isNegated || /\\[sWD]/.test(body)) ? `(?:(?![\\r\\n])${set})` : set;
}

/** A compiled search. */
export class Pattern {
  /** How far past its start a match can reach: so many code units, to its line's end, or anywhere. */
  readonly reach: number | 'line' | 'any';
  /** The number of the hidden group that marks `\K`, or 0. */
  readonly keepGroup: number;
  readonly #tokens: string[];
  readonly #flags: string;
  readonly #compiled = new Map<string, RegExp>();
  /** Repeats that can backtrack, infinite where they nest; and places with two ways on. */
  readonly #repeats: number;
  readonly #choices: number;

  /** Throws a SyntaxError for a pattern that is not valid. */
  constructor(
    readonly source: string | RegExp,
    options: PatternOptions,
  ) {
    let flags = options.matchCase ? 'u' : 'iu';
    let tokens: string[];
    if (typeof source !== 'string') {
      tokens = source.source.match(NATIVE_TOKEN) ?? [];
      flags = source.flags.replace(/[dgmy]/g, '') + (options.matchCase || source.ignoreCase ? '' : 'i');
      this.reach = source.dotAll || MAY_CROSS_LINES.test(source.source) ? 'any' : 'line';
    } else if (options.syntax === 'literal') {
      tokens = [`(?:${quote(source)})`];
      this.reach = source.length * 2;
    } else {
      const [prefix = '', on = '', off = ''] = /^(?:\(\?([ims]*)(?:-([ims]*))?\))+/.exec(source) ?? [];
      if (prefix.includes('i')) flags = off.includes('i') ? 'u' : 'iu';
      if (on.includes('s') || /\(\?[im]*s/.test(prefix)) flags += 's';
      const staysOnLine = options.staysOnLine && !flags.includes('s') && !NAMES_LINE_END.test(source);
      const parts = source.slice(prefix.length).match(TOKEN) ?? [];
      tokens = parts.map((token) => translate(token, options.syntax, staysOnLine));
      this.reach = staysOnLine || !(flags.includes('s') || MAY_CROSS_LINES.test(source)) ? 'line' : 'any';
    }
    const keep = typeof source === 'string' ? tokens.indexOf('\\K') : -1;
    const isGroup = (token: string): boolean => token === '(' || /^\(\?<\w+>$/.test(token);
    this.keepGroup = keep < 0 ? 0 : tokens.slice(0, keep).filter(isGroup).length + 1;
    this.#tokens = tokens.map((token, index) => {
      const reference = this.keepGroup > 0 && /^\\[1-9]/.test(token) ? Number(token.slice(1)) : -1;
      return index === keep ? '()' : reference >= this.keepGroup ? `\\${reference + 1}` : token;
    });
    this.#flags = flags;
    const isRepeat = (token = ''): boolean => /^(?:[*+?|]|\{\d.*)$/.test(token);
    const nests = tokens.some(
      (token, index) =>
        token === ')' && !/^[|?]$/.test(tokens[index + 1] ?? '') && isRepeat(tokens[index + 1]),
    );
    this.#repeats = nests ? Infinity : tokens.filter((token) => /^(?:[*+]|\{\d+,.*)$/.test(token)).length;
    this.#choices = tokens.filter((token) => token === '?' || token === '|').length;
    try {
      this.regex('g', false);
    } catch (error) {
      const reason = String(error).replace(/^[^]*: /, '');
      throw new SyntaxError(`${String(source)} is not a valid regular expression: ${reason}`, {
        cause: error,
      });
    }
  }

  /** `isCut` says that the text ends in the middle of a line, where `$` must not match. */
  regex(mode: 'g' | 'dy', isCut: boolean): RegExp {
    const key = isCut ? `${mode}-cut` : mode;
    let regex = this.#compiled.get(key);
    if (!regex) {
      const anchors: Record<string, string> = { '^': LINE_START, $: isCut ? BEFORE_LINE_END : LINE_END };
      const source = this.#tokens.map((token) => anchors[token] ?? token).join('');
      this.#compiled.set(key, (regex = new RegExp(source, `${mode}m${this.#flags}`)));
    }
    return regex;
  }

  /** Whether even its worst case is quick on a text of that length. */
  isSafeOn(length: number): boolean {
    if (this.#repeats === 0 && this.#choices < 4) return true;
    let steps = (length + 1) * 2 ** this.#choices;
    for (let repeat = 1; repeat <= this.#repeats && steps < 2e8; repeat++)
      steps *= Math.max(2, length / (repeat + 1));
    return steps < 2e8;
  }
}

function translate(token: string, syntax: Syntax, staysOnLine: boolean): string {
  if (syntax === 'basic' && /^\\[()]$/.test(token)) return token.slice(1);
  if (syntax === 'basic' && /^[()]/.test(token)) return quote(token);
  if (syntax !== 'full' && /^[|{]/.test(token)) return quote(token);
  if (token.startsWith('\\Q')) return quote(token.slice(2).replace(/\\E$/, '')).replace(/^\\[$^]$/, '(?:$&)');
  if (token.startsWith('(?P<')) return token.replace('P', '');
  if (token.length === 1) return /[\]{}]/.test(token) ? quote(token) : token;
  if (token.startsWith('[')) return translateClass(token, staysOnLine);
  if (!token.startsWith('\\')) return token;
  const name = token.slice(1);
  const lineEnds = staysOnLine ? '\\r\\n' : '';
  const negated: Record<string, string> = { W: WORD, D: '\\d', s: '\\S' };
  return name in negated ? `[^${negated[name]}${lineEnds}]` : (ESCAPES[name] ?? plainEscape(token));
}

const cache = new Map<string, Pattern>();

/** A loop that searches for one thing compiles it once. */
export function patternFor(source: string | RegExp, options: PatternOptions): Pattern {
  const key = `${typeof source}${options.syntax}${options.matchCase}${options.staysOnLine}${String(source)}`;
  let pattern = cache.get(key);
  if (!pattern) {
    if (cache.size >= 64) cache.clear();
    cache.set(key, (pattern = new Pattern(source, options)));
  }
  return pattern;
}
