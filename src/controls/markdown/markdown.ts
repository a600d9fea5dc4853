import type { GDI } from '../../render/gdi.js';
import type { rect } from '../../render/rect.js';
import type { Text } from '../../render/styled-text.js';
import { keys } from '../../terminal/keys.js';
import { fittingEnd } from '../../text/width.js';
import type { Description } from '../../window/description.js';
import { HT_CLIENT } from '../../window/constants.js';
import type { Measure } from '../../window/geometry.js';
import type { Handled } from '../../window/handlers.js';
import { idOf, startWith, type Options } from '../../window/options.js';
import type { Optional, Switch, window } from '../../window/window.js';
import { wrong } from '../arguments.js';
import { sideways } from '../row-keys.js';
import { TextSelection } from '../text-view/selection.js';
import { dropSelection, keepSelection, textViewWindow, VIEW } from '../text-view/text-view.js';
import type { Link } from './inline.js';
import { KEPT_WIDTHS, MarkdownRows } from './rows.js';

/** The width that it asks for when it fits its content. It takes more if there is more. */
const NATURAL_WIDTH = 60;

/**
 * Its text, read as GitHub's Markdown and wrapped. The text may come bit by bit, through `append`.
 * Left and Right step through the links. A link to one of its headings scrolls there; opening others is up to the app.
 */
export class markdownWindow extends textViewWindow {
  declare readonly notifications: {
    /** A link was clicked, or Enter was pressed on it. */
    link_click: [view: markdownWindow, href: string];
  };
  readonly #rows: MarkdownRows;
  #source = '';
  /** The link that Left and Right have selected, and its first row. */
  #chosen: { link: Link; y: number } | undefined;
  #fitsContent = false;
  /** The heights that `on_measure` has returned since the last `remeasure`. */
  #measured: { width: number; height: number }[] = [];
  /** Whether the reader has not scrolled away from the end. */
  #follows = true;
  /** Whether `append` has scrolled to the end, which it then keeps in view through a change of size. */
  #isStreaming = false;
  /** Set while it scrolls itself, so that `on_scrolled` does not take that for the reader's scrolling. */
  #isAdjusting = false;

  /** With no width or height, it takes what a layout has to spare. */
  constructor(parent: window, options?: Options<markdownWindow>);
  constructor(
    parent: window,
    id?: Optional,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    height?: Optional,
    text?: string | null,
  );
  constructor(
    parent: window,
    id?: Optional | Options<markdownWindow>,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    height?: Optional,
    text?: string | null,
  ) {
    const rows = new MarkdownRows();
    super(parent, [idOf(id), x, y, width, height], rows);
    this.#rows = rows;
    this.#source = String(text ?? '');
    rows.append(this.#source);
    this.#fit();
    startWith(this, id);
  }

  /** Its Markdown, as it was given. */
  override get_text(): string {
    return this.#source;
  }

  /** Replaces the text, and shows its start. A text that only adds to the present one keeps the reader's place. */
  override set_text(text?: Text | null): void {
    const source = String(text ?? '');
    const { length } = this.#source;
    this.#isStreaming = false;
    // Comparing a slice is many times faster than `startsWith`.
    if (length > 0 && source.slice(0, length) === this.#source) {
      this.#source = source;
      return this.#add(source.slice(length));
    }
    dropSelection(this[VIEW]);
    this.#source = source;
    this.#chosen = undefined;
    this.#follows = true;
    this.#rows.clear();
    this.#rows.append(source);
    this.#show(0, 0);
    if (this.#fitsContent) this.#remeasure();
  }

  /** Adds text at the end, which may stop inside markup. It scrolls to the end, unless the reader has scrolled away. */
  append(text: string): void {
    if (typeof text !== 'string') throw wrong('The text to append', 'a string', text);
    this.#source += text;
    this.#isStreaming = true;
    this.#add(text);
  }

  /** Whether `append` will show the end. */
  is_following(): boolean {
    return this.#follows;
  }

  /** Makes it as high as its text, as for a message in a `scrollWindow`. Long lines of code then wrap. */
  set_fit_content(on?: Switch): void {
    if (this.#fitsContent === (on !== false)) return;
    this.#fitsContent = on !== false;
    keepSelection(this[VIEW], () => this.#rows.setWrapsCode(this.#fitsContent));
    this.#show(0, this[VIEW].area.top);
    this.#remeasure();
  }

  #add(text: string): void {
    const rows = this.#rows;
    const { area, host } = this[VIEW];
    rows.append(text);
    host.announce_appended(text);
    this.#show(area.left, area.top);
    // Most tokens start no row, and then the layouts around it have nothing to do.
    if (this.#fitsContent && !this.#isAsMeasured()) this.#remeasure();
  }

  #isAsMeasured(): boolean {
    return (
      this.#measured.length > 0 &&
      this.#measured.every(({ width, height }) => this.#rows.heightAt(width) === height)
    );
  }

  #remeasure(): void {
    this.#measured = [];
    super.remeasure();
  }

  /** Tells the window of the rows, and scrolls to a position, or to the end if it follows that. */
  #show(left: number, top: number): void {
    const { area } = this[VIEW];
    this.#isAdjusting = true;
    area.setContentSize(this.#rows.widest, this.#rows.count);
    area.scrollTo(left, this.#follows && this.#isStreaming ? Infinity : top);
    this.#isAdjusting = false;
    area.invalidate();
  }

  #fit(): void {
    const view = this[VIEW];
    const [width] = view.area.outerSize;
    let { top, left } = view.area;
    if (!this.#rows.isFitFor(width)) {
      keepSelection(view, () => (top = this.#rows.fit(width, top)));
      this.#chosen = undefined;
      left = 0;
    }
    this.#show(left, top);
  }

  override on_arrange(): void {
    this.#fit();
    super.on_arrange();
  }

  override on_scrolled(_dx: number, dy: number): void {
    if (dy !== 0 && !this.#isAdjusting) this.#follows = this[VIEW].area.isAtEnd;
  }

  override on_measure(width?: number): Measure {
    if (!this.#fitsContent) return super.on_measure(width);
    // Asked without a width, only its width is wanted, so laying out the text would be wasted.
    if (width === undefined)
      return { width: NATURAL_WIDTH, height: Math.max(1, this.#rows.count), grows: 'width' };
    const height = this.#rows.heightAt(width);
    const others = this.#measured.filter((other) => other.width !== width);
    this.#measured = [{ width, height }, ...others].slice(0, KEPT_WIDTHS);
    return { width: NATURAL_WIDTH, height, grows: 'width' };
  }

  override on_describe(): Description {
    return { ...super.on_describe(), detail: this.#chosen && `link to ${this.#chosen.link.address()}` };
  }

  /** Scrolls to a heading, named as in a link: `#getting-started`. False if there is none such. */
  go_to(anchor: string): boolean {
    const view = this[VIEW];
    view.host.settle();
    const y = this.#rows.rowOfHeading(String(anchor).replace(/^#/, '').toLowerCase());
    if (y === undefined) return false;
    this.set_scroll_org(0, y);
    if (this.#fitsContent) view.reveal({ row: y, index: 0 });
    return true;
  }

  #follow(link: Link): void {
    const href = link.address();
    if (href.startsWith('#')) this.go_to(href);
    this.notify('link_click', this, href);
  }

  override draw(gdi: GDI, bounds: rect): void {
    this.#rows.marked = this[VIEW].host.has_focus ? this.#chosen?.link : undefined;
    super.draw(gdi, bounds);
  }

  /** Chooses the next link, or the one before. With no chosen link in view, it starts from what the user is reading. */
  #stepLink(step: 1 | -1): boolean {
    const view = this[VIEW];
    const rows = this.#rows;
    const { count } = rows;
    const [top, bottom] = view.rowsInSight ?? [0, 0];
    const old = this.#chosen && this.#chosen.y >= top && this.#chosen.y <= bottom ? this.#chosen : undefined;
    const start = old?.y ?? (step > 0 ? top : bottom);
    for (let distance = 0; count > 0 && distance <= count; distance++) {
      const y = (start + step * distance + count) % count;
      // A link that is wrapped counts in its first row.
      const above = y > 0 ? rows.linksIn(y - 1) : [];
      const links = rows.linksIn(y).filter((link) => !above.includes(link));
      if (step < 0) links.reverse();
      const link = links[old && distance === 0 ? links.indexOf(old.link) + 1 : 0];
      if (!link) continue;
      this.#chosen = { link, y };
      this.set_cursor_pos(0, y);
      view.reveal({ row: y, index: 0 });
      view.area.invalidate();
      return true;
    }
    return false;
  }

  override on_key(key: number, ctrl: boolean, alt: boolean, shift: boolean): Handled {
    if (TextSelection.of(this)?.hasCaret) return super.on_key(key, ctrl, alt, shift);
    if (key === keys.KEY_ENTER && this.#chosen) {
      this.#follow(this.#chosen.link);
      return true;
    }
    const step = ctrl || alt || shift ? 0 : sideways(key);
    return (step !== 0 && this.#stepLink(step)) || super.on_key(key, ctrl, alt, shift);
  }

  override on_left_click(x: number, y: number, count: number): Handled {
    const rows = this.#rows;
    const [column, row] = this.wnd_to_scroll(x, y);
    const index = fittingEnd(String(rows.at(row).text), column - rows.margin);
    const link =
      column >= rows.margin && this.hit_test(x, y) === HT_CLIENT ? rows.linkAt({ row, index }) : undefined;
    if (!super.on_left_click(x, y, count) && link) this.#follow(link);
    return true;
  }
}
