import type { History } from '../../document/history.js';
import { routeExitToOwners } from '../../window/owned-exit.js';
import { ownedTimers, type TimerFunctions, type TimerOwner } from '../../window/owned-timers.js';
import { CleanUps, currentOwners, runAsGuest, type Owner } from '../../window/scope.js';

/** Runs one call of a callback. `call` gives what the callback returned; `switchOff` removes it for good. */
export type CallbackGuard = (
  call: () => unknown,
  switchOff: () => void,
  callback: (...args: never[]) => unknown,
) => void;

const asCallbackOwner = (owner: Owner | undefined): CallbackOwner | undefined =>
  owner instanceof CallbackOwner ? owner : undefined;

/**
 * Owns what some code, such as a script, adds to any editor: callbacks, tints, hidden lines and open undo actions.
 * `clearCallbacks` reaches only those of the owner that calls it.
 */
export class CallbackOwner {
  readonly #cleanUps = new CleanUps();
  /** The latest run of undo steps that it made in each document. */
  readonly #steps = new Map<History, { from: number; to: number }>();
  /** @internal Each ends an undo action. */
  readonly openActions = new Set<() => void>();
  /** @internal The lines that it has hidden are in these. */
  readonly hiders = new WeakSet<object>();
  #isReleased = false;

  /** @internal */
  readonly onExit: ((code: number) => never) | undefined;

  /**
   * `guard` wraps each call of a callback or timer, to catch its errors. With `onExit`, a `process.exit()` in its
   * code calls that instead, which must throw to stop the code.
   */
  constructor(
    readonly guard?: CallbackGuard,
    onExit?: (code: number) => never,
  ) {
    this.onExit = onExit;
    // For good: code that was waiting for a promise may still run after the release.
    if (onExit) routeExitToOwners();
  }

  /** The owner whose code is running. */
  static get current(): CallbackOwner | undefined {
    return asCallbackOwner(currentOwners().guest);
  }

  /** Runs `action` as this owner, together with the timers, promises and callbacks that it starts. */
  run<Result>(action: () => Result): Result {
    return runAsGuest(this, this, action);
  }

  /** Runs the application's own code for it: the edits count as its own, and the callbacks do not. */
  delegate<Result>(action: () => Result): Result {
    return runAsGuest(undefined, this, action);
  }

  /** Ends the undo actions that it left open, and makes one step of its edits since the last call, if nobody else's came after. */
  joinEdits(): void {
    for (const end of this.openActions) end();
    for (const [history, { from, to }] of this.#steps) if (history.applied === to) history.mergeAfter(from);
    this.#steps.clear();
  }

  /** Takes away all that it owns, with the calls that are queued. It gets nothing new. */
  release(): void {
    this.#isReleased = true;
    for (const end of this.openActions) end();
    this.#cleanUps.run();
  }

  /** Whether it owns anything. */
  get isActive(): boolean {
    return !this.#cleanUps.isEmpty;
  }

  /** Runs `cleanUp` on release. Gives a function that calls that off. */
  hold(cleanUp: () => void): () => void {
    if (!this.#isReleased) return this.#cleanUps.add(cleanUp);
    cleanUp();
    return () => {};
  }

  /** Gives `setTimeout`, `clearTimeout` and their like, for timers that pass through its guard and end on release. */
  createTimers(): TimerFunctions {
    const owner: TimerOwner = {
      holdTimer: (timer) => this.hold(timer.cancel),
      runTimer: ({ cancel, callback }, call) =>
        this.run(() => (this.guard ? this.guard(call, cancel, callback) : call())),
    };
    return ownedTimers(globalThis, () => owner);
  }

  /** @internal It has added the steps after the first `count`. */
  noteSteps(history: History, count: number): void {
    const last = this.#steps.get(history);
    this.#steps.set(history, {
      from: last && last.to >= count ? Math.min(last.from, count) : count,
      to: history.applied,
    });
  }
}

export function currentAuthor(): CallbackOwner | undefined {
  return asCallbackOwner(currentOwners().author);
}

/** Makes the running owner undo something when it is released. Gives the function that undoes it now. */
export function owned(undo: () => void): () => void {
  const disown = CallbackOwner.current?.hold(undo);
  return () => {
    disown?.();
    undo();
  };
}
