import type { GDI } from '../render/gdi.js';
import type { rect } from '../render/rect.js';
import { wrap, wrap_size } from '../text/wrap.js';
import { NODE } from '../window/node.js';
import { window, type Optional } from '../window/window.js';
import { plainPen } from './pen.js';

/** The widest that it asks a layout to make it. */
const DEFAULT_WIDTH = 60;

/** The lines of a paragraph, in which a tab is a space. */
export function wrapParagraph(text: string, width: number): string[] {
  return wrap(text.replaceAll('\t', ' '), width);
}

/** Wrapped text in its parent's colours, which scrolls if it does not fit. It takes no focus. */
export class textWindow extends window {
  #lines: string[] = [];

  /** With no width or height, a layout gives it what its text needs. */
  constructor(
    parent: window,
    id?: Optional,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    height?: Optional,
    label?: string | null,
  ) {
    super(parent, id, x, y, width, height);
    const node = this[NODE];
    node.text = String(label ?? '');
    node.fore = node.back = undefined;
    node.wantFocus = false;
    node.arrange = () => this.#wrap();
    node.grows = () => false;
    node.measure = (room = width || DEFAULT_WIDTH) => {
      const [widest, rows] = wrap_size(wrapParagraph(node.text, room));
      return { width: width || widest, height: height || rows };
    };
    this.#wrap();
  }

  #wrap(): void {
    const { text, width, height, scroll } = this[NODE];
    this.#lines = width > 0 ? wrapParagraph(text, width) : [];
    if (this.#lines.length > height && height > 1 && width > 1) this.#lines = wrapParagraph(text, width - 1);
    scroll.setContentSize(0, this.#lines.length);
  }

  override set_text(text?: string | null): void {
    super.set_text(text);
    this.#wrap();
  }

  override draw(gdi: GDI, bounds: rect): void {
    plainPen(this[NODE], gdi);
    this.#lines
      .slice(bounds.y, bounds.y + bounds.height)
      .forEach((line, row) => gdi.write(line, 0, bounds.y + row));
  }
}
