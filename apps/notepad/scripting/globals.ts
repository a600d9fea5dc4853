/** The globals that a script has its own of. */
import { scriptConsole } from './api/console.js';
import type { Exports } from './catalog.js';
import { Script } from './script.js';

type Work = (...args: unknown[]) => unknown;

let guardedExit: typeof process.exit | undefined;

/** So that a package that a script uses cannot end Notepad either. */
function guardExit(): void {
  const { exit } = process;
  if (exit !== guardedExit)
    process.exit = guardedExit = (code) => (Script.running ? Script.running.exit(code) : exit(code));
}

/** Timers that end with the script, and report their errors as its own. */
function timersOf(script: Script): Exports {
  const holds = new Map<unknown, () => void>();
  const clearer =
    (clear: (timer: never) => void) =>
    (timer: never): void => {
      holds.get(timer)?.();
      holds.delete(timer);
      clear(timer);
    };
  const starter =
    <Timer>(start: (work: Work, ...rest: never[]) => Timer, clear: (timer: Timer) => void, repeats = false) =>
    (work: Work, ...rest: never[]): Timer => {
      const end = (): void => {
        holds.get(timer)?.();
        holds.delete(timer);
        if (repeats || script.hasStopped) clear(timer);
      };
      const timer = start(
        (...args) => {
          script.callBack(() => work(...args), end, work);
          if (!repeats) end();
        },
        ...rest,
      );
      holds.set(timer, script.hold(end));
      return timer;
    };
  return {
    setTimeout: starter<NodeJS.Timeout>(setTimeout, clearTimeout),
    setInterval: starter<NodeJS.Timeout>(setInterval, clearInterval, true),
    setImmediate: starter<NodeJS.Immediate>(setImmediate, clearImmediate),
    clearTimeout: clearer(clearTimeout),
    clearInterval: clearer(clearInterval),
    clearImmediate: clearer(clearImmediate),
  };
}

export function globalsOf(script: Script): Exports {
  guardExit();
  return { ...timersOf(script), process, console: scriptConsole, exit: script.exit };
}
