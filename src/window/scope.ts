/**
 * Whose code is running: that of an app or the desktop, and inside it perhaps that of a guest, such as
 * a script. The answer follows the code through its timers and promises.
 */

/** Whoever must take things away again when it ends. */
export interface Owner {
  /** Runs `cleanUp` when the owner ends. Gives a function that calls that off. */
  hold(cleanUp: () => void): () => void;
  /** What `process.exit()` does in its code. Without it, the call goes to the next owner, and then to Node. */
  readonly onExit?: ((code: number) => never) | undefined;
}

/** An app, or the desktop itself. Every window belongs to one. */
export interface Scope extends Owner {
  /** For an app, the scope of the desktop that it runs on. */
  readonly parent?: Scope;
  /** The environment variables of its terminal. */
  readonly env: Readonly<Record<string, string | undefined>>;
  /** Takes an error that its code did not catch. */
  fail(error: unknown): void;
}

/** The clean-ups that an owner holds. */
export class CleanUps {
  readonly #all = new Set<() => void>();

  get isEmpty(): boolean {
    return this.#all.size === 0;
  }

  /** Gives a function that takes it out again. */
  add(cleanUp: () => void): () => void {
    this.#all.add(cleanUp);
    return () => void this.#all.delete(cleanUp);
  }

  run(): void {
    for (const cleanUp of [...this.#all]) cleanUp();
    this.#all.clear();
  }
}

export interface Owners {
  readonly scope?: Scope | undefined;
  /** The guest that owns what the code adds. */
  readonly guest?: Owner | undefined;
  /** The guest that the code's edits are made for, also while the app's own code makes them. */
  readonly author?: Owner | undefined;
}

const NOBODY: Owners = {};
const storage = new (process.getBuiltinModule('node:async_hooks').AsyncLocalStorage)<Owners>();

export function currentOwners(): Owners {
  return storage.getStore() ?? NOBODY;
}

export function currentScope(): Scope | undefined {
  return currentOwners().scope;
}

/** Runs `action` as the code of `scope`. With none it is nobody's code, and no guest's either. */
export function runInScope<Result>(scope: Scope | undefined, action: () => Result): Result {
  const { scope: current, guest, author } = currentOwners();
  if (scope && scope === current) return action();
  return storage.run(scope ? { scope, guest, author } : NOBODY, action);
}

/** Runs `action` as a guest's code, in the current scope. */
export function runAsGuest<Result>(
  guest: Owner | undefined,
  author: Owner | undefined,
  action: () => Result,
): Result {
  const owners = currentOwners();
  if (owners.guest === guest && owners.author === author) return action();
  return storage.run({ scope: owners.scope, guest, author }, action);
}

/** Makes the rest of the running code, and what it starts, part of `scope`. */
export function enterScope(scope: Scope): void {
  storage.enterWith({ scope });
}

let onCollected: FinalizationRegistry<() => void> | undefined;

/** Destroys `target` when its owner ends, without keeping it in memory until then. Gives a function that calls that off. */
export function destroyWithOwner(owner: Owner, target: { destroy(): void }): () => void {
  const registry = (onCollected ??= new FinalizationRegistry((letGo) => letGo()));
  const weak = new WeakRef(target);
  const letGo = owner.hold(() => weak.deref()?.destroy());
  registry.register(target, letGo, weak);
  return () => {
    registry.unregister(weak);
    letGo();
  };
}

let followUps = 0;

/** Says that the running code goes on in a microtask. The next frame then waits for that. */
export function noteFollowUp(): void {
  followUps++;
}

export function countFollowUps(): number {
  return followUps;
}

/** Gives an error to a scope, and never throws: the caller is in the middle of work that must go on. */
export function report(scope: Pick<Scope, 'fail'>, error: unknown): void {
  try {
    scope.fail(error);
  } catch {
    // The stack may have been all but full, or the error may be a value that cannot be shown.
    const retry = (): void => {
      try {
        scope.fail(error);
      } catch (cause) {
        scope.fail(new Error('A value was thrown that cannot be shown', { cause }));
      }
    };
    queueMicrotask(retry);
  }
}

/** Runs an app's code. What it throws or rejects with goes to its scope, and `onError` gives the result. */
export function guarded<Result, Fallback>(
  scope: Scope,
  action: () => Result | Promise<Result>,
  onError: () => Fallback,
): Result | Fallback | Promise<Result | Fallback> {
  const fail = (error: unknown): Fallback => {
    report(scope, error);
    return onError();
  };
  try {
    const result = runInScope(scope, action);
    if (!(result instanceof Promise)) return result;
    noteFollowUp();
    return result.catch(fail);
  } catch (error) {
    return fail(error);
  }
}
