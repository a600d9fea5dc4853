import { msgBoxFrame } from '../dialogs/message-box.js';
import type { Color } from '../render/color.js';
import type { Desktop } from '../window/desktop-api.js';
import { parentFrame } from '../window/frames/parent-frame.js';
import { BAND, NODE } from '../window/node.js';
import { runInScope } from '../window/scope.js';

const MAX_WAITING = 5;

interface Message {
  title: string;
  text: string;
  back?: Color | null | undefined;
  isError?: boolean;
}

/** The one message box that stands over all apps. Errors wait their turn for it. */
export class SystemBox {
  readonly #desktop: Desktop;
  #up: { message: Message; owner: parentFrame } | undefined;
  #waiting: Message[] = [];
  /** Errors that came again while they were on show. Another box for each would make the desktop unusable. */
  readonly #recurring = new Set<string>();

  constructor(desktop: Desktop) {
    this.#desktop = desktop;
  }

  /** Ignored while a box is up. */
  show(message: Message): void {
    if (this.#up || this.#desktop[NODE].destroyed) return;
    runInScope(undefined, () => {
      // A popup needs an owner. This one has no size, and lifts the box into the band above the apps.
      const owner = new parentFrame(this.#desktop);
      owner[NODE].band = BAND.systemBox;
      owner[NODE].restack(0);
      this.#up = { message, owner };
      const box = new msgBoxFrame(owner);
      if (message.isError) Object.assign(box[NODE], { fore: 'error_text', back: 'error_back' });
      const next = (): void => {
        owner.destroy_wnd();
        this.#up = undefined;
        const waiting = this.#waiting.shift();
        if (waiting) this.show(waiting);
      };
      void this.#desktop[NODE].call(() =>
        box.do_modal(message.title, message.text, message.back).finally(next).then(Boolean),
      );
    });
  }

  showError(title: string, text: string): void {
    const pending = [this.#up?.message, ...this.#waiting];
    if (pending.some((message) => message?.text === text)) this.#recurring.add(text);
    if (this.#recurring.has(text)) return;
    if (!this.#up) this.show({ title, text, isError: true });
    else if (this.#waiting.length < MAX_WAITING) this.#waiting.push({ title, text, isError: true });
  }

  dismissAll(): void {
    this.#waiting = [];
    this.#up?.owner.destroy_wnd();
  }
}
