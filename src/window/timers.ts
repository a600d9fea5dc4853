import { deliver } from './tree/events.js';
import type { WindowNode } from './tree/node.js';
import { runInScope } from './scope.js';

/** `setTimeout` takes no more. */
const MAX_DELAY = 2 ** 31 - 1;

type Kind = 'timer' | 'alarm';

/** The one-shot timers and alarms of a desktop's windows. */
export class Timers {
  readonly #running = new Map<WindowNode, Map<number, { kind: Kind; timeout: NodeJS.Timeout }>>();
  #lastId = 0;

  /** Gives the id that the event will carry, or 0 if the time is not in the future. */
  start(node: WindowNode, kind: Kind, milliseconds: number): number {
    if (!(milliseconds > 0) || node.destroyed) return 0;
    const id = ++this.#lastId;
    const own = this.#running.get(node) ?? new Map<number, { kind: Kind; timeout: NodeJS.Timeout }>();
    this.#running.set(node, own);
    const wait = (left: number): void => {
      const ring = (): void => {
        if (left > MAX_DELAY) return wait(left - MAX_DELAY);
        own.delete(id);
        void deliver(node, kind, [id]);
      };
      // It ends with its window, and not with the app whose code happens to start it.
      const timeout = runInScope(undefined, () => setTimeout(ring, Math.min(left, MAX_DELAY)));
      own.set(id, { kind, timeout });
    };
    wait(milliseconds);
    return id;
  }

  kill(node: WindowNode, kind: Kind, id: number): void {
    const own = this.#running.get(node);
    const timer = own?.get(id);
    if (timer?.kind !== kind) return;
    clearTimeout(timer.timeout);
    own?.delete(id);
  }

  killAll(node: WindowNode): void {
    for (const { timeout } of this.#running.get(node)?.values() ?? []) clearTimeout(timeout);
    this.#running.delete(node);
  }
}
