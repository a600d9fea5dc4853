import type { GDI } from '../render/gdi.js';
import type { rect } from '../render/rect.js';
import { ellipsize } from '../text/width.js';
import { NODE } from '../window/node.js';
import type { Optional, window } from '../window/window.js';
import { panelWindow } from './panel.js';
import { plainPen } from './pen.js';

/** An opaque container with a line border and a title. The border is row and column 0 of its children. */
export class groupWindow extends panelWindow {
  /** With no width or height, it takes that of its layout, or else what there is to spare. */
  constructor(
    parent: window,
    id?: Optional,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    height?: Optional,
    title?: string | null,
  ) {
    super(parent, id, x, y, width, height);
    const node = this[NODE];
    node.text = String(title ?? '');
    node.inset = { top: 1, right: 1, bottom: 1, left: 1 };
  }

  override draw(gdi: GDI, _bounds: rect): void {
    const node = this[NODE];
    gdi.set_colors(node.fore === undefined ? node.subtleColor('frame_border') : undefined);
    gdi.draw_border(0, 0, node.width, node.height);
    plainPen(node, gdi);
    const title = ellipsize(this.get_text(), node.width - 4);
    if (title !== '') gdi.write_wnd(` ${title} `, 1, 0);
  }
}
