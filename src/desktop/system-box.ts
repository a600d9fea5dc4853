import { msgBoxFrame } from '../dialogs/message-box.js';
import type { Color } from '../render/color.js';
import type { Desktop } from '../window/desktop-api.js';
import { parentFrame } from '../window/frames/parent-frame.js';
import { BAND, NODE } from '../window/tree/node.js';
import { runInScope } from '../window/scope.js';
import { errorBox, type Thrown } from './errors/error-box.js';
import { placesInApp } from './errors/stack.js';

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
  thrown?: Thrown | undefined;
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
      const { title, text, thrown } = message;
      const box = thrown ? new errorBox(owner, title, text, thrown) : new msgBoxFrame(owner);
      if (message.isError) box[NODE].setTraits({ color: 'error_text', bg_color: 'error_back' });
      const next = (): void => {
        owner.destroy_wnd();
        this.#up = undefined;
        const waiting = this.#waiting.shift();
        if (waiting) this.show(waiting);
      };
      void this.#desktop[NODE].call(() =>
        box.do_modal(title, text, message.back).finally(next).then(Boolean),
      );
    });
  }

  /** `source` is the app that it comes from, and `error` what was thrown, if something was. */
  showError(title: string, text: string, source: object = {}, error?: unknown): void {
    const pending = [this.#up?.message, ...this.#waiting];
    const isTooMany =
      pending.filter((message) => message?.source === source).length >= MAX_WAITING_PER_APP ||
      pending.some((message) => message?.text === text);
    if (isTooMany || Date.now() - (this.#silenced.get(source) ?? 0) < QUIET_MS) {
      this.#silenced.set(source, Date.now());
      return;
    }
    const [place] = placesInApp(error);
    const message = { title, text, isError: true, source, thrown: place && { error, place } };
    if (!this.#up) this.show(message);
    else if (this.#waiting.length < MAX_WAITING) this.#waiting.push(message);
  }

  dismissAll(): void {
    this.#waiting = [];
    this.#up?.owner.destroy_wnd();
  }
}
