import { StyledText, textOf, type Text } from '../render/styled-text.js';
import { textWidth } from '../text/width.js';
import { wrap, wrapRanges } from '../text/wrap.js';
import type { Description } from '../window/description.js';
import type { Measure, Size } from '../window/geometry.js';
import { idOf, startWith, type Options } from '../window/options.js';
import type { Optional, window } from '../window/window.js';
import { EMPTY_ROW, wrappedRow, type TextRow, type TextRows } from './text-view/rows.js';
import { dropSelection, keepSelection, textViewWindow, VIEW } from './text-view/text-view.js';

/** The widest that it asks a layout to make it. */
const DEFAULT_WIDTH = 60;

/** The lines of a paragraph, in which a tab is a space. */
export function wrapParagraph(text: string, width: number): string[] {
  return wrap(text.replaceAll('\t', ' '), width);
}

export function withoutTabs(text: Text): Text {
  if (typeof text === 'string') return text.replaceAll('\t', ' ');
  return new StyledText(text.runs.map((run) => ({ ...run, text: run.text.replaceAll('\t', ' ') })));
}

/** A text, wrapped at one width. */
class WrappedText implements TextRows {
  readonly margin = 0;
  text: Text = '';
  /** The text with its tabs. */
  source = '';
  #ranges: [start: number, end: number][] = [];

  get count(): number {
    return this.#ranges.length;
  }

  /** Wraps it for a window of this size, leaving room for a scroll bar if it needs one. */
  fit(width: number, height: number): void {
    const plain = String(this.text);
    this.#ranges = width > 0 ? wrapRanges(plain, width) : [];
    if (this.count > height && height > 1 && width > 1) this.#ranges = wrapRanges(plain, width - 1);
  }

  sizeAt(room: number): Size {
    const plain = String(this.text);
    const ranges = wrapRanges(plain, room);
    const width = ranges.reduce((most, range) => Math.max(most, textWidth(plain.slice(...range))), 0);
    return { width, height: ranges.length };
  }

  at(y: number): TextRow {
    if (y >= this.count) return EMPTY_ROW;
    return wrappedRow(this.text, this.#ranges, y, this.source);
  }
}

/**
 * Wrapped text in its parent's colours, which scrolls if it does not fit. The mouse selects in it. It takes
 * no focus, unless `set_want_focus` asks for that, and then the keys select too.
 */
export class textWindow extends textViewWindow {
  readonly #rows: WrappedText;
  /** The size that the positional form gave it; 0 where it gave none. */
  readonly #givenSize: Size;

  /** With no width or height, a layout gives it what its text needs. */
  constructor(parent: window, options?: Options<textWindow>);
  constructor(
    parent: window,
    id?: Optional,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    height?: Optional,
    label?: Text | null,
  );
  constructor(
    parent: window,
    id?: Optional | Options<textWindow>,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    height?: Optional,
    label?: Text | null,
  ) {
    const rows = new WrappedText();
    super(parent, [idOf(id), x, y, width, height], rows);
    this.#rows = rows;
    this.#givenSize = { width: width || 0, height: height || 0 };
    this[VIEW].host.set_traits({ color: 'parent', bg_color: 'parent', focus_bg_color: 'same' });
    super.set_want_focus(false);
    this.#take(label);
    startWith(this, id);
  }

  override set_text(text?: Text | null): void {
    if (String(text ?? '') !== super.get_text()) dropSelection(this[VIEW]);
    this.#take(text);
  }

  #take(text: Text | null | undefined): void {
    super.set_text(text);
    this.#rows.source = String(textOf(text));
    this.#rows.text = withoutTabs(textOf(text));
    this.#wrap();
  }

  #wrap(): void {
    const [width, height] = this[VIEW].area.outerSize;
    this.#rows.fit(width, height);
    this[VIEW].area.setContentSize(0, this.#rows.count);
  }

  override on_arrange(): void {
    keepSelection(this[VIEW], () => this.#wrap());
    super.on_arrange();
  }

  override on_measure(width?: number): Measure {
    const given = this.#givenSize;
    const needed = this.#rows.sizeAt(width ?? (given.width || DEFAULT_WIDTH));
    return { width: given.width || needed.width, height: given.height || needed.height, grows: 'none' };
  }

  override on_describe(): Description {
    return { role: 'document', state: ['readonly'], read: () => this.get_text() };
  }
}
