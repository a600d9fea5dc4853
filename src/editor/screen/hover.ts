import type { WindowNode } from '../../window/node.js';
import { runInScope } from '../../window/scope.js';
import { SC_TIME_FOREVER } from '../constants/all.js';
import type { Core } from '../core.js';
import { positionAt } from '../display/points.js';

/** Follows the pointer over an editor. The terminal reports its movement only while something needs that. */
export class Hover {
  /** The character under the pointer, or -1. */
  position = -1;
  #stop: (() => void) | undefined;
  #timer: NodeJS.Timeout | undefined;
  #dwelling: { position: number; x: number; y: number } | undefined;

  constructor(
    private readonly core: Core,
    private readonly node: WindowNode,
  ) {
    node.onDestroy(() => this.reconsider());
  }

  /** To be called after a setting has changed. */
  reconsider(): void {
    const { settings, styles, indicators } = this.core;
    const { stage, destroyed } = this.node;
    const isNeeded =
      settings.dwellTime < SC_TIME_FOREVER ||
      styles.some(({ hotspot }) => hotspot) ||
      indicators.some(({ hoverStyle, hoverFore }) => hoverStyle !== undefined || hoverFore !== undefined);
    if (!isNeeded || destroyed) this.#stop = void this.#stop?.();
    else if (!this.#stop) {
      const stopTracking = stage.display.trackMotion();
      stage.pointer.hoverWatchers.add(this.#moved);
      this.#stop = () => {
        stopTracking();
        stage.pointer.hoverWatchers.delete(this.#moved);
        clearTimeout(this.#timer);
      };
    }
  }

  /** A key or a move ends a rest of the pointer. */
  disturb(): void {
    clearTimeout(this.#timer);
    if (this.#dwelling) this.core.notifier.send('DWELLEND', this.#dwelling);
    this.#dwelling = undefined;
  }

  readonly #moved = (under: WindowNode | undefined, screenX: number, screenY: number): void => {
    const { core, node } = this;
    const [x, y] = [screenX - node.screenX, screenY - node.screenY];
    const position = under === node ? positionAt(core, x, y, { onText: true, ofCharacter: true }) : -1;
    if (position !== this.position) core.view.redraw();
    this.position = position;
    this.disturb();
    if (under !== node || core.settings.dwellTime >= SC_TIME_FOREVER) return;
    const dwell = (): void => core.notifier.send('DWELLSTART', { ...(this.#dwelling = { position, x, y }) });
    this.#timer = runInScope(node.scope, () => setTimeout(dwell, core.settings.dwellTime));
  };
}
