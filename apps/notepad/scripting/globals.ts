/** The globals that a script has its own of. */
import { scriptConsole } from './api/console.js';
import type { Exports } from './catalog.js';
import type { Script } from './script.js';
import { timersOf } from './timers.js';

export function globalsOf(script: Script): Exports {
  return { ...timersOf(script), process, console: scriptConsole, exit: script.exit };
}
