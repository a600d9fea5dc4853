import { contrast, type Color } from '../render/color.js';
import type { GDI } from '../render/gdi.js';
import type { rect } from '../render/rect.js';
import { keys } from '../terminal/keys.js';
import { textWidth } from '../text/width.js';
import { ID_CLOSE } from '../window/constants.js';
import type { Handled } from '../window/handlers.js';
import { NODE, repaint } from '../window/node.js';
import { window, type Optional } from '../window/window.js';
import { looksDisabled, plainPen } from './pen.js';

/** Whether a key works a button or a check box. */
export function isPressKey(key: number, ctrl: boolean, alt: boolean): boolean {
  return (key === keys.KEY_ENTER || key === keys.KEY_SPACE) && !ctrl && !alt;
}

/** A push button, worked by a click, Enter or Space. */
export class buttonWindow extends window {
  declare readonly notifications: { btn_click: [button: buttonWindow] };

  /** It is as wide as its label. */
  constructor(parent: window, id?: Optional, x?: Optional, y?: Optional, label?: string | null) {
    const text = String(label ?? '');
    super(parent, id, x, y, textWidth(text), 1);
    const node = this[NODE];
    node.text = text;
    node.fore = 'button_text';
    node.back = 'button_back';
    node.focusBack = 'button_focus';
    node.snug = true;
    node.measure = () => ({ width: textWidth(node.text), height: 1 });
  }

  /** Sets its colours. One that is left out stays. */
  set_colors(text?: Color | null, back?: Color | null, focus?: Color | null): void {
    const node = this[NODE];
    node.fore = repaint(node.fore, text);
    node.back = repaint(node.back, back);
    node.focusBack = repaint(node.focusBack, focus);
    node.invalidate();
  }

  override draw(gdi: GDI, _bounds: rect): void {
    const node = this[NODE];
    plainPen(node, gdi);
    // Grey cannot be read on every theme's buttons. There a disabled one lies flat.
    if (looksDisabled(node) && contrast(...gdi.get_colors()) < 2) {
      gdi.set_colors(undefined, node.parent?.backColor);
      gdi.clear(0, 0, node.width, node.height);
    }
    if (node.hasFocus && node.fore === 'button_text') gdi.set_colors(node.resolve('button_focus_text'));
    if (node.hasFocus) gdi.set_style({ bold: true, highlight: 'focused-selection' });
    const label = this.get_text();
    const [x, y] = [Math.max(0, (node.width - textWidth(label)) >> 1), (node.height - 1) >> 1];
    gdi.write(label, x, y);
    node.setCursor(x, y);
  }

  override on_key(key: number, ctrl: boolean, alt: boolean, _shift: boolean): Handled {
    if (!isPressKey(key, ctrl, alt)) return false;
    this.notify('btn_click', this);
    return true;
  }

  override on_left_click(x: number, y: number, count: number): Handled {
    void super.on_left_click(x, y, count);
    this.notify('btn_click', this);
    return true;
  }
}

/** A one-cell button with the id `ID_CLOSE`, which sends `frame_close` to its frame. */
export class closeButtonWindow extends buttonWindow {
  /** It shows the theme's `close_btn`. */
  constructor(parent: window, x?: Optional, y?: Optional) {
    super(parent, ID_CLOSE, x, y, 'x');
    const node = this[NODE];
    node.fore = 'close_text';
    node.back = 'close_back';
    node.focusBack = 'close_focus';
  }

  override get_text(): string {
    return this.get_theme().close_btn;
  }

  override notify(name: string, ...args: unknown[]): void {
    if (name === 'btn_click') void this.get_parent_frame()?.send_event('frame_close');
    else super.notify(name, ...args);
  }
}
