import { Canvas } from '../../render/canvas.js';
import type { Cells } from '../../render/cells.js';
import { GDI, type Device, type Viewport } from '../../render/gdi.js';
import { intersection, rect } from '../../render/rect.js';
import type { WindowNode } from '../tree/node.js';
import { isThemeKey } from '../theme.js';

/** A window's GDI, and the handles by which the painter aims it. */
export class Surface {
  readonly gdi: GDI;
  readonly canvas: Canvas;
  readonly #node: WindowNode;
  readonly #view: Viewport = {
    x: 0,
    y: 0,
    scrollX: 0,
    scrollY: 0,
    windowClip: new rect(),
    clientClip: new rect(),
  };

  constructor(
    node: WindowNode,
    device: Device,
    private readonly display: { readonly cells: Cells },
  ) {
    this.#node = node;
    this.canvas = new Canvas(display.cells);
    this.gdi = new GDI(device, this.canvas, this.#view, (name) =>
      isThemeKey(name) ? node.resolve(name) : undefined,
    );
  }

  /** The part of the client area that may be painted now, in screen coordinates. */
  get clientClip(): rect {
    return this.#view.clientClip;
  }

  /** The same, in the scrolled coordinates that `draw` uses. */
  get bounds(): rect {
    const { x, y, scrollX, scrollY, clientClip: clip } = this.#view;
    return new rect(clip.x - x + scrollX, clip.y - y + scrollY, clip.width, clip.height);
  }

  /** Lets the GDI paint inside `clip`, with the window at the screen position given. */
  aim(x: number, y: number, clip: rect): void {
    const { scroll } = this.#node;
    const view = this.#view;
    view.x = x;
    view.y = y;
    view.scrollX = scroll.x;
    view.scrollY = scroll.y;
    view.windowClip = clip;
    const hasBars = scroll.hasVertical || scroll.hasHorizontal;
    view.clientClip = hasBars
      ? intersection(clip, new rect(x, y, scroll.clientWidth, scroll.clientHeight))
      : clip;
    this.canvas.cells = this.display.cells;
  }

  /** Goes back to the window's own colours, with no style and no offset. */
  resetPen(): void {
    const { canvas } = this;
    canvas.fore = this.#node.foreColor;
    canvas.back = this.#node.backColor;
    canvas.style = 0;
    canvas.link = undefined;
    this.gdi.set_org(0, 0);
  }
}
