import type { Notifier } from '../notify/notifier.js';
import type { Document } from '../../document/document.js';
import type { Range } from '../../document/range.js';
import * as sci from '../constants/text.js';
import { rangesInSight, type TextArea } from './points.js';

/** What `Updates` needs of its editor. */
interface Updated extends TextArea {
  readonly doc: Document;
  readonly notifier: Notifier;
}

/** Sends UPDATEUI when the text, the selection or the lines in sight differ from the last time. */
export class Updates {
  readonly #editor: Updated;
  #flags = 0;
  #selection: Range[];
  #rows = '';
  #left = 0;
  #isDue = false;
  #sending: { version: number; inSight?: [number, number][] } | undefined;

  constructor(editor: Updated) {
    this.#editor = editor;
    this.#selection = editor.view.selection.snapshot();
  }

  note(flags: number): void {
    this.#flags |= flags;
  }

  /** UPDATEUI is sent before each frame. An editor with no screen has no frames, and sends it by this. */
  sendSoon(): void {
    if (this.#isDue || !this.#editor.notifier.wants('UPDATEUI')) return;
    this.#isDue = true;
    const send = (): void => {
      this.#isDue = false;
      this.send();
    };
    (this.#editor.notifier.isCalling ? setImmediate : queueMicrotask)(send);
  }

  send(): void {
    const { view, notifier } = this.#editor;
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
    this.#flags = 0;
    this.#rows = rows;
    this.#left = left;
    if (updated === 0) return;
    this.#sending = { version: view.doc.version };
    notifier.send('UPDATEUI', { updated });
    notifier.flush();
    this.#sending = undefined;
  }

  /** While UPDATEUI is being sent, the ranges in sight are worked out once for all its callbacks. */
  inSight(): [start: number, end: number][] | undefined {
    const sending = this.#sending;
    if (sending?.version !== this.#editor.doc.version) return undefined;
    return (sending.inSight ??= rangesInSight(this.#editor)).map(([start, end]) => [start, end]);
  }
}
