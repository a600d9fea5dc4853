import { exitProcess } from '../system/builtins.js';
import { errorMessage, UsageError } from '../system/errors.js';
import { appendToLog } from '../system/log.js';
import { Display } from '../terminal/display.js';
import type { Terminal } from '../terminal/terminal.js';
import type { Desktop } from '../window/desktop-api.js';
import type { applicationFrame } from '../window/frames/application-frame.js';
import { frameWindowOf, FRAME } from '../window/frames/parent-frame.js';
import { NODE } from '../window/tree/node.js';
import { currentScope, runInScope, type Scope } from '../window/scope.js';
import type { desktopTheme } from '../window/theme.js';
import type { App, AppHost } from './apps/app.js';
import { AppList } from './apps/app-list.js';
import { loadApi, unloadAllApis } from './apps/apis.js';
import type { AppSpec } from './apps/catalog.js';
import { startLine } from './apps/launchers.js';
import { loadFile } from './apps/loader.js';
import { guardProcess } from './apps/process-guards.js';
import { allAgreeToQuit } from './apps/quitting.js';
import { Config, describeProblems, type ConfigOptions } from './config/config.js';
import type { Problem } from './config/section.js';
import { DesktopShell, type ShellSession } from './shell.js';

/**
 * `desktop` has the home page and task bar. `alone` runs one app, and ends with it. `program` is the
 * same for a program that was started with plain `node`, and so owns the process. `kept` is
 * an empty screen that stays while its caller starts and ends apps on it.
 */
export type Mode = 'desktop' | 'alone' | 'program' | 'kept';

/** How a session ended. `error` is what kept its one app from starting. */
export interface Outcome {
  code: number;
  error?: unknown;
}

/** By the scope of each desktop that they have opened. */
const sessions = new WeakMap<Scope, Session>();

/** The session of the app or desktop whose code is running. */
export function sessionOfRunningCode(): Session | undefined {
  const scope = currentScope();
  return scope && sessions.get(scope.parent ?? scope);
}

/** One run of wintui on a terminal, through any restarts. */
export class Session implements AppHost, ShellSession {
  readonly ended: Promise<Outcome>;
  readonly apps = new AppList(this, (code) => this.#endsWithItsApps && this.#endSoon(code));
  config: Config;
  /** Is told of every error that is reported. A test uses it to fail. */
  onError: ((error: unknown) => void) | undefined;
  /** Told of each desktop that it opens, and so again after a restart. */
  onOpen: ((shell: DesktopShell) => void) | undefined;
  #shell: DesktopShell | undefined;
  #firstApp: ((config: Config) => AppSpec) | undefined;
  #problems: Problem[] = [];
  #failure: Outcome | undefined;
  #quitting = false;
  #restarting = false;
  #onEnded: (outcome: Outcome) => void = () => {};
  #liftGuards: (() => void) | undefined;

  /** Reads win.ini, and leaves the terminal alone. Throws a `UsageError` for wrong options. */
  constructor(
    private readonly terminal: Terminal,
    private readonly mode: Mode,
    private options: ConfigOptions = {},
  ) {
    this.config = this.#readConfig();
    this.ended = new Promise((resolve) => (this.#onEnded = resolve));
  }

  get isDesktop(): boolean {
    return this.mode === 'desktop';
  }

  get #endsWithItsApps(): boolean {
    return (this.mode === 'alone' || this.mode === 'program') && !this.#restarting;
  }

  get allowsInline(): boolean {
    return (this.mode === 'alone' || this.mode === 'program') && this.terminal.hasPrompt === true;
  }

  get ownsProcess(): boolean {
    return this.mode === 'program';
  }

  /** The desktop that is on the screen, or was last. */
  get shell(): DesktopShell {
    return this.#shell ?? this.open();
  }

  get desktop(): Desktop {
    return this.shell.desktop;
  }

  openDesktop(): Desktop {
    return this.open().desktop;
  }

  manage(frame: applicationFrame): void {
    const { windows, screenUse } = this.shell;
    windows.add(frame, screenUse?.add(frame[FRAME]));
  }

  /** Takes the terminal over, unless it has it already. */
  open(): DesktopShell {
    if (this.#shell && !this.#shell.stage.closed) return this.#shell;
    return runInScope(undefined, () => {
      const shell = (this.#shell = new DesktopShell(this, new Display(this.terminal)));
      const { isProcessTerminal } = this.terminal;
      this.#liftGuards ??= guardProcess(
        isProcessTerminal ? { fail: (error) => this.#takeStrayError(error) } : undefined,
      );
      sessions.set(shell, this);
      this.onOpen?.(shell);
      this.#showProblemsSoon();
      return shell;
    });
  }

  /** Node 24 and Bun cannot tell whose error a module's top level throws. Where a program owns the process, it is that one's. */
  #takeStrayError(error: unknown): void {
    const program = this.ownsProcess ? this.apps.newest : undefined;
    if (program) program.fail(error);
    else this.reportError(error);
  }

  #close(): void {
    if (this.#shell?.stage.closed === false) this.#shell.stage.close();
  }

  /** Shows the desktop, does what win.ini asks for, and starts the app that `firstApp` finds. */
  async boot(firstApp?: (config: Config) => AppSpec): Promise<void> {
    this.#firstApp = firstApp;
    const spec = firstApp?.(this.config);
    const { desktop, stage } = this.open();
    if (this.isDesktop) desktop.show_home_page();
    desktop.lock_screen();
    const booting = async (): Promise<void> => {
      await this.#loadPreAndApiFiles();
      for (const line of this.isDesktop ? this.config.run : [])
        if (!stage.closed) await startLine(this, line);
      if (spec && !stage.closed) await this.start(spec);
    };
    const booted = runInScope(this.shell, booting);
    if (!desktop.is_locked()) stage.input.holdForStart(booted);
    await booted;
  }

  async #loadPreAndApiFiles(): Promise<void> {
    const { config } = this;
    for (const setting of [...config.pre, ...config.api]) {
      const path = config.resolve(setting.value);
      try {
        if (config.pre.includes(setting)) await loadFile(path, config.stateFolder);
        else await loadApi(path, true, config.stateFolder);
      } catch (error) {
        config.file.report(setting.line, `${setting.value} could not be loaded: ${errorMessage(error)}`);
      }
    }
  }

  /** Comes to whether the app started. What is typed meanwhile goes to it. */
  start(spec: AppSpec): Promise<boolean> {
    const app = this.apps.add(spec);
    if (!this.shell.desktop.is_locked()) this.shell.stage.input.holdForStart(app.started);
    app.run();
    return app.started;
  }

  /** An app that runs alone gives the terminal back with its last frame, so that it can then print. */
  appLostItsFrames(): void {
    if (this.#endsWithItsApps && this.apps.frames.length === 0) this.#close();
  }

  /** Ends after one turn of the event loop, so that a promise that an app's last code rejected is still reported. */
  #endSoon(code: number): void {
    runInScope(undefined, () => setImmediate(() => this.end(this.#failure ?? { code })));
  }

  /** Asks each app but `caller` whether it may end. If all agree, ends or restarts the desktop. */
  async quit(then: 'end' | 'restart', caller?: App): Promise<void> {
    if (this.#quitting) return;
    this.#quitting = true;
    this.#restarting = then === 'restart' && !this.ownsProcess;
    try {
      this.dismissErrors();
      const frames = this.shell.windows.frontToBack.flatMap(
        ({ frame }) => frameWindowOf(frame).get_app_frame() ?? [],
      );
      if (!(await allAgreeToQuit(frames.filter((frame) => !caller?.frames.has(frame))))) return;
      for (const frame of this.apps.frames) frame[NODE].destroy();
      if (!this.#restarting) this.#close();
      const unfinished = await this.apps.windDown();
      if (unfinished) this.reportError(unfinished);
      if (!this.#restarting) return this.#endSoon(0);
      this.#close();
      unloadAllApis();
      this.config = this.#readConfig();
    } finally {
      this.#quitting = this.#restarting = false;
    }
    await this.boot(this.#firstApp);
  }

  /** Ends as Ctrl+C ends any program at a shell: the code behind `run_app` does not run. */
  interrupt(): void {
    this.shell.stage.display.close();
    if (this.terminal.isProcessTerminal) exitProcess(130);
    this.end({ code: 130 });
  }

  /** Ends at once, asking nobody. */
  end(outcome: Outcome): void {
    this.#close();
    this.apps.endAll();
    const lift = this.#liftGuards;
    this.#liftGuards = undefined;
    // An app's `process.exit()` may be on its way up as an exception, which the guards must still catch.
    if (lift && !this.ownsProcess) setImmediate(lift);
    else lift?.();
    this.#onEnded(outcome);
  }

  /** Reads win.ini again, and applies what can change while the desktop runs. A new theme there ends `--theme`. */
  reloadConfig(newTheme: boolean, theme?: desktopTheme): void {
    if (newTheme) this.options = { ...this.options, theme: undefined };
    this.config = this.#readConfig();
    const { shell } = this;
    shell.stage.keyBindings = this.config.keys;
    if (theme) shell.applyTheme(theme);
    else shell.loadTheme();
    shell.screenReaders.configure(this.config.accessibility);
    shell.pages.refreshHome();
  }

  #readConfig(): Config {
    return new Config(this.terminal.env, this.options, (problem) => {
      this.#problems.push(problem);
      this.#showProblemsSoon();
    });
  }

  /** Drops the problems that have not been shown yet. */
  protected forgetProblems(): void {
    this.#problems = [];
  }

  /** Shows what is wrong in the settings. The problems that turn up before the next frame share one box. */
  #showProblemsSoon(): void {
    const shell = this.#shell;
    if (!shell || this.#problems.length === 0) return;
    shell.stage.painter.beforePaint(() => {
      if (this.#problems.length === 0) return;
      const text = describeProblems(this.#problems.splice(0));
      this.log(`${text}\n\n`);
      shell.box.showError('Error in settings', text);
    });
  }

  log(text: string): void {
    appendToLog(this.config.stateFolder, text);
  }

  #logError(error: unknown, app: App | undefined): void {
    this.onError?.(error);
    const details =
      error instanceof UsageError ? error.message : process.getBuiltinModule('node:util').inspect(error);
    this.log(`${new Date().toISOString()} ${app?.name ?? 'desktop'}: ${details}\n\n`);
  }

  /** Logs an error, and shows it in a box. With no screen left to show it on, it is the session's outcome. */
  reportError(error: unknown, app?: App): void {
    this.#logError(error, app);
    if (this.shell.stage.closed) this.#failure ??= { code: 1, error };
    else if (!app?.hasEnded)
      this.shell.box.showError(
        'Error',
        `${app ? `${app.name}: ` : ''}${errorMessage(error)}`,
        app ?? this,
        error,
      );
  }

  /** Closes the error box, and drops the errors that wait for it. */
  dismissErrors(): void {
    this.shell.box.dismissAll();
  }

  reportStartFailure(error: unknown, app: App): void {
    this.#logError(error, app);
    if (this.shell.stage.closed || (this.#endsWithItsApps && this.apps.frames.length === 0))
      this.#failure ??= { code: 1, error };
    else this.shell.box.showError('Error', `${app.name} could not start: ${errorMessage(error)}`, app, error);
  }
}
