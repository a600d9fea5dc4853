import type { window } from '../window/window.js';

/** Whether `inner` is `outer` itself, or a window inside it at any depth. */
export function contains(outer: window, inner: window | undefined): boolean {
  return inner !== undefined && (inner === outer || contains(outer, inner.get_parent()));
}
