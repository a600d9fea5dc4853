import { patch } from '../../system/patch.js';
import { ownedTimers, type OwnedTimer, type TimerOwner } from '../../window/owned-timers.js';

/** How long an app's last work may take once its frames are gone. */
export const WIND_DOWN_MS = 10_000;

/**
 * Decides which of an app's timers outlive it. One that does not keep the process alive is left alone, as it
 * is usually Node's own or a library's, which other apps share.
 */
export class AppTimers implements TimerOwner {
  /** Whether the app was ended as a process would be, with all its timers. */
  wasStopped = false;
  readonly #pending = new Set<OwnedTimer>();
  /** Timers that were started too late. They are dropped when due, by when they may have been unreferenced. */
  readonly #refused = new WeakSet<OwnedTimer>();
  /** From this time on, the app gets no new timers. It is set when the app ends. */
  #deadline: number | undefined;
  #isInTimer = false;

  /** Whether the app has ended, so that what repeats must stop. */
  get hasEnded(): boolean {
    return this.#deadline !== undefined;
  }

  /** Whether the app gets no new timers. */
  get isOver(): boolean {
    return this.wasStopped || performance.now() > (this.#deadline ?? Infinity);
  }

  holdTimer(timer: OwnedTimer): () => void {
    const wouldGoOn = timer.repeats || this.#isInTimer;
    if (this.hasEnded && (wouldGoOn || this.isOver)) this.#refused.add(timer);
    this.#pending.add(timer);
    return () => void this.#pending.delete(timer);
  }

  runTimer(timer: OwnedTimer, call: () => unknown): void {
    if (this.#refused.has(timer) && timer.hasRef()) return timer.cancel();
    // `refresh()` starts a timer again without our being told.
    if (this.hasEnded) this.#refused.add(timer);
    this.#isInTimer = true;
    try {
      call();
    } finally {
      this.#isInTimer = false;
    }
  }

  clearIntervals(): void {
    for (const timer of this.#pending) if (timer.repeats && timer.hasRef()) timer.cancel();
  }

  /** Ends what would run for ever: intervals, and timeouts that start the next one. The others may have work to save. */
  windDown(): void {
    this.clearIntervals();
    this.#deadline ??= performance.now() + WIND_DOWN_MS;
  }

  /** Ends them all, as the end of a process would. */
  stop(): void {
    this.wasStopped = true;
    this.windDown();
    for (const timer of this.#pending) if (timer.hasRef()) timer.cancel();
  }

  /** The app has made a new frame after its end. */
  resume(): void {
    this.#deadline = undefined;
    this.wasStopped = false;
  }
}

const never = (): Promise<never> => new Promise(() => {});

function patchPromises(findTimers: () => AppTimers | undefined): (() => void)[] {
  const promises = process.getBuiltinModule('node:timers/promises');
  const { setTimeout, setInterval } = promises;
  return [
    patch(promises, 'setTimeout', (delay, value, options) => {
      const timers = options?.ref === false ? undefined : findTimers();
      if (timers?.isOver) return never();
      const waited = setTimeout(delay, value, options);
      return timers ? waited.then((result) => (timers.wasStopped ? never() : result)) : waited;
    }),
    patch(promises, 'setInterval', async function* (delay, value, options) {
      const timers = options?.ref === false ? undefined : findTimers();
      for await (const result of setInterval(delay, value, options)) {
        if (timers?.hasEnded) break;
        yield result;
      }
      return never();
    }),
  ];
}

/**
 * Makes the timers that apps start their own, until the result is called. `setImmediate` is left out: libraries
 * such as React run the work of every app on one chain of them.
 */
export function giveTimersToApps(findTimers: () => AppTimers | undefined): () => void {
  const undo = [globalThis, process.getBuiltinModule('node:timers')].flatMap((home) => {
    const owned = ownedTimers(home, findTimers);
    const names = ['setTimeout', 'setInterval', 'clearTimeout', 'clearInterval'] as const;
    return names.map((name) => patch(home, name, owned[name]));
  });
  undo.push(...patchPromises(findTimers));
  const { syncBuiltinESMExports } = process.getBuiltinModule('node:module');
  syncBuiltinESMExports();
  return () => {
    for (const restore of undo) restore();
    syncBuiltinESMExports();
  };
}
