const FIRST_SWEEP = 64;

/** The timers that an app has started with Node's own functions, so that they can end with it. */
export class OwnedTimers {
  readonly #timers = new Set<NodeJS.Timeout>();
  #sweepAt = FIRST_SWEEP;

  add(timer: NodeJS.Timeout): void {
    if (this.#timers.size >= this.#sweepAt) {
      // Node has no public way to ask whether a timer is spent, or repeats.
      for (const old of this.#timers) if (Reflect.get(old, '_destroyed')) this.#timers.delete(old);
      this.#sweepAt = FIRST_SWEEP + this.#timers.size * 2;
    }
    this.#timers.add(timer);
  }

  /** A timeout that is left may still have work to save. An interval would only run for ever. */
  clearRepeating(): void {
    this.#clear((timer) => Boolean(Reflect.get(timer, '_repeat')));
  }

  clearAll(): void {
    this.#clear(() => true);
  }

  #clear(test: (timer: NodeJS.Timeout) => boolean): void {
    // One that does not hold the process open is as a rule Node's own, or a library's.
    for (const timer of this.#timers) if (timer.hasRef() && test(timer)) clearTimeout(timer);
    this.#timers.clear();
  }
}
