import type { GDI } from '../render/gdi.js';
import type { rect } from '../render/rect.js';
import type { StyledText } from '../render/styled-text.js';
import { describeError } from '../system/errors.js';
import { keys } from '../terminal/keys.js';
import { textWidth } from '../text/width.js';
import type { Description } from '../window/description.js';
import type { Handled } from '../window/handlers.js';
import { get_host } from '../window/host.js';
import { idOf, startWith, type Options } from '../window/options.js';
import type { Optional, window } from '../window/window.js';
import { optionalFunction } from './arguments.js';
import { CurrentRow } from './current-row.js';
import { DRAW_EMPTY, paneWindow } from './pane.js';
import { plainPen } from './pens.js';
import { colorsOf, keepsColors, paintCurrentRow, rowText } from './row-colors.js';
import { comparableKey } from './row-identity.js';
import {
  branchesOf,
  findBranch,
  unpackedBranches,
  walk,
  type Branch,
  type TreeItem,
  type TreeKey,
} from './tree-branches.js';

export type { TreeItem };

const INDENT = 2;
/** How many cells of a deeply indented item are scrolled into view when it is selected. */
const LEAST_SHOWN = 12;

/** The options of a tree. Its items tell the type of their data, and whether their text is styled. */
type TreeOptions<Data, Styled extends StyledText> = Options<treeWindow<Data, Styled>> & {
  items?: readonly TreeItem<Data, Styled>[] | undefined;
};

/** Items that open to show others. Right and Left open and close; typing the start of an item selects it. */
export class treeWindow<Data = unknown, Styled extends StyledText = never> extends paneWindow {
  declare readonly notifications: {
    /** Another item is selected. */
    selection_change: [tree: treeWindow<Data, Styled>];
    /** Enter or a double click. An item with children also opens or closes. */
    item_activate: [tree: treeWindow<Data, Styled>, item: TreeItem<Data, Styled>];
    /** An item was opened or closed; `is_expanded` tells which. */
    item_toggle: [tree: treeWindow<Data, Styled>, item: TreeItem<Data, Styled>];
  };
  readonly #host = get_host(this);
  #roots: Branch<Data, Styled>[];
  /** Those that show, from the top. */
  #rows: Branch<Data, Styled>[] = [];
  #keyOf: TreeKey<Data, Styled> | undefined;
  readonly #current = new CurrentRow(this, {
    count: () => this.#rows.length,
    textOf: (row) => String(this.#rows[row]?.item.text ?? ''),
  });

  /** All items start closed, and the first is selected. */
  constructor(parent: window, options?: TreeOptions<Data, NoInfer<Styled>>);
  /** If the items have styled text, the tree's type is inferred from that. */
  constructor(parent: window, options: TreeOptions<Data, Styled>);
  constructor(
    parent: window,
    id?: Optional,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    height?: Optional,
    items?: readonly TreeItem<Data, NoInfer<Styled>>[] | null,
  );
  constructor(
    parent: window,
    id?: Optional | TreeOptions<Data, Styled>,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    height?: Optional,
    items?: readonly TreeItem<Data, Styled>[] | null,
  ) {
    const roots = branchesOf(items);
    super(parent, idOf(id), x, y, width, height);
    this.#roots = roots;
    this.#flatten();
    this.#current.row = Math.min(0, roots.length - 1);
    startWith(this, id);
  }

  get #selected(): Branch<Data, Styled> | undefined {
    return this.#rows[this.#current.row];
  }

  /** Replaces the top items. Those that it had already, or whose keys it had, stay open and selected; else the first is selected. */
  set_items(items: readonly TreeItem<Data, Styled>[]): void {
    this.#roots = branchesOf(items, undefined, this.#roots, this.#keyOf);
    this.#update();
  }

  /**
   * Sets the function that identifies an item across `set_items` and `reload`, such as `(item) => item.text`. Keys need
   * to be unique only among siblings. Open items, the selection and the scroll position then stay with their
   * records, at any depth, and the children of open items are loaded again.
   */
  set_row_key(key?: TreeKey<Data, Styled> | null): void {
    this.#keyOf = optionalFunction(key, 'A row key');
  }

  /** The selected item. */
  get_selected(): TreeItem<Data, Styled> | undefined {
    return this.#selected?.item;
  }

  /** The selected item with those that it is inside, from the top level down. */
  get_path(): TreeItem<Data, Styled>[] {
    const path = [];
    for (let branch = this.#selected; branch; branch = branch.parent) path.push(branch.item);
    return path.reverse();
  }

  /** Selects an item and scrolls to it, opening those that it is inside. False if it is not there, or not loaded. */
  set_selected(item: TreeItem<Data, Styled>): boolean {
    const branch = this.#branchOf(item);
    if (!branch) return false;
    for (let outer = branch.parent; outer; outer = outer.parent) void this.#open(outer);
    this.#select(this.#rowOf(branch));
    return true;
  }

  /** Whether an item is open. */
  is_expanded(item: TreeItem<Data, Styled>): boolean {
    return this.#branchOf(item)?.open ?? false;
  }

  /** Opens an item, and settles when its children are loaded. If that fails, the reason shows beside it. */
  async expand(item: TreeItem<Data, Styled>): Promise<void> {
    await this.#open(this.#branchOf(item));
  }

  /** Opens every item whose children are an array, at any depth. It loads nothing, and sends no `item_toggle`. */
  expand_all(): void {
    for (const branch of unpackedBranches(this.#roots, this.#keyOf))
      branch.open ||= branch.children !== undefined && typeof branch.item.children === 'object';
    this.#update();
  }

  /** Closes an item. */
  collapse(item: TreeItem<Data, Styled>): void {
    this.#close(this.#branchOf(item));
  }

  /** Shows a change to an item's text or children. Children that are the same objects as before stay open. */
  async reload(item: TreeItem<Data, Styled>): Promise<void> {
    const branch = this.#branchOf(item);
    if (!branch) return;
    branch.open &&= item.children !== undefined;
    if (branch.open) this.#load(branch);
    else if (this.#keyOf && item.children)
      Object.assign(branch, { isStale: true, loading: undefined, problem: '' });
    else Object.assign(branch, { children: undefined, loading: undefined, problem: '' });
    this.#update();
    await branch.loading;
  }

  #branchOf(item: TreeItem<Data, Styled>): Branch<Data, Styled> | undefined {
    return this.#rows.find((branch) => branch.item === item) ?? findBranch(this.#roots, item, this.#keyOf);
  }

  /** The old children show until the new ones are there. */
  #load(branch: Branch<Data, Styled>): void {
    const take = (items: readonly TreeItem<Data, Styled>[] | undefined): void =>
      void (branch.children = branchesOf(items, branch, branch.children, this.#keyOf));
    const fail = (error: unknown): void =>
      void Object.assign(branch, { open: false, children: undefined, problem: describeError(error) });
    const { children } = branch.item;
    Object.assign(branch, { loading: undefined, problem: '', isStale: false });
    try {
      const items = typeof children === 'function' ? children() : children;
      if (!(items instanceof Promise)) return take(items);
      const isWanted = (): boolean => branch.loading === loading && !this.#host.is_destroyed;
      const loading: Promise<void> = items
        .then((loaded) => void (isWanted() && take(loaded)))
        .catch((error: unknown) => void (isWanted() && fail(error)))
        .then(() => {
          if (!isWanted()) return;
          branch.loading = undefined;
          this.#update();
        });
      branch.loading = loading;
    } catch (error) {
      fail(error);
    }
  }

  #open(branch: Branch<Data, Styled> | undefined): Promise<void> | undefined {
    if (branch?.item.children && !branch.open) {
      branch.open = true;
      if (!branch.children && !branch.loading) this.#load(branch);
      this.#update();
      if (branch.open) this.notify('item_toggle', this, branch.item);
    }
    return branch?.loading;
  }

  #close(branch: Branch<Data, Styled> | undefined): void {
    if (!branch?.open) return;
    branch.open = false;
    this.#update();
    this.notify('item_toggle', this, branch.item);
  }

  /** With keys, children are loaded again at each refresh. No note is shown for that while the old ones are there. */
  #noteOf({ loading, problem, children }: Branch<Data, Styled>): string {
    if (loading) return this.#keyOf && children ? '' : ' (loading…)';
    return problem && ` (${problem})`;
  }

  /** A pending load finishes before the next starts. Otherwise, frequent refreshes would keep any load from finishing. */
  #shownChildren(branch: Branch<Data, Styled>): Branch<Data, Styled>[] | undefined {
    if (branch.open && branch.isStale && !branch.loading) this.#load(branch);
    return branch.open ? branch.children : undefined;
  }

  #flatten(): void {
    const rows = walk(this.#roots, (branch) => this.#shownChildren(branch));
    let widest = 0;
    rows.forEach((branch, row) => {
      const text = String(branch.item.text) + this.#noteOf(branch);
      branch.row = row;
      widest = Math.max(widest, (branch.depth + 1) * INDENT + textWidth(text));
    });
    this.#rows = rows;
    super.set_scroll_size(widest, rows.length);
    super.invalidate();
  }

  /** -1 for a branch that does not show. */
  #rowOf(branch: Branch<Data, Styled> | undefined): number {
    return branch && this.#rows[branch.row] === branch ? branch.row : -1;
  }

  /** Catches up with a change of the branches. */
  #update(): void {
    const before = this.#selected;
    const oldRows = this.#rows;
    const restorePlace = this.#keyOf && this.#current.notePlace();
    this.#flatten();
    const moved = before && this.#findMoved(before, oldRows);
    const nearest = restorePlace?.((old) =>
      this.#rowOf(moved && oldRows[old] === before ? moved : oldRows[old]),
    );
    const branch = moved ?? this.#successorOf(before, this.#rows[nearest ?? -1]) ?? this.#rows[0];
    this.#current.place(this.#rowOf(branch), (branch?.depth ?? 0) * INDENT);
    if (branch === before || moved) return;
    this.#current.reveal();
    this.notify('selection_change', this);
  }

  /** Where the record of a branch that has gone shows now, if it has only moved to another parent. */
  #findMoved(
    branch: Branch<Data, Styled>,
    oldRows: readonly Branch<Data, Styled>[],
  ): Branch<Data, Styled> | undefined {
    const keyOf = this.#keyOf;
    if (!keyOf || this.#rowOf(branch) >= 0 || branch.parent?.open === false) return undefined;
    const key = comparableKey(keyOf(branch.item));
    const old = new Set(oldRows);
    return this.#rows.find((other) => !old.has(other) && comparableKey(keyOf(other.item)) === key);
  }

  /** A selected item that no longer shows passes the selection to `neighbour` if that is its sibling, or else outwards. */
  #successorOf(
    selected: Branch<Data, Styled> | undefined,
    neighbour: Branch<Data, Styled> | undefined,
  ): Branch<Data, Styled> | undefined {
    for (let branch = selected; branch; branch = branch.parent) {
      if (this.#rowOf(branch) >= 0) return branch;
      if (neighbour && (neighbour.parent === branch.parent || !branch.parent)) return neighbour;
    }
    return undefined;
  }

  #select(row: number): void {
    const column = (this.#rows[row]?.depth ?? 0) * INDENT;
    const changed = this.#current.place(row, column);
    this.#current.reveal();
    if (this.get_client_size()[0] > 0) this.#host.reveal(column, this.get_scroll_org()[1], LEAST_SHOWN, 0);
    if (changed) this.notify('selection_change', this);
  }

  /** What the user opens at the bottom edge is scrolled up, so that its children show. */
  async #toggle(branch: Branch<Data, Styled>): Promise<void> {
    if (branch.open) return this.#close(branch);
    const loading = this.#open(branch);
    if (loading) await loading;
    if (branch === this.#selected && branch.open)
      this.#host.reveal(this.get_scroll_org()[0], this.#current.row, 1, 1 + (branch.children?.length ?? 0));
  }

  #activate(branch: Branch<Data, Styled>): void {
    void this.#toggle(branch);
    this.notify('item_activate', this, branch.item);
  }

  override on_arrange(): void {
    this.#current.resized();
  }

  /** The position is among the item's siblings. */
  override on_describe(): Description {
    const branch = this.#selected;
    if (!branch) return { role: 'tree', name: this.get_text(), value: this.get_banner() };
    const siblings = branch.parent?.children ?? this.#roots;
    const state = branch.item.children ? [branch.open ? 'expanded' : 'collapsed'] : [];
    return {
      role: 'tree',
      name: this.get_text(),
      value: String(branch.item.text),
      state: branch.loading ? [...state, 'busy'] : state,
      position: { index: siblings.indexOf(branch) + 1, count: siblings.length },
      level: branch.depth + 1,
      detail: branch.problem || undefined,
    };
  }

  override draw(gdi: GDI, bounds: rect): void {
    if (this.#rows.length === 0) return this[DRAW_EMPTY](gdi);
    this.#rows.slice(bounds.y, bounds.y + bounds.height).forEach((branch, offset) => {
      const { item, depth, open } = branch;
      const x = (depth + 1) * INDENT;
      const y = bounds.y + offset;
      const isCurrent = y === this.#current.row;
      const isEnabled = !this.#host.looks_disabled;
      if (isCurrent) paintCurrentRow(this, gdi, y, [item.color ?? [], colorsOf(item.text, this)].flat());
      else plainPen(this, gdi);
      const [fore] = gdi.get_colors();
      if (keepsColors(this, isCurrent)) gdi.set_colors(item.color);
      gdi.write(rowText(this, item.text, isCurrent), x, y);
      gdi.set_colors(isEnabled && !isCurrent ? this.#host.muted_color('wnd_dim') : fore);
      gdi.write('│ '.repeat(depth) + (item.children ? (open ? '▾' : '▸') : ''), 0, y);
      gdi.write(this.#noteOf(branch), x + textWidth(String(item.text)), y);
    });
  }

  override on_key(key: number, ctrl: boolean, alt: boolean, shift: boolean): Handled {
    const current = this.#current;
    const branch = this.#selected;
    if (ctrl || alt || !branch) return super.on_key(key, ctrl, alt, shift);
    const row = current.afterKey(key);
    if (row !== undefined) this.#select(row);
    else if (key === keys.KEY_ENTER) this.#activate(branch);
    else if (key === keys.KEY_SPACE && !current.typeAhead.takesSpace(current.row)) void this.#toggle(branch);
    else if (key === (branch.open ? keys.KEY_LEFT : keys.KEY_RIGHT)) void this.#toggle(branch);
    else if (key === keys.KEY_RIGHT) this.#select(current.row + (branch.children?.length ? 1 : 0));
    else if (key === keys.KEY_LEFT) this.#select(this.#rowOf(branch.parent ?? branch));
    else return false;
    current.typeAhead.reset();
    return true;
  }

  override on_char(char: string, _code: number): Handled {
    const row = this.#current.typeAhead.find(char, this.#current.row);
    if (row !== undefined) this.#select(row);
    return row !== undefined;
  }

  override on_left_click(x: number, y: number, count: number): Handled {
    void super.on_left_click(x, y, count);
    const row = this.#current.at(x, y) ?? -1;
    const branch = this.#rows[row];
    if (!branch) return true;
    const onArrow = Math.floor((x + this.get_scroll_org()[0]) / INDENT) === branch.depth;
    this.#select(row);
    if (onArrow && branch.item.children) void this.#toggle(branch);
    else if (count % 2 === 0) this.#activate(branch);
    return true;
  }

  /** Selects the item, and leaves the click to a context menu. */
  override on_right_click(x: number, y: number, _count: number): Handled {
    const row = this.#current.at(x, y);
    this.set_focus();
    if (row !== undefined) this.#select(row);
    return false;
  }
}
