import type { GDI } from '../../render/gdi.js';
import type { rect } from '../../render/rect.js';
import { ellipsizeText, type Text } from '../../render/styled-text.js';
import { textWidth } from '../../text/width.js';
import { ID_TITLEBAR } from '../../window/constants.js';
import type { Description } from '../../window/description.js';
import type { FrameState } from '../../window/activation/frame-state.js';
import { FRAME, type parentFrame } from '../../window/frames/parent-frame.js';
import type { Handled } from '../../window/handlers.js';
import { NODE } from '../../window/tree/node.js';
import { windowOf, STAGE, window } from '../../window/window.js';
import { closeButtonWindow } from '../../controls/button.js';

/** Draws a frame's title, centred on a row of `width` cells whose last `reserved` hold buttons. */
export function paintTitle(
  gdi: GDI,
  frame: FrameState,
  title: Text,
  width: number,
  reserved: number,
  active = frame.isActive,
): void {
  const { color } = frame.node.tree.theme;
  gdi.set_colors(
    active ? color.title_text : color.title_blur_text,
    active ? color.title_back : color.title_blur_back,
  );
  gdi.set_style({ bold: active, highlight: active ? 'selection' : undefined });
  gdi.clear_wnd(0, 0, width, 1);
  const shown = ellipsizeText(title, width - reserved - 1);
  const spare = width - textWidth(String(shown));
  gdi.write_wnd(shown, Math.max(0, Math.min(spare >> 1, spare - reserved)), 0);
}

/** Row 0 of a dressed frame. Dragging it moves the frame. */
class titleBar extends window {
  readonly #frame: FrameState;

  constructor(frame: parentFrame) {
    super(frame, ID_TITLEBAR, 0, 0, frame.width, 1);
    this.#frame = frame[FRAME];
    this[NODE].wantFocus = false;
    this[NODE].setTraits({ color: 'title_text', bg_color: 'title_back' });
  }

  /** The title is said as the frame's name, and the buttons have commands. */
  override on_describe(): Description {
    return { role: 'presentation' };
  }

  override draw(gdi: GDI, _bounds: rect): void {
    const buttons = this.#frame.chrome?.buttons ?? '';
    paintTitle(gdi, this.#frame, this.get_styled_text(), this.width, buttons.length + 2);
    gdi.write_wnd(buttons, this.width - 1 - buttons.length, 0);
  }

  #press(x: number, y: number, button: number, count: number): boolean {
    const { chrome, node } = this.#frame;
    const { x: left, y: top } = node;
    if (chrome) chrome.press(...this.wnd_to_screen(x, y), button, count);
    else if (button === 1)
      this[STAGE].pointer.drag(node, (dx, dy) => windowOf(node).move(left + dx, top + dy));
    return true;
  }

  override on_left_click(x: number, y: number, count: number): Handled {
    return this.#press(x, y, 1, count);
  }

  override on_right_click(x: number, y: number, count: number): Handled {
    return this.#press(x, y, 2, count);
  }
}

/** Gives a frame its title bar and close button, and gives the function that brings them up to date. */
export function dress(frame: parentFrame): () => void {
  const outer = frame[NODE];
  const close = new closeButtonWindow(frame, outer.width - 1, 0)[NODE];
  const bar = new titleBar(frame)[NODE];
  bar.restack(0);
  close.restack(0);
  outer.invalidateFootprint();
  outer.setTraits({ inset: { ...outer.traits.inset, top: 1 } });
  frame[FRAME].dressed = true;
  frame[FRAME].focus.offer(close);
  return () => {
    windowOf(bar).set_text(frame[NODE].givenText);
    bar.place(0, 0, outer.width, 1);
    bar.invalidate();
    close.place(outer.width - 1, 0, 1, 1);
  };
}
