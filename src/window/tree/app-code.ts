import { guarded, report, runInScope, type Scope } from '../scope.js';
import type { Handled } from './face.js';

type Listener = (...args: never[]) => unknown;

const always = (): boolean => true;

/** The part of a window that runs its app's code: handlers, listeners, tasks and clean-ups. No error gets out of it. */
export abstract class AppCode {
  destroyed = false;
  /** Those of `on`, by the notification's name. */
  listeners: Map<string, Set<Listener>> | undefined;
  #cleanUps: Set<() => void> | undefined;
  /** The jobs of `attempt` that threw last time. */
  #failing: Set<string> | undefined;
  #tasks: WeakMap<() => void, () => void> | undefined;
  #vetoFailures = 0;

  constructor(
    public scope: Scope,
    private readonly scheduler: { beforePaint(task: () => void): void },
  ) {}

  /** Runs a handler of this window. An error in it is reported, and counts as "handled". */
  call(handler: () => Handled): Handled {
    return guarded(this.scope, handler, always);
  }

  /**
   * Runs a handler that may veto closing. The first error in it is a veto, as the work may not be saved.
   * A later one is not, or the window could never be closed.
   */
  ask(handler: () => Handled): Handled {
    return guarded(this.scope, handler, () => this.#vetoFailures++ === 0);
  }

  /**
   * Runs a handler that the toolkit calls again and again, such as `draw`. Gives undefined if it throws.
   * Only the first error in a row is reported, as the box that shows it would bring on the next.
   */
  attempt<Result>(job: string, handler: () => Result): Result | undefined {
    try {
      const result = runInScope(this.scope, handler);
      this.#failing?.delete(job);
      return result;
    } catch (error) {
      if (!this.#failing?.has(job)) this.scheduler.beforePaint(() => report(this.scope, error));
      (this.#failing ??= new Set()).add(job);
      return undefined;
    }
  }

  /** Runs a task of this window before the next paint, once however often it is asked for. */
  beforePaint(task: () => void): void {
    const tasks = (this.#tasks ??= new WeakMap<() => void, () => void>());
    let guardedTask = tasks.get(task);
    if (!guardedTask) tasks.set(task, (guardedTask = () => void (this.destroyed || this.call(task))));
    this.scheduler.beforePaint(guardedTask);
  }

  /** Gives a function that takes the listener away again. */
  listen(name: string, listener: Listener): () => void {
    const all = (this.listeners ??= new Map<string, Set<Listener>>());
    const listeners = all.get(name) ?? new Set();
    all.set(name, listeners.add(listener));
    return () => void listeners.delete(listener);
  }

  /** Calls the listeners of `on`. */
  emit(name: string, args: unknown[]): void {
    const listeners = this.listeners?.get(name);
    if (!listeners) return;
    for (const listener of [...listeners])
      void this.call(() => Reflect.apply(listener, undefined, args) as Handled);
  }

  /** Runs `cleanUp` when the window is destroyed, or soon if it has been. Gives a function that cancels that. */
  onDestroy(cleanUp: () => void): () => void {
    if (this.destroyed) queueMicrotask(() => void this.call(cleanUp));
    else (this.#cleanUps ??= new Set()).add(cleanUp);
    return () => void this.#cleanUps?.delete(cleanUp);
  }

  protected cleanUp(): void {
    for (const cleanUp of this.#cleanUps ?? []) void this.call(cleanUp);
    this.#cleanUps = undefined;
  }
}
