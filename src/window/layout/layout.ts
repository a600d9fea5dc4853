/** Rows, columns and grids, which place windows so that they need no coordinates. */
import { rect } from '../../render/rect.js';
import { NODE, type Axis, type Edges, type Size, type WindowNode } from '../node.js';
import { window } from '../window.js';
import {
  checkTrack,
  solvable,
  solve,
  type Need,
  type SolvableTrack,
  type Track,
  type TrackSize,
} from './tracks.js';

/** An item with wishes. `size`, `min` and `max` are those of its track in a row or column. */
export interface LayoutCell {
  item: window | layout | null;
  size?: TrackSize;
  min?: number;
  max?: number;
  /** How many columns of a grid it takes. */
  span?: number;
  /** Where it stands in a cell that is wider than it needs. By default all but buttons stretch. */
  align?: 'start' | 'center' | 'end' | 'stretch';
}

/** A window, a layout inside this one, or `null` for empty space that takes what is left. */
export type LayoutItem = window | layout | null | LayoutCell;

export interface LayoutOptions {
  /** Cells between the items: one number, or between rows and between columns. */
  gap?: number | readonly [rows: number, columns: number];
  /** Cells around the items: one number, vertical and horizontal, or top, right, bottom and left. */
  padding?: number | readonly [number, number] | readonly [number, number, number, number];
}

export interface GridOptions extends LayoutOptions {
  columns: readonly Track[];
  /** Rows that are not listed fit their content, or take a share if that can grow. */
  rows?: readonly Track[];
}

interface Placed extends LayoutCell {
  column: number;
  row: number;
  span: number;
}

/** The size that a window had before a layout first changed it. */
const givenSizes = new WeakMap<WindowNode, Size>();

/** The size that a window asks for, at a width if that is known. 0 means that it takes what it gets. */
export function naturalSize(node: WindowNode, width?: number): Size {
  if (!givenSizes.has(node)) givenSizes.set(node, { width: node.width, height: node.height });
  const given = givenSizes.get(node) ?? node;
  const content = node.layout?.measure(given.width || width);
  if (content) return { width: given.width || content.width, height: given.height || content.height };
  return node.measure?.(width) ?? given;
}

/** Whether a window can use all the room that it gets: it has no size of its own, or holds one that has none. */
export function grows(node: WindowNode, axis: Axis): boolean {
  if (node.grows) return node.grows(axis);
  const cells = naturalSize(node)[axis];
  return node.layout ? !givenSizes.get(node)?.[axis] && node.layout.grows(axis) : cells === 0;
}

const sum = (values: readonly number[], gap: number): number =>
  values.reduce((total, value) => total + value + gap, values.length > 0 ? -gap : 0);
const isHidden = ({ item }: LayoutCell): boolean =>
  item instanceof window ? !item[NODE].shown : (item?.isEmpty ?? false);

/** An arrangement of windows, from `row`, `column` or `grid`. `set_layout` puts it to work. */
export class layout {
  readonly #cells: LayoutCell[];
  readonly #shape: 'row' | 'column' | GridOptions;
  readonly #gap: Record<Axis, number>;
  readonly #padding: Edges;

  /** @internal */
  constructor(
    shape: 'row' | 'column' | GridOptions,
    items: readonly LayoutItem[],
    { gap = 0, padding = 0 }: LayoutOptions,
  ) {
    this.#cells = items.map((item) =>
      item === null || item instanceof window || item instanceof layout ? { item } : item,
    );
    for (const cell of this.#cells) {
      const item: unknown = cell?.item;
      if (item !== null && !(item instanceof window) && !(item instanceof layout)) {
        throw new TypeError(
          'An item of a layout must be a window, a layout, null, or { item } with one of those',
        );
      }
      checkTrack(cell);
    }
    if (typeof shape === 'object') {
      if (!(shape.columns?.length > 0)) throw new TypeError('A grid needs at least one column');
      [...shape.columns, ...(shape.rows ?? [])].forEach(checkTrack);
    }
    this.#shape = shape;
    const [height = 0, width = height] = [gap].flat();
    const [top = 0, right = top, bottom = top, left = right] = [padding].flat();
    this.#gap = { width, height };
    this.#padding = { top, right, bottom, left };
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

  /** Gives each item its column and row. What is hidden leaves no gap. */
  #place(): { placed: Placed[]; width: (Track | undefined)[]; height: (Track | undefined)[] } {
    const shape = this.#shape;
    if (typeof shape === 'string') {
      const cells = this.#cells.filter((cell) => !isHidden(cell));
      const placed = cells.map((cell, index) => ({
        ...cell,
        column: 0,
        row: 0,
        span: 1,
        [shape === 'row' ? 'column' : 'row']: index,
      }));
      return shape === 'row'
        ? { placed, width: cells, height: [undefined] }
        : { placed, width: [undefined], height: cells };
    }
    const count = shape.columns.length;
    const rows: Placed[][] = [];
    let column = count;
    for (const cell of this.#cells) {
      const span = Math.max(1, Math.min(count, cell.span ?? 1));
      if (column + span > count) {
        rows.push([]);
        column = 0;
      }
      rows.at(-1)?.push({ ...cell, column, row: rows.length - 1, span });
      column += span;
    }
    const shown = rows.filter(
      (cells) => !cells.some(isHidden) || cells.some((cell) => cell.item && !isHidden(cell)),
    );
    return {
      placed: shown.flatMap((cells, row) =>
        cells.filter((cell) => !isHidden(cell)).map((cell) => ({ ...cell, row })),
      ),
      width: [...shape.columns],
      height: shown.map(([first]) => shape.rows?.[first?.row ?? 0]),
    };
  }

  #needOf({ item }: LayoutCell, axis: Axis, width?: number): Need {
    if (item === null) return { cells: 0, grows: this.#shape === (axis === 'width' ? 'row' : 'column') };
    if (item instanceof layout) return item.need(axis, width);
    const node = item[NODE];
    const cells = naturalSize(node, width)[axis];
    return { cells, grows: grows(node, axis) };
  }

  /** The tracks of an axis. Rows depend on the widths of the columns, as text wraps. */
  #tracks(axis: Axis, columns?: readonly number[]): SolvableTrack[] {
    const { placed, [axis]: specs } = this.#place();
    const needs = specs.map((): Need => ({ cells: 0, grows: false }));
    for (const cell of placed.toSorted((a, b) => a.span - b.span)) {
      const width = columns && sum(columns.slice(cell.column, cell.column + cell.span), this.#gap.width);
      const own = this.#needOf(cell, axis, width);
      const covered =
        axis === 'width'
          ? needs.slice(cell.column, cell.column + cell.span)
          : needs.slice(cell.row, cell.row + 1);
      const last = covered.at(-1);
      if (!last) continue;
      last.cells += Math.max(
        0,
        own.cells -
          sum(
            covered.map((need) => need.cells),
            this.#gap[axis],
          ),
      );
      last.grows ||= own.grows;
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
    const columns = axis === 'width' ? undefined : this.#solve('width', width ?? this.need('width').cells);
    const tracks = this.#tracks(axis, columns);
    const cells =
      sum(
        tracks.map((track) => track.natural),
        this.#gap[axis],
      ) + this.#around(axis);
    return { cells, grows: tracks.some((track) => track.share > 0 && !track.shrinks) };
  }

  /** @internal */
  arrange(area: rect): void {
    const columns = this.#solve('width', area.width);
    const rows = this.#solve('height', area.height, columns);
    const start = (sizes: number[], index: number, gap: number): number =>
      sum([...sizes.slice(0, index), 0], gap);
    for (const cell of this.#place().placed) {
      const room = new rect(
        area.x + this.#padding.left + start(columns, cell.column, this.#gap.width),
        area.y + this.#padding.top + start(rows, cell.row, this.#gap.height),
        sum(columns.slice(cell.column, cell.column + cell.span), this.#gap.width),
        rows[cell.row],
      );
      // What does not fit is cut off, and does not run over a border.
      room.width = Math.max(0, Math.min(room.width, area.x + area.width - room.x));
      room.height = Math.max(0, Math.min(room.height, area.y + area.height - room.y));
      this.#fit(cell, room);
    }
  }

  #fit(cell: LayoutCell, room: rect): void {
    const { item } = cell;
    if (item === null) return;
    const align =
      cell.align ??
      (item instanceof window && item[NODE].snug && cell.size === undefined ? 'start' : 'stretch');
    if (align !== 'stretch') {
      const spare = Math.max(0, room.width - this.#needOf(cell, 'width').cells);
      room.x += align === 'end' ? spare : align === 'center' ? spare >> 1 : 0;
      room.width -= spare;
    }
    if (item instanceof layout) return item.arrange(room);
    const node = item[NODE];
    const need = this.#needOf(cell, 'height', room.width);
    if (need.cells === 1 && !need.grows && (cell.size === undefined || this.#shape !== 'column'))
      room.height = Math.min(1, room.height);
    if (room.unpack().join() !== [node.x, node.y, node.width, node.height].join())
      item.move(...room.unpack());
  }
}

/** Items side by side. One with no size of its own, such as a list, takes a share of the room. */
export function row(items: readonly LayoutItem[], options: LayoutOptions = {}): layout {
  return new layout('row', items, options);
}

/** Items one below the other. One with no size of its own, such as a list, takes a share of the room. */
export function column(items: readonly LayoutItem[], options: LayoutOptions = {}): layout {
  return new layout('column', items, options);
}

/** Items in columns, row by row. */
export function grid(items: readonly LayoutItem[], options: GridOptions): layout {
  return new layout(options, items, options);
}

/**
 * Lets a layout place children of a window, inside its border and below its title bar, now and after
 * each change of size. Other children keep their own positions. With no layout, all do.
 */
export function set_layout(parent: window, arrangement?: layout | null): void {
  const node = parent[NODE];
  if (!arrangement) return node.setLayout(undefined);
  const stranger = arrangement.windows.find((item) => item[NODE].parent !== node);
  if (stranger)
    throw new Error(
      `A ${stranger.constructor.name} in the layout is not a child of the window that it is set on`,
    );
  const edges = (axis: Axis): number =>
    axis === 'width' ? node.inset.left + node.inset.right : node.inset.top + node.inset.bottom;
  node.setLayout({
    measure: (width) => ({
      width: arrangement.need('width').cells + edges('width'),
      height:
        arrangement.need('height', width === undefined ? width : width - edges('width')).cells +
        edges('height'),
    }),
    places: (child) => arrangement.windows.includes(child.face),
    grows: (axis) => arrangement.need(axis).grows,
    arrange: ({ width, height }) =>
      arrangement.arrange(
        new rect(node.inset.left, node.inset.top, width - edges('width'), height - edges('height')),
      ),
  });
}
