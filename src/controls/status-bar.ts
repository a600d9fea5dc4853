import type { GDI } from '../render/gdi.js';
import type { rect } from '../render/rect.js';
import { ellipsizeText, StyledText, textOf, type Text } from '../render/styled-text.js';
import { textWidth } from '../text/width.js';
import type { Handled } from '../window/handlers.js';
import type { Description } from '../window/description.js';
import type { Measure } from '../window/geometry.js';
import { get_host } from '../window/host.js';
import { idOf, startWith, type Options } from '../window/options.js';
import { window, type Optional } from '../window/window.js';
import { textsOf } from './arguments.js';

/** The message keeps this many cells before a part is left out for it. */
const MESSAGE_ROOM = 12;

/** A row with a message (its text) at the left, and short parts at the right. It takes no focus. */
export class statusBarWindow extends window {
  declare readonly notifications: {
    /** A part was clicked. Its index counts from 1; 0 is the message. */
    status_click: [bar: statusBarWindow, index: number];
  };
  readonly #host = get_host(this);
  readonly #givenWidth: number;
  #message: Text;
  #parts: Text[] = [];

  /** With no width it is as wide as its parent, and stays so. */
  constructor(parent: window, options?: Options<statusBarWindow>);
  constructor(
    parent: window,
    id?: Optional,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    text?: Text | null,
  );
  constructor(
    parent: window,
    id?: Optional | Options<statusBarWindow>,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    text?: Text | null,
  ) {
    super(parent, idOf(id), x, y, width || parent?.width, 1);
    super.set_want_focus(false);
    this.#givenWidth = width ?? 0;
    this.#message = textOf(text);
    this.#host.set_traits({ color: 'bar_text', bg_color: 'bar_back', fills_width: !width });
    startWith(this, id);
  }

  override get_text(): string {
    return String(this.#message);
  }

  override get_styled_text(): Text {
    return this.#message;
  }

  override set_text(text?: Text | null): void {
    // Its size does not depend on its text, so the layout around it is left alone.
    this.#message = textOf(text);
    super.invalidate();
  }

  override on_measure(): Measure {
    return { width: this.#givenWidth, height: 1 };
  }

  override on_describe(): Description {
    return {
      role: 'status',
      value: this.get_text(),
      detail: this.#parts.map(String).filter(Boolean).join(', '),
    };
  }

  /** The parts at the right. */
  get_parts(): string[] {
    return this.#parts.map(String);
  }

  /** Sets the parts at the right. Empty ones take no room, and where room is short the last are left out. */
  set_parts(parts: readonly Text[]): void {
    this.#parts = textsOf(parts, 'The parts');
    this.invalidate();
  }

  #placed(): { index: number; text: Text; x: number }[] {
    let room = this.width - Math.min(MESSAGE_ROOM, textWidth(this.get_text()));
    const fitting = this.#parts
      .map((text, at) => ({ index: at + 1, text, width: textWidth(String(text)) + 3 }))
      .filter(({ text, width }) => String(text) !== '' && (room -= width) >= 0);
    let x = fitting.reduce((left, part) => left - part.width, this.width);
    return fitting.map(({ index, text, width }) => ({ index, text, x: (x += width) - width }));
  }

  override draw(gdi: GDI, _bounds: rect): void {
    const parts = this.#placed();
    gdi.write(
      ellipsizeText(
        this.#message instanceof StyledText ? this.#message : this.get_text(),
        (parts[0]?.x ?? this.width) - 2,
      ),
      1,
      0,
    );
    for (const { text, x } of parts) gdi.write(text, x + 2, 0);
    gdi.set_colors(this.#host.muted_color('menu_border'));
    for (const { x } of parts) gdi.write('│', x, 0);
  }

  override on_left_click(x: number, _y: number, _count: number): Handled {
    this.notify('status_click', this, this.#placed().findLast((part) => x >= part.x)?.index ?? 0);
    return true;
  }
}
