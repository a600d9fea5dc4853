import type { GDI } from '../render/gdi.js';
import { ellipsize, textWidth } from '../text/width.js';
import { NODE, type WindowNode } from '../window/node.js';
import { listWindow } from './list.js';
import { overlayWindow } from './overlay.js';

const MAX_ROWS = 10;
/** Only so many items are measured for its width. */
const MEASURED = 200;

class paddedList extends listWindow {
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
    const widest = items.slice(0, MEASURED).reduce((most, item) => Math.max(most, textWidth(item)), 0);
    this.placeNear(owner.screenRect, 'below', {
      width: Math.max(owner.width, widest + 3),
      height: Math.min(MAX_ROWS, items.length),
    });
    Object.assign(list[NODE], { fore: 'menu_text', back: 'menu_back', wantFocus: false });
    list.setSelectionPaints('menu_selected_text', 'menu_selected_back');
    list.move(0, 0, this.width, this.height);
    for (const item of items) list.add_string(item);
    for (const event of ['list_click', 'list_double_click'] as const)
      list.on(event, () => pick(list.get_cur_sel()));
  }
}
