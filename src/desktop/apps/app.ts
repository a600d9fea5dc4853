import type { Desktop } from '../../window/desktop-api.js';
import type { applicationFrame, Program } from '../../window/frames/application-frame.js';
import { FRAME } from '../../window/frames/parent-frame.js';
import { NODE } from '../../window/node.js';
import { CleanUps, runInScope, type Scope } from '../../window/scope.js';
import type { Session } from '../session.js';
import { AppTimers } from './app-timers.js';
import type { AppSpec } from './catalog.js';
import { loadBundled, loadFile } from './loader.js';

const SHOW_WITHIN_MS = 2000;

/** Thrown by `process.exit()` in an app, to stop the code that called it. */
class AppExit extends Error {}

/** One run of a program. Its errors and its `process.exit()` touch no other. */
export class App implements Scope, Program {
  readonly frames = new Set<applicationFrame>();
  readonly timers = new AppTimers();
  /** True once it has a frame up, or has ended well without one; false if it failed first. */
  readonly started: Promise<boolean>;
  /** Comes to its exit code when its main function has returned and its frames are gone. */
  readonly ended: Promise<number>;
  #state: 'starting' | 'running' | 'ended' = 'starting';
  #inMain = false;
  #hadFrame = false;
  readonly #cleanUps = new CleanUps();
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

  get parent(): Scope {
    return this.session.shell;
  }

  get env(): Scope['env'] {
    return this.session.config.env;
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
    this.#hadFrame = true;
    this.timers.resume();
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

  hold(cleanUp: () => void): () => void {
    return this.#cleanUps.add(cleanUp);
  }

  /** A program that owns the process ends the process. */
  get onExit(): Scope['onExit'] {
    if (this.session.ownsProcess) return undefined;
    return (code) => {
      this.stop(code);
      throw new AppExit();
    };
  }

  /** Ends it with all its timers, as the end of a process would. */
  stop(code: number): void {
    this.timers.stop();
    this.end(code, true);
    this.#destroyWindows();
  }

  /** Those that are in none of its frames: on the desktop itself, or taken out of the tree. */
  #destroyWindows(): void {
    for (const node of [...this.session.shell.stage.root.children]) if (node.scope === this) node.destroy();
    this.#cleanUps.run();
  }

  /** Closes its frames without asking. */
  end(code: number, startedWell = code === 0): void {
    if (this.hasEnded) return;
    this.#state = 'ended';
    for (const frame of [...this.frames]) frame[NODE].destroy();
    // An app that never had a frame may be a helper that works in the background, and a program goes on without one.
    if (this.#hadFrame) this.#destroyWindows();
    if (this.#hadFrame && !this.session.ownsProcess) this.timers.windDown();
    else this.timers.clearIntervals();
    this.#onStarted(startedWell);
    this.#onEnded(code);
  }
}
