import type { GDI } from '../../render/gdi.js';
import type { rect } from '../../render/rect.js';
import { keys } from '../../terminal/keys.js';
import { textWidth } from '../../text/width.js';
import type { Handled } from '../../window/handlers.js';
import { NODE } from '../../window/node.js';
import type { Optional, window } from '../../window/window.js';
import { paneWindow } from '../pane.js';
import { looksDisabled, plainPen, underlineFocus } from '../pen.js';
import { sideways } from '../row-keys.js';
import { typesetter, widthOf, type Row, type Span } from './typeset.js';

const MARGIN = 1;
const TONES = { accent: 'wnd_accent', dim: 'wnd_dim', code: 'bar_text' } as const;

type Link = Span['link'];

/**
 * Its text, read as GitHub's Markdown and wrapped.
 * Left and Right go through the links. It follows those to its own headings, and opens no other.
 */
export class markdownWindow extends paneWindow {
  declare readonly notifications: {
    /** A link was clicked, or Enter was pressed on it. */
    link_click: [view: markdownWindow, href: string];
  };
  #typeset: (width: number) => Row[];
  #rows: Row[] = [];
  #link: Link;
  /** The width that the rows are set for. */
  #setFor = -1;

  /** With no width or height, it takes what a layout has to spare. */
  constructor(
    parent: window,
    id?: Optional,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    height?: Optional,
    text?: string | null,
  ) {
    super(parent, id, x, y, width, height);
    const node = this[NODE];
    node.text = String(text ?? '');
    this.#typeset = typesetter(node.text);
    node.arrange = () => node.width === this.#setFor || this.#layOut();
    this.#layOut();
  }

  override set_text(text?: string | null): void {
    super.set_text(text);
    this.#typeset = typesetter(this[NODE].text);
    this.#layOut();
    this.set_scroll_org(0, 0);
  }

  /** The right margin is also the room for a scroll bar. */
  #layOut(): void {
    const { width, scroll } = this[NODE];
    const place = scroll.y / Math.max(1, this.#rows.length);
    this.#link = undefined;
    this.#setFor = width;
    this.#rows = width > 0 ? this.#typeset(width - MARGIN - 2) : [];
    scroll.setContentSize(
      this.#rows.reduce((most, row) => Math.max(most, MARGIN + widthOf(row)), 0),
      this.#rows.length,
    );
    scroll.scrollTo(0, Math.round(place * this.#rows.length));
  }

  /** Scrolls to a heading, named as in a link: `#getting-started`. False if there is none such. */
  go_to(anchor: string): boolean {
    const name = String(anchor).replace(/^#/, '').toLowerCase();
    this[NODE].stage.painter.settle();
    const y = this.#rows.findIndex((row) =>
      row.some(
        (span) =>
          span.anchor !== undefined && [span.anchor, encodeURI(span.anchor).toLowerCase()].includes(name),
      ),
    );
    if (y >= 0) this.set_scroll_org(0, y);
    return y >= 0;
  }

  #follow({ href }: { href: string }): void {
    if (href.startsWith('#')) this.go_to(href);
    this.notify('link_click', this, href);
  }

  override draw(gdi: GDI, bounds: rect): void {
    const node = this[NODE];
    const color = this.get_colors();
    if (this.#rows.length === 0) return this.drawEmpty(gdi);
    this.#rows.slice(bounds.y, bounds.y + bounds.height).forEach((row, offset) => {
      const y = bounds.y + offset;
      let x = MARGIN;
      plainPen(node, gdi);
      const focus = !this.#link && underlineFocus(node, gdi, y) ? 'focus' : undefined;
      for (const span of row) {
        const { text, tone, link } = span;
        const selected = link !== undefined && link === this.#link && node.hasFocus;
        if (selected) gdi.set_colors(color.selected_text, color.selected_back);
        else if (!looksDisabled(node))
          gdi.set_colors(
            tone ? color[TONES[tone]] : node.foreColor,
            tone === 'code' ? color.bar_back : node.backColor,
          );
        gdi.set_style({ ...span, link: undefined, highlight: selected ? 'selection' : focus });
        gdi.write(text, x, y);
        x += textWidth(text);
      }
    });
  }

  #stepLink(step: 1 | -1): boolean {
    const links = new Map<Link, number>();
    this.#rows.forEach((row, y) => row.forEach(({ link }) => link && !links.has(link) && links.set(link, y)));
    const order = step > 0 ? [...links] : [...links].reverse();
    const node = this[NODE];
    const [top, bottom] = [node.scroll.y, node.scroll.y + node.scroll.clientHeight];
    const at = order.findIndex(([link, y]) => link === this.#link && y >= top && y < bottom);
    // With no chosen link in view, it starts from what the user is reading.
    const next =
      (at >= 0 ? order[at + 1] : order.find(([, y]) => (step > 0 ? y >= top : y < bottom))) ?? order[0];
    if (!next) return false;
    this.#link = next[0];
    node.setCursor(0, next[1]);
    node.scroll.reveal(0, next[1]);
    node.invalidate();
    return true;
  }

  override on_key(key: number, ctrl: boolean, alt: boolean, shift: boolean): Handled {
    if (key === keys.KEY_ENTER && this.#link) {
      this.#follow(this.#link);
      return true;
    }
    const step = ctrl || alt ? 0 : sideways(key);
    return (step !== 0 && this.#stepLink(step)) || super.on_key(key, ctrl, alt, shift);
  }

  override on_left_click(x: number, y: number, count: number): Handled {
    if (super.on_left_click(x, y, count)) return true;
    const [column, row] = this.wnd_to_scroll(x, y);
    let end = MARGIN;
    const link = this.#rows[row]?.find((span) => (end += textWidth(span.text)) > column)?.link;
    if (link && column >= MARGIN) this.#follow(link);
    return true;
  }
}
