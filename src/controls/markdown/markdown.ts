import type { GDI } from '../../render/gdi.js';
import type { rect } from '../../render/rect.js';
import { keys } from '../../terminal/keys.js';
import { textWidth } from '../../text/width.js';
import type { Handled } from '../../window/handlers.js';
import { NODE } from '../../window/node.js';
import type { Optional, window } from '../../window/window.js';
import { paneWindow } from '../pane.js';
import { typesetter, widthOf, type Row, type Span } from './typeset.js';

const MARGIN = 1;
const TONES = { accent: 'wnd_accent', dim: 'wnd_dim', code: 'bar_text' } as const;

type Link = Span['link'];

/** Its text, read as GitHub's Markdown and wrapped. Left and Right go through the links; it opens none itself. */
export class markdownWindow extends paneWindow {
  declare readonly notifications: {
    /** A link was clicked, or Enter was pressed on it. */
    link_click: [view: markdownWindow, href: string];
  };
  #typeset: (width: number) => Row[];
  #rows: Row[] = [];
  #link: Link;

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
    node.arrange = () => this.#layOut();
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
    this.#link = undefined;
    this.#rows = width > 0 ? this.#typeset(width - MARGIN - 2) : [];
    scroll.setContentSize(
      this.#rows.reduce((most, row) => Math.max(most, MARGIN + widthOf(row)), 0),
      this.#rows.length,
    );
  }

  override draw(gdi: GDI, bounds: rect): void {
    const node = this[NODE];
    const color = this.get_colors();
    this.#rows.slice(bounds.y, bounds.y + bounds.height).forEach((row, offset) => {
      let x = MARGIN;
      for (const { text, tone, link, ...style } of row) {
        const selected = link !== undefined && link === this.#link && node.hasFocus;
        if (selected) gdi.set_colors(color.selected_text, color.selected_back);
        else
          gdi.set_colors(
            tone ? color[TONES[tone]] : node.foreColor,
            tone === 'code' ? color.bar_back : node.backColor,
          );
        gdi.set_style({ ...style, highlight: selected ? 'selection' : undefined });
        gdi.write(text, x, bounds.y + offset);
        x += textWidth(text);
      }
    });
  }

  #stepLink(step: 1 | -1): boolean {
    const links = new Map<Link, number>();
    this.#rows.forEach((row, y) => row.forEach(({ link }) => link && !links.has(link) && links.set(link, y)));
    const order = step > 0 ? [...links] : [...links].reverse();
    const next = order[(order.findIndex(([link]) => link === this.#link) + 1) % order.length];
    if (!next) return false;
    const node = this[NODE];
    this.#link = next[0];
    node.setCursor(0, next[1]);
    node.scroll.reveal(0, next[1]);
    node.invalidate();
    return true;
  }

  override on_key(key: number, ctrl: boolean, alt: boolean, shift: boolean): Handled {
    if (key === keys.KEY_ENTER && this.#link) {
      this.notify('link_click', this, this.#link.href);
      return true;
    }
    const step = ctrl || alt ? 0 : key === keys.KEY_RIGHT ? 1 : key === keys.KEY_LEFT ? -1 : 0;
    return (step !== 0 && this.#stepLink(step)) || super.on_key(key, ctrl, alt, shift);
  }

  override on_left_click(x: number, y: number, count: number): Handled {
    if (super.on_left_click(x, y, count)) return true;
    const [column, row] = this.wnd_to_scroll(x, y);
    let end = MARGIN;
    const link = this.#rows[row]?.find((span) => (end += textWidth(span.text)) > column)?.link;
    if (link && column >= MARGIN) this.notify('link_click', this, link.href);
    return true;
  }
}
