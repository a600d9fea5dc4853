/** A parsed regular expression, and what can be told from it. */

/** A group's number, or its name. */
export type GroupName = number | string;

/** One character of a set. `source` says which, in JavaScript's syntax. */
export interface CharacterNode {
  readonly type: 'character';
  readonly source: string;
  readonly ignoresCase: boolean;
}

export interface LookNode {
  readonly type: 'look';
  readonly isBehind: boolean;
  readonly isNegated: boolean;
  readonly body: Node;
}

export interface RepeatNode {
  readonly type: 'repeat';
  readonly min: number;
  readonly max: number;
  readonly isLazy: boolean;
  readonly body: Node;
}

/** What `(?(…)yes|no)` asks: whether a group has matched, whether a call (of some group) is under way, or a look-around. */
export type Condition =
  | { readonly type: 'matched'; readonly group: GroupName }
  | { readonly type: 'called'; readonly group: GroupName | undefined }
  | LookNode;

export type Node =
  | CharacterNode
  | LookNode
  | RepeatNode
  /** A place, in JavaScript's syntax. `^` and `$` stand for the edges of a line. */
  | { readonly type: 'anchor'; readonly source: string }
  | { readonly type: 'sequence' | 'choice'; readonly items: readonly Node[] }
  | { readonly type: 'group'; readonly number: number; readonly body: Node }
  | { readonly type: 'atomic'; readonly body: Node }
  | { readonly type: 'reference'; readonly group: GroupName; readonly ignoresCase: boolean }
  /** `(?R)`, `(?1)` and `(?&name)`. Group 0 is the whole pattern. */
  | { readonly type: 'call'; readonly group: GroupName }
  | { readonly type: 'conditional'; readonly condition: Condition; readonly yes: Node; readonly no: Node }
  /** `\K` and `\G`, and the verbs that steer backtracking. */
  | { readonly type: 'keep' | 'searchStart' | 'accept' | 'commit' | 'prune' | 'skip' };

export interface Tree {
  readonly root: Node;
  readonly groupCount: number;
  /** Several groups may have one name. */
  readonly names: ReadonlyMap<string, readonly number[]>;
}

export function numbersOf({ names }: Tree, group: GroupName): readonly number[] {
  return typeof group === 'number' ? [group] : (names.get(group) ?? []);
}

function childrenOf(node: Node): readonly Node[] {
  if (node.type === 'conditional')
    return node.condition.type === 'look' ? [node.condition, node.yes, node.no] : [node.yes, node.no];
  return 'items' in node ? node.items : 'body' in node ? [node.body] : [];
}

/** A node and all that are in it. */
export function nodesIn(node: Node): Node[] {
  return [node, ...childrenOf(node).flatMap(nodesIn)];
}

/** The characters of which one starts each match of a node. Undefined if that cannot be told, or if it may match nothing. */
export function firstCharacters(node: Node | undefined): CharacterNode[] | undefined {
  if (node?.type === 'character') return [node];
  if (node?.type === 'sequence') return firstCharacters(node.items[0]);
  if (node?.type === 'group' || node?.type === 'atomic' || (node?.type === 'repeat' && node.min > 0))
    return firstCharacters(node.body);
  const options = node?.type === 'choice' ? node.items.map(firstCharacters) : [undefined];
  return options.every((option) => option !== undefined) ? options.flat() : undefined;
}

/** The most that a node can match or look ahead at, where `weigh` says what each character or anchor counts. */
export function mostOf(node: Node, weigh: (leaf: Node) => number): number {
  const children = childrenOf(node).map((child) => mostOf(child, weigh));
  if (children.length === 0) return weigh(node);
  if (node.type === 'choice') return children.reduce((most, count) => Math.max(most, count));
  const sum = children.reduce((total, count) => total + count);
  return node.type === 'repeat' && sum > 0 ? node.max && sum * node.max : sum;
}
