import * as win from 'wintui';
import { scriptNamed } from '../catalog.js';
import { Script } from '../script.js';

/** Background work gives way to the keyboard this often. */
const TURN_MS = 3;

/** The running script. */
export const script = {
  /** Its file's name, without the extension. */
  get name(): string {
    return Script.calling.name;
  },

  /** If it is set, choosing the script in the menu while it is on stops it, and does not run it again. */
  get isSwitch(): boolean {
    return Script.calling.isSwitch;
  },
  set isSwitch(on: boolean) {
    Script.calling.isSwitch = on;
  },

  /** The section of win.ini that has its name. */
  get settings(): win.configSection {
    return win.config.get_section(Script.calling.name);
  },

  /** Stops it, and lets go of all that it owns. Notepad goes on. `win script` ends with `code`. */
  exit: (code?: number): never => Script.calling.exit(code),

  /** Calls a function when it is stopped or run again, and when Notepad ends. */
  onStop(handler: () => unknown): void {
    if (typeof handler !== 'function') throw new TypeError('onStop takes a function');
    Script.calling.onStop(handler);
  },

  /** Starts another script by its name. It settles when that has run. */
  start(name: string): Promise<void> {
    const caller = Script.calling;
    const source = scriptNamed(name);
    return caller.delegate(() => caller.host.start(source));
  },

  /**
   * Reads a list from `settings`: each line `name = a, b, …` has so many fields, of which the last may
   * hold commas. A line that `take` throws for is reported with its number. `defaults` come first,
   * unless the section has `defaults = false`.
   */
  readList<Item>(
    name: string,
    fields: number,
    take: (...fields: string[]) => Item,
    defaults: readonly string[] = [],
  ): Item[] {
    const { settings } = script;
    const read = (line: string): Item => {
      const parts = line.split(',');
      if (parts.length < fields) throw new Error(`it needs ${fields} parts, with commas between them`);
      return take(...[...parts.splice(0, fields - 1), parts.join(',')].map((part) => part.trim()));
    };
    const own = (setting: win.Setting): Item[] => {
      try {
        return [read(setting.value)];
      } catch (error) {
        settings.report(setting, `This ${name} is left out: ${win.fs.describe_error(error)}`);
        return [];
      }
    };
    return [
      ...(settings.flag('defaults', true) ? defaults.map(read) : []),
      ...settings.all(name).flatMap(own),
    ];
  },

  /** Runs a generator between keys and frames, pausing at a `yield`, after a wait. Gives the function that cancels it. */
  inBackground(task: Iterator<unknown, unknown, undefined>, waitMs = 0): () => void {
    const caller = Script.calling;
    let immediate: NodeJS.Immediate | undefined;
    let stopWaiting: (() => void) | undefined;
    let isOver = false;
    const cancel = (): void => {
      isOver = true;
      clearTimeout(timer);
      clearImmediate(immediate);
      stopWaiting?.();
      disown();
    };
    const step = (): void => {
      if (caller.host.notepad.work.isInBackground) return void (stopWaiting = caller.afterWork(step));
      let goesOn = false;
      const turn = (): void => {
        const turnEnd = performance.now() + TURN_MS;
        while (!task.next().done && !isOver) if (performance.now() >= turnEnd) return void (goesOn = true);
      };
      caller.callBack(turn, cancel, task);
      if (goesOn) immediate = setImmediate(step);
      else cancel();
    };
    const timer = waitMs > 0 ? setTimeout(step, waitMs) : undefined;
    if (!timer) immediate = setImmediate(step);
    const disown = caller.hold(cancel);
    return cancel;
  },
};
