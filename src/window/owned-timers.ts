/** Node's timer functions, wrapped so that each timer has an owner who can end it. Apps and guests both use these. */

export interface OwnedTimer {
  /** The function that it was started with. */
  readonly callback: (...args: never[]) => unknown;
  readonly repeats: boolean;
  /** Whether it keeps the process alive. */
  hasRef(): boolean;
  cancel(): void;
}

export interface TimerOwner {
  /** Is told of a new timer. The result is called when that is spent or cleared. */
  holdTimer(timer: OwnedTimer): () => void;
  /** Its time has come. `call` calls its callback. */
  runTimer(timer: OwnedTimer, call: () => unknown): void;
}

type Handle = NodeJS.Timeout | NodeJS.Immediate;
type Callback = (...args: unknown[]) => unknown;

/** For each timer, the function that tells its owners that it is over. */
const endings = new WeakMap<object, () => void>();

function end(handle: unknown): void {
  if (typeof handle !== 'object' || !handle) return;
  endings.get(handle)?.();
  endings.delete(handle);
}

/** Wraps `setTimeout` or its like. A proxy keeps its other properties, such as the one for `util.promisify`. */
function ownedStarter<Start extends (...args: never[]) => Handle>(
  start: Start,
  clear: (handle: never) => void,
  repeats: boolean,
  findOwner: () => TimerOwner | undefined,
): Start {
  const apply = (_start: Start, self: unknown, [callback, ...rest]: [Callback, ...unknown[]]): Handle => {
    const startWith = (work: Callback): Handle => Reflect.apply(start, self, [work, ...rest]) as Handle;
    const owner = findOwner();
    if (!owner || typeof callback !== 'function') return startWith(callback);
    const ring = (...args: unknown[]): void => {
      try {
        owner.runTimer(timer, () => callback.apply(handle, args));
      } finally {
        if (!repeats) end(handle);
      }
    };
    const handle = startWith(ring);
    const timer: OwnedTimer = {
      callback,
      repeats,
      // A test's fake timers may be plain numbers.
      hasRef: () => handle.hasRef?.() ?? true,
      cancel() {
        end(handle);
        Reflect.apply(clear, undefined, [handle]);
      },
    };
    // A guest's timer is also its app's.
    const endForApp = endings.get(handle);
    const endForOwner = owner.holdTimer(timer);
    endings.set(Object(handle), () => {
      endForApp?.();
      endForOwner();
    });
    return handle;
  };
  return new Proxy(start, { apply });
}

/** Wraps `clearTimeout` or its like. */
function ownedClearer<Timer>(clear: (handle: Timer) => void): (handle: Timer) => void {
  return (handle) => {
    end(handle);
    clear(handle);
  };
}

type TimerName = `${'set' | 'clear'}${'Timeout' | 'Interval' | 'Immediate'}`;
/** A project that lacks Node's types has no `setImmediate`, and must still compile. */
export type TimerFunctions = Pick<typeof globalThis, TimerName & keyof typeof globalThis>;

/** The functions of `base`, with timers that belong to whoever `findOwner` gives when they are started. */
export function ownedTimers(base: TimerFunctions, findOwner: () => TimerOwner | undefined): TimerFunctions {
  return {
    setTimeout: ownedStarter(base.setTimeout, base.clearTimeout, false, findOwner),
    setInterval: ownedStarter(base.setInterval, base.clearInterval, true, findOwner),
    setImmediate: ownedStarter(base.setImmediate, base.clearImmediate, false, findOwner),
    clearTimeout: ownedClearer(base.clearTimeout),
    clearInterval: ownedClearer(base.clearInterval),
    clearImmediate: ownedClearer(base.clearImmediate),
  };
}
