import type { Stage } from './stage.js';

/** The owner of some running code: an app, or the desktop itself. It follows timers and promises. */
export interface Scope {
  readonly stage: Stage;
  /** Takes an error that its code did not catch. */
  fail(error: unknown): void;
}

const storage = new (process.getBuiltinModule('node:async_hooks').AsyncLocalStorage)<Scope | undefined>();

export function currentScope(): Scope | undefined {
  return storage.getStore();
}

export function runInScope<Result>(scope: Scope | undefined, action: () => Result): Result {
  return storage.run(scope, action);
}

/** Makes the rest of the running code, and what it starts, part of `scope`. */
export function enterScope(scope: Scope): void {
  storage.enterWith(scope);
}

let sequels = 0;

/** Says that the running code has a sequel in a microtask, which the next frame should wait for. */
export function noteSequel(): void {
  sequels++;
}

export function countSequels(): number {
  return sequels;
}

/** Runs an app's code. What it throws or rejects with goes to its scope, and `onError` gives the result. */
export function guarded<Result, Fallback>(
  scope: Scope,
  action: () => Result | Promise<Result>,
  onError: () => Fallback,
): Result | Fallback | Promise<Result | Fallback> {
  const fail = (error: unknown): Fallback => {
    scope.fail(error);
    return onError();
  };
  try {
    const result = storage.run(scope, action);
    if (!(result instanceof Promise)) return result;
    noteSequel();
    return result.catch(fail);
  } catch (error) {
    return fail(error);
  }
}
