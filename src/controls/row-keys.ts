/** What the movement keys do among rows. */
import { clamp } from '../render/rect.js';
import { keys } from '../terminal/keys.js';
import type { window } from '../window/window.js';

/** -1 for Left, 1 for Right, and 0 for any other key. */
export function sideways(key: number): -1 | 0 | 1 {
  return key === keys.KEY_LEFT ? -1 : key === keys.KEY_RIGHT ? 1 : 0;
}

/** Up for Left and Down for Right, for what is worked the same way by both pairs. */
export function asVertical(key: number): number {
  return key === keys.KEY_LEFT ? keys.KEY_UP : key === keys.KEY_RIGHT ? keys.KEY_DOWN : key;
}

/** The row, from 0, that a movement key leads to from `row` (-1 for none); undefined for other keys. */
export function rowAfterKey(key: number, row: number, count: number, pageRows: number): number | undefined {
  const page = Math.max(1, pageRows - 1);
  const to = (target: number): number => (count === 0 ? -1 : clamp(target, 0, count - 1));
  if (key === keys.KEY_UP) return to(row - 1);
  if (key === keys.KEY_DOWN) return to(row + 1);
  if (key === keys.KEY_PAGEUP) return to(row - page);
  if (key === keys.KEY_PAGEDOWN) return to(Math.max(0, row) + page);
  if (key === keys.KEY_HOME) return to(0);
  return key === keys.KEY_END ? to(count - 1) : undefined;
}

/** Scrolls as a movement key says. Gives whether it is one. */
export function scrollByKey(wnd: window, key: number): boolean {
  const [left, top] = wnd.get_scroll_org();
  const y = rowAfterKey(key, top, Math.max(1, wnd.get_scroll_size()[1]), wnd.get_client_size()[1]);
  if (y === undefined && sideways(key) === 0) return false;
  wnd.set_scroll_org(left + sideways(key), y ?? top);
  return true;
}
