import type { Cells } from '../../render/cells.js';
import { encloses, intersection, rect } from '../../render/rect.js';
import type { WindowNode } from '../tree/node.js';

/** With more dirty areas than this, in a window or on the screen, they are painted as one. */
const MAX_AREAS = 8;
const WHOLE = 'whole';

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

/** The windows that are drawn after `node`, and so may cover it, each with what it takes of the screen. */
export function* coversOf(node: WindowNode): Generator<rect> {
  const footprint = (cover: WindowNode): rect => {
    const area = cover.footprint;
    area.offset(cover.screenX - cover.x, cover.screenY - cover.y);
    return area;
  };
  for (const child of node.children) if (child.shown) yield footprint(child);
  for (let inner = node; inner.parent; inner = inner.parent) {
    for (const sibling of inner.parent.children) {
      if (sibling === inner) break;
      if (sibling.shown) yield footprint(sibling);
    }
  }
}

/** What must be painted again. */
export class Damage {
  /** In each window's own coordinates. */
  readonly #dirty = new Map<WindowNode, rect[] | typeof WHOLE>();
  #shift: { node: WindowNode; lines: number } | undefined;

  get isEmpty(): boolean {
    return this.#dirty.size === 0;
  }

  add(node: WindowNode, area?: rect): void {
    const old = this.#dirty.get(node);
    if (old === WHOLE) return;
    if (old && area) addArea(old, area);
    else this.#dirty.set(node, area ? [area] : WHOLE);
  }

  isWhole(node: WindowNode): boolean {
    return this.#dirty.get(node) === WHOLE;
  }

  remove(node: WindowNode): void {
    this.#dirty.delete(node);
    if (this.#shift?.node === node) this.#shift = undefined;
  }

  /** A window's content has moved up by `lines`, and is otherwise the same. Only what comes into view is drawn. */
  shift(node: WindowNode, lines: number): void {
    const old = this.#dirty.get(node) ?? [];
    const { clientWidth, clientHeight } = node.scroll;
    if (old === WHOLE || (this.#shift ?? { node }).node !== node) return this.add(node);
    this.#shift = { node, lines: lines + (this.#shift?.lines ?? 0) };
    for (const area of old) if (area.x < clientWidth && area.y < clientHeight) area.y -= lines;
    this.add(node, new rect(0, lines > 0 ? clientHeight - lines : 0, clientWidth, Math.abs(lines)));
  }

  #addTo(areas: rect[], node: WindowNode, parts: rect[] | typeof WHOLE): void {
    if (!node.isShown) return;
    const { visibleRect } = node;
    if (visibleRect.is_empty()) return;
    if (parts === WHOLE) return addArea(areas, visibleRect);
    const { screenX, screenY } = node;
    for (const { x, y, width, height } of parts) {
      const area = intersection(visibleRect, new rect(screenX + x, screenY + y, width, height));
      if (!area.is_empty()) addArea(areas, area);
    }
  }

  /** Moves the cells of the window that has scrolled, if all of them are its own and up to date. */
  #moveCells(cells: Cells, node: WindowNode, lines: number, areas: readonly rect[]): boolean {
    const room = new rect(node.screenX, node.screenY, node.scroll.clientWidth, node.scroll.clientHeight);
    const isPlain =
      node.isShown &&
      !this.isWhole(node) &&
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
    this.#dirty.forEach((parts, node) => {
      if (node !== shift?.node) this.#addTo(areas, node, parts);
    });
    if (shift)
      this.#addTo(
        areas,
        shift.node,
        (this.#moveCells(cells, shift.node, shift.lines, areas) && this.#dirty.get(shift.node)) || WHOLE,
      );
    this.#dirty.clear();
    this.#shift = undefined;
    return areas;
  }
}
