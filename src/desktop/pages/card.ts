import { panelWindow } from '../../controls/panel.js';
import type { GDI } from '../../render/gdi.js';
import type { rect } from '../../render/rect.js';
import { textWidth } from '../../text/width.js';
import type { Description } from '../../window/description.js';
import type { Handled } from '../../window/handlers.js';
import { get_host } from '../../window/host.js';
import type { window } from '../../window/window.js';
import { pageList, type PageItem } from './page-list.js';

/** Where the first word on a border starts. */
const INDENT = 2;

/** A list in a border, whose colour shows the focus. */
export class pageCard extends panelWindow {
  readonly list: pageList;
  /** The cards that share its place, with itself among them. Its top border names them all, as tabs. */
  tabs: readonly pageCard[] = [this];
  /** The keys that its bottom border names, as far as they fit. */
  hints: readonly PageItem[] = [];
  /** Called for a click on a name in its top border. */
  onTabClick: ((card: pageCard) => void) | undefined;

  constructor(
    parent: window,
    readonly title: string,
    whileEmpty: string,
  ) {
    super(parent);
    this.list = new pageList(this, title, whileEmpty);
    this.on('focus', () => this.invalidate());
    this.on('blur', () => this.invalidate());
  }

  place({ x, y, width, height }: rect): void {
    const padding = width >= 44 ? 2 : 1;
    this.move(x, y, width, height);
    this.list.move(padding, 1, Math.max(0, width - 2 * padding), Math.max(0, height - 2));
    this.list.ensure_visible();
    this.invalidate();
  }

  /** A screen reader skips the card, as its list has the same name. */
  override on_describe(): Description {
    return { role: 'presentation' };
  }

  #placedTabs(): { card: pageCard; text: string; x: number }[] {
    let x = INDENT;
    return this.tabs.map((card) => {
      const text = ` ${card.title} `;
      const tab = { card, text, x };
      x += textWidth(text) + 1;
      return tab;
    });
  }

  override draw(gdi: GDI, _bounds: rect): void {
    const host = get_host(this);
    const hasFocus = host.has_focus_inside;
    const accent = host.color('home_item_text');
    gdi.set_colors(hasFocus ? accent : host.muted_color('frame_border'));
    gdi.draw_border(0, 0, this.width, this.height, 'round');
    for (const { card, text, x } of this.#placedTabs()) {
      gdi.set_colors(card !== this ? host.color('home_dim') : hasFocus ? accent : host.color('home_text'));
      gdi.set_style({ bold: card === this, highlight: card === this && hasFocus ? 'focus' : undefined });
      gdi.write(text, x, 0);
    }
    gdi.set_style();
    let x = INDENT;
    for (const { title, about } of this.hints) {
      const width = textWidth(` ${title} ${about} `);
      if (x + width >= this.width) continue;
      gdi.set_colors(host.color('home_text'));
      gdi.write(` ${title}`, x, this.height - 1);
      gdi.set_colors(host.color('home_dim'));
      gdi.write(` ${about} `, x + textWidth(title) + 1, this.height - 1);
      x += width + 1;
    }
  }

  override on_left_click(x: number, y: number): Handled {
    const tab = this.#placedTabs().find((tab) => y === 0 && x >= tab.x && x < tab.x + textWidth(tab.text));
    this.list.set_focus();
    if (tab) this.onTabClick?.(tab.card);
    return true;
  }
}
