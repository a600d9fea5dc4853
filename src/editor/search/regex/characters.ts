/** The escapes and bracket expressions of Boost's syntax, as JavaScript's. */
import type { PatternReader } from './reader.js';

const WORD = '\\p{L}\\p{N}\\p{M}_';
const BLANK = '\\t\\p{Zs}';
const VERTICAL = '\\n-\\r\\x85\\u2028\\u2029';
const WORD_START = `(?<![${WORD}])(?=[${WORD}])`;
const WORD_END = `(?<=[${WORD}])(?![${WORD}])`;

export const TEXT_START = '(?<![^])';
export const TEXT_END = '(?![^])';

/** By the character after the backslash. */
export const ANCHORS: Readonly<Record<string, string>> = {
  b: `(?:${WORD_START}|${WORD_END})`,
  B: `(?!${WORD_START}|${WORD_END})`,
  '<': WORD_START,
  '>': WORD_END,
  A: TEXT_START,
  z: TEXT_END,
};

/** The source of an anchor. `isCut` says that the text ends in the middle of a line, where `$` must not match. */
export function anchorSource(anchor: string, isCut: boolean): string {
  // JavaScript would take the middle of a CR LF for an empty line.
  if (anchor === '^') return '(?:^(?!(?<=\\r)\\n))';
  if (anchor === '$') return isCut ? '(?:(?=[\\r\\n])(?<!\\r(?=\\n)))' : '(?:$(?<!\\r(?=\\n)))';
  return anchor;
}

/** What goes between JavaScript's brackets for each named class. */
// prettier-ignore
const CLASSES = new Map(Object.entries({
  alpha: '\\p{L}', alnum: '\\p{L}\\p{N}', digit: '0-9', d: '0-9', xdigit: '0-9A-Fa-f', word: WORD, w: WORD,
  upper: '\\p{Lu}', u: '\\p{Lu}', lower: '\\p{Ll}', l: '\\p{Ll}', space: '\\s', s: '\\s', blank: BLANK, h: BLANK,
  v: VERTICAL, punct: '\\p{P}\\p{S}', cntrl: '\\p{Cc}', graph: '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}',
  print: '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Zs}', ascii: '\\0-\\x7f', unicode: '\\u0100-\\u{10ffff}',
}));

export const CONTROLS: Readonly<Record<string, string>> = {
  a: '\x07',
  e: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
};

/** The characters that `members` lists, or all others. */
export interface CharacterSet {
  readonly members: string;
  readonly isNegated: boolean;
}

/** One character, as it may stand inside or outside brackets. */
export function literal(char: string): string {
  return /\w/.test(char) ? char : `\\u{${char.codePointAt(0)?.toString(16)}}`;
}

function property(reader: PatternReader, name: string): string {
  const own = name.length > 1 || name === name.toLowerCase() ? CLASSES.get(name.toLowerCase()) : undefined;
  for (const source of [`\\p{${name.replace(/\*$/, '')}}`, own, `\\p{Script=${name}}`]) {
    try {
      if (source && new RegExp(`[${source}]`, 'u')) return source;
    } catch {
      // It may be a name of the next kind.
    }
  }
  return reader.fail(`\\p{${name}} names no class of characters`);
}

/** Reads an escape that stands for a set, such as `\w` or `\p{Lu}`, if one is next. */
export function readSetEscape(reader: PatternReader): CharacterSet | undefined {
  const named = reader.take(/\\([pP])(?:\{(\^?)([^}]*)\}|(\w))/y);
  if (named) {
    const members = property(reader, named[3] ?? named[4] ?? '');
    return { members, isNegated: (named[1] === 'P') !== (named[2] === '^') };
  }
  // `\u` with a code is JavaScript's, and without one Boost's capital letter.
  const letter = reader.take(/\\([dDhHlLsSUvVwW]|u(?![\da-fA-F]{4}|\{))/y)?.[1];
  if (!letter) return undefined;
  const members = CLASSES.get(letter.toLowerCase()) ?? '';
  return { members: letter === 'H' ? `${members}\\r\\n` : members, isNegated: letter < 'a' };
}

const CODE = /\\(?:[xu]\{([\da-fA-F]+)\}|u([\da-fA-F]{4})|x([\da-fA-F]{1,2}))/y;
const LOW_SURROGATE = /\\(?:[xu]\{([dD][c-fC-F][\da-fA-F]{2})\}|u([dD][c-fC-F][\da-fA-F]{2}))/y;

function readCode(reader: PatternReader, form: RegExp): string {
  const [escape, ...digits] = reader.take(form) ?? [];
  if (!escape) return '';
  const code = parseInt(digits.join(''), 16);
  return code > 0x10ffff ? reader.fail(`${escape} is no character`) : String.fromCodePoint(code);
}

/** Reads one character, as it stands or as an escape. */
export function readCharacter(reader: PatternReader): string {
  const plain = reader.take(/[^\\]/uy)?.[0];
  if (plain) return plain;
  const coded = readCode(reader, CODE);
  // Notepad++ writes a character beyond 16 bits as its two surrogates.
  if (coded) return /^[\ud800-\udbff]$/.test(coded) ? coded + readCode(reader, LOW_SURROGATE) : coded;
  const [, octal, control, other] =
    reader.take(/\\(?:(0[0-7]{0,3})|c([ -~])|([^]))/uy) ?? reader.fail('it ends with a backslash');
  if (octal) return String.fromCharCode(parseInt(octal, 8));
  if (control) return String.fromCharCode(control.charCodeAt(0) % 32);
  if (other === 'N') return reader.fail('\\N{…}, a character by its name, is not supported');
  if (other === undefined || !/[a-z\d]/i.test(other)) return other ?? '';
  return CONTROLS[other] ?? reader.fail(`\\${other} is not a known escape`);
}

/** The Latin letters that differ from this one only by their accents. */
function equivalents(letter: string): string {
  const baseOf = (char: string): string => char.normalize('NFD').charAt(0).toLowerCase();
  const latin = Array.from({ length: 0x1f00 }, (_, code) => String.fromCharCode(code));
  return [letter, ...latin.filter((char) => baseOf(char) === baseOf(letter))].map(literal).join('');
}

function readMemberSet(reader: PatternReader): CharacterSet | undefined {
  const [whole, not, name] = reader.take(/\[:(\^?)(\w+):\]/y) ?? [];
  if (name) {
    const members = CLASSES.get(name.toLowerCase()) ?? reader.fail(`${whole} names no class of characters`);
    return { members, isNegated: not === '^' };
  }
  const letter = reader.take(/\[=([^])=\]/uy)?.[1];
  if (letter) return { members: equivalents(letter), isNegated: false };
  const quoted = reader.take(/\\Q([^]*?)\\E/y)?.[1];
  return quoted === undefined
    ? readSetEscape(reader)
    : { members: [...quoted].map(literal).join(''), isNegated: false };
}

function readMember(reader: PatternReader): string {
  const [whole, element] = reader.take(/\[\.([^\]]+?)\.\]/y) ?? [];
  if (element)
    return [...element].length === 1 ? element : reader.fail(`${whole}, a named character, is not supported`);
  return reader.take(/\\b/y) ? '\b' : readCharacter(reader);
}

export const sourceOf = ({ members, isNegated }: CharacterSet): string =>
  `[${isNegated ? '^' : ''}${members}]`;

/** Reads a bracket expression, after its `[`. Gives a source that matches one character. */
export function readBrackets(reader: PatternReader): string {
  const isNegated = reader.take(/\^/y) !== undefined;
  // A `]` that comes first is a member. With no other behind it, this is JavaScript's `[^]` or `[]`.
  if (reader.take(/\](?!(?:\\[^]|[^\\\]])*\])/y)) return sourceOf({ members: '', isNegated });
  let members = '';
  // JavaScript's brackets cannot hold a negated set.
  const negatedSets: string[] = [];
  do {
    if (reader.isAtEnd) reader.fail('a [ has no ]');
    const set = readMemberSet(reader);
    if (set?.isNegated) negatedSets.push(sourceOf(set));
    else if (set) members += set.members;
    else {
      members += literal(readMember(reader));
      if (reader.take(/-(?!\]|$|\[:|\\[dDhHlLsSUVwWpP])/y)) members += `-${literal(readMember(reader))}`;
    }
  } while (!reader.take(/\]/y));
  if (negatedSets.length === 0) return sourceOf({ members, isNegated });
  return `(?:(?${isNegated ? '!' : '='}[${members}]|${negatedSets.join('|')})[^])`;
}
