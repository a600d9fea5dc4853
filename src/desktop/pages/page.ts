import { listWindow } from '../../controls/list.js';
import type { GDI } from '../../render/gdi.js';
import type { rect } from '../../render/rect.js';
import { ellipsize, textWidth } from '../../text/width.js';
import type { Description } from '../../window/description.js';
import type { Desktop } from '../../window/desktop-api.js';
import { FRAME, parentFrame } from '../../window/frames/parent-frame.js';
import type { Handled } from '../../window/handlers.js';
import { NODE } from '../../window/tree/node.js';
import { STAGE } from '../../window/window.js';

export interface PageItem {
  title: string;
  about: string;
  /** Its `about` stands out. */
  stressed?: boolean;
  choose(): unknown;
}

/** Rows of a title and, in a second column, what it is. */
class pageList extends listWindow<PageItem> {
  titleWidth = 0;

  override on_describe(): Description {
    return { ...super.on_describe(), name: 'Apps', detail: this.get_data()?.about };
  }

  override draw_item(gdi: GDI, index: number): void {
    const { title = '', about = '', stressed } = this.get_data(index) ?? {};
    const [width] = this.get_client_size();
    gdi.write(ellipsize(title, about ? this.titleWidth : width - 2), 1, index - 1);
    if (index !== this.get_cur_sel()) gdi.set_colors(this.get_colors()[stressed ? 'home_text' : 'home_dim']);
    gdi.write(ellipsize(about, width - this.titleWidth - 5), this.titleWidth + 4, index - 1);
  }
}

/** A frame of the desktop's own: a title over a list in which one click or Enter acts. It cannot be closed. */
export class page extends parentFrame {
  readonly #list: pageList;

  constructor(desktop: Desktop) {
    super(desktop, 0, ...desktop.get_work_area().unpack());
    this[NODE].scope = desktop[NODE].scope;
    this[NODE].setTraits({ color: 'home_text', bg_color: 'home_back' });
    this[FRAME].kind = 'page';
    this[FRAME].started = true;
    const list = (this.#list = new pageList(this, { id: 1, x: 2, y: 3 }));
    list[NODE].setTraits({ color: 'home_item_text', bg_color: 'home_item_back', focus_bg_color: 'same' });
    list.set_colors(null, null, null, 'home_item_selected_text', 'home_item_selected_back');
    list.on('list_click', () => list.get_data()?.choose());
    // Enter also sends this notification. A real double click is ignored, as its first click has already chosen.
    list.on('list_double_click', () => this[STAGE].lastEvent?.type === 'key' && list.get_data()?.choose());
    this.#layOut();
  }

  protected setItems(items: readonly PageItem[], selected = this.#list.get_cur_sel()): void {
    const list = this.#list;
    list.reset_content();
    for (const item of items) list.add_string(item.title, item);
    list.titleWidth = Math.min(32, Math.max(0, ...items.map((item) => textWidth(item.title))));
    list.set_cur_sel(Math.max(1, selected));
    this.invalidate();
  }

  #layOut(): void {
    this.#list.move(2, 3, this.width - 4, this.height - (this.height > 8 ? 6 : 3));
  }

  override draw(gdi: GDI, _bounds: rect): void {
    const title = ellipsize(this.get_text(), this.width);
    gdi.set_style({ bold: true });
    gdi.write(title, (this.width - textWidth(title)) >> 1, 1);
    gdi.set_style();
    if (this.height <= 8) return;
    const color = this.get_colors();
    const hints = { menu: 'Menu', palette: 'Commands', list: 'Running apps', quit: 'Quit' };
    let x = 3;
    for (const [name, meaning] of Object.entries(hints)) {
      const key = this[STAGE].shell.commands.get(name)?.key_name;
      if (!key || x + key.length + meaning.length >= this.width - 8) continue;
      gdi.set_colors(color.home_text);
      gdi.write(key, x, this.height - 2);
      gdi.set_colors(color.home_dim);
      gdi.write(meaning, x + key.length + 1, this.height - 2);
      x += key.length + meaning.length + 4;
    }
  }

  override on_resize(): Handled {
    this.move(...this.get_desktop().get_work_area().unpack());
    this.#layOut();
    this.#list.ensure_visible();
    return true;
  }
}
