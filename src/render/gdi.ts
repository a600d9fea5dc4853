import type { Canvas, CellRow } from './canvas.js';
import { checkColor, type Color } from './color.js';
import { linkAddress } from './link-address.js';
import { rect } from './rect.js';
import { packStyle, type TextStyle } from './style.js';
import { parseStyled, StyledText, type StyledRun, type Text } from './styled-text.js';

/** The screen that a GDI draws on. */
export interface Device {
  readonly name: string;
  readonly width: number;
  readonly height: number;
  cursor: { x: number; y: number; visible: boolean };
  flush(): void;
}

/** Where a window lies on the screen, and the parts of it that may be painted now. */
export interface Viewport {
  x: number;
  y: number;
  scrollX: number;
  scrollY: number;
  /** In screen coordinates: with and without the scroll bars. */
  windowClip: rect;
  clientClip: rect;
}

const BORDERS = { single: '┌─┐│└┘', round: '╭─╮│╰╯', double: '╔═╗║╚╝', heavy: '┏━┓┃┗┛' };

/** The kinds of line that `draw_border` has. */
export type BorderStyle = keyof typeof BORDERS;

/**
 * Draws in one window; output is clipped to it. Coordinates are cells, from 0. The plain methods
 * take scrolled coordinates and stay in the client area; the `_wnd` ones ignore scrolling and may
 * cover the scroll bars. Control characters in text are drawn as symbols.
 */
export class GDI {
  readonly #device: Device;
  readonly #canvas: Canvas;
  readonly #view: Viewport;
  readonly #themeColor: (name: string) => Color | undefined;
  #orgX = 0;
  #orgY = 0;
  #restore: (() => void) | undefined;

  /** @internal */
  constructor(
    device: Device,
    canvas: Canvas,
    view: Viewport,
    themeColor: (name: string) => Color | undefined,
  ) {
    this.#device = device;
    this.#canvas = canvas;
    this.#view = view;
    this.#themeColor = themeColor;
  }

  #x(x: number, scroll: number): number {
    return Math.floor(x) + this.#view.x + this.#orgX - scroll;
  }

  #y(y: number, scroll: number): number {
    return Math.floor(y) + this.#view.y + this.#orgY - scroll;
  }

  #blank(scrolled: boolean, x: number, y: number, width: number, height: number, color?: Color): void {
    const view = this.#view;
    const left = this.#x(x, scrolled ? view.scrollX : 0);
    const top = this.#y(y, scrolled ? view.scrollY : 0);
    const area = new rect(left, top, Math.floor(width) || 0, Math.floor(height) || 0);
    this.#canvas.blank(area, scrolled ? view.clientClip : view.windowClip, color);
  }

  /** Writes one row of text in the current colours and style. Styled text adds its own to those. */
  write(text: Text, x: number, y: number): void {
    if (text instanceof StyledText) return this.writeRuns(text.runs, x, y);
    const view = this.#view;
    const plain = typeof text === 'string' ? text : String(text);
    this.#canvas.text(plain, this.#x(x, view.scrollX), this.#y(y, view.scrollY), view.clientClip);
  }

  /** As `write`, in window coordinates. */
  write_wnd(text: Text, x: number, y: number): void {
    const clip = this.#view.windowClip;
    if (text instanceof StyledText) this.#writeRunsAt(text.runs, this.#x(x, 0), this.#y(y, 0), clip);
    else this.#canvas.text(String(text), this.#x(x, 0), this.#y(y, 0), clip);
  }

  /** As `write`, for text styled with ANSI sequences (by chalk, say). Other sequences are dropped. */
  write_ansi(text: string, x: number, y: number): void {
    this.writeRuns(parseStyled(String(text)), x, y);
  }

  /** @internal */
  writeRuns(runs: readonly StyledRun[], x: number, y: number): void {
    const view = this.#view;
    this.#writeRunsAt(runs, this.#x(x, view.scrollX), this.#y(y, view.scrollY), view.clientClip);
  }

  #colorOf(paint: StyledRun['fore']): Color | undefined {
    return typeof paint === 'string' ? this.#themeColor(paint) : paint;
  }

  #writeRunsAt(runs: readonly StyledRun[], column: number, row: number, clip: rect): void {
    const canvas = this.#canvas;
    const { fore, back, style, link } = canvas;
    for (const run of runs) {
      canvas.fore = this.#colorOf(run.fore) ?? fore;
      canvas.back = this.#colorOf(run.back) ?? back;
      canvas.style = run.style | style;
      canvas.link = linkAddress(run.link) ?? link;
      column = canvas.text(run.text, column, row, clip);
    }
    Object.assign(canvas, { fore, back, style, link });
  }

  /** @internal */
  writeCells(row: CellRow, x: number, y: number): void {
    const view = this.#view;
    this.#canvas.copy(row, this.#x(x, view.scrollX), this.#y(y, view.scrollY), view.clientClip);
  }

  /** Fills a rectangle with the background colour. */
  clear(x: number, y: number, width: number, height: number): void {
    this.#blank(true, x, y, width, height);
  }

  /** As `clear`, in window coordinates. */
  clear_wnd(x: number, y: number, width: number, height: number): void {
    this.#blank(false, x, y, width, height);
  }

  /** Fills one cell with a colour. */
  set_pixel(x: number, y: number, color: Color): void {
    this.#blank(true, x, y, 1, 1, checkColor(color));
  }

  /** As `set_pixel`, in window coordinates. */
  set_pixel_wnd(x: number, y: number, color: Color): void {
    this.#blank(false, x, y, 1, 1, checkColor(color));
  }

  /** Draws a line along the inside edge of a rectangle, in window coordinates. */
  draw_border(x: number, y: number, width: number, height: number, style: BorderStyle = 'single'): void {
    if (width < 2 || height < 2) return;
    const left = this.#x(x, 0);
    const top = this.#y(y, 0);
    const right = left + Math.floor(width) - 1;
    const bottom = top + Math.floor(height) - 1;
    const draw = (piece: number, column: number, row: number, columns = 1, rows = 1): void =>
      this.#canvas.repeat(
        BORDERS[style].charAt(piece),
        new rect(column, row, columns, rows),
        this.#view.windowClip,
      );
    draw(0, left, top);
    draw(1, left + 1, top, right - left - 1);
    draw(2, right, top);
    draw(3, left, top + 1, 1, bottom - top - 1);
    draw(3, right, top + 1, 1, bottom - top - 1);
    draw(4, left, bottom);
    draw(1, left + 1, bottom, right - left - 1);
    draw(5, right, bottom);
  }

  /** Sets the text and background colours. One that is left out stays. */
  set_colors(fore?: Color | null, back?: Color | null): void {
    if (fore != null) this.#canvas.fore = checkColor(fore);
    if (back != null) this.#canvas.back = checkColor(back);
  }

  /** The text and background colours. `draw` starts with the window's own. */
  get_colors(): [fore: Color, back: Color] {
    return [this.#canvas.fore, this.#canvas.back];
  }

  /** Sets all text attributes; with no argument, plain text. `draw` starts plain. */
  set_style(style?: TextStyle | null): void {
    this.#canvas.style = style ? packStyle(style) : 0;
    this.#canvas.link = linkAddress(style?.link);
  }

  /** Puts the terminal's cursor at a screen position, until the focus or its caret next moves. */
  set_cursor(x: number, y: number): void {
    this.#device.cursor = { ...this.#device.cursor, x: Math.floor(x), y: Math.floor(y) };
  }

  /** The screen position of the terminal's cursor. */
  get_cursor(): [x: number, y: number] {
    return [this.#device.cursor.x, this.#device.cursor.y];
  }

  /** Shows or hides the terminal's cursor, until the focus or its caret next moves. */
  set_blink(on?: boolean | null): void {
    this.#device.cursor = { ...this.#device.cursor, visible: on !== false };
  }

  /** Whether the terminal's cursor shows. */
  get_blink(): boolean {
    return this.#device.cursor.visible;
  }

  /** The size of the screen. */
  get_size(): [width: number, height: number] {
    return [this.#device.width, this.#device.height];
  }

  /** Sets an offset that is added to all output. */
  set_org(x?: number | null, y?: number | null): void {
    this.#orgX = Math.floor(x ?? this.#orgX);
    this.#orgY = Math.floor(y ?? this.#orgY);
  }

  /** The offset that is added to all output. */
  get_org(): [x: number, y: number] {
    return [this.#orgX, this.#orgY];
  }

  /** The screen area painted so far. With `clear`, it starts again from nothing. */
  get_bounds(clear?: boolean | null): rect {
    const painted = this.#canvas.painted;
    if (clear) this.#canvas.painted = new rect();
    return painted;
  }

  /** Counts a screen area as painted. */
  add_bounds(area: rect): void {
    this.#canvas.addPainted(area);
  }

  /** Remembers the cursor, colours, style, origin and bounds. There is one level only. */
  store(): void {
    const { fore, back, style, link, painted } = this.#canvas;
    const cursor = this.#device.cursor;
    const org = this.get_org();
    this.#restore = () => {
      Object.assign(this.#canvas, { fore, back, style, link, painted });
      this.#device.cursor = cursor;
      this.set_org(...org);
    };
  }

  /** Goes back to what `store` remembered. */
  restore(): void {
    this.#restore?.();
  }

  /** The desktop's name. */
  get_dir(): string {
    return this.#device.name;
  }

  /** Whether the device is a terminal. It always is. */
  is_term(): boolean {
    return true;
  }

  /** Sends what was drawn to the terminal now. */
  update(): void {
    this.#device.flush();
  }
}
