import type { WindowNode } from '../tree/node.js';

/** Opens the context menu of `target`, or of the nearest window around it that has one, at a screen position. */
export function openContextMenu(target: WindowNode | undefined, x: number, y: number): boolean {
  if (!target) return false;
  const { face, screenX, screenY } = target;
  if (!face.on_context_menu) return openContextMenu(target.parent, x, y);
  void target.call(() => face.on_context_menu?.(x - screenX, y - screenY));
  return true;
}
