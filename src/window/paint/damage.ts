import type { Cells } from '../../render/cells.js';
import { encloses, intersection, rect } from '../../render/rect.js';
import type { WindowNode } from '../tree/node.js';
import { coversOf } from './covers.js';

/** With more dirty areas than this, in a window or on the screen, they are painted as one. */
const MAX_AREAS = 8;

/** Adds an area to some that do not overlap, and keeps that so: no shadow may be cast twice. */
function addArea(areas: rect[], area: rect): void {
  const isFull = areas.length >= MAX_AREAS;
  for (let index = areas.length - 1; index >= 0; index--) {
    const other = areas[index] ?? area;
    const adjoins =
      other.x === area.x &&
      other.width === area.width &&
      other.y <= area.y + area.height &&
      area.y <= other.y + other.height;
    if (!isFull && !adjoins && !other.overlap(area)) continue;
    area.bound(other);
    areas.splice(index, 1);
    index = areas.length;
  }
  areas.push(area);
}

/** What must be painted again. Each window holds its own part of that, in `dirty`. */
export class Damage {
  /** The windows that are dirty. */
  #nodes: WindowNode[] = [];
  #shift: { node: WindowNode; lines: number } | undefined;

  get isEmpty(): boolean {
    return this.#nodes.length === 0;
  }

  add(node: WindowNode, area?: rect): void {
    const old = node.dirty;
    if (old === 'all') return;
    if (!old) this.#nodes.push(node);
    if (old && area) addArea(old, area);
    else node.dirty = area ? [area] : 'all';
  }

  remove(node: WindowNode): void {
    if (node.dirty) node.dirty = [];
    if (this.#shift?.node === node) this.#shift = undefined;
  }

  /** A window's content has moved up by `lines`, and is otherwise the same. Only what comes into view is drawn. */
  shift(node: WindowNode, lines: number): void {
    const old = node.dirty ?? [];
    const { clientWidth, clientHeight } = node.scroll;
    if (old === 'all' || (this.#shift ?? { node }).node !== node) return this.add(node);
    this.#shift = { node, lines: lines + (this.#shift?.lines ?? 0) };
    for (const area of old) if (area.x < clientWidth && area.y < clientHeight) area.y -= lines;
    this.add(node, new rect(0, lines > 0 ? clientHeight - lines : 0, clientWidth, Math.abs(lines)));
  }

  /** Moves the cells of the window that has scrolled, if all of them are its own and up to date. */
  #moveCells(cells: Cells, node: WindowNode, lines: number, areas: readonly rect[]): boolean {
    const { x, y } = node.screenRect;
    const room = new rect(x, y, node.scroll.clientWidth, node.scroll.clientHeight);
    const isPlain =
      node.isShown &&
      node.dirty !== 'all' &&
      Math.abs(lines) < room.height &&
      encloses(node.visibleRect, room);
    if (!isPlain || areas.some((area) => area.overlap(room))) return false;
    for (const cover of coversOf(node)) if (cover.overlap(room)) return false;
    cells.shift(room, lines);
    return true;
  }

  /** The dirty parts of the screen, which from now on count as clean. */
  take(cells: Cells): rect[] {
    const areas: rect[] = [];
    const shift = this.#shift;
    this.#nodes.forEach((node) => {
      if (node !== shift?.node) collect(node, areas);
    });
    if (shift) {
      if (!this.#moveCells(cells, shift.node, shift.lines, areas)) shift.node.dirty = 'all';
      collect(shift.node, areas);
    }
    this.#nodes = [];
    this.#shift = undefined;
    return areas;
  }
}

/** Adds the parts of the screen on which a window is dirty to `areas`, and makes it clean. */
function collect(node: WindowNode, areas: rect[]): void {
  const { dirty } = node;
  node.dirty = undefined;
  if (!dirty || !node.isShown) return;
  const { visibleRect } = node;
  if (visibleRect.is_empty()) return;
  if (dirty === 'all') return addArea(areas, visibleRect);
  const { x, y } = node.screenRect;
  dirty.forEach((part) => {
    const area = intersection(visibleRect, new rect(x + part.x, y + part.y, part.width, part.height));
    if (area.width > 0) addArea(areas, area);
  });
}
