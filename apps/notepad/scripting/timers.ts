/** A script's timers. One that is due during long work waits for the end of it. */
import type { Script } from './script.js';

type Timers = ReturnType<Script['createTimers']>;
type Callback = (...args: unknown[]) => unknown;

export function timersOf(script: Script): Timers {
  const timers = script.createTimers();
  /** For each timer that is due, the function that ends its wait. An interval waits only once. */
  const waiting = new Map<unknown, () => void>();

  function ring(
    handle: unknown,
    callback: Callback,
    args: unknown[],
    clear: (handle: never) => void,
  ): unknown {
    const call = (): unknown => callback.apply(handle, args);
    if (!script.host.notepad.work.isInBackground) return call();
    const callLate = (): void => {
      waiting.delete(handle);
      script.callBack(call, () => void Reflect.apply(clear, undefined, [handle]), callback);
    };
    if (!waiting.has(handle)) waiting.set(handle, script.afterWork(callLate));
    return undefined;
  }

  /** A proxy keeps the other properties, such as the one for `util.promisify`. */
  function starter<Start extends (...args: never[]) => unknown>(
    start: Start,
    clear: (handle: never) => void,
  ): Start {
    return new Proxy(start, {
      apply(_start, self, [callback, ...rest]: [Callback, ...unknown[]]): unknown {
        const whenDue: Callback = (...args) => ring(handle, callback, args, clear);
        const handle: unknown = Reflect.apply(start, self, [
          typeof callback === 'function' ? whenDue : callback,
          ...rest,
        ]);
        return handle;
      },
    });
  }

  function clearer<Handle>(clear: (handle: Handle) => void): (handle: Handle) => void {
    return (handle) => {
      waiting.get(handle)?.();
      waiting.delete(handle);
      clear(handle);
    };
  }

  return {
    setTimeout: starter(timers.setTimeout, timers.clearTimeout),
    setInterval: starter(timers.setInterval, timers.clearInterval),
    setImmediate: starter(timers.setImmediate, timers.clearImmediate),
    clearTimeout: clearer(timers.clearTimeout),
    clearInterval: clearer(timers.clearInterval),
    clearImmediate: clearer(timers.clearImmediate),
  };
}
