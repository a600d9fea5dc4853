import type { Notifier } from '../notify/notifier.js';
import type { Styles, Definitions, IndicatorDefinition } from '../display/definitions.js';
import type { Settings } from '../display/settings.js';
import { get_host, type Host, type UserInput } from '../../window/host.js';
import type { window } from '../../window/window.js';
import { SC_TIME_FOREVER } from '../constants/all.js';
import { positionAt, type TextArea } from '../display/points.js';

/** What can react to the pointer in an editor. */
interface Hovered extends TextArea {
  readonly settings: Settings;
  readonly styles: Styles;
  readonly indicators: Definitions<IndicatorDefinition>;
  readonly notifier: Notifier;
}

/** Follows the pointer over an editor. The terminal reports its movement only while something needs that. */
export class Hover {
  /** The character under the pointer, or -1. */
  position = -1;
  #stop: (() => void) | undefined;
  #timer: NodeJS.Timeout | undefined;
  #dwelling: { position: number; x: number; y: number } | undefined;
  readonly #host: Host;

  constructor(
    private readonly editor: Hovered,
    private readonly wnd: window,
  ) {
    this.#host = get_host(wnd);
    this.#host.add_cleanup(() => clearTimeout(this.#timer));
  }

  /** To be called after a setting has changed. */
  reconsider(): void {
    const { settings, styles, indicators } = this.editor;
    const isNeeded =
      settings.dwellTime < SC_TIME_FOREVER ||
      styles.some(({ hotspot }) => hotspot) ||
      indicators.some(({ hoverStyle, hoverFore }) => hoverStyle !== undefined || hoverFore !== undefined);
    if (isNeeded) this.#stop ??= this.#host.watch_input(this.#moved, { moves: true });
    else {
      this.#stop?.();
      this.#stop = undefined;
      clearTimeout(this.#timer);
    }
  }

  /** The pointer no longer counts as resting: a key was pressed, or it has moved. */
  disturb(): void {
    clearTimeout(this.#timer);
    if (this.#dwelling) this.editor.notifier.send('DWELLEND', this.#dwelling);
    this.#dwelling = undefined;
  }

  readonly #moved = (input: UserInput, under: window | undefined): void => {
    if (input.type !== 'move') return;
    const { editor, wnd } = this;
    const origin = wnd.get_screen_rect();
    const x = input.x - origin.x;
    const y = input.y - origin.y;
    const position = under === wnd ? positionAt(editor, x, y, { onText: true, ofCharacter: true }) : -1;
    if (position !== this.position) editor.view.redraw();
    this.position = position;
    this.disturb();
    if (under !== wnd || editor.settings.dwellTime >= SC_TIME_FOREVER) return;
    const dwell = (): void =>
      editor.notifier.send('DWELLSTART', { ...(this.#dwelling = { position, x, y }) });
    this.#timer = setTimeout(dwell, editor.settings.dwellTime);
  };
}
