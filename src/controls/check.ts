import type { Color } from '../render/color.js';
import type { GDI } from '../render/gdi.js';
import type { rect } from '../render/rect.js';
import { textWidth } from '../text/width.js';
import type { Handled } from '../window/handlers.js';
import { NODE, repaint, type Paint } from '../window/node.js';
import { window, type Optional, type Switch } from '../window/window.js';
import { isPressKey } from './button.js';
import { hasFewColors, labelPen, looksDisabled } from './pen.js';

type Given = Color | null;

/** A check box, toggled by a click, Enter or Space. */
export class checkWindow extends window {
  declare readonly notifications: { check_change: [check: checkWindow] };
  #checked: boolean;
  #box: Record<'text' | 'back' | 'focus', Paint> = {
    text: 'check_text',
    back: 'check_back',
    focus: 'check_focus',
  };

  /** It is two cells wider than its label. */
  constructor(
    parent: window,
    id?: Optional,
    x?: Optional,
    y?: Optional,
    label?: string | null,
    checked?: Switch,
  ) {
    const text = String(label ?? '');
    super(parent, id, x, y, textWidth(text) + 2, 1);
    const node = this[NODE];
    node.text = text;
    node.fore = node.back = undefined;
    node.measure = () => ({ width: textWidth(node.text) + 2, height: 1 });
    this.#checked = Boolean(checked);
  }

  /** Whether it is checked. */
  get_checked(): boolean {
    return this.#checked;
  }

  /** Checks it, or with `false` clears it. A change sends `check_change`. */
  set_checked(on?: Switch): void {
    if (this.#checked === (on !== false)) return;
    this.#checked = on !== false;
    this[NODE].invalidate();
    this.notify('check_change', this);
  }

  /** Sets the colours of the label, then those of the box. One that is left out stays. */
  set_colors(
    text?: Given,
    back?: Given,
    focus?: Given,
    check_text?: Given,
    check_back?: Given,
    check_focus?: Given,
  ): void {
    const [node, box] = [this[NODE], this.#box];
    node.fore = repaint(node.fore, text);
    node.back = repaint(node.back, back);
    node.focusBack = repaint(node.focusBack, focus);
    this.#box = {
      text: repaint(box.text, check_text),
      back: repaint(box.back, check_back),
      focus: repaint(box.focus, check_focus),
    };
    node.invalidate();
  }

  override draw(gdi: GDI, _bounds: rect): void {
    const node = this[NODE];
    labelPen(node, gdi);
    gdi.write(this.get_text(), 2, 0);
    gdi.set_colors(
      node.resolve(looksDisabled(node) ? 'disabled_text' : this.#box.text),
      node.resolve(node.hasFocus ? this.#box.focus : this.#box.back),
    );
    // With few colours the box's background may not show, so a line stands for the empty box.
    gdi.set_style({ bold: true, underline: hasFewColors(node) });
    gdi.write(this.#checked ? 'x' : ' ', 0, 0);
  }

  override on_key(key: number, ctrl: boolean, alt: boolean, _shift: boolean): Handled {
    if (!isPressKey(key, ctrl, alt)) return false;
    this.set_checked(!this.#checked);
    return true;
  }

  override on_left_click(x: number, y: number, count: number): Handled {
    void super.on_left_click(x, y, count);
    this.set_checked(!this.#checked);
    return true;
  }
}
