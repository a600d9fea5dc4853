import type { applicationFrame } from '../../window/frames/application-frame.js';
import { FRAME } from '../../window/frames/parent-frame.js';
import { NODE } from '../../window/tree/node.js';
import type { Stage } from '../../window/stage.js';
import { AppChrome, type ChromeHost } from './chrome.js';

/** The application frames of one desktop, each with the chrome that places it. */
export class ManagedWindows {
  readonly #all = new Set<AppChrome>();

  constructor(
    private readonly activation: Stage['activation'],
    private readonly host: ChromeHost,
  ) {}

  /** How many there are, with those that are still being built. */
  get count(): number {
    return this.#all.size;
  }

  /** Those that are up, in the order of starting. */
  get oldestFirst(): AppChrome[] {
    return [...this.#all].filter(({ frame }) => frame.top.started && !frame.node.destroyed);
  }

  /** Those that are up. */
  get frontToBack(): AppChrome[] {
    const { frames } = this.activation;
    return frames.flatMap(({ chrome, top }) => (chrome instanceof AppChrome && top.started ? [chrome] : []));
  }

  /** The one that has the keys, itself or through a popup. */
  get active(): AppChrome | undefined {
    return this.frontToBack.find(({ frame }) => frame === this.activation.active?.bottom);
  }

  add(frame: applicationFrame, chrome = new AppChrome(frame[FRAME], this.host)): void {
    frame[FRAME].chrome = chrome;
    this.#all.add(chrome);
    frame[NODE].onDestroy(() => this.#all.delete(chrome));
  }
}
