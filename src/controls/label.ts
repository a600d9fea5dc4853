import type { GDI } from '../render/gdi.js';
import type { rect } from '../render/rect.js';
import { textWidth } from '../text/width.js';
import { NODE } from '../window/node.js';
import { window, type Optional } from '../window/window.js';
import { plainPen } from './pen.js';

/** One row of text, in its parent's colours. It takes no focus. */
export class labelWindow extends window {
  /** It is as wide as its first text, unless a layout places it. */
  constructor(parent: window, id?: Optional, x?: Optional, y?: Optional, label?: string | null) {
    const text = String(label ?? '');
    super(parent, id, x, y, textWidth(text), 1);
    const node = this[NODE];
    node.text = text;
    node.fore = node.back = undefined;
    node.wantFocus = false;
    node.grows = () => false;
    node.measure = () => ({ width: textWidth(node.text), height: 1 });
  }

  override draw(gdi: GDI, _bounds: rect): void {
    plainPen(this[NODE], gdi);
    gdi.write(this.get_text(), 0, 0);
  }
}
