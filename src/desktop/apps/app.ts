import type { Desktop } from '../../window/desktop-api.js';
import type { applicationFrame, Program } from '../../window/frames/application-frame.js';
import { FRAME } from '../../window/frames/parent-frame.js';
import { NODE } from '../../window/node.js';
import { runInScope, type Scope } from '../../window/scope.js';
import type { Stage } from '../../window/stage.js';
import type { Session } from '../session.js';
import type { AppSpec } from './catalog.js';
import { loadBundled, loadFile } from './loader.js';
import { OwnedTimers } from './owned-timers.js';

const SHOW_WITHIN_MS = 2000;

/** Thrown by `process.exit()` in an app, to stop the code that called it. */
class AppExit extends Error {}

/** One run of a program. Its errors and its `process.exit()` touch no other. */
export class App implements Scope, Program {
  readonly frames = new Set<applicationFrame>();
  readonly timers = new OwnedTimers();
  /** True once it has a frame up, or has ended well without one; false if it failed first. */
  readonly started: Promise<boolean>;
  /** Comes to its exit code when its main function has returned and its frames are gone. */
  readonly ended: Promise<number>;
  #state: 'starting' | 'running' | 'ended' = 'starting';
  #inMain = false;
  #onStarted: (well: boolean) => void = () => {};
  #onEnded: (code: number) => void = () => {};

  constructor(
    readonly session: Session,
    readonly spec: AppSpec,
  ) {
    this.started = new Promise((resolve) => (this.#onStarted = resolve));
    this.ended = new Promise((resolve) => (this.#onEnded = resolve));
  }

  get name(): string {
    return this.spec.name;
  }

  get path(): string {
    return this.spec.path;
  }

  get stage(): Stage {
    return this.session.shell.stage;
  }

  get desktop(): Desktop {
    return this.session.open().desktop;
  }

  get hasEnded(): boolean {
    return this.#state === 'ended';
  }

  /** Loads it, and calls its default export with its arguments. */
  run(): void {
    const { source, path, args } = this.spec;
    this.#inMain = true;
    void runInScope(this, async () => {
      try {
        const exports =
          typeof source === 'function'
            ? { default: source }
            : source === 'bundled'
              ? loadBundled(path)
              : await loadFile(path, this.session.config.stateFolder);
        if (typeof exports.default === 'function') await exports.default([...args]);
      } catch (error) {
        this.fail(error);
      }
      this.#inMain = false;
      if (this.frames.size === 0) this.end(0);
      else if (this.#state === 'starting') setTimeout(() => this.#hintAtRunApp(), SHOW_WITHIN_MS);
    });
  }

  /** It may still be busy, so this is no error; but a blank screen with no word would be a riddle. */
  #hintAtRunApp(): void {
    if (this.#state !== 'starting') return;
    this.#onStarted(true);
    this.session.shell.toast(`${this.name} shows nothing yet. Is "await frame.run_app()" missing?`, 8);
  }

  frameMade(frame: applicationFrame): void {
    if (this.hasEnded) this.#state = 'running';
    this.frames.add(frame);
    this.session.shell.adopt(frame);
  }

  frameStarted(): void {
    if (this.#state === 'starting') this.#state = 'running';
    this.#onStarted(true);
  }

  frameGone(frame: applicationFrame): void {
    this.frames.delete(frame);
    if (this.frames.size > 0) return;
    this.session.appLostItsFrames();
    if (!this.#inMain) this.end(0);
  }

  fail(error: unknown): void {
    if (error instanceof AppExit) return;
    try {
      if ([...this.frames].some((frame) => frame.on_error(error) === true)) return;
    } catch (second) {
      if (second instanceof AppExit) return;
      error = second;
    }
    const isOnScreen = [...this.frames].some((frame) => frame[FRAME].top.started);
    if (this.#state === 'starting' && !isOnScreen) {
      this.end(1);
      this.session.reportStartFailure(error, this);
    } else this.session.reportError(error, this);
  }

  /** Its `process.exit()`. */
  exit(code: number): never {
    this.timers.clearAll();
    this.end(code, true);
    throw new AppExit();
  }

  /** Closes its frames without asking. */
  end(code: number, startedWell = code === 0): void {
    if (this.hasEnded) return;
    this.#state = 'ended';
    for (const frame of [...this.frames]) frame[NODE].destroy();
    this.timers.clearRepeating();
    this.#onStarted(startedWell);
    this.#onEnded(code);
  }
}
