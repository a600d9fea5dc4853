/** A tree's items, with what the tree knows of each: its place, whether it is open, and its loaded children. */
import type { Color } from '../render/color.js';
import { listOf, wrong } from './arguments.js';

/** One item of a tree. */
export interface TreeItem<Data = unknown> {
  /** What shows. */
  text: string;
  /** The app's own. */
  data?: Data;
  /** The colour of its text. */
  color?: Color;
  /** Left out for a leaf. A function is called when the item is first opened, and again after `reload`. */
  children?:
    readonly TreeItem<Data>[] | (() => readonly TreeItem<Data>[] | Promise<readonly TreeItem<Data>[]>);
}

export interface Branch<Data> {
  readonly item: TreeItem<Data>;
  readonly depth: number;
  readonly parent: Branch<Data> | undefined;
  open: boolean;
  /** Undefined until they are loaded. */
  children: Branch<Data>[] | undefined;
  /** The load under way. One that is no longer here has been overtaken, and its result is dropped. */
  loading: Promise<void> | undefined;
  /** Why the last load failed. */
  problem: string;
}

/** An item that is among `old` keeps its branch, and so stays open. */
export function branchesOf<Data>(
  items: readonly TreeItem<Data>[] | null | undefined,
  parent?: Branch<Data>,
  old: readonly Branch<Data>[] = [],
): Branch<Data>[] {
  const known = new Map(old.map((branch) => [branch.item, branch]));
  const depth = parent ? parent.depth + 1 : 0;
  return listOf(items, "A tree's items").map((item) => {
    if (typeof item?.text !== 'string') throw wrong("A tree's item", 'an object with a text string', item);
    const kept = known.get(item);
    known.delete(item);
    return kept ?? { item, depth, parent, open: false, children: undefined, loading: undefined, problem: '' };
  });
}

/** From the top down, with the children that `inside` gives for each. Depth is no limit. */
export function* walk<Data>(
  roots: readonly Branch<Data>[],
  inside: (branch: Branch<Data>) => readonly Branch<Data>[] | undefined,
): Generator<Branch<Data>> {
  for (let waiting = roots.toReversed(), branch = waiting.pop(); branch; branch = waiting.pop()) {
    yield branch;
    for (const child of inside(branch)?.toReversed() ?? []) waiting.push(child);
  }
}

/** Looks wherever that takes no loading, also inside what is closed. */
export function findBranch<Data>(
  roots: readonly Branch<Data>[],
  item: TreeItem<Data>,
): Branch<Data> | undefined {
  const seen = new Set<TreeItem<Data>>();
  const inside = (branch: Branch<Data>): Branch<Data>[] | undefined => {
    const { children } = branch.item;
    // An item may be among its own descendants.
    const unpacks = !branch.children && typeof children === 'object' && !seen.has(branch.item);
    seen.add(branch.item);
    if (unpacks) branch.children = branchesOf(children, branch);
    return branch.children;
  };
  for (const branch of walk(roots, inside)) if (branch.item === item) return branch;
  return undefined;
}
