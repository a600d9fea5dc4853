/** Which windows hide which. Every window is opaque. */
import { encloses, intersection, rect } from '../../render/rect.js';
import type { WindowNode } from '../tree/node.js';

/** How many of the topmost siblings are checked for covering a window. */
const MAX_COVERS = 8;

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

/** Whether an area lies within a child, and so is clear of that child's border and shadow. */
export function isInside({ x, y, width, height }: WindowNode, area: rect): boolean {
  return x <= area.x && y <= area.y && x + width >= area.x + area.width && y + height >= area.y + area.height;
}

/** An area without the side of it that a window hides, as one does that has been moved by a step. Else all of it. */
export function uncovered(area: rect, cover: WindowNode): rect {
  const hidden = intersection(area, new rect(cover.x, cover.y, cover.width, cover.height));
  const { x, y, width, height } = area;
  if (hidden.height === height && hidden.x === x)
    return new rect(x + hidden.width, y, width - hidden.width, height);
  if (hidden.height === height && hidden.x + hidden.width === x + width)
    return new rect(x, y, width - hidden.width, height);
  if (hidden.width === width && hidden.y === y)
    return new rect(x, y + hidden.height, width, height - hidden.height);
  if (hidden.width === width && hidden.y + hidden.height === y + height)
    return new rect(x, y, width, height - hidden.height);
  return area;
}

/** The children that show in an area, given as their places are; topmost first. */
export function visibleChildren(node: WindowNode, local: rect): WindowNode[] {
  const visible: WindowNode[] = [];
  if (node.children.length === 0 || local.is_empty()) return visible;
  const covers: rect[] = [];
  for (const child of node.children) {
    if (!child.shown) continue;
    // Most children of a long scrolling window are far above or below. The extra row is for a shadow.
    if (!child.frame && (child.y + child.height + 1 <= local.y || child.y >= local.y + local.height))
      continue;
    if (isInside(child, local)) {
      visible.push(child);
      break;
    }
    const area = intersection(child.footprint, local);
    if (area.is_empty() || covers.some((cover) => encloses(cover, area))) continue;
    visible.push(child);
    const cover = child.outerRect;
    if (encloses(cover, local)) break;
    if (covers.length < MAX_COVERS) covers.push(cover);
  }
  return visible;
}

/**
 * The child that is all there is to see in an area of the screen, as is usual for a small change. The children's places
 * count from `left`, `top`.
 */
export function childCovering(
  { children }: WindowNode,
  area: rect,
  left: number,
  top: number,
): WindowNode | undefined {
  const x = area.x - left;
  const y = area.y - top;
  const right = x + area.width;
  const bottom = y + area.height;
  for (let index = 0, child; (child = children[index]); index++) {
    if (!child.shown) continue;
    const childRight = child.x + child.width;
    const childBottom = child.y + child.height;
    if (child.x <= x && child.y <= y && childRight >= right && childBottom >= bottom) return child;
    // A frame's border and a shadow lie outside the child's own rectangle.
    if (child.frame || child.traits.shadow) return undefined;
    if (child.x < right && child.y < bottom && childRight > x && childBottom > y) return undefined;
  }
  return undefined;
}
