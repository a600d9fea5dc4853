import { listWindow } from '../../controls/list.js';
import { DRAW_EMPTY } from '../../controls/pane.js';
import { plainPen } from '../../controls/pens.js';
import { readableOn } from '../../render/color.js';
import type { GDI } from '../../render/gdi.js';
import { clusterEnd } from '../../text/clusters.js';
import { ellipsize, textWidth } from '../../text/width.js';
import type { Description } from '../../window/description.js';
import { get_host } from '../../window/host.js';
import type { ThemeKey } from '../../window/theme.js';
import type { window } from '../../window/window.js';

export interface PageItem {
  title: string;
  about: string;
  /** Its `about` stands out. */
  stressed?: boolean;
  /** Its `about` is a folder, of which the end matters most. */
  isInFolder?: boolean;
  choose(): unknown;
}

/** The backgrounds of the tiles, in turn. Every theme has these, and they differ from each other. */
// prettier-ignore
const TILE_COLORS: readonly ThemeKey[] = [
  'syntax_function', 'syntax_meta', 'syntax_string', 'syntax_keyword', 'syntax_number', 'syntax_type',
];
const TILE_WIDTH = 3;
const GAP = 2;

const looksLike = (item: PageItem, other: PageItem | undefined): boolean =>
  item.title === other?.title && item.about === other.about;

/** Leaves out as many of a path's first folders as it takes. */
function endOfPath(path: string, width: number): string {
  let shown = path;
  for (const { index } of path.matchAll(/[/\\]/g)) {
    if (textWidth(shown) <= width) break;
    shown = `…${path.slice(index)}`;
  }
  return ellipsize(shown, width);
}

/** Rows of a title and, in a second column, what it is. One click, or Enter, chooses a row. */
export class pageList extends listWindow {
  /** Whether each row starts with a coloured tile that has its first letter. */
  hasTiles = false;
  readonly #host = get_host(this);
  #items: readonly PageItem[] = [];
  #widestTitle = 0;

  constructor(parent: window, name: string, whileEmpty: string) {
    super(parent, { accessible_name: name, banner: whileEmpty });
    this.#host.set_traits({ color: 'home_item_text', bg_color: 'home_item_back', focus_bg_color: 'same' });
    this.set_colors(null, null, null, 'home_item_selected_text', 'home_item_selected_back');
  }

  get #currentItem(): PageItem | undefined {
    return this.#items[this.get_cur_sel() - 1];
  }

  override notify(name: string, ...args: unknown[]): void {
    // A second Enter is also sent as a double click. A real one is ignored, as its first click has already chosen.
    const isSecondEnter = name === 'list_double_click' && this.#host.input?.type === 'key';
    if (name === 'list_click' || isSecondEnter) this.#host.run(() => this.#currentItem?.choose());
    else super.notify(name, ...args);
  }

  /** Replaces the rows. By default the selection stays where it is, as far as it can. */
  showItems(items: readonly PageItem[], selected = this.get_cur_sel()): void {
    const old = this.#items;
    this.#items = items;
    if (items.length !== old.length || !items.every((item, index) => looksLike(item, old[index]))) {
      this.#widestTitle = Math.max(0, ...items.map(({ title }) => textWidth(title)));
      this.set_items(items.map(({ title }) => title));
    } else if (selected === this.get_cur_sel()) return;
    this.set_cur_sel(Math.min(items.length, Math.max(1, selected)));
  }

  override on_describe(): Description {
    return { ...super.on_describe(), detail: this.#currentItem?.about };
  }

  protected override [DRAW_EMPTY](gdi: GDI): void {
    gdi.set_colors(this.#host.color('home_dim'));
    gdi.write(ellipsize(this.get_banner(), this.width - 1), 1, 0);
  }

  override draw_item(gdi: GDI, index: number): void {
    const item = this.#items[index - 1];
    if (!item) return;
    const host = this.#host;
    const [width] = this.get_client_size();
    const y = index - 1;
    // A page has several lists, and only the one with the focus shows its selection.
    const isCurrent = index === this.get_cur_sel() && host.has_focus;
    if (!isCurrent) {
      plainPen(this, gdi);
      gdi.clear(0, y, width, 1);
    } else if (gdi.get_colors()[1] === this.get_bg_color()) {
      // A theme may mark the selection only by its text colour, which is hard to find among several lists.
      gdi.set_style({ bold: true, underline: true, highlight: 'focused-selection' });
    }
    const left = this.hasTiles ? TILE_WIDTH + 1 : 1;
    const room = width - left - 1;
    const titleWidth = Math.min(this.#widestTitle, Math.ceil(room * 0.55));
    const aboutWidth = room - titleWidth - GAP;
    gdi.write(ellipsize(item.title, item.about ? titleWidth : room), left, y);
    if (!isCurrent) {
      gdi.set_colors(host.color(item.stressed ? 'home_text' : 'home_dim'));
      gdi.set_style({ bold: item.stressed === true });
    }
    const about = item.isInFolder ? endOfPath(item.about, aboutWidth) : ellipsize(item.about, aboutWidth);
    gdi.write(about, left + titleWidth + GAP, y);
    if (this.hasTiles) this.#drawTile(gdi, item.title, y);
  }

  #drawTile(gdi: GDI, title: string, y: number): void {
    const back = this.#host.color(TILE_COLORS[y % TILE_COLORS.length] ?? 'home_text');
    gdi.set_colors(readableOn(back, this.#host.color('home_back')), back);
    gdi.set_style({ bold: true });
    gdi.clear(0, y, TILE_WIDTH, 1);
    gdi.write(title.slice(0, clusterEnd(title, 0)), 1, y);
  }
}
