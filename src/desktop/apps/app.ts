import type { Desktop } from '../../window/desktop-api.js';
import type { applicationFrame, Program } from '../../window/frames/application-frame.js';
import { FRAME } from '../../window/frames/parent-frame.js';
import { NODE } from '../../window/tree/node.js';
import { CleanUps, report, runInScope, type Scope } from '../../window/scope.js';
import type { Config } from '../config/config.js';
import { STAGE } from '../../window/window.js';
import { AppTimers } from './app-timers.js';
import type { AppSpec } from './catalog.js';
import { loadBundled, loadFile } from './loader.js';

const SHOW_WITHIN_MS = 2000;

/** Thrown by `process.exit()` in an app, to stop the code that called it. */
class AppExit extends Error {}

/** What an app needs of the session that it runs in. */
export interface AppHost {
  readonly config: Pick<Config, 'env' | 'stateFolder' | 'options'>;
  /** Whether the process is the app's own, as it was started with plain `node`. */
  readonly ownsProcess: boolean;
  /** The desktop that is on the screen, or was last. */
  readonly desktop: Desktop;
  /** Gives a desktop that is on the screen, and takes the terminal over for that if need be. */
  openDesktop(): Desktop;
  /** Puts a new frame under window management. */
  manage(frame: applicationFrame): void;
  appLostItsFrames(): void;
  reportError(error: unknown, app: App): void;
  reportStartFailure(error: unknown, app: App): void;
  log(text: string): void;
  /** An isolated app asks for these through its `App`, as it cannot reach the session itself. */
  start(spec: AppSpec): Promise<boolean>;
  quit(then: 'end' | 'restart', caller: App): Promise<void>;
  reloadConfig(newTheme: boolean): void;
}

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
    private readonly host: AppHost,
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
    return this.host.desktop[NODE].scope;
  }

  get env(): Scope['env'] {
    return this.host.config.env;
  }

  get desktop(): Desktop {
    return this.host.openDesktop();
  }

  get hasEnded(): boolean {
    return this.#state === 'ended';
  }

  /** Loads it, and calls its default export with its arguments. */
  run(): void {
    this.#inMain = true;
    void runInScope(this, async () => {
      try {
        await this.#callMain();
      } catch (error) {
        this.fail(error);
      }
      this.#inMain = false;
      if (this.frames.size === 0) this.end(0);
      else if (this.#state === 'starting') setTimeout(() => this.#hintAtRunApp(), SHOW_WITHIN_MS);
    });
  }

  async #callMain(): Promise<unknown> {
    const { source, path, args, isolate } = this.spec;
    if (typeof source === 'function') return source([...args]);
    // The desktop's side of an isolated app is in a layer above this one, and so is loaded as a bundled app is.
    const { default: main } =
      isolate || source === 'bundled'
        ? loadBundled(isolate ? 'isolated.cjs' : path)
        : await loadFile(path, this.host.config.stateFolder);
    if (typeof main !== 'function') return undefined;
    return isolate ? main(this, this.host) : main([...args]);
  }

  /** The app may only be busy, so this is no error. But its author should not be left with a blank screen. */
  #hintAtRunApp(): void {
    if (this.#state !== 'starting') return;
    this.#onStarted(true);
    this.host.desktop[STAGE].shell.toast(
      `${this.name} shows nothing yet. Is "await frame.run_app()" missing?`,
      8,
    );
  }

  frameMade(frame: applicationFrame): void {
    if (this.hasEnded) this.#state = 'running';
    this.#hadFrame = true;
    this.timers.resume();
    this.frames.add(frame);
    this.host.manage(frame);
  }

  frameStarted(): void {
    if (this.#state === 'starting') this.#state = 'running';
    this.#onStarted(true);
  }

  frameGone(frame: applicationFrame): void {
    this.frames.delete(frame);
    if (this.frames.size > 0) return;
    this.host.appLostItsFrames();
    if (!this.#inMain) this.end(0);
  }

  fail(error: unknown): void {
    if (error instanceof AppExit) return;
    // If `on_error` were told of its own failure, it would fail again, for ever.
    const reportFailure = (second: unknown): void => report({ fail: (shown) => this.#report(shown) }, second);
    const isDealtWith = (frame: applicationFrame): boolean => {
      const answer: unknown = frame.on_error(error);
      if (answer instanceof Promise) answer.catch(reportFailure);
      return answer === true;
    };
    try {
      if ([...this.frames].some(isDealtWith)) return;
    } catch (second) {
      return reportFailure(second);
    }
    this.#report(error);
  }

  #report(error: unknown): void {
    if (error instanceof AppExit) return;
    const isOnScreen = [...this.frames].some((frame) => frame[FRAME].top.started);
    if (this.#state === 'starting' && !isOnScreen) {
      this.end(1);
      this.host.reportStartFailure(error, this);
    } else this.host.reportError(error, this);
  }

  hold(cleanUp: () => void): () => void {
    return this.#cleanUps.add(cleanUp);
  }

  /** A program that owns the process ends the process. */
  get onExit(): Scope['onExit'] {
    if (this.host.ownsProcess) return undefined;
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
    for (const node of [...this.host.desktop[NODE].children]) if (node.scope === this) node.destroy();
    this.#cleanUps.run();
  }

  /** Closes its frames without asking. */
  end(code: number, startedWell = code === 0): void {
    if (this.hasEnded) return;
    this.#state = 'ended';
    for (const frame of [...this.frames]) frame[NODE].destroy();
    // An app that never had a frame may be a helper that works in the background, and a program goes on without one.
    if (this.#hadFrame) this.#destroyWindows();
    if (this.#hadFrame && !this.host.ownsProcess) this.timers.windDown();
    else this.timers.clearIntervals();
    this.#onStarted(startedWell);
    this.#onEnded(code);
  }
}
