/**
 * A list or a tree with no row key loses its place when it gets new items, and a render must not do that. So, unless
 * `rowKey` is given, an item is known by its text, and one whose text has changed by its position.
 */
import type { ListItem, listWindow, StyledText, TreeItem, treeWindow, window } from '../../index.js';
import type { Kind } from '../kind.js';

/** The controls that have a `rowKey` of the app's. */
const keyed = new WeakSet<window>();

function setRowKey(control: window & { set_row_key(key: never): void }, key: never): void {
  if (key) keyed.add(control);
  else keyed.delete(control);
  control.set_row_key(key);
}

function setListItems(list: listWindow, items: readonly ListItem<unknown>[]): void {
  if (keyed.has(list) || list.count() === 0) return list.set_items(items);
  const index = list.get_cur_sel();
  const text = list.get_string();
  const scrolled = list.get_scroll_org();
  list.set_row_key((each) => each);
  list.set_items(items);
  if (index > 0 && list.get_string() === text) return;
  list.set_cur_sel(index, false);
  list.set_scroll_org(...scrolled);
}

export const LIST_OPTIONS: Kind<listWindow>['options'] = {
  row_key: { set: setRowKey },
  items: { set: setListItems },
};

type Item = TreeItem<unknown, StyledText>;
type Tree = treeWindow<unknown, StyledText>;

/** The keys of the items whose text has changed. */
const inherited = new WeakMap<Item, unknown>();
const shownItems = new WeakMap<Tree, readonly Item[]>();

const keyOf = (item: Item): unknown => inherited.get(item) ?? String(item.text);

function passKeysOn(old: readonly Item[], items: readonly Item[]): void {
  const byText = new Map(old.map((item) => [String(item.text), item]));
  const texts = new Set(items.map((item) => String(item?.text)));
  for (const [index, item] of items.entries()) {
    const there = old[index];
    const before =
      byText.get(String(item?.text)) ?? (there && !texts.has(String(there.text)) ? there : undefined);
    if (!before || !item) continue;
    inherited.set(item, keyOf(before));
    if (Array.isArray(before.children) && Array.isArray(item.children))
      passKeysOn(before.children, item.children);
  }
}

function setTreeItems(tree: Tree, items: readonly Item[]): void {
  if (!keyed.has(tree) && Array.isArray(items)) {
    passKeysOn(shownItems.get(tree) ?? [], items);
    tree.set_row_key(keyOf);
  }
  tree.set_items(items);
  shownItems.set(tree, items);
}

/** The items of the latest render. If they have the same content as those that show, the tree was not given them. */
export const renderedItems = new WeakMap<Tree, readonly Item[]>();

/** The one among `shown` that is in the same place as `item` is among `rendered`. */
function counterpartOf(item: Item, rendered: Item['children'], shown: Item['children']): Item | undefined {
  if (typeof rendered !== 'object' || typeof shown !== 'object' || rendered === shown) return undefined;
  for (const [index, each] of rendered.entries()) {
    const found = each === item ? shown[index] : counterpartOf(item, each.children, shown[index]?.children);
    if (found) return found;
  }
  return undefined;
}

/** Selects an item that shows, or one of the latest render. */
export function selectItem(tree: Tree, item: Item | undefined): void {
  if (!item || tree.set_selected(item)) return;
  const shown = counterpartOf(item, renderedItems.get(tree), shownItems.get(tree));
  if (shown) tree.set_selected(shown);
}

export const TREE_OPTIONS: Kind<Tree>['options'] = {
  row_key: { set: setRowKey },
  items: { set: setTreeItems },
};
