import type { GDI } from '../render/gdi.js';
import type { rect } from '../render/rect.js';
import { ellipsizeText, type Text } from '../render/styled-text.js';
import { get_host } from '../window/host.js';
import { idOf, startWith, type Options } from '../window/options.js';
import { styled } from '../window/styled.js';
import type { Optional, Switch, window } from '../window/window.js';
import { panelWindow } from './panel.js';
import { plainPen, shownText } from './pens.js';

/** An opaque container with a line border and a title. The border is row and column 0 of its children. */
export class groupWindow extends panelWindow {
  readonly #host = get_host(this);
  #stopWatching: (() => void)[] = [];

  /** Its title is its `text`. With no width or height, it takes that of its layout, or else what there is to spare. */
  constructor(parent: window, options?: Options<groupWindow>);
  constructor(
    parent: window,
    id?: Optional,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    height?: Optional,
    title?: Text | null,
  );
  constructor(
    parent: window,
    id?: Optional | Options<groupWindow>,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    height?: Optional,
    title?: Text | null,
  ) {
    super(parent, idOf(id), x, y, width, height);
    super.set_text(title);
    this.#host.set_traits({ inset: { top: 1, right: 1, bottom: 1, left: 1 } });
    startWith(this, id);
  }

  /** Whether its border shows when the focus is inside it. */
  get_show_focus(): boolean {
    return this.#stopWatching.length > 0;
  }

  /** Makes its border heavy, and of the accent colour, while the focus is inside it. */
  set_show_focus(on?: Switch): void {
    for (const stop of this.#stopWatching) stop();
    const repaint = (): void => this.invalidate();
    this.#stopWatching = on === false ? [] : [this.on('focus', repaint), this.on('blur', repaint)];
    repaint();
  }

  override draw(gdi: GDI, _bounds: rect): void {
    const host = this.#host;
    const isMarked = this.#stopWatching.length > 0 && host.has_focus_inside;
    if (host.traits.color === 'parent')
      gdi.set_colors(host.muted_color(isMarked ? 'frame_accent' : 'frame_border'));
    gdi.draw_border(0, 0, this.width, this.height, isMarked ? 'heavy' : undefined);
    plainPen(this, gdi);
    if (isMarked) gdi.set_style({ bold: true });
    const title = ellipsizeText(shownText(this), this.width - 4);
    if (String(title) !== '') gdi.write_wnd(styled([' ', title, ' ']), 1, 0);
  }
}
