/** The public side of a window, as the core sees it. */
import type { GDI } from '../../render/gdi.js';
import type { rect } from '../../render/rect.js';
import type { Chord } from '../../terminal/keys.js';
import type { Description } from '../description.js';
import type { Measure } from '../geometry.js';

/**
 * What a handler gives: true for "handled". A promise counts as what it comes to if it settles
 * without waiting for anything outside, and as handled if it is still waiting.
 */
export type Handled = boolean | void | Promise<boolean | void>;

/**
 * Keys that a frame takes unless the focused window wants them: Tab and Shift+Tab, `text` for the keys that
 * type and are also a command's, and `all` for a window that hosts another program.
 */
export type KeyKind = 'tab' | 'shift+tab' | 'text' | 'all';

/** The public `window` of a node, as the methods that the core calls directly. `events.ts` calls the others by name. */
export interface Face {
  draw(gdi: GDI, bounds: rect): void;
  send_event(event: string, ...args: unknown[]): Handled;
  on_measure(width?: number): Measure;
  on_arrange?(): void;
  on_describe(): Description;
  on_scrolled?(dx: number, dy: number): boolean | void;
  on_scroll(): Handled;
  on_wants_keys(kind: KeyKind): boolean;
  on_key_inside?(key: Chord, leftover: boolean): boolean | void;
  on_focus_inside?(focused: Face): void;
  on_context_menu?(x: number, y: number): void;
  on_destroy_wnd(): Handled;
}
