import { windowHandlers, type Handled } from './handlers.js';
import { NODE, type WindowNode } from './tree/node.js';

/** A number that may be left out. */
export type Optional = number | null | undefined;
/** A switch that is on unless it is `false`. */
export type Switch = boolean | null | undefined;

const cells = (value: number): number => (value > 0 ? Math.floor(value) : 0);

/** The methods of a window that concern its coordinates, its scrolling and its cursor. */
export abstract class windowViewport extends windowHandlers {
  /** @internal */
  abstract readonly [NODE]: WindowNode;

  /** From window to screen coordinates. */
  wnd_to_screen(x: number, y: number): [x: number, y: number] {
    return [x + this[NODE].screenX, y + this[NODE].screenY];
  }

  /** From screen to window coordinates. */
  screen_to_wnd(x: number, y: number): [x: number, y: number] {
    return [x - this[NODE].screenX, y - this[NODE].screenY];
  }

  /** From window to scrolled coordinates. */
  wnd_to_scroll(x: number, y: number): [x: number, y: number] {
    return [x + this[NODE].scroll.x, y + this[NODE].scroll.y];
  }

  /** From scrolled to window coordinates. */
  scroll_to_wnd(x: number, y: number): [x: number, y: number] {
    return [x - this[NODE].scroll.x, y - this[NODE].scroll.y];
  }

  /** The size of its content. */
  get_scroll_size(): [width: number, height: number] {
    return [this[NODE].scroll.contentWidth, this[NODE].scroll.contentHeight];
  }

  /** Sets the size of its content. A scroll bar appears where that does not fit. */
  set_scroll_size(width?: Optional, height?: Optional): void {
    const { scroll } = this[NODE];
    scroll.setContentSize(cells(width ?? scroll.contentWidth), cells(height ?? scroll.contentHeight));
  }

  /** Which scroll bars show. */
  has_scroll_bars(): [vertical: boolean, horizontal: boolean] {
    return [this[NODE].scroll.hasVertical, this[NODE].scroll.hasHorizontal];
  }

  /** The position in its content that shows at the top left. */
  get_scroll_org(): [x: number, y: number] {
    return [this[NODE].scroll.x, this[NODE].scroll.y];
  }

  /** Scrolls to a position, as far as the content allows. A change calls `on_scroll`. */
  set_scroll_org(x?: Optional, y?: Optional): void {
    const { scroll } = this[NODE];
    scroll.scrollTo(x ?? scroll.x, y ?? scroll.y);
  }

  /** Scrolls down, or up if negative. */
  scroll_lines(lines: number): void {
    this.set_scroll_org(undefined, this[NODE].scroll.y + lines);
  }

  /** Scrolls right, or left if negative. */
  scroll_cols(columns: number): void {
    this.set_scroll_org(this[NODE].scroll.x + columns);
  }

  /** Its cursor, in scrolled coordinates. */
  get_cursor_pos(): [x: number, y: number] {
    return [this[NODE].cursor.x, this[NODE].cursor.y];
  }

  /** Says where the terminal's cursor goes while it has the focus, in scrolled coordinates. */
  set_cursor_pos(x?: Optional, y?: Optional): void {
    const node = this[NODE];
    node.setCursor(Math.floor(x ?? node.cursor.x) || 0, Math.floor(y ?? node.cursor.y) || 0);
  }

  /** Shows the cursor while it has the focus and the position is in view. */
  show_cursor(): void {
    this.set_cursor_blink(true);
  }

  /** Hides the cursor. Screen readers still follow its position. */
  hide_cursor(): void {
    this.set_cursor_blink(false);
  }

  /** Shows the cursor, or with `false` hides it. */
  set_cursor_blink(on?: Switch): void {
    const node = this[NODE];
    node.setCursor(node.cursor.x, node.cursor.y, on !== false);
  }

  /** The wheel turned up (-1) or down (1). Scrolls three lines, or sideways over the bottom bar. */
  on_scroll_wheel(direction: number, _x: number, y: number): Handled {
    const { scroll } = this[NODE];
    const { x: oldX, y: oldY } = scroll;
    if (scroll.hasHorizontal && y === scroll.clientHeight) this.scroll_cols(direction * 3);
    else this.scroll_lines(direction * (this[NODE].height < 6 ? 1 : 3));
    return scroll.x !== oldX || scroll.y !== oldY;
  }

  /** The vertical bar was clicked. Scrolls a line or a page, up (-1) or down (1). */
  on_v_scroll(direction: number, page: boolean): Handled {
    this.scroll_lines(direction * (page ? Math.max(1, this[NODE].scroll.clientHeight - 1) : 1));
    return true;
  }

  /** The horizontal bar was clicked. Scrolls a column or a page, left (-1) or right (1). */
  on_h_scroll(direction: number, page: boolean): Handled {
    this.scroll_cols(direction * (page ? Math.max(1, this[NODE].scroll.clientWidth - 1) : 1));
    return true;
  }
}
