import type { InputEvent } from '../../terminal/events.js';
import type { Routing } from '../events.js';
import { countSequels } from '../scope.js';
import type { Stage } from '../stage.js';

/** Input waits no longer than this for an app or a dialog to appear. */
const MAX_HOLD_MS = 3000;

/** Calls back once every promise that waits for nothing outside has settled. */
function afterMicrotasks(callback: () => void): void {
  queueMicrotask(() => process.nextTick(callback));
}

/** Routes input strictly in order, also past async handlers, and repaints after each batch. */
export class InputQueue {
  /** Whether a batch is under way, whose end brings a repaint. */
  isDispatching = false;
  readonly #stage: Stage;
  #events: InputEvent[] = [];
  #next = 0;
  #sequelsBefore = 0;
  readonly #holds = new Set<() => void>();

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  /** Whether all input so far has been routed. */
  get isIdle(): boolean {
    return !this.isDispatching && this.#holds.size === 0 && this.#next === this.#events.length;
  }

  push(events: InputEvent[]): void {
    this.#events = this.#events.length === 0 ? events : this.#events.concat(events);
    this.#stage.idle.interrupt();
    this.#start();
  }

  /** Keeps further input for the window that `work` is about to open. */
  holdFor(work: Promise<unknown>): void {
    const release = (): void => {
      clearTimeout(timer);
      if (this.#holds.delete(release)) afterMicrotasks(() => this.#start());
    };
    const timer = setTimeout(release, MAX_HOLD_MS).unref();
    this.#holds.add(release);
    work.then(release, release);
  }

  /** A window has opened, and waits for input. */
  releaseHolds(): void {
    for (const release of this.#holds) release();
  }

  #start(): void {
    if (this.isDispatching || this.#events.length === 0) return;
    this.isDispatching = true;
    this.#takeNext();
  }

  #takeNext(): void {
    const event = this.#events[this.#next];
    if (event && this.#holds.size === 0 && !this.#stage.closed) {
      this.#next++;
      this.#sequelsBefore = countSequels();
      return this.#advance(this.#stage.route(event), false);
    }
    if (!event) {
      this.#events = [];
      this.#next = 0;
    }
    this.#stage.painter.flush();
    this.isDispatching = false;
  }

  #advance(routing: Routing, handled: boolean): void {
    try {
      for (let step = routing.next(handled); !step.done; step = routing.next(Boolean(step.value))) {
        if (step.value instanceof Promise) return this.#await(step.value, routing);
      }
    } catch (error) {
      this.#stage.root.scope.fail(error);
    }
    // A plain key has set off nothing, and the wait would be a sixth of the time until it shows.
    if (this.#next === this.#events.length && countSequels() === this.#sequelsBefore)
      this.#stage.painter.flush();
    // What the event set off, such as a dialog closing, is done before the next event or the repaint.
    afterMicrotasks(() => this.#takeNext());
  }

  #await(result: Promise<unknown>, routing: Routing): void {
    let handled = true;
    void result.then((value) => (handled = Boolean(value)));
    afterMicrotasks(() => this.#advance(routing, handled));
  }
}
