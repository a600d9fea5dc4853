/** Reads the Perl syntax of Boost, which Notepad++ uses, and Scintilla's two small dialects. */
import {
  ANCHORS,
  literal,
  readBrackets,
  readCharacter,
  readSetEscape,
  sourceOf,
  TEXT_END,
  TEXT_START,
} from './characters.js';
import { PatternReader } from './reader.js';
import {
  nodesIn,
  numbersOf,
  type Condition,
  type GroupName,
  type LookNode,
  type Node,
  type Tree,
} from './tree.js';

/** `basic` groups with `\(`, and `posix` with `(`; in both `|` and `{` are plain characters. */
export type Dialect = 'basic' | 'posix' | 'full';

/** Escapes that are short for a longer pattern. */
const SHORTHANDS: Readonly<Record<string, string>> = {
  R: '(?:\\r\\n|\\r(?!\\n)|[\\n\\x0b\\f\\x85\\u2028\\u2029])',
  Z: '(?=(?:\\r\\n?|\\n)?\\z)',
  X: '(?:\\P{M}\\p{M}*(?!\\p{M}))',
  N: '[^\\r\\n]',
  C: '.',
};

const NOTHING: Node = { type: 'sequence', items: [] };
const FAILURE: LookNode = { type: 'look', isBehind: false, isNegated: true, body: NOTHING };
const VERBS = new Map<string, Node>([
  ['F', FAILURE],
  ['FAIL', FAILURE],
  ['ACCEPT', { type: 'accept' }],
  ['COMMIT', { type: 'commit' }],
  ['PRUNE', { type: 'prune' }],
  ['SKIP', { type: 'skip' }],
]);

class Parser {
  /** The number of the last group that was opened. */
  lastGroup = 0;
  readonly names = new Map<string, number[]>();
  readonly #reader: PatternReader;
  /** The letters of the modifiers that are on. They hold to the end of the group that they are set in. */
  #modifiers: ReadonlySet<string>;

  constructor(
    source: string,
    private readonly dialect: Dialect,
    modifiers: Iterable<string>,
    private readonly staysOnLine: boolean,
  ) {
    this.#reader = new PatternReader(source, 'regular expression');
    this.#modifiers = new Set(modifiers);
  }

  parse(): Tree {
    const reader = this.#reader;
    const root = choiceOf(this.#branches());
    if (!reader.isAtEnd) reader.fail('a ) has no (');
    const tree = { root, groupCount: this.lastGroup, names: this.names };
    for (const node of nodesIn(root)) {
      const named = node.type === 'conditional' ? node.condition : node;
      const group = 'group' in named ? named.group : undefined;
      if (group !== undefined && !numbersOf(tree, group).some((number) => number <= tree.groupCount))
        reader.fail(`there is no group ${group}`);
      if (node.type === 'look' && nodesIn(node).some(({ type }) => type === 'keep'))
        reader.fail('\\K inside a look-around is not supported');
    }
    return tree;
  }

  get #groupEnd(): RegExp {
    return this.dialect === 'basic' ? /\\\)/y : /\)/y;
  }

  /** With `sharesNumbers`, as in `(?|…)`, each branch numbers its groups from the same start. */
  #branches(sharesNumbers = false): Node[] {
    const first = this.lastGroup;
    let highest = first;
    const branches: Node[] = [];
    do {
      if (sharesNumbers) this.lastGroup = first;
      branches.push(this.#sequence());
      highest = Math.max(highest, this.lastGroup);
    } while (this.#reader.take(/\|/y));
    this.lastGroup = highest;
    return branches;
  }

  #skipComments(): void {
    this.#reader.take(this.#modifiers.has('x') ? /(?:\s|#.*|\(\?#[^)]*\)|\\E)*/y : /(?:\(\?#[^)]*\)|\\E)*/y);
  }

  #sequence(): Node {
    const reader = this.#reader;
    const items: Node[] = [];
    for (this.#skipComments(); !reader.isAtEnd && !reader.sees(this.#groupEnd); this.#skipComments()) {
      if (this.dialect === 'full' && reader.sees(/\|/y)) break;
      if (this.dialect !== 'basic' || items.length === 0) {
        const switched = reader.take(/\(\?([imsx]*)(?:-([imsx]*))?\)/y);
        if (switched) {
          this.#switchModifiers(switched);
          continue;
        }
      }
      const quoted = reader.take(/\\Q([^]*?)(?:\\E|$)/y)?.[1];
      const atoms =
        quoted === undefined ? [this.#atom()] : [...quoted].map((char) => this.#character(literal(char)));
      const last = atoms.pop();
      if (last) items.push(...atoms, this.#repeated(last));
    }
    return { type: 'sequence', items };
  }

  #switchModifiers([, on = '', off = '']: RegExpExecArray): void {
    this.#modifiers = new Set([...this.#modifiers, ...on].filter((letter) => !off.includes(letter)));
  }

  #repeated(body: Node): Node {
    const reader = this.#reader;
    this.#skipComments();
    const count = reader.take(this.dialect === 'full' ? /([*+?])|\{(\d+)(,\d*)?\}/y : /([*+?])/y);
    if (!count) return body;
    const [written, sign, least, most] = count;
    const min = sign ? Number(sign === '+') : Number(least);
    const isOpen = sign ? sign !== '?' : most === ',';
    const max = isOpen ? Infinity : sign ? 1 : Number(most?.slice(1) ?? least);
    if (max < min) reader.fail(`the numbers of ${written} are out of order`);
    const mode = reader.take(/[?+]/y)?.[0];
    const repeat: Node = { type: 'repeat', min, max, isLazy: mode === '?', body };
    return mode === '+' ? { type: 'atomic', body: repeat } : repeat;
  }

  #character(source: string): Node {
    return { type: 'character', source, ignoresCase: this.#modifiers.has('i') };
  }

  #set(source: string): Node {
    if (!this.staysOnLine) return this.#character(source);
    if (source.startsWith('[^')) return this.#character(`[^\\r\\n${source.slice(2)}`);
    return this.#character(/^\(|\\[sn0]|\{Cc\}/.test(source) ? `(?:(?![\\r\\n])${source})` : source);
  }

  #atom(): Node {
    const reader = this.#reader;
    const sign = reader.take(this.dialect === 'full' ? /[*+?]|\{\d+,?\d*\}/y : /[*+?]/y)?.[0];
    if (sign) reader.fail(`there is nothing for ${sign} to repeat`);
    if (reader.take(this.dialect === 'basic' ? /\\\(/y : /\(/y)) return this.#group();
    if (reader.take(/\./y)) return this.#character(this.#modifiers.has('s') ? '[^]' : '.');
    const edge = reader.take(/[$^]/y)?.[0];
    if (edge && this.#modifiers.has('m')) return { type: 'anchor', source: edge };
    if (edge) return edge === '^' ? { type: 'anchor', source: TEXT_START } : this.#shorthand('Z');
    const anchor = reader.take(/\\([bB<>Az])|\[\[:([<>]):\]\]/y);
    if (anchor) return { type: 'anchor', source: ANCHORS[anchor[1] ?? anchor[2] ?? ''] ?? TEXT_END };
    if (reader.take(/\[/y)) return this.#set(readBrackets(reader));
    const set = readSetEscape(reader);
    if (set) return this.#set(sourceOf(set));
    const shorthand = reader.take(/\\([RZXC]|N(?!\{\D))/y)?.[1];
    if (shorthand) return this.#shorthand(shorthand);
    if (reader.take(/\\K/y)) return { type: 'keep' };
    if (reader.take(/\\G/y)) return { type: 'searchStart' };
    return this.#reference() ?? this.#character(literal(readCharacter(reader)));
  }

  #shorthand(letter: string): Node {
    return new Parser(SHORTHANDS[letter] ?? '', 'full', this.#modifiers, this.staysOnLine).parse().root;
  }

  /** A name, a number, or with a sign a number of groups back or on from here. */
  #groupName(written: string): GroupName {
    if (!/^[+-]?\d+$/.test(written)) return written;
    const number = Number(written);
    if (/^\d/.test(written)) return number;
    const group = this.lastGroup + number + Number(number < 0);
    return group > 0 ? group : this.#reader.fail(`there is no group ${written}`);
  }

  #referenceTo(written: string): Node {
    return { type: 'reference', group: this.#groupName(written), ignoresCase: this.#modifiers.has('i') };
  }

  #reference(): Node | undefined {
    const reader = this.#reader;
    const match = reader.take(/\\(?:([1-9]\d?)|g(-?\d+)|[gk](?:\{(-?\w+)\}|<(-?\w+)>|'(-?\w+)'))/y);
    if (!match) return undefined;
    let written = match.slice(1).join('');
    // `\10` is the tenth group if there is one, and else the first and a 0.
    if (match[1]?.length === 2 && Number(written) > this.lastGroup) {
      written = written.charAt(0);
      reader.pos--;
    }
    return this.#referenceTo(written);
  }

  /** The branches up to the end of a group, whose modifiers end with it. */
  #inside(modifiers?: RegExpExecArray, sharesNumbers = false): Node[] {
    const outer = this.#modifiers;
    if (modifiers) this.#switchModifiers(modifiers);
    const branches = this.#branches(sharesNumbers);
    if (!this.#reader.take(this.#groupEnd)) this.#reader.fail('a ( has no )');
    this.#modifiers = outer;
    return branches;
  }

  #capture(name?: string): Node {
    const number = ++this.lastGroup;
    if (name !== undefined) this.names.set(name, [...(this.names.get(name) ?? []), number]);
    return { type: 'group', number, body: choiceOf(this.#inside()) };
  }

  #look(): LookNode | undefined {
    const [, behind, sign] = this.#reader.take(/\?(<?)([=!])/y) ?? [];
    return sign
      ? { type: 'look', isBehind: behind === '<', isNegated: sign === '!', body: choiceOf(this.#inside()) }
      : undefined;
  }

  /** Reads a group, after its `(`. */
  #group(): Node {
    const reader = this.#reader;
    if (this.dialect === 'basic' || !reader.sees(/[?*]/y)) return this.#capture();
    const verb = reader.take(/\*([A-Z][^)]*)\)/y)?.[1];
    if (verb) return VERBS.get(verb) ?? reader.fail(`(*${verb}) is not supported`);
    const named = reader.take(/\?P?(?:<(\w+)>|'(\w+)')/y);
    if (named) return this.#capture(named[1] ?? named[2]);
    const modifiers = reader.take(/\?([imsx]*)(?:-([imsx]*))?:/y);
    if (modifiers) return choiceOf(this.#inside(modifiers));
    if (reader.take(/\?\|/y)) return choiceOf(this.#inside(undefined, true));
    if (reader.take(/\?>/y)) return { type: 'atomic', body: choiceOf(this.#inside()) };
    const referred = reader.take(/\?P=(\w+)\)/y)?.[1];
    if (referred) return this.#referenceTo(referred);
    const call = reader.take(/\?(?:R|([+-]?\d+)|(?:&|P>)(\w+))\)/y);
    if (call) return { type: 'call', group: this.#groupName(call[1] ?? call[2] ?? '0') };
    if (reader.take(/\?\(/y)) return this.#conditional();
    return this.#look() ?? reader.fail(`(${reader.take(/[^][\w-]*[^]?/y)?.[0]} is not supported`);
  }

  #condition(): Condition {
    const reader = this.#reader;
    if (reader.take(/DEFINE\)/y)) return FAILURE;
    const called = reader.take(/R(?:(\d+)|&(\w+))?\)/y);
    const callee = called?.[1] ?? called?.[2];
    if (called) return { type: 'called', group: callee === undefined ? undefined : this.#groupName(callee) };
    const matched = reader.take(/(?:([+-]?\w+)|<(\w+)>|'(\w+)')\)/y);
    if (matched) return { type: 'matched', group: this.#groupName(matched.slice(1).join('')) };
    return this.#look() ?? reader.fail('the condition of a (?(…)…) is not of a known kind');
  }

  #conditional(): Node {
    const condition = this.#condition();
    const [yes = NOTHING, no = NOTHING, third] = this.#inside();
    if (third) this.#reader.fail('a (?(…)…) has more than two branches');
    return { type: 'conditional', condition, yes, no };
  }
}

function choiceOf(items: readonly Node[]): Node {
  return items.length > 1 ? { type: 'choice', items } : (items[0] ?? NOTHING);
}

/** With `staysOnLine`, sets such as `\s` leave out the line ends. Throws a SyntaxError that says what is wrong. */
export function parse(source: string, dialect: Dialect, matchCase: boolean, staysOnLine: boolean): Tree {
  return new Parser(source, dialect, matchCase ? 'm' : 'im', staysOnLine).parse();
}
