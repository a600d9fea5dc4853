import { CallbackOwner, SearchTimeoutError } from 'wintui/editor';
import type { Task } from '../model/work.js';
import type { Notepad } from '../notepad.js';
import type { ScriptSource } from './catalog.js';
import { TimeLimitError, withLimit } from './clock.js';
import type { Output } from './output.js';
import type { Surface } from './surface.js';

/** What a script reaches through the API, and where it reports. */
export interface Host {
  readonly notepad: Notepad;
  readonly surface: Surface;
  readonly output: Output;
  /** The seconds that a script, and one of its callbacks, may run without a break; 0 for no limit. */
  readonly mainLimit: number;
  readonly callbackLimit: number;
  start(source: ScriptSource): Promise<void>;
  /** Shows an error in the console. */
  fail(message: string): void;
  noteExit(code: number): void;
}

/** A callback that fails so often in a row is switched off. */
const MAX_FAILURES = 3;

/** Thrown to stop the code of a script that has ended. It is no error. */
class ScriptExit extends Error {}

/** One run of a script: what it owns, and where its errors go. */
export class Script extends CallbackOwner {
  /** Its own source files, to find in a stack. */
  readonly files = new Set<string>();
  isSwitch = false;
  hasStopped = false;
  /** What `onStop` was given. */
  readonly #stopHandlers: (() => unknown)[] = [];
  readonly #failures = new WeakMap<object, number>();
  /** How many of its calls have begun and not yet ended or settled. */
  #busy = 0;
  #isFollowing = false;

  constructor(
    readonly name: string,
    readonly host: Host,
  ) {
    super(
      (call, switchOff, callback) => this.callBack(() => this.follow(call), switchOff, callback),
      (code) => this.exit(code),
    );
  }

  /** The script whose code is running, if any is. */
  static get running(): Script | undefined {
    const owner = CallbackOwner.current;
    return owner instanceof Script ? owner : undefined;
  }

  /** The script that is calling the API. Throws if there is none, or if it has been stopped. */
  static get calling(): Script {
    const script = Script.running;
    if (!script) throw new Error('wintui/script works only in a script that Notepad or `win script` runs');
    script.throwIfStopped();
    return script;
  }

  /** Runs a callback that follows what an editor shows. It sees what has been read of a file, and is called again for more. */
  follow<Result>(callback: () => Result): Result {
    const wasFollowing = this.#isFollowing;
    this.#isFollowing = true;
    try {
      return callback();
    } finally {
      this.#isFollowing = wasFollowing;
    }
  }

  /** Its other code may need any of the text, and so waits for the files that are being read. */
  finishReading(): void {
    const { work } = this.host.notepad;
    if (work.isReading && !this.#isFollowing) this.delegate(() => work.finish());
  }

  /**
   * Calls `action` when Notepad's long work ends. Timers wait so, since a use of the text would have to finish that
   * work without a break. Gives a function that calls it off.
   */
  afterWork(action: () => void): () => void {
    const { work } = this.host.notepad;
    let immediate: NodeJS.Immediate | undefined;
    const stopWaiting = (): void => {
      stopWatching();
      clearImmediate(immediate);
    };
    const cancel = (): void => {
      stopWaiting();
      disown();
    };
    const resume = (): void => {
      immediate = undefined;
      if (work.isBusy) return;
      cancel();
      action();
    };
    // The work may be finished by a call of a script, whose code must not be interrupted.
    const stopWatching = work.changed.on(() => work.isBusy || (immediate ??= setImmediate(resume)));
    const disown = this.hold(stopWaiting);
    return cancel;
  }

  /** Whether it has work under way, or anything that it would have to let go of. */
  get isOn(): boolean {
    return !this.hasStopped && (this.isActive || this.#busy > 0 || this.#stopHandlers.length > 0);
  }

  /** The script's loops call this, so that a loop that awaits something ends when the script is stopped. */
  throwIfStopped(): void {
    if (this.hasStopped) throw new ScriptExit();
  }

  onStop(handler: () => unknown): void {
    this.#stopHandlers.push(handler);
  }

  readonly exit = (code?: number | string | null): never => {
    this.host.noteExit(Number(code ?? 0));
    this.stop();
    throw new ScriptExit();
  };

  stop(): void {
    for (let handler; (handler = this.#stopHandlers.pop());)
      void this.attempt(this.host.callbackLimit, handler);
    this.hasStopped = true;
    this.release();
    this.joinEdits();
  }

  /** Runs some of its code. `done` is told, perhaps later, of the error if there was one. */
  attempt(seconds: number, work: () => unknown, done?: (error?: unknown) => void): Promise<void> | undefined {
    const end = (hasFailed: boolean, error?: unknown): undefined => {
      if (--this.#busy === 0 || hasFailed) this.joinEdits();
      if (hasFailed) {
        this.report(error);
        // It may have switched undo off, and failed before it could switch it on again.
        for (const { editor } of this.host.notepad.buffers) editor.UndoCollection = true;
      }
      done?.(hasFailed && !(error instanceof ScriptExit) ? (error ?? 'undefined') : undefined);
    };
    this.#busy++;
    let result: unknown;
    try {
      result = this.run(() => withLimit(seconds, work));
    } catch (error) {
      return end(true, error);
    }
    return result instanceof Promise
      ? result.then(
          () => end(false),
          (error) => end(true, error),
        )
      : end(false);
  }

  /** Runs a callback or a timer. `key` is the script's own function. */
  callBack(work: () => unknown, switchOff: () => void, key: object): void {
    void this.attempt(this.host.callbackLimit, work, (error) => {
      const failures = error === undefined ? 0 : (this.#failures.get(key) ?? 0) + 1;
      this.#failures.set(key, failures);
      // A callback that runs away costs seconds each time, and gets no second chance.
      const ranAway = error instanceof TimeLimitError || error instanceof SearchTimeoutError;
      if (failures < MAX_FAILURES && !ranAway) return;
      switchOff();
      this.host.output.write(`${this.name}: that callback is now switched off\n`, true);
    });
  }

  /** As `callBack`, as long work. If `work` gives a generator, each step of that is one call. */
  *inSteps(work: () => unknown, switchOff: () => void, key: object): Task {
    const { isGeneratorObject } = process.getBuiltinModule('node:util').types;
    let result: unknown;
    this.callBack(() => (result = work()), switchOff, key);
    if (!isGeneratorObject(result)) return;
    const steps: Iterator<unknown, unknown> = result;
    let progress: number | undefined;
    const step = (): void => {
      const { done, value } = steps.next();
      if (!done) progress = typeof value === 'number' ? value : 0;
    };
    while (!this.hasStopped) {
      this.callBack(step, switchOff, key);
      if (progress === undefined) return;
      yield progress;
      progress = undefined;
    }
  }

  /** Says in the console what went wrong, and on which of its lines. */
  report(error: unknown): void {
    if (error instanceof ScriptExit) return;
    const frames =
      error instanceof Error ? (error.stack ?? '').split('\n').filter((line) => /^\s+at /.test(line)) : [];
    const places = frames.flatMap(
      (frame) => /^\s+at (?:async )?(?:.*? \()?(.+):(\d+):\d+\)?$/.exec(frame)?.slice(1, 3).join(':') ?? [],
    );
    const place = places.find((each) => this.files.has(each.replace(/:\d+$/, '')));
    const what =
      error instanceof Error
        ? `${error.name}: ${error.message}`
        : process.getBuiltinModule('node:util').format(error);
    this.host.fail(`${place ?? this.name}: ${what}\n`);
  }
}
