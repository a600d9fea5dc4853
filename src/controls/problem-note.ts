/** How an input shows its validator's reason. */
import type { GDI } from '../render/gdi.js';
import { textWidth } from '../text/width.js';
import { wrap, wrap_size } from '../text/wrap.js';
import type { Description } from '../window/description.js';
import type { Handled } from '../window/handlers.js';
import { get_host } from '../window/host.js';
import { overlayWindow } from '../window/overlay.js';
import type { window } from '../window/window.js';

const MAX_WIDTH = 50;
/** The cells that stay free between the text and the reason, for the caret. */
const GAP = 2;

/** The reason, floating under its field. A click takes it out of the way. */
class floatingReason extends overlayWindow {
  #lines: string[] = [];

  constructor(private readonly field: window) {
    super(field);
    get_host(this).set_traits({ color: 'error_text', bg_color: 'error_back', shadow: false });
  }

  place(reason: string): void {
    if (reason !== this.get_text()) this.set_text(reason);
    this.#lines = wrap(reason, Math.max(1, Math.min(MAX_WIDTH, this.get_desktop().width - 2)));
    const [width, height] = wrap_size(this.#lines);
    this.place_near(get_host(this.field).visible_rect, 'below', { width: width + 2, height });
  }

  override on_describe(): Description {
    return { role: 'alert', name: this.get_text() };
  }

  override draw(gdi: GDI): void {
    gdi.set_style({ highlight: 'selection' });
    gdi.clear(0, 0, this.width, this.height);
    this.#lines.forEach((line, row) => gdi.write(line, 1, row));
  }

  override on_left_click(): Handled {
    this.show(false);
    return true;
  }
}

/** The reason stands at the field's right end, where it covers nothing. With no room there, it floats below while the field has the focus. */
export class ProblemNote {
  readonly #field: window;
  /** Whether something else, such as a list of suggestions, is under the field. */
  readonly #isCovered: () => boolean;
  /** The reason that found no room in the field. */
  #overflow: string | undefined;
  #floating: floatingReason | undefined;

  constructor(field: window, isCovered: () => boolean) {
    this.#field = field;
    this.#isCovered = isCovered;
  }

  /** Ends the field's `draw`. Its text takes `used` cells. */
  draw(gdi: GDI, reason: string | undefined, used: number): void {
    if (reason === undefined && this.#overflow === undefined && !this.#floating) return;
    const host = get_host(this.#field);
    const label = ` ${reason} `;
    const x = this.#field.width - textWidth(label);
    const fits = x >= used + GAP && !label.includes('\n');
    if (reason !== undefined && fits) {
      gdi.set_colors(host.color('error_text'), host.color('error_back'));
      gdi.set_style({ highlight: 'selection' });
      gdi.write_wnd(label, x, 0);
    }
    this.#overflow = fits ? undefined : reason;
    // No window may be made or moved during a paint.
    if (this.#overflow !== undefined || this.#floating) host.before_paint(this.#float);
  }

  /** Takes away what floats. A field that is hidden is not drawn again, so losing the focus calls this. */
  close(): void {
    this.#floating?.destroy_wnd();
    this.#floating = undefined;
  }

  readonly #float = (): void => {
    const host = get_host(this.#field);
    const isSeen =
      host.has_focus && !host.visible_rect.is_empty() && !host.are_keys_grabbed && !this.#isCovered();
    if (this.#overflow === undefined || !isSeen) return this.close();
    if (!this.#floating) {
      this.#floating = new floatingReason(this.#field);
      // The field may be scrolled away, or get a list under it, without being drawn.
      get_host(this.#floating).watch_input(() => host.before_paint(this.#float));
    }
    this.#floating.place(this.#overflow);
  };
}
