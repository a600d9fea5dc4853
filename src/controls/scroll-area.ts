import type { rect } from '../render/rect.js';
import { window } from '../window/window.js';

const own = window.prototype;

/**
 * A window's scrolling, cursor and repainting, through the methods of `window` itself. An app's subclass
 * may override those, and must not have them called before its own constructor has run.
 */
export class ScrollArea {
  readonly #window: window;

  constructor(wnd: window) {
    this.#window = wnd;
  }

  /** The first column of the content that shows. */
  get left(): number {
    return own.get_scroll_org.call(this.#window)[0];
  }

  /** The first row of the content that shows. */
  get top(): number {
    return own.get_scroll_org.call(this.#window)[1];
  }

  /** `left` and `top` together. */
  get origin(): { x: number; y: number } {
    const origin = own.get_scroll_org.call(this.#window);
    return { x: origin[0], y: origin[1] };
  }

  /** `width` and `height` together. */
  get size(): [width: number, height: number] {
    return own.get_client_size.call(this.#window);
  }

  /** The columns that show, without the scroll bar. */
  get width(): number {
    return own.get_client_size.call(this.#window)[0];
  }

  /** The rows that show, without the scroll bar. */
  get height(): number {
    return own.get_client_size.call(this.#window)[1];
  }

  /** The window's size, with its scroll bars. */
  get outerSize(): [width: number, height: number] {
    const [width, height] = own.get_client_size.call(this.#window);
    const [vertical, horizontal] = own.has_scroll_bars.call(this.#window);
    return [width + Number(vertical), height + Number(horizontal)];
  }

  get hasVerticalBar(): boolean {
    return own.has_scroll_bars.call(this.#window)[0];
  }

  /** Whether the last row of the content shows, or there is no room to show any. */
  get isAtEnd(): boolean {
    const { height } = this;
    return height === 0 || this.top + height >= own.get_scroll_size.call(this.#window)[1];
  }

  setContentSize(width: number, height: number): void {
    own.set_scroll_size.call(this.#window, width, height);
  }

  scrollTo(left: number, top: number): void {
    own.set_scroll_org.call(this.#window, left, top);
  }

  scrollToEnd(): void {
    own.set_scroll_org.call(this.#window, undefined, Infinity);
  }

  /** The position is in scrolled coordinates. */
  setCursor(x: number, y: number, isVisible: boolean): void {
    own.set_cursor_pos.call(this.#window, x, y);
    own.set_cursor_blink.call(this.#window, isVisible);
  }

  /** Marks an area in window coordinates for repainting; by default all of it. */
  invalidate(area?: rect): void {
    own.invalidate.call(this.#window, area?.x, area?.y, area?.width, area?.height);
  }
}
