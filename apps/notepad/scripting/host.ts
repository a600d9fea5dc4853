import type { Notepad } from '../notepad.js';
import type { Exports, ScriptSource } from './catalog.js';
import { Output } from './output.js';
import { Script, type Host } from './script.js';
import type { Surface } from './surface.js';

/** A callback holds up the key that set it off, so it gets less time than a script that the user runs. */
const CALLBACK_SECONDS = 2;

/** Starts and stops the scripts of one Notepad. */
export class ScriptHost implements Host {
  readonly output: Output;
  /** What `win script` ends with. */
  exitCode = 0;
  /** By name, in lower case. */
  readonly #scripts = new Map<string, Script>();
  #prompt: { script: Script; evaluate(line: string): Promise<unknown> } | undefined;
  #hasEnded = false;

  constructor(
    readonly notepad: Notepad,
    readonly surface: Surface,
  ) {
    this.output = new Output(surface);
  }

  get mainLimit(): number {
    return this.surface.isInteractive ? this.notepad.settings.script_timeout : 0;
  }

  get callbackLimit(): number {
    return Math.min(CALLBACK_SECONDS, this.notepad.settings.script_timeout);
  }

  get running(): Script[] {
    return [...this.#scripts.values()].filter((script) => script.isOn);
  }

  find(name: string): Script | undefined {
    return this.running.find((script) => script.name.toLowerCase() === name.toLowerCase());
  }

  #begin(name: string): Script {
    const script = new Script(name, this);
    this.#scripts.get(name.toLowerCase())?.stop();
    this.#scripts.set(name.toLowerCase(), script);
    return script;
  }

  /** Runs a script, after stopping its last run. Settles when the module and its default export have run. A script that fails is stopped. */
  async start({ name, from }: ScriptSource): Promise<void> {
    if (this.#hasEnded) return;
    const script = this.#begin(name);
    const main = async (): Promise<void> => {
      const exports = await (typeof from === 'string'
        ? new (await import('./loader.js')).Loader(script).load(from)
        : from());
      if (typeof exports.default === 'function' && !script.hasStopped) await exports.default();
    };
    const { work } = this.notepad;
    if (work.isInBackground) await work.finished();
    await script.attempt(this.mainLimit, main, (error) => error === undefined || script.stop());
  }

  /** Runs a line of the console, and writes its value. */
  async evaluate(line: string): Promise<void> {
    if (!this.#prompt || this.#prompt.script.hasStopped) {
      const [{ Loader }, api] = await Promise.all([import('./loader.js'), import('./index.js')]);
      const script = this.#begin('console');
      const loader = new Loader(script);
      const variables: Exports = { ...api };
      this.#prompt = { script, evaluate: (text) => loader.evaluate(text, variables) };
    }
    const { script, evaluate } = this.#prompt;
    this.notepad.work.finish();
    await script.attempt(this.mainLimit, async () => {
      const value = await evaluate(line);
      if (value !== undefined) this.output.write(`${process.getBuiltinModule('node:util').inspect(value)}\n`);
    });
  }

  /** Takes an error that nothing caught, if it is a script's. */
  takeError(error: unknown): boolean {
    const script = Script.running;
    script?.report(error);
    script?.joinEdits();
    return script !== undefined;
  }

  fail(message: string): void {
    this.exitCode = 1;
    this.output.write(message, true);
    this.surface.showConsole(true);
  }

  noteExit(code: number): void {
    this.exitCode ||= code;
  }

  /** No script starts after this. */
  stopAll(): void {
    this.#hasEnded = true;
    for (const script of this.#scripts.values()) script.stop();
  }
}
