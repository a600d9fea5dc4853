import type { GDI } from '../render/gdi.js';
import type { rect } from '../render/rect.js';
import { errorMessage } from '../system/errors.js';
import { keys } from '../terminal/keys.js';
import { textWidth } from '../text/width.js';
import { HT_CLIENT } from '../window/constants.js';
import type { Handled } from '../window/handlers.js';
import { NODE } from '../window/node.js';
import type { Optional, window } from '../window/window.js';
import { paneWindow } from './pane.js';
import { invalidateRow, paintSelection, resetPen, rowAfterKey, TypeAhead } from './rows.js';

/** One item of a tree. */
export interface TreeItem<Data = unknown> {
  text: string;
  data?: Data;
  /** Left out for a leaf. A function is called when the item is first opened, and again after `reload`. */
  children?:
    readonly TreeItem<Data>[] | (() => readonly TreeItem<Data>[] | Promise<readonly TreeItem<Data>[]>);
}

interface Row<Data> {
  item: TreeItem<Data>;
  depth: number;
  parent: Row<Data> | undefined;
  open: boolean;
  /** Undefined until they are loaded. */
  children: Row<Data>[] | undefined;
  /** What loading them is doing, or why it failed. */
  note: string;
}

const INDENT = 2;

function rowsOf<Data>(items: readonly TreeItem<Data>[], parent?: Row<Data>): Row<Data>[] {
  return items.map((item) => ({
    item,
    depth: parent ? parent.depth + 1 : 0,
    parent,
    open: false,
    children: undefined,
    note: '',
  }));
}

const labelOf = ({ item, open, note }: Row<unknown>): string =>
  `${item.children ? (open ? '▾' : '▸') : ' '} ${item.text}${note && ` (${note})`}`;

/** Items that open to show others. Right and Left open and close; typing the start of an item selects it. */
export class treeWindow<Data = unknown> extends paneWindow {
  declare readonly notifications: {
    selection_change: [tree: treeWindow<Data>];
    /** Enter or a double click. An item with children also opens or closes. */
    item_activate: [tree: treeWindow<Data>, item: TreeItem<Data>];
  };
  #roots: Row<Data>[] = [];
  /** Those that show, from the top. */
  #rows: Row<Data>[] = [];
  #selected = -1;
  readonly #typeAhead = new TypeAhead();

  constructor(
    parent: window,
    id?: Optional,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    height?: Optional,
    items: readonly TreeItem<Data>[] = [],
  ) {
    super(parent, id, x, y, width, height);
    this.#roots = rowsOf(items);
    this.#flatten();
    this.#selected = items.length > 0 ? 0 : -1;
  }

  /** Replaces all items, and selects the first. */
  set_items(items: readonly TreeItem<Data>[]): void {
    this.#roots = rowsOf(items);
    this.#update();
  }

  /** The selected item. */
  get_selected(): TreeItem<Data> | undefined {
    return this.#rows[this.#selected]?.item;
  }

  /** The selected item with those that it is inside, from the top level down. */
  get_path(): TreeItem<Data>[] {
    const path = [];
    for (let row = this.#rows[this.#selected]; row; row = row.parent) path.unshift(row.item);
    return path;
  }

  /** Selects an item, and scrolls to it. False if it does not show. */
  set_selected(item: TreeItem<Data>): boolean {
    const index = this.#rows.findIndex((row) => row.item === item);
    if (index >= 0) this.#select(index);
    return index >= 0;
  }

  /** Whether an item shows, and is open. */
  is_expanded(item: TreeItem<Data>): boolean {
    return this.#rowOf(item)?.open ?? false;
  }

  /** Opens an item that shows, and settles when its children are loaded. If that fails, the reason shows beside it. */
  async expand(item: TreeItem<Data>): Promise<void> {
    await this.#open(this.#rowOf(item));
  }

  /** Closes an item. */
  collapse(item: TreeItem<Data>): void {
    this.#close(this.#rowOf(item));
  }

  /** Takes up a change to an item's text or children. */
  async reload(item: TreeItem<Data>): Promise<void> {
    const row = this.#rowOf(item);
    if (!row) return;
    const { open } = row;
    Object.assign(row, { open: false, children: undefined });
    if (open) await this.#open(row);
    this.#update();
  }

  #rowOf(item: TreeItem<Data>): Row<Data> | undefined {
    return this.#rows.find((row) => row.item === item);
  }

  async #open(row: Row<Data> | undefined): Promise<void> {
    const source = row?.item.children;
    if (!row || !source || row.open) return;
    row.open = true;
    if (!row.children) {
      const pending: Row<Data>[] = (row.children = []);
      try {
        let items = typeof source === 'function' ? source() : source;
        if (items instanceof Promise) {
          row.note = 'loading…';
          this.#update();
          items = await items;
        }
        if (row.children === pending) Object.assign(row, { children: rowsOf(items, row), note: '' });
      } catch (error) {
        Object.assign(row, { open: false, children: undefined, note: errorMessage(error) });
      }
    }
    this.#update();
  }

  #close(row: Row<Data> | undefined): void {
    if (row) row.open = false;
    this.#update();
  }

  #flatten(): void {
    const rows: Row<Data>[] = (this.#rows = []);
    let widest = 0;
    for (let waiting = this.#roots.toReversed(), row = waiting.pop(); row; row = waiting.pop()) {
      rows.push(row);
      widest = Math.max(
        widest,
        row.depth * INDENT + 2 + textWidth(row.item.text) + (row.note ? row.note.length + 3 : 0),
      );
      if (row.open) for (const child of row.children?.toReversed() ?? []) waiting.push(child);
    }
    this[NODE].scroll.setContentSize(widest, rows.length);
    this[NODE].invalidate();
  }

  /** A selected item that no longer shows passes the selection to the nearest one that it is inside. */
  #update(): void {
    const before = this.#rows[this.#selected];
    this.#flatten();
    let row = before;
    while (row && !this.#rows.includes(row)) row = row.parent;
    row ??= this.#rows[0];
    this.#selected = row ? this.#rows.indexOf(row) : -1;
    this[NODE].setCursor((row?.depth ?? 0) * INDENT, Math.max(0, this.#selected));
    if (row !== before) this.notify('selection_change', this);
  }

  #select(index: number): void {
    const node = this[NODE];
    const old = this.#selected;
    this.#selected = index;
    for (const row of [old, index]) invalidateRow(node, row);
    node.setCursor((this.#rows[index]?.depth ?? 0) * INDENT, Math.max(0, index));
    node.scroll.reveal(node.cursor.x, node.cursor.y, 8);
    if (index !== old) this.notify('selection_change', this);
  }

  #toggle(row: Row<Data>): void {
    if (row.open) this.#close(row);
    else void this.#open(row);
  }

  #activate(row: Row<Data>): void {
    this.#toggle(row);
    this.notify('item_activate', this, row.item);
  }

  override draw(gdi: GDI, bounds: rect): void {
    const node = this[NODE];
    this.#rows.slice(bounds.y, bounds.y + bounds.height).forEach((row, offset) => {
      const y = bounds.y + offset;
      if (y === this.#selected) paintSelection(node, gdi, y);
      gdi.write(labelOf(row), row.depth * INDENT, y);
      if (y !== this.#selected) gdi.set_colors(node.resolve('wnd_dim'));
      gdi.write('│ '.repeat(row.depth), 0, y);
      resetPen(node, gdi);
    });
  }

  override on_key(key: number, ctrl: boolean, alt: boolean, shift: boolean): Handled {
    const row = this.#rows[this.#selected];
    if (ctrl || alt || !row) return super.on_key(key, ctrl, alt, shift);
    const target = rowAfterKey(key, this.#selected, this.#rows.length, this[NODE].scroll.clientHeight);
    if (target !== undefined) this.#select(target);
    else if (key === keys.KEY_ENTER) this.#activate(row);
    else if (key === keys.KEY_SPACE && !this.#typeAhead.isTyping) this.#toggle(row);
    else if (key === (row.open ? keys.KEY_LEFT : keys.KEY_RIGHT)) this.#toggle(row);
    else if (key === keys.KEY_RIGHT) this.#select(this.#selected + (row.children?.length ? 1 : 0));
    else if (key === keys.KEY_LEFT) this.#select(this.#rows.indexOf(row.parent ?? row));
    else return false;
    this.#typeAhead.reset();
    return true;
  }

  override on_char(char: string, _code: number): Handled {
    const index = this.#typeAhead.find(
      char,
      this.#selected,
      this.#rows.length,
      (at) => this.#rows[at]?.item.text ?? '',
    );
    if (index !== undefined) this.#select(index);
    return index !== undefined;
  }

  override on_left_click(x: number, y: number, count: number): Handled {
    const [column, index] = this.wnd_to_scroll(x, y);
    const row = this.#rows[index];
    if (super.on_left_click(x, y, count) || this.hit_test(x, y) !== HT_CLIENT || !row) return true;
    this.#select(index);
    if (Math.floor(column / INDENT) === row.depth) this.#toggle(row);
    else if (count % 2 === 0) this.#activate(row);
    return true;
  }
}
