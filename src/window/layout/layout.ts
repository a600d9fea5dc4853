/** Rows, columns and grids, which place windows so that they need no coordinates. */
import { clamp, rect } from '../../render/rect.js';
import type { Axis, Edges } from '../geometry.js';
import { NODE, type WindowNode } from '../tree/node.js';
import { window, windowOf } from '../window.js';
import { grows, growthOf, measureToPlace } from '../tree/natural-size.js';
import { fillGrid, type Slot } from './placement.js';
import { Stack, type StackCell } from './stack.js';
import {
  checkTrack,
  neededRoom,
  solvable,
  solve,
  type Need,
  type SolvableTrack,
  type Track,
  type TrackSize,
} from '../../render/tracks.js';

/** An item with wishes. `size`, `min` and `max` are those of its track in a row or column. */
export interface LayoutCell {
  /** A window, a layout, or `null` for empty space. */
  item: window | layout | null;
  /** By default what it needs, or a share if it has no size of its own. */
  size?: TrackSize;
  /** The fewest cells that it gets. */
  min?: number;
  /** The most cells that it gets. */
  max?: number;
  /** How many columns of a grid it takes. */
  span?: number;
  /** How many rows of a grid it takes. */
  row_span?: number;
  /** Where it stands in a cell that is wider than it needs. By default all but buttons stretch. */
  align?: Alignment;
  /** Where it stands in a cell that is higher than it needs. By default all stretch but what is one row high. */
  valign?: Alignment;
}

type Alignment = 'start' | 'center' | 'end' | 'stretch';

/** A window, a layout inside this one, or `null` for empty space that takes what is left. */
export type LayoutItem = window | layout | null | LayoutCell;

/** The spacing of a row, a column or a grid. */
export interface LayoutOptions {
  /** Cells between the items: one number, or between rows and between columns. */
  gap?: number | readonly [rows: number, columns: number];
  /** Cells around the items: one number, vertical and horizontal, or top, right, bottom and left. */
  padding?: number | readonly [number, number] | readonly [number, number, number, number];
}

/** The tracks and spacing of a grid. */
export interface GridOptions extends LayoutOptions {
  /** One for each column. */
  columns: readonly Track[];
  /** Rows that are not listed fit their content, or take a share if that can grow. */
  rows?: readonly Track[];
}

type Specs = Record<Axis, (Track | undefined)[]>;

function checkCell(cell: LayoutCell): void {
  const item: unknown = cell?.item;
  if (item !== null && !(item instanceof window) && !(item instanceof layout))
    throw new TypeError(
      'An item of a layout must be a window, a layout, null, or { item } with one of those',
    );
  checkTrack(cell);
  for (const span of [cell.span ?? 1, cell.row_span ?? 1])
    if (!Number.isInteger(span) || span < 1)
      throw new RangeError(`A span must be a whole number from 1, not ${span}`);
  for (const align of [cell.align, cell.valign])
    if (align != null && !['start', 'center', 'end', 'stretch'].includes(align))
      throw new TypeError(`"${align}" is not an alignment: use start, center, end or stretch`);
}

function cellCounts(given: number | readonly number[], what: string): number[] {
  const counts = [given].flat();
  if (counts.every((count) => Number.isInteger(count) && count >= 0)) return counts;
  throw new RangeError(`A layout's ${what} must be whole numbers of cells, not ${String(given)}`);
}

/** What each layout needs, kept during one measurement: else every level of nesting would multiply the work. */
let measured: Map<layout, Map<string, Need>> | undefined;

const sum = (values: readonly number[], gap: number): number =>
  values.reduce((total, value) => total + value + gap, values.length > 0 ? -gap : 0);
function startsOf(sizes: readonly number[], gap: number): number[] {
  let end = 0;
  return sizes.map((size) => (end += size + gap) - size - gap);
}

const isHidden = ({ item }: LayoutCell): boolean =>
  item instanceof window ? !item[NODE].shown : (item?.isEmpty ?? false);

const isDestroyed = ({ item }: LayoutCell): boolean => item instanceof window && item[NODE].destroyed;

type Cell = LayoutCell & StackCell;

function cellOf(item: LayoutItem): Cell {
  if (item instanceof window) return { item, plain: item[NODE] };
  if (item === null || item instanceof layout) return { item };
  checkCell(item);
  return item;
}

/** A row or column forgets its destroyed windows each time that it has grown by so many items. */
const PRUNE_EVERY = 64;

/** At a scrolling window's width with its scroll bar and without, and at the column's natural one. */
const KEPT_STACKS = 3;

/** An arrangement of windows, from `row`, `column` or `grid`. `set_layout` puts it to work. */
export class layout {
  #cells: Cell[];
  readonly #shape: 'row' | 'column' | GridOptions;
  readonly #gap: Record<Axis, number>;
  readonly #padding: Edges;
  /** Once it is at work: checks the windows of an item that is added, and has them placed. */
  #admit: ((windows: readonly window[]) => void) | undefined;

  /** The window that it is set on, unless it is inside another layout. */
  #owner: WindowNode | undefined;
  /** Kept only for a window whose children scroll, as only their measures are kept. */
  #stacks: Stack<Cell>[] = [];
  #lastArranged: { stack: Stack<Cell>; x: number; y: number } | undefined;

  /** @internal */
  constructor(
    shape: 'row' | 'column' | GridOptions,
    items: readonly LayoutItem[],
    options: LayoutOptions | null | undefined,
  ) {
    const given: unknown = items;
    if (!Array.isArray(given)) throw new TypeError('A layout takes its items as an array');
    this.#cells = items.map(cellOf);
    if (typeof shape === 'object') {
      if (!(shape.columns?.length > 0)) throw new TypeError('A grid needs at least one column');
      [...shape.columns, ...(shape.rows ?? [])].forEach(checkTrack);
    }
    this.#shape = shape;
    const [height = 0, width = height] = cellCounts(options?.gap ?? 0, 'gap');
    const [top = 0, right = top, bottom = top, left = right] = cellCounts(options?.padding ?? 0, 'padding');
    this.#gap = { width, height };
    this.#padding = { top, right, bottom, left };
  }

  /** Puts an item after the others, also while the layout is at work. It costs the same however many there are. */
  add(item: LayoutItem): void {
    const cell = cellOf(item);
    const inner = cell.item instanceof layout ? cell.item : undefined;
    if (inner && inner.#holds(this)) throw new Error('A layout cannot be put inside itself');
    this.#admit?.(inner?.windows ?? (cell.item instanceof window ? [cell.item] : []));
    if (this.#admit) inner?.watchAdditions(this.#admit);
    // In a grid, each item keeps its cell.
    if (
      this.#cells.length % PRUNE_EVERY === 0 &&
      typeof this.#shape === 'string' &&
      this.#cells.some(isDestroyed)
    ) {
      this.#cells = this.#cells.filter((other) => !isDestroyed(other));
      this.#stacks = [];
    }
    this.#cells.push(cell);
  }

  #holds(other: layout): boolean {
    return other === this || this.#cells.some(({ item }) => item instanceof layout && item.#holds(other));
  }

  /** @internal */
  watchAdditions(admit: (windows: readonly window[]) => void): void {
    this.#admit = admit;
    this.#owner = undefined;
    for (const { item } of this.#cells) if (item instanceof layout) item.watchAdditions(admit);
  }

  /** @internal Starts its work for `owner`. Gives the function to call when a child may measure another size. */
  watchMeasures(owner: WindowNode): (child: WindowNode) => void {
    this.#owner = owner;
    this.#stacks = [];
    return (child) => this.#stacks.forEach((stack) => stack.forget(child));
  }

  /** @internal */
  get windows(): window[] {
    return this.#cells.flatMap(({ item }) => (item instanceof layout ? item.windows : (item ?? [])));
  }

  /** @internal Whether all its windows are hidden. */
  get isEmpty(): boolean {
    const { windows } = this;
    return windows.length > 0 && windows.every((item) => !item[NODE].shown);
  }

  #place(): Specs & { slots: Slot<LayoutCell>[] } {
    const shape = this.#shape;
    if (typeof shape === 'object') {
      const { slots, rows } = fillGrid(this.#cells, shape.columns.length, (cell) =>
        isHidden(cell) ? 'hidden' : cell.item ? 'shown' : 'space',
      );
      return { slots, width: [...shape.columns], height: rows.map((row) => shape.rows?.[row]) };
    }
    const cells = this.#cells.filter((cell) => !isHidden(cell));
    const slots = cells.map((item, at): Slot<LayoutCell> => ({
      item,
      width: [shape === 'row' ? at : 0, 1],
      height: [shape === 'row' ? 0 : at, 1],
    }));
    return shape === 'row'
      ? { slots, width: cells, height: [undefined] }
      : { slots, width: [undefined], height: cells };
  }

  /** The cells that some tracks take, with the gaps between them. */
  #extent(axis: Axis, sizes: readonly number[], [start, count]: readonly [number, number]): number {
    return sum(sizes.slice(start, start + count), this.#gap[axis]);
  }

  #needOf({ item }: LayoutCell, axis: Axis, width?: number): Need {
    if (item === null) return { cells: 0, grows: this.#shape === (axis === 'width' ? 'row' : 'column') };
    if (item instanceof layout) return item.need(axis, width);
    const measure = measureToPlace(item[NODE], width);
    return { cells: measure[axis], grows: grows(measure, axis) };
  }

  /** The tracks of an axis. Rows depend on the widths of the columns, as text wraps. */
  #tracks(axis: Axis, columns?: readonly number[]): SolvableTrack[] {
    const { slots, [axis]: specs } = this.#place();
    const needs = specs.map((): Need => ({ cells: 0, grows: false }));
    for (const slot of slots.toSorted((a, b) => a[axis][1] - b[axis][1])) {
      const own = this.#needOf(slot.item, axis, columns && this.#extent('width', columns, slot.width));
      const [start, count] = slot[axis];
      const covered = needs.slice(start, start + count);
      // What an item needs beyond the tracks that it spans goes to one that grows anyway, or to the last.
      const taker = covered.find((need) => need.grows) ?? covered.at(-1);
      if (!taker) continue;
      taker.cells += Math.max(
        0,
        own.cells -
          sum(
            covered.map((need) => need.cells),
            this.#gap[axis],
          ),
      );
      taker.grows ||= own.grows;
    }
    // The one track across a row or column is as large as the layout.
    const across = this.#shape === (axis === 'width' ? 'column' : 'row');
    return needs.map((need, index) =>
      across ? { ...solvable('1fr', need), shrinks: !need.grows } : solvable(specs[index], need),
    );
  }

  #around(axis: Axis): number {
    const { top, right, bottom, left } = this.#padding;
    return axis === 'width' ? left + right : top + bottom;
  }

  #solve(axis: Axis, room: number, columns?: readonly number[]): number[] {
    const tracks = this.#tracks(axis, columns);
    return solve(tracks, room - this.#around(axis) - this.#gap[axis] * Math.max(0, tracks.length - 1));
  }

  /** @internal */
  need(axis: Axis, width?: number): Need {
    const outer = measured;
    const all = (measured ??= new Map<layout, Map<string, Need>>());
    try {
      const known = all.get(this) ?? new Map<string, Need>();
      const key = axis === 'width' ? axis : String(width);
      const need = known.get(key) ?? this.#measure(axis, width);
      all.set(this, (all.get(this) ?? known).set(key, need));
      return need;
    } finally {
      measured = outer;
    }
  }

  #stackAt(width: number): Stack<Cell> | undefined {
    if (this.#shape !== 'column') return undefined;
    const needOf = (cell: Cell, room: number): Need | undefined =>
      isHidden(cell) ? undefined : this.#needOf(cell, 'height', room);
    const isKept = this.#owner?.traits.scrolls_children;
    const known = isKept ? this.#stacks.find((stack) => stack.width === width) : undefined;
    const stack =
      known ??
      new Stack({ cells: this.#cells, gap: this.#gap.height, padding: this.#padding, needOf }, width);
    if (!known) this.#stacks = isKept ? [stack, ...this.#stacks.slice(0, KEPT_STACKS - 1)] : [];
    return stack.measure() ? stack : undefined;
  }

  #columnWidth(): Need {
    const widest = { cells: 0, grows: false };
    for (const cell of this.#cells) {
      if (isHidden(cell)) continue;
      const need = this.#needOf(cell, 'width');
      widest.cells = Math.max(widest.cells, need.cells);
      widest.grows ||= need.grows;
    }
    return { cells: widest.cells + this.#around('width'), grows: widest.grows };
  }

  #measure(axis: Axis, width?: number): Need {
    if (axis === 'width' && this.#shape === 'column') return this.#columnWidth();
    const stack = axis === 'height' ? this.#stackAt(width ?? this.need('width').cells) : undefined;
    if (stack) return { cells: stack.height, grows: false };
    const columns = axis === 'width' ? undefined : this.#solve('width', width ?? this.need('width').cells);
    const tracks = this.#tracks(axis, columns);
    return {
      cells: neededRoom(tracks) + this.#gap[axis] * Math.max(0, tracks.length - 1) + this.#around(axis),
      grows: tracks.some((track) => track.share > 0 && !track.shrinks),
    };
  }

  /** @internal Places those of its windows that are still children of `parent`. */
  arrange(area: rect, parent: window): void {
    const stack = this.#stackAt(area.width);
    const last = this.#lastArranged;
    this.#lastArranged = undefined;
    if (stack && stack.height <= area.height) {
      this.#lastArranged = { stack, x: area.x, y: area.y };
      const isAsLeft = last?.stack === stack && last.x === area.x && last.y === area.y;
      return stack.arrange(area, isAsLeft, (cell, room) => this.#fit(cell, room, parent));
    }
    const columns = this.#solve('width', area.width);
    const rows = this.#solve('height', area.height, columns);
    const lefts = startsOf(columns, this.#gap.width);
    const tops = startsOf(rows, this.#gap.height);
    for (const { item, width, height } of this.#place().slots) {
      const x = this.#padding.left + (lefts[width[0]] ?? 0);
      const y = this.#padding.top + (tops[height[0]] ?? 0);
      // What does not fit is cut off, and does not run over a border.
      const room = new rect(
        area.x + x,
        area.y + y,
        clamp(this.#extent('width', columns, width), 0, area.width - x),
        clamp(this.#extent('height', rows, height), 0, area.height - y),
      );
      this.#fit(item, room, parent);
    }
  }

  #fit(cell: LayoutCell, room: rect, parent: window): void {
    const { item, size } = cell;
    if (item === null) return;
    const align = (axis: Axis, how: Alignment, need: Need): void => {
      const spare = how === 'stretch' || need.grows ? 0 : Math.max(0, room[axis] - need.cells);
      room[axis === 'width' ? 'x' : 'y'] += how === 'end' ? spare : how === 'center' ? spare >> 1 : 0;
      room[axis] -= spare;
    };
    const keepsWidth =
      item instanceof window &&
      item[NODE].traits.keeps_width &&
      (size === undefined || this.#shape !== 'row');
    align('width', cell.align ?? (keepsWidth ? 'start' : 'stretch'), this.#needOf(cell, 'width'));
    const height = this.#needOf(cell, 'height', room.width);
    const isLine =
      item instanceof window && height.cells === 1 && (size === undefined || this.#shape !== 'column');
    align('height', cell.valign ?? (isLine ? 'start' : 'stretch'), height);
    if (item instanceof layout) item.arrange(room, parent);
    else if (item.get_parent() === parent && !room.equals(item.get_wnd_rect())) item.move(...room.unpack());
  }
}

/** Items side by side. One with no size of its own, such as a list, takes a share of the room. */
export function row(items: readonly LayoutItem[], options?: LayoutOptions | null): layout {
  return new layout('row', items, options);
}

/** Items one below the other. One with no size of its own, such as a list, takes a share of the room. */
export function column(items: readonly LayoutItem[], options?: LayoutOptions | null): layout {
  return new layout('column', items, options);
}

/** Items in columns, row by row. */
export function grid(items: readonly LayoutItem[], options: GridOptions): layout {
  if (!options) throw new TypeError('A grid needs its columns: grid(items, { columns })');
  return new layout(options, items, options);
}

/**
 * Lets a layout place children of a window, inside its border and below its title bar, now and after
 * each change of size. Other children keep their own positions. With no layout, all do.
 */
export function set_layout(parent: window, arrangement?: layout | null): void {
  const node = parent[NODE];
  // Code that waited for something may find its window closed.
  if (!arrangement || node.destroyed) return node.setLayout(undefined);
  if (!(arrangement instanceof layout))
    throw new TypeError('set_layout takes what row, column or grid gives');
  const placed = new WeakSet<window>();
  const admit = (windows: readonly window[]): void => {
    if (new Set(windows).size < windows.length || windows.some((item) => placed.has(item)))
      throw new Error('A window can be in a layout only once');
    const stranger = windows.find((item) => item[NODE].parent !== node && !item[NODE].destroyed);
    if (stranger)
      throw new Error(
        `A ${stranger.constructor.name} in the layout is not a child of the window that it is set on`,
      );
    for (const item of windows) placed.add(item);
  };
  admit(arrangement.windows);
  arrangement.watchAdditions((windows) => {
    admit(windows);
    for (const item of windows) item[NODE].setTraits({ fills_width: false });
    node.arrangeSoon();
    node.remeasure();
  });
  const edges = (axis: Axis): number =>
    axis === 'width'
      ? node.traits.inset.left + node.traits.inset.right
      : node.traits.inset.top + node.traits.inset.bottom;
  node.setLayout({
    measure: (width) => {
      const across = arrangement.need('width');
      const down = arrangement.need('height', width === undefined ? width : width - edges('width'));
      return {
        width: across.cells + edges('width'),
        height: down.cells + edges('height'),
        grows: growthOf(across.grows, down.grows),
      };
    },
    heightAt: (width) => arrangement.need('height', width - edges('width')).cells + edges('height'),
    forget: arrangement.watchMeasures(node),
    places: (child) => placed.has(windowOf(child)),
    arrange: ({ width, height }) => {
      const { left, top } = node.traits.inset;
      arrangement.arrange(new rect(left, top, width - edges('width'), height - edges('height')), parent);
    },
  });
}
