import type { GDI } from '../../render/gdi.js';
import { clamp, type rect } from '../../render/rect.js';
import { textWidth } from '../../text/width.js';
import { ID_CLOSE } from '../constants.js';
import type { Handled } from '../handlers.js';
import { NODE } from '../tree/node.js';
import { startWith, type Options } from '../options.js';
import { STAGE, type Optional } from '../window.js';
import { FRAME, parentFrame } from './parent-frame.js';

/** A size cut to the work area, at a position inside it: centred where none is given. */
function fitted(
  area: rect,
  x: Optional,
  y: Optional,
  width: number,
  height: number,
): [number, number, number, number] {
  width = clamp(width, 0, area.width);
  height = clamp(height, 0, area.height);
  const spareX = area.width - width;
  const spareY = area.height - height;
  return [clamp(x ?? spareX >> 1, 0, spareX), clamp(y ?? spareY >> 1, 0, spareY), width, height];
}

/** What `do_modal` comes to: what `close` was given, `ID_CLOSE` if the user dismissed the popup, or nothing. */
export type PopupResult<Result> = Result | typeof ID_CLOSE | undefined;

/**
 * A dialog. Its owner is disabled while it is up; other apps are not. Build it in `on_create`.
 * `Result` is the type of what it is closed with.
 */
export class popupFrame<Result = unknown> extends parentFrame {
  /** The size that was asked for, which it goes back to when the screen has room again. */
  #wanted: [width: number, height: number];
  /** It has no size of its own, so it takes that of its layout. */
  #fitsContent: boolean;
  #result: PopupResult<Result>;
  #closing: Promise<boolean> | undefined;

  /** It is centred in the work area. If the owner has a popup already, this goes on top of that. */
  constructor(owner: parentFrame, options?: Options<popupFrame>);
  constructor(owner: parentFrame, width?: Optional, height?: Optional);
  constructor(owner: parentFrame, widthOrOptions?: Optional | Options<popupFrame>, height?: Optional) {
    const width = typeof widthOrOptions === 'object' ? undefined : widthOrOptions;
    if (!(owner instanceof parentFrame))
      throw new TypeError('A popup needs its owner frame as its first argument');
    super(owner[STAGE].shell.desktop);
    const node = this[NODE];
    const state = this[FRAME];
    const below = owner[FRAME].top;
    node.scope = owner[NODE].scope;
    node.setTraits({
      color: 'popup_text',
      bg_color: 'popup_back',
      shadow: true,
      inset: { top: 1, right: 1, bottom: 1, left: 1 },
    });
    node.band = below.node.band;
    node.shown = below.node.shown;
    this.#fitsContent = width == null && height == null;
    this.#wanted = [width ?? 20, height ?? 8];
    node.place(...fitted(this[STAGE].shell.workArea(), undefined, undefined, ...this.#wanted));
    node.restack(this[STAGE].root.children.indexOf(below.node));
    state.kind = 'popup';
    state.owner = below;
    below.popup = state;
    this[STAGE].pointer.release(below.node);
    if (below.node.destroyed) node.destroy();
    startWith(this, widthOrOptions);
  }

  /**
   * Calls `on_create` with the arguments, and runs until `close`, whose result it comes to. If
   * `on_create` gives false it comes to undefined at once. Either way the popup is then destroyed.
   */
  async do_modal(...args: unknown[]): Promise<PopupResult<Result>> {
    const node = this[NODE];
    try {
      let created = node.destroyed ? false : this.on_create(...args);
      if (created instanceof Promise) {
        this[STAGE].input.holdFor(created);
        created = await created;
      }
      if (created === false) return undefined;
      if (this.#fitsContent) this.fit_content();
      // `end_modal` is the untyped way to the same end as `close`.
      return node.destroyed ? this.#result : ((await this.run_modal()) as PopupResult<Result>);
    } finally {
      node.destroy();
    }
  }

  /** Asks `on_close`, then destroys it. Gives whether it closed; as a promise if `on_close` gave one. */
  close(result?: PopupResult<Result>): boolean | Promise<boolean> {
    const node = this[NODE];
    if (node.destroyed) return true;
    const finish = (veto: boolean | void): boolean => {
      this.#closing = undefined;
      if (veto) return false;
      this.#result = result;
      this.end_modal(result);
      node.destroy();
      return true;
    };
    if (this.#closing) return this.#closing;
    const veto = node.ask(() => this.on_close());
    return veto instanceof Promise ? (this.#closing = veto.then(finish)) : finish(veto);
  }

  /** Moves and resizes it, inside the work area. A position that is left out is centred. */
  override move(x?: Optional, y?: Optional, width?: Optional, height?: Optional): void {
    this.#fitsContent &&= width == null && height == null;
    this.#wanted = [width ?? this.#wanted[0], height ?? this.#wanted[1]];
    super.move(...fitted(this[STAGE].shell.workArea(), x, y, ...this.#wanted));
  }

  /** Takes the size that its layout asks for, and is centred. One that is given no size does so by itself. */
  fit_content(): void {
    const { layout, text } = this[NODE];
    if (!layout) return;
    const width = Math.min(
      Math.max(layout.measure().width, textWidth(text) + 4),
      this[STAGE].shell.workArea().width,
    );
    this.move(undefined, undefined, width, layout.measure(width).height);
  }

  /** Draws the border, whose top edge a title bar covers. */
  override draw(gdi: GDI, _bounds: rect): void {
    const node = this[NODE];
    const [fore] = gdi.get_colors();
    if (node.traits.bg_color === 'popup_back') gdi.set_colors(node.resolve('popup_border'));
    gdi.draw_border(0, 0, this.width, this.height, 'round');
    gdi.set_colors(fore);
  }

  /** Build it here, from the arguments of `do_modal`. False stops it from opening. */
  on_create(..._args: unknown[]): Handled {
    return true;
  }

  /** It is about to close. True keeps it open. */
  on_close(): Handled {
    return false;
  }

  /** Closes it with `ID_CLOSE`. The close button and Escape lead here. */
  override on_frame_close(): Handled {
    void this.close(ID_CLOSE);
    return true;
  }

  /** Centres it in the new work area. */
  override on_resize(): Handled {
    this.move();
    return true;
  }
}
