import type { GDI } from '../render/gdi.js';
import { rect } from '../render/rect.js';
import { ellipsize } from '../text/width.js';
import { wrap_size } from '../text/wrap.js';
import { NODE, type WindowNode } from '../window/node.js';
import { listWindow } from './list.js';
import { overlayWindow } from './overlay.js';

const MAX_ROWS = 10;
/** Only so many items are measured for its width. */
const MEASURED = 200;

/** A list with a margin, whose long items end in an ellipsis. */
export class paddedList<Data = unknown> extends listWindow<Data> {
  override draw_item(gdi: GDI, index: number): void {
    gdi.write(ellipsize(this.get_string(index) ?? '', this.get_client_size()[0] - 2), 1, index - 1);
  }
}

/** The list that drops from a control. It never has the focus: the control passes it the keys. */
export class pickList extends overlayWindow {
  readonly list: listWindow = new paddedList(this);

  /** `pick` gets the index, from 1, of an item that is clicked or entered. */
  constructor(owner: WindowNode, items: readonly string[], pick: (index: number) => void) {
    super(owner);
    const { list } = this;
    const [widest] = wrap_size(items.slice(0, MEASURED));
    // The border goes outside the control's edges, so that the items line up with its text.
    const { x, y, width, height } = owner.screenRect;
    this.placeNear(new rect(x - 1, y, width, height), 'below', {
      width: Math.max(width, widest + (items.length > MAX_ROWS ? 3 : 2)) + 2,
      height: Math.min(MAX_ROWS, items.length) + 2,
    });
    Object.assign(list[NODE], { fore: 'menu_text', back: 'menu_back', wantFocus: false });
    list.setSelectionPaints('menu_selected_text', 'menu_selected_back');
    list.move(1, 1, this.width - 2, this.height - 2);
    list.set_items(items);
    list.on('selection_change', () => this.set_cursor_pos(2, list.get_cur_sel() - list[NODE].scroll.y));
    for (const event of ['list_click', 'list_double_click'] as const)
      list.on(event, () => pick(list.get_cur_sel()));
  }

  override draw(gdi: GDI, _bounds: rect): void {
    this.drawBorder(gdi);
  }
}
