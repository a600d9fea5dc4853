import type { GDI } from '../render/gdi.js';
import { rect } from '../render/rect.js';
import { ellipsizeText, type Text } from '../render/styled-text.js';
import { wrap_size } from '../text/wrap.js';
import type { Description } from '../window/description.js';
import { get_host } from '../window/host.js';
import { overlayWindow } from '../window/overlay.js';
import type { window } from '../window/window.js';
import { listWindow } from './list.js';
import { rowText } from './row-colors.js';

const MAX_ROWS = 10;
/** Only so many items are measured for its width. */
const MEASURED = 200;

/** A list with a margin, whose long items end in an ellipsis. */
export class paddedList<Data = unknown> extends listWindow<Data> {
  override draw_item(gdi: GDI, index: number): void {
    const text = rowText(this, this.get_styled_string(index) ?? '', index === this.get_cur_sel());
    gdi.write(ellipsizeText(text, this.get_client_size()[0] - 2), 1, index - 1);
  }
}

/** The list that drops from a control. It never has the focus: the control passes it the keys. */
export class pickList extends overlayWindow {
  readonly list: listWindow = new paddedList(this);

  /** `pick` gets the index, from 1, of an item that is clicked or entered. */
  constructor(owner: window, items: readonly Text[], pick: (index: number) => void) {
    super(owner);
    const { list } = this;
    const [widest] = wrap_size(items.slice(0, MEASURED).map(String));
    // The border goes outside the control's edges, so that the items line up with its text.
    const { x, y, width, height } = owner.get_screen_rect();
    this.place_near(new rect(x - 1, y, width, height), 'below', {
      width: Math.max(width, widest + (items.length > MAX_ROWS ? 3 : 2)) + 2,
      height: Math.min(MAX_ROWS, items.length) + 2,
    });
    list.set_want_focus(false);
    list.set_colors('menu_text', 'menu_back', null, 'menu_selected_text', 'menu_selected_back');
    list.move(1, 1, this.width - 2, this.height - 2);
    list.set_items(items);
    list.on('selection_change', () => this.set_cursor_pos(2, list.get_cur_sel() - list.get_scroll_org()[1]));
    for (const event of ['list_click', 'list_double_click'] as const)
      list.on(event, () => pick(list.get_cur_sel()));
  }

  override on_describe(): Description {
    return this.list.on_describe();
  }

  override draw(gdi: GDI, _bounds: rect): void {
    gdi.set_colors(get_host(this).color('menu_border'));
    gdi.draw_border(0, 0, this.width, this.height, 'round');
  }
}
