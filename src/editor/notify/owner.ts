import type { AsyncLocalStorage } from 'node:async_hooks';

import type { History } from '../../document/history.js';

/** Runs one call of a callback. `call` gives what the callback returned; `switchOff` removes it for good. */
export type CallbackGuard = (
  call: () => unknown,
  switchOff: () => void,
  callback: (...args: never[]) => unknown,
) => void;

interface Context {
  readonly owner: CallbackOwner | undefined;
  /** Who the edits are made for. */
  readonly author: CallbackOwner | undefined;
}

/** Made on first need: while one exists, every promise costs a little more. */
let running: AsyncLocalStorage<Context> | undefined;

function enter<Result>(context: Context, action: () => Result): Result {
  running ??= new (process.getBuiltinModule('node:async_hooks').AsyncLocalStorage)();
  return running.run(context, action);
}

/**
 * Owns what some code, such as a script, adds to any editor: callbacks, tints, hidden lines and open undo actions.
 * `clearCallbacks` reaches only those of the owner that calls it.
 */
export class CallbackOwner {
  readonly #cleanUps = new Set<() => void>();
  /** The latest run of undo steps that it made in each document. */
  readonly #steps = new Map<History, { from: number; to: number }>();
  /** @internal Each ends an undo action. */
  readonly openActions = new Set<() => void>();
  /** @internal The lines that it has hidden are in these. */
  readonly hiders = new WeakSet<object>();
  #isReleased = false;

  /** `guard` wraps each call of a callback, to catch its errors. */
  constructor(readonly guard?: CallbackGuard) {}

  /** The owner whose code is running. */
  static get current(): CallbackOwner | undefined {
    return running?.getStore()?.owner;
  }

  /** Runs `action` as this owner, together with the timers, promises and callbacks that it starts. */
  run<Result>(action: () => Result): Result {
    return enter({ owner: this, author: this }, action);
  }

  /** Runs the application's own code for it: the edits count as its own, and the callbacks do not. */
  delegate<Result>(action: () => Result): Result {
    return enter({ owner: undefined, author: this }, action);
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
    for (const cleanUp of [...this.#cleanUps]) cleanUp();
    this.#cleanUps.clear();
  }

  /** Whether it owns anything. */
  get isActive(): boolean {
    return this.#cleanUps.size > 0;
  }

  /** Runs `cleanUp` on release. Gives a function that calls that off. */
  hold(cleanUp: () => void): () => void {
    if (this.#isReleased) cleanUp();
    else this.#cleanUps.add(cleanUp);
    return () => void this.#cleanUps.delete(cleanUp);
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
  return running?.getStore()?.author;
}

/** Code that a script sets off, but that is not the script's, runs with no owner. */
export function runAs<Result>(owner: CallbackOwner | undefined, action: () => Result): Result {
  return running ? running.run({ owner, author: owner }, action) : action();
}

/** Makes the running owner undo something when it is released. Gives the function that undoes it now. */
export function owned(undo: () => void): () => void {
  const disown = CallbackOwner.current?.hold(undo);
  return () => {
    disown?.();
    undo();
  };
}
