import type { GDI } from '../render/gdi.js';
import { wrap_size } from '../text/wrap.js';
import type { Description } from '../window/description.js';
import type { Desktop } from '../window/desktop-api.js';
import type { Handled } from '../window/handlers.js';
import { get_host, type UserInput } from '../window/host.js';
import { overlayWindow } from '../window/overlay.js';
import type { window } from '../window/window.js';
import { wrapParagraph } from './text.js';

const DELAY_SECONDS = 0.6;
const MAX_WIDTH = 44;

/** A hint that shows under its subject after a wait, and goes when the frame or the screen's size changes. */
class tipWindow extends overlayWindow {
  #lines: string[] = [];

  constructor(
    readonly subject: window,
    text: string,
  ) {
    super(subject, { text, shown: false });
    get_host(this).set_traits({ color: 'selected_blur_text', bg_color: 'selected_blur_back' });
    this.want_event('term_resize');
    this.want_event('frame_activate');
    this.start_timer(DELAY_SECONDS);
  }

  override on_timer(): Handled {
    const host = get_host(this.subject);
    if (!this.subject.is_shown() || host.are_keys_grabbed) return;
    this.#lines = wrapParagraph(this.get_text(), Math.min(MAX_WIDTH, this.get_desktop().width - 2));
    const [width, height] = wrap_size(this.#lines);
    this.place_near(host.visible_rect, 'below', { width: width + 2, height });
    this.show();
  }

  override on_event(): Handled {
    this.destroy_wnd();
  }

  override on_describe(): Description {
    return { role: 'tooltip', name: this.get_text() };
  }

  override draw(gdi: GDI): void {
    gdi.set_style({ highlight: 'selection' });
    gdi.clear(0, 0, this.width, this.height);
    this.#lines.forEach((line, row) => gdi.write(line, 1, row));
  }
}

/** The tooltips of one desktop. It has the terminal report the pointer's movement only while there are any. */
class Tooltips {
  readonly #texts = new Map<window, string>();
  #tip: tipWindow | undefined;
  #stopWatching: (() => void) | undefined;

  constructor(private readonly desktop: Desktop) {}

  set(subject: window, text: string): void {
    if (text !== '' && !this.#texts.has(subject)) get_host(subject).add_cleanup(() => this.set(subject, ''));
    if (text === '') this.#texts.delete(subject);
    else this.#texts.set(subject, text);
    if (subject === this.#tip?.subject) this.#restOn(undefined);
    if (this.#texts.size > 0) {
      this.#stopWatching ??= get_host(this.desktop).watch_input(
        (input, under) => this.#follow(input, under),
        {
          moves: true,
        },
      );
    } else {
      this.#stopWatching?.();
      this.#stopWatching = undefined;
    }
  }

  #follow({ type }: UserInput, under: window | undefined): void {
    this.#restOn(type === 'move' ? under : undefined);
    if (type !== 'key') return;
    // A key that brings the focus to a window is the keyboard's way of pointing at it.
    const before = this.desktop.get_focus_wnd();
    get_host(this.desktop).before_paint(() => {
      const focused = this.desktop.get_focus_wnd();
      if (focused !== before) this.#restOn(focused);
    });
  }

  #restOn(wnd: window | undefined): void {
    while (wnd && !this.#texts.has(wnd)) wnd = wnd.get_parent();
    if (wnd === this.#tip?.subject) return;
    this.#tip?.destroy_wnd();
    this.#tip = wnd && new tipWindow(wnd, this.#texts.get(wnd) ?? '');
  }
}

const managers = new WeakMap<Desktop, Tooltips>();

/** Gives a window a hint that shows when the pointer rests on it, or Tab brings the focus to it. No text takes it away. */
export function set_tooltip(owner: window, text?: string | null): void {
  const desktop = owner.get_desktop();
  const tooltips = managers.get(desktop) ?? new Tooltips(desktop);
  managers.set(desktop, tooltips);
  tooltips.set(owner, get_host(owner).is_destroyed ? '' : String(text ?? ''));
}
