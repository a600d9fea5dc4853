/** What a window asks of the layout that places it. */
import type { Axis, Size, WindowNode } from '../node.js';

/** The size that a window had before a layout first changed it. */
const givenSizes = new WeakMap<WindowNode, Size>();

function givenSize(node: WindowNode): Size {
  const given = givenSizes.get(node) ?? { width: node.width, height: node.height };
  givenSizes.set(node, given);
  return given;
}

/** The size that a window asks for, at a width if that is known. 0 means that it takes what it gets. */
export function naturalSize(node: WindowNode, width?: number): Size {
  const given = givenSize(node);
  const content = node.layout?.measure(width ?? (given.width || undefined));
  if (content) return { width: given.width || content.width, height: given.height || content.height };
  return node.measure?.(width) ?? given;
}

/** Whether a window can use all the room that it gets: it has no size of its own, or holds one that has none. */
export function grows(node: WindowNode, axis: Axis): boolean {
  if (node.grows) return node.grows(axis);
  if (node.layout) return givenSize(node)[axis] === 0 && node.layout.grows(axis);
  return naturalSize(node)[axis] === 0;
}
