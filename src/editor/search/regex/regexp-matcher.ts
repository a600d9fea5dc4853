/** Matching by JavaScript's own engine, which takes nearly all patterns and is much the faster. */
import type { Steps } from '../../../text/steps.js';
import { anchorSource } from './characters.js';
import type { Matcher, RawMatch, SlowSearch, Spans } from './matcher.js';
import { execOnThread } from './thread.js';
import { firstCharacters, nodesIn, numbersOf, type GroupName, type Node, type Tree } from './tree.js';

export class RegExpMatcher implements Matcher {
  groupCount = 0;
  readonly keepSlots: number[] = [];
  /** The pieces of the source. `^` and `$` are pieces by themselves. */
  readonly parts: string[] = [];
  readonly #slots = new Map<GroupName, number[]>();
  readonly #finders: RegExp[] = [];
  readonly #locators: RegExp[] = [];

  constructor(readonly flags: string) {}

  addSlot(group: GroupName, slot: number): void {
    this.#slots.set(group, [...this.slotsOf(group), slot]);
    if (typeof group === 'number') this.groupCount = Math.max(this.groupCount, group);
  }

  slotsOf(group: GroupName): readonly number[] {
    return this.#slots.get(group) ?? [];
  }

  #compile(mode: string, isCut: boolean): RegExp {
    return new RegExp(this.parts.map((part) => anchorSource(part, isCut)).join(''), `${mode}m${this.flags}`);
  }

  find(text: string, from: number, isCut: boolean): RawMatch | null {
    const regex = (this.#finders[Number(isCut)] ??= this.#compile('g', isCut));
    regex.lastIndex = from;
    return regex.exec(text);
  }

  findInSteps(search: SlowSearch): Steps<RawMatch[] | undefined> {
    return execOnThread(this.#compile('dg', search.isCut), search);
  }

  /** Few callers want the positions of groups, and finding them slows a search, so the match is made again. */
  spansOf({ index, input, indices }: RawMatch, isCut: boolean): Spans | undefined {
    if (indices || typeof input !== 'string') return indices;
    const regex = (this.#locators[Number(isCut)] ??= this.#compile('dy', isCut));
    regex.lastIndex = index;
    return regex.exec(input)?.indices;
  }
}

let casedLetters: string | undefined;

/** A source that matches without the flag `i` what `source` matches with it. Node 20 has no `(?i:…)`. */
function withBothCases(source: string): string {
  casedLetters ??= Array.from({ length: 0x1e944 }, (_, code) =>
    code >> 11 === 0x1b ? '' : String.fromCodePoint(code),
  )
    .join('')
    .replace(/\P{Changes_When_Casemapped}+/gu, '');
  const exact = new Set(casedLetters.match(new RegExp(source, 'gu')));
  const loose = new Set(casedLetters.match(new RegExp(source, 'giu')));
  const gained = [...loose].filter((letter) => !exact.has(letter)).join('');
  const lost = [...exact].filter((letter) => !loose.has(letter)).join('');
  const kept = lost ? `(?:(?![${lost}])${source})` : source;
  return gained ? `(?:${kept}|[${gained}])` : kept;
}

const BEYOND_JAVASCRIPT = new Set([
  'call',
  'conditional',
  'searchStart',
  'accept',
  'commit',
  'prune',
  'skip',
]);

const BLOCK = 1000;

/**
 * Undefined for a pattern that JavaScript's syntax cannot express. For a repeat such as `.*`, V8 notes a way back at each
 * character, and runs out of room after a few million. `inBlocks` notes one for each `BLOCK`, which is slower on short runs.
 */
export function translate(tree: Tree, inBlocks = false): RegExpMatcher | undefined {
  const nodes = nodesIn(tree.root);
  const ignoresCase = nodes.every((node) => !('ignoresCase' in node) || node.ignoresCase);
  const isBeyond = (node: Node): boolean =>
    BEYOND_JAVASCRIPT.has(node.type) ||
    (node.type === 'reference' && node.ignoresCase !== ignoresCase) ||
    // JavaScript forgets the groups of a repeat at each turn.
    (node.type === 'repeat' && nodesIn(node).some(({ type }) => type === 'keep'));
  if (nodes.some(isBeyond)) return undefined;

  const matcher = new RegExpMatcher(ignoresCase ? 'iu' : 'u');
  const { parts } = matcher;
  const references = new Map<number, GroupName>();
  let lastSlot = 0;
  function wrap(open: string, body: Node, close: string, isBehind: boolean): void {
    parts.push(open);
    write(body, isBehind);
    parts.push(close);
  }
  function write(node: Node, isBehind: boolean): unknown {
    switch (node.type) {
      case 'character':
        return parts.push(node.ignoresCase && !ignoresCase ? withBothCases(node.source) : node.source);
      case 'anchor':
        return parts.push(node.source);
      case 'sequence':
        return node.items.forEach((item, index) => {
          // `\b` and its like look up Unicode's letters, which is slow. A look at the next character rules out most places first.
          const isSlow = item.type === 'anchor' && item.source.includes('\\p');
          const items = isSlow ? firstCharacters(node.items[index + 1]) : undefined;
          if (items) wrap('(?=', { type: 'choice', items }, ')', false);
          write(item, isBehind);
        });
      case 'choice':
        node.items.forEach((item, index) => wrap(index === 0 ? '(?:' : '|', item, '', isBehind));
        return parts.push(')');
      case 'group':
        matcher.addSlot(node.number, ++lastSlot);
        return wrap('(', node.body, ')', isBehind);
      case 'look':
        return wrap(
          `(?${node.isBehind ? '<' : ''}${node.isNegated ? '!' : '='}`,
          node.body,
          ')',
          node.isBehind,
        );
      case 'atomic':
        // A look-ahead is never backtracked into. Behind, where lengths are fixed for Boost, it makes no difference.
        return isBehind ? write(node.body, true) : wrap('(?=(', node.body, `))(?:\\${++lastSlot})`, false);
      case 'repeat':
        if (
          inBlocks &&
          !isBehind &&
          node.body.type === 'character' &&
          node.max === Infinity &&
          !node.isLazy
        ) {
          wrap('(?:', node.body, `){${node.min}}`, false);
          wrap('(?:(?=((?:', node.body, `){${BLOCK}}))\\${++lastSlot})*`, false);
          return wrap('(?:', node.body, `){0,${BLOCK - 1}}`, false);
        }
        return wrap(
          '(?:',
          node.body,
          `){${node.min},${node.max === Infinity ? '' : node.max}}${node.isLazy ? '?' : ''}`,
          isBehind,
        );
      case 'reference':
        return references.set(parts.push('') - 1, node.group);
      default:
        matcher.keepSlots.push(++lastSlot);
        return parts.push('()');
    }
  }
  write(tree.root, false);
  for (const name of tree.names.keys())
    for (const slot of numbersOf(tree, name).flatMap((number) => matcher.slotsOf(number)))
      matcher.addSlot(name, slot);
  // Of the slots of a group at most one is set, and a reference to another matches nothing.
  for (const [index, group] of references)
    parts[index] = `(?:${[...new Set(matcher.slotsOf(group))].map((slot) => `\\${slot}`).join('')})`;
  return matcher;
}
