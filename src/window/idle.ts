import { deliver, handlerOf } from './tree/events.js';
import type { WindowNode } from './tree/node.js';
import { runInScope } from './scope.js';

const QUIET_MS = 300;

const wantsIdle = (node: WindowNode): boolean => handlerOf(node, 'on_idle') !== undefined;

/** Ticks `on_idle`. With no frame that defines it there is no timer, and an idle desktop sleeps. */
export class IdleClock {
  #timer: NodeJS.Timeout | undefined;
  #count = 0;

  /** Starts ticking if one of the desktop's frames now wants that. */
  watch(root: WindowNode): void {
    if (this.#timer || !root.children.some(wantsIdle)) return;
    const tick = (): void => {
      this.#timer = undefined;
      this.#count++;
      for (const frame of root.children.filter(wantsIdle)) void deliver(frame, 'idle', [this.#count]);
      this.watch(root);
    };
    this.#timer = runInScope(undefined, () => setTimeout(tick, QUIET_MS));
  }

  /** The quiet is over. */
  interrupt(): void {
    if (this.#timer) clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#count = 0;
  }
}
