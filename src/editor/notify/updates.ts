import type { Range } from '../../document/range.js';
import * as sci from '../constants/text.js';
import type { Core } from '../core.js';
import { rangesInSight } from '../display/points.js';

/** Sends UPDATEUI when the text, the selection or the lines in sight differ from the last time. */
export class Updates {
  readonly #core: Core;
  #flags = 0;
  #selection: Range[];
  #rows = '';
  #left = 0;
  #isDue = false;
  #sending: { version: number; inSight?: [number, number][] } | undefined;

  constructor(core: Core) {
    this.#core = core;
    this.#selection = core.view.selection.snapshot();
  }

  note(flags: number): void {
    this.#flags |= flags;
  }

  /** For an editor with no screen, which has no frames to send it before. */
  sendSoon(): void {
    if (this.#isDue || !this.#core.notifier.wants('UPDATEUI')) return;
    this.#isDue = true;
    const send = (): void => {
      this.#isDue = false;
      this.send();
    };
    (this.#core.notifier.isCalling ? setImmediate : queueMicrotask)(send);
  }

  send(): void {
    const { view, notifier } = this.#core;
    if (!notifier.wants('UPDATEUI')) return;
    const { selection, viewport } = view;
    const { top, height, left } = viewport;
    const rows = `${top.line} ${top.row} ${height} ${viewport.width}`;
    if (!selection.matches(this.#selection)) {
      this.#selection = selection.snapshot();
      this.note(sci.SC_UPDATE_SELECTION);
    }
    if (rows !== this.#rows && this.#rows !== '') this.note(sci.SC_UPDATE_V_SCROLL);
    if (left !== this.#left) this.note(sci.SC_UPDATE_H_SCROLL);
    const updated = this.#flags;
    [this.#flags, this.#rows, this.#left] = [0, rows, left];
    if (updated === 0) return;
    this.#sending = { version: view.doc.version };
    notifier.send('UPDATEUI', { updated });
    notifier.flush();
    this.#sending = undefined;
  }

  /** While UPDATEUI is being sent, all its callbacks share one look at what is in sight. */
  inSight(): [start: number, end: number][] | undefined {
    const sending = this.#sending;
    if (sending?.version !== this.#core.doc.version) return undefined;
    return (sending.inSight ??= rangesInSight(this.#core)).map(([start, end]) => [start, end]);
  }
}
