import { paintTitle } from '../../desktop/windows/title-bar.js';
import type { GDI } from '../../render/gdi.js';
import type { rect } from '../../render/rect.js';
import type { InputEvent } from '../../terminal/events.js';
import { ellipsize, textWidth } from '../../text/width.js';
import type { Description } from '../../window/description.js';
import { FRAME, type parentFrame } from '../../window/frames/parent-frame.js';
import type { Handled } from '../../window/handlers.js';
import { get_host } from '../../window/host.js';
import { NODE } from '../../window/tree/node.js';
import { STAGE, window } from '../../window/window.js';
import type { FrameFacts } from './messages.js';
import type { Picture } from './picture.js';

const STUCK_NOTICE = 'Not responding. Close the window to end it';
const PASSED_ON = [
  ...['on_key', 'on_char', 'on_clipboard', 'on_scroll_wheel', 'on_h_scroll', 'on_middle_click'],
  ...['on_left_up', 'on_right_up', 'on_middle_up', 'on_left_drag', 'on_right_drag', 'on_middle_drag'],
];

/** The app as its view sees it. */
export interface ViewedApp {
  readonly picture: Picture;
  readonly facts: FrameFacts;
  readonly isResponding: boolean;
  sendInput(event: InputEvent): void;
}

/** Fills the frame of an isolated app: shows its picture, and passes the input on. */
export class appView extends window {
  readonly #host = get_host(this);
  #lastPassed: InputEvent | undefined;
  #stopTracking: (() => void) | undefined;

  constructor(
    private readonly frame: parentFrame,
    private readonly app: ViewedApp,
  ) {
    super(frame, { width: frame.width, height: frame.height });
    this.#host.set_traits({ color: 'frame_text', bg_color: 'frame_back' });
    for (const handler of PASSED_ON) Object.assign(this, { [handler]: () => this.passInputOn() });
  }

  /** Sends the event that is being handled, whole and once, whichever of the handlers it comes to. */
  passInputOn(): true {
    const event = this[STAGE].lastEvent;
    if (!event || event === this.#lastPassed || !this.#host.input) return true;
    this.#lastPassed = event;
    const { screenX, screenY } = this[NODE];
    this.app.sendInput(
      event.type === 'mouse' ? { ...event, x: event.x - screenX, y: event.y - screenY } : event,
    );
    return true;
  }

  /** Takes up a new picture. */
  refresh(changed?: rect): void {
    const { cursor, tracksMotion, scrollHint } = this.app.picture;
    const node = this[NODE];
    if (!changed?.is_empty()) node.invalidate(changed);
    node.setCursor(cursor.x, cursor.y, cursor.visible && this.app.isResponding);
    if (this.#host.traits.cursor_shape !== (cursor.shape ?? 0))
      this.#host.set_traits({ cursor_shape: cursor.shape ?? 0 });
    if (tracksMotion !== (this.#stopTracking !== undefined)) this.#trackMotion(tracksMotion);
    if (!changed || !scrollHint || !node.isShown) return;
    const { cells } = this[STAGE].display;
    const top = scrollHint.top + node.screenY;
    const bottom = scrollHint.bottom + node.screenY;
    if (top >= 0 && bottom <= cells.height) cells.scrollHint ??= { top, bottom, lines: scrollHint.lines };
  }

  #trackMotion(on: boolean): void {
    this.#stopTracking?.();
    this.#stopTracking = undefined;
    if (!on) return;
    let wasOver = false;
    this.#stopTracking = this.#host.watch_input(
      ({ type }, under) => {
        if (type !== 'move') return;
        // The first move outside is passed on too, so that the app sees the pointer leave.
        if (wasOver || under === this) this.passInputOn();
        wasOver = under === this;
      },
      { moves: true },
    );
  }

  override draw(gdi: GDI, bounds: rect): void {
    const { picture, isResponding } = this.app;
    const end = Math.min(picture.height, bounds.y + bounds.height);
    for (let y = bounds.y; y < end; y++) gdi.writeCells(picture.row(y), 0, y);
    if (bounds.y === 0 && this.#hasTitleBar) this.#drawTitleBar(gdi);
    if (isResponding) return;
    const notice = ` ${ellipsize(STUCK_NOTICE, this.width - 2)} `;
    gdi.set_colors(this.#host.color('error_text'), this.#host.color('error_back'));
    gdi.set_style({ bold: true, highlight: 'selection' });
    gdi.write(notice, (this.width - textWidth(notice)) >> 1, this.height >> 1);
  }

  get #hasTitleBar(): boolean {
    const { facts, isResponding } = this.app;
    return isResponding ? facts.showsTitleBar : facts.isDressed;
  }

  /** Over the app's own, as only this side knows the window's buttons, and must work them when the app cannot. */
  #drawTitleBar(gdi: GDI): void {
    const { picture, facts } = this.app;
    const { width, frame } = this;
    const buttons = frame[FRAME].chrome?.buttons ?? '';
    const title = frame.get_text();
    // The close button may have the focus in the app, so it is taken from the picture where that fits.
    const hasOwnButton = picture.width === width && facts.showsTitleBar;
    paintTitle(gdi, frame[FRAME], title, width, buttons.length + 2, frame[FRAME].isActive && !facts.hasPopup);
    gdi.write(buttons, width - 1 - buttons.length, 0);
    if (hasOwnButton) return gdi.writeCells(picture.row(0, width - 1), width - 1, 0);
    gdi.set_colors(this.#host.color('close_text'), this.#host.color('close_back'));
    gdi.write(this.get_theme().close_btn, width - 1, 0);
  }

  #press(x: number, y: number, button: number, count: number): true {
    if (y !== 0 || !this.#hasTitleBar) return this.passInputOn();
    // The rest of this press belongs to the title bar too.
    this.#host.drag(() => {});
    this.frame[FRAME].chrome?.press(...this.wnd_to_screen(x, y), button, count);
    return true;
  }

  override on_left_click(x: number, y: number, count: number): Handled {
    return this.#press(x, y, 1, count);
  }

  override on_right_click(x: number, y: number, count: number): Handled {
    return this.#press(x, y, 2, count);
  }

  override on_wants_keys(kind: string): boolean {
    return kind !== 'all' || (this.app.facts.wantsAllKeys && this.app.isResponding);
  }

  override on_describe(): Description {
    // While the app responds, it speaks for itself.
    return this.app.isResponding ? { role: 'presentation' } : { role: 'application', name: STUCK_NOTICE };
  }
}
