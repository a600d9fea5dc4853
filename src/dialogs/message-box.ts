import { scrollByKey } from '../controls/row-keys.js';
import { textWindow, wrapParagraph } from '../controls/text.js';
import { readableOn, type Color } from '../render/color.js';
import { textWidth } from '../text/width.js';
import { wrap_size } from '../text/wrap.js';
import type { Description } from '../window/description.js';
import { popupFrame } from '../window/frames/popup-frame.js';
import type { Size } from '../window/geometry.js';
import type { Handled } from '../window/handlers.js';
import type { window } from '../window/window.js';

/** Gives a popup another background, with text that can be read on it. */
export function tint(popup: window, back: Color | null | undefined): void {
  if (back == null) return;
  popup.set_bg_color(back);
  popup.set_color(readableOn(back, popup.get_color()));
}

/** The size of a box around a message: what the text needs, up to 80% of the work area. */
function messageSize(frame: window, title: string, message: string): Size {
  const area = frame.get_desktop().get_work_area();
  const maxWidth = Math.floor(area.width * 0.8);
  const maxHeight = Math.floor(area.height * 0.8);
  const [widest, lines] = wrap_size(wrapParagraph(message, maxWidth - 2));
  const scrollBar = lines + 3 > maxHeight ? 1 : 0;
  return {
    width: Math.min(maxWidth, Math.max(widest + 2 + scrollBar, textWidth(title) + 3)),
    height: Math.max(4, Math.min(maxHeight, lines + 3)),
  };
}

/** A popup that shows a message, with only a close button. The movement keys scroll a long one. */
export class msgBoxFrame extends popupFrame {
  #message: textWindow | undefined;

  /** Takes the arguments of `do_modal(title, message, bgcolor)`. */
  override on_create(title: string, message: string, bgcolor?: Color | null): Handled {
    tint(this, bgcolor);
    this.dress(title);
    this.#message = new textWindow(this, { id: 1, x: 1, y: 2, text: message });
    return this.on_resize();
  }

  override on_describe(): Description {
    return { role: 'alertdialog', name: this.get_text(), value: this.#message?.get_text() };
  }

  override on_resize(): Handled {
    const { width, height } = messageSize(this, this.get_text(), this.#message?.get_text() ?? '');
    this.move(undefined, undefined, width, height);
    this.#message?.move(1, 2, this.width - 2, this.height - 3);
    return true;
  }

  override on_child_key(child: window, key: number, ctrl: boolean, alt: boolean, shift: boolean): Handled {
    if (this.#message && !alt && scrollByKey(this.#message, key)) return true;
    return super.on_child_key(child, key, ctrl, alt, shift);
  }
}
