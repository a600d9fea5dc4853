import { msgBoxFrame } from '../dialogs/message-box.js';
import type { Color } from '../render/color.js';
import type { Desktop } from '../window/desktop-api.js';
import { parentFrame } from '../window/frames/parent-frame.js';
import { BAND, NODE } from '../window/tree/node.js';
import { runInScope } from '../window/scope.js';

const MAX_WAITING = 5;
/** When an app repeats an error, or so many of its errors wait, it gets no more boxes until it has been quiet for a while. */
const MAX_WAITING_PER_APP = 3;
const QUIET_MS = 3000;

interface Message {
  title: string;
  text: string;
  back?: Color | null | undefined;
  isError?: boolean;
  source?: object;
}

/** The one message box that stands over all apps. Errors wait their turn for it. */
export class SystemBox {
  readonly #desktop: Desktop;
  #up: { message: Message; owner: parentFrame } | undefined;
  #waiting: Message[] = [];
  /** For each app that gets no boxes now, the time of its last error. */
  readonly #silenced = new WeakMap<object, number>();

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
      if (message.isError) box[NODE].setTraits({ color: 'error_text', bg_color: 'error_back' });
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

  /** `source` is the app that it comes from. */
  showError(title: string, text: string, source: object = {}): void {
    const pending = [this.#up?.message, ...this.#waiting];
    const isTooMany =
      pending.filter((message) => message?.source === source).length >= MAX_WAITING_PER_APP ||
      pending.some((message) => message?.text === text);
    if (isTooMany || Date.now() - (this.#silenced.get(source) ?? 0) < QUIET_MS) {
      this.#silenced.set(source, Date.now());
      return;
    }
    const message = { title, text, isError: true, source };
    if (!this.#up) this.show(message);
    else if (this.#waiting.length < MAX_WAITING) this.#waiting.push(message);
  }

  dismissAll(): void {
    this.#waiting = [];
    this.#up?.owner.destroy_wnd();
  }
}
