/** A tree's items, with what the tree knows of each: its place, whether it is open, and its loaded children. */
import type { Color } from '../render/color.js';
import type { StyledText } from '../render/styled-text.js';
import { isText, listOf, wrong } from './arguments.js';
import { comparableKey, matchKeys } from './row-identity.js';

/** One item of a tree. For styled text, `Styled` is `StyledText`. */
export interface TreeItem<Data = unknown, Styled extends StyledText = never> {
  /** What shows. */
  text: string | Styled;
  /** The app's own. */
  data?: Data;
  /** The colour of its text. */
  color?: Color;
  /** Left out for a leaf. A function is called when the item is first opened, and again after `reload`. */
  children?:
    | readonly TreeItem<Data, Styled>[]
    | (() => readonly TreeItem<Data, Styled>[] | Promise<readonly TreeItem<Data, Styled>[]>);
}

/** Returns the key that identifies an item across refreshes. */
export type TreeKey<Data, Styled extends StyledText> = (item: TreeItem<Data, Styled>) => unknown;

export interface Branch<Data, Styled extends StyledText> {
  item: TreeItem<Data, Styled>;
  readonly depth: number;
  readonly parent: Branch<Data, Styled> | undefined;
  open: boolean;
  /** The row in which it last showed. */
  row: number;
  /** Undefined until they are loaded. */
  children: Branch<Data, Styled>[] | undefined;
  /** The load under way. One that is no longer here has been overtaken, and its result is dropped. */
  loading: Promise<void> | undefined;
  /** Why the last load failed. */
  problem: string;
  /** A refresh has replaced its item, and `children` are still those of the old one. */
  isStale: boolean;
}

/** An item that is among `old` keeps its branch, and so stays open. Without `keyOf`, it must be the same object. */
export function branchesOf<Data, Styled extends StyledText>(
  items: readonly TreeItem<Data, Styled>[] | null | undefined,
  parent?: Branch<Data, Styled>,
  old: readonly Branch<Data, Styled>[] = [],
  keyOf?: TreeKey<Data, Styled>,
): Branch<Data, Styled>[] {
  const all = listOf(items, "A tree's items");
  for (const item of all)
    if (!isText(item?.text)) throw wrong("A tree's item", 'an object with a text string', item);
  const identify = (item: TreeItem<Data, Styled>): unknown => (keyOf ? comparableKey(keyOf(item)) : item);
  const oldIndexes =
    old.length > 0
      ? matchKeys(
          all.map(identify),
          old.map(({ item }) => identify(item)),
        )
      : [];
  const depth = parent ? parent.depth + 1 : 0;
  return all.map((item, index) => {
    const kept = old[oldIndexes[index] ?? -1];
    if (!kept)
      return {
        item,
        depth,
        parent,
        open: false,
        row: -1,
        children: undefined,
        loading: undefined,
        problem: '',
        isStale: false,
      };
    if (keyOf) renew(kept, item);
    return kept;
  });
}

/** Gives a branch the item that now stands for its record. */
function renew<Data, Styled extends StyledText>(
  branch: Branch<Data, Styled>,
  item: TreeItem<Data, Styled>,
): void {
  // An array may have been changed in place. A function is called again only for a new item.
  branch.isStale ||= item !== branch.item || typeof item.children === 'object';
  branch.item = item;
  if (item.children) return;
  branch.open = false;
  branch.children = undefined;
  branch.loading = undefined;
  branch.problem = '';
}

/** The branches from the top down, with the children that `inside` gives for each. Depth is no limit. */
export function walk<Data, Styled extends StyledText>(
  roots: readonly Branch<Data, Styled>[],
  inside: (branch: Branch<Data, Styled>) => readonly Branch<Data, Styled>[] | undefined,
): Branch<Data, Styled>[] {
  const all = [];
  for (let waiting = roots.toReversed(), branch = waiting.pop(); branch; branch = waiting.pop()) {
    all.push(branch);
    const children = inside(branch);
    if (children) for (const child of children.toReversed()) waiting.push(child);
  }
  return all;
}

/**
 * Every branch that can be reached without calling a `children` function, also inside closed items. Once it has
 * met the item `wanted`, it unpacks no more.
 */
export function unpackedBranches<Data, Styled extends StyledText>(
  roots: readonly Branch<Data, Styled>[],
  keyOf: TreeKey<Data, Styled> | undefined,
  wanted?: TreeItem<Data, Styled>,
): Branch<Data, Styled>[] {
  const seen = new Set<TreeItem<Data, Styled>>();
  let isFound = false;
  return walk(roots, (branch) => {
    isFound ||= branch.item === wanted;
    if (isFound) return undefined;
    const { children } = branch.item;
    // An item may be among its own descendants.
    if ((!branch.children || branch.isStale) && typeof children === 'object' && !seen.has(branch.item)) {
      branch.children = branchesOf(children, branch, branch.children, keyOf);
      branch.isStale = false;
    }
    seen.add(branch.item);
    return branch.children;
  });
}

export function findBranch<Data, Styled extends StyledText>(
  roots: readonly Branch<Data, Styled>[],
  item: TreeItem<Data, Styled>,
  keyOf: TreeKey<Data, Styled> | undefined,
): Branch<Data, Styled> | undefined {
  return unpackedBranches(roots, keyOf, item).find((branch) => branch.item === item);
}
