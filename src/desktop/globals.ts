/** The functions of `win` that act on the running desktop, or start one. */
import type { ProgramOptions } from '../controls/terminal/launch.js';
import { exitProcess, nodePath } from '../system/builtins.js';
import { errorMessage, UsageError } from '../system/errors.js';
import { resolvePath, expandHome, stateFolder } from '../system/folders.js';
import { appendToLog, logPath } from '../system/log.js';
import { listPrinters } from '../system/printers.js';
import { printFailure } from '../terminal/failure.js';
import { runWithoutTerminal, Tty } from '../terminal/tty.js';
import type { Encoding } from '../text/encodings/encoding.js';
import { replaceIniEntry, swapIniEntries } from '../text/ini.js';
import {
  applicationFrame,
  setProgramFinder,
  type AppFrameOptions,
} from '../window/frames/application-frame.js';
import { isOptions, type Options } from '../window/options.js';
import { currentScope, enterScope, runInScope } from '../window/scope.js';
import { App } from './apps/app.js';
import { loadApi, unloadApi } from './apps/apis.js';
import { addRecentFiles, clearRecentFiles } from './apps/recent-files.js';
import { Config, describeProblems, type ConfigOptions } from './config/config.js';
import type { configSection, Setting } from './config/section.js';
import { Session, sessionOfRunningCode, type Mode, type Outcome } from './session.js';

/** The session on the process's own terminal, for code that has lost track of its scope. */
let processSession: Session | undefined;
let screenlessConfig: Config | undefined;

function currentApp(): App | undefined {
  const scope = currentScope();
  return scope instanceof App ? scope : undefined;
}

function currentSession(): Session | undefined {
  const session = sessionOfRunningCode() ?? processSession;
  return session?.ownsProcess && session.shell.stage.closed ? undefined : session;
}

function currentConfig(): Config {
  return currentSession()?.config ?? screenlessConfig ?? new Config(process.env, {}, () => {});
}

/** The encoding that the user has set for files that are not Unicode. */
export function legacyEncoding(): Encoding | undefined {
  return currentConfig().legacyEncoding;
}

/** For a command with no screen: what is wrong in win.ini is printed. */
export function configureWithoutScreen(options: ConfigOptions): void {
  screenlessConfig = new Config(process.env, options, (problem) =>
    printFailure(new UsageError(describeProblems([problem]))),
  );
}

/** A session on the process's own terminal. Without one, it says so in a line and exits. */
export function sessionOnTty(mode: Mode, options?: ConfigOptions): Session {
  try {
    return (processSession = new Session(new Tty(), mode, options));
  } catch (error) {
    printFailure(error);
    return exitProcess(1);
  }
}

/** For a session that has the process to itself, but shows on terminals elsewhere. */
export function useAsProcessSession(session: Session): void {
  processSession = session;
}

function exitOnFailure({ code, error }: Outcome): void {
  if (code === 0) return;
  printFailure(error);
  exitProcess(code);
}

/** The app whose code is running. Code that belongs to none becomes one, on a desktop of its own if need be. */
function findProgram(): App {
  let session = currentSession();
  const running = session && currentApp();
  if (running) return running;
  if (!session) {
    session = sessionOnTty('program');
    void session.ended.then(exitOnFailure);
  }
  const path = nodePath.resolve(process.argv[1] ?? 'app');
  const app = session.apps.add({
    name: nodePath.parse(path).name,
    path,
    args: [],
    folder: process.cwd(),
    source: 'file',
  });
  session.open();
  enterScope(app);
  return app;
}

setProgramFinder(findProgram);

/** Makes an app's main frame. Put handlers on it, then `await` its `run_app`. */
export function create_app_frame(options?: AppFrameOptions & Options<applicationFrame>): applicationFrame {
  // WIN's programs may pass anything here, and it means nothing.
  return new applicationFrame(isOptions(options) ? options : undefined);
}

/** Why a frame cannot be shown, such as "needs a terminal"; undefined if one can. */
export function whyNoScreen(): string | undefined {
  try {
    if (!currentSession()) new Tty();
    return undefined;
  } catch (error) {
    return errorMessage(error);
  }
}

async function runProgram(
  command: string,
  args: readonly string[] = [],
  options: ProgramOptions = {},
): Promise<number> {
  if (typeof command !== 'string' || !Array.isArray(args) || args.some((arg) => typeof arg !== 'string'))
    throw new TypeError("run_program takes a program's name, and its arguments as an array of strings");
  const { planLoan, runInWindow } = await import('./run-program.js');
  if (whyNoScreen() !== undefined) return runWithoutTerminal(planLoan(process.env, command, args, options));
  const shell = currentSession()?.shell;
  const display = shell?.stage.display;
  const terminal = display ? (display.asker ?? display.leader).terminal : new Tty();
  const launch = planLoan(terminal.env, command, args, options);
  // A program on the terminal itself would get round the lock.
  const lent = shell?.isLocked ? undefined : runInScope(undefined, () => terminal.lend?.(launch));
  return lent ?? runInWindow(command, args, options);
}

/** Starts the whole desktop, as `win` does, and settles when that has ended. */
export async function start(): Promise<void> {
  let session = currentSession();
  if (!session) await (session = sessionOnTty('desktop')).boot();
  await session.ended;
  if (processSession === session) processSession = undefined;
}

function quitSoon(then: 'end' | 'restart'): void {
  const session = currentSession();
  const caller = currentApp();
  if (session) runInScope(session.shell, () => setImmediate(() => void session.quit(then, caller)));
}

/** The desktop as a whole, and other programs. `shutdown` and `reboot` do not touch the machine. */
export const os = Object.freeze({
  /** Ends the desktop once the current event is done. Apps other than the caller are asked by `on_quit`. */
  shutdown: (): void => quitSoon('end'),
  /** As `shutdown`, and then starts the desktop again with win.ini read afresh. */
  reboot: (): void => quitSoon('restart'),
  /**
   * Gives the terminal to a program, such as an editor, and comes to its exit code; 128 + the number of a signal
   * that killed it. No shell reads the arguments. Rejects if there is no such program. Where there is no terminal
   * to lend, as in a test or a browser, it runs in a window.
   */
  run_program: runProgram,
});

/** Adds an entry to win.log, with an empty line behind it. */
export function syslog(entry: string): void {
  appendToLog(currentSession()?.config.stateFolder ?? stateFolder(process.env), `${entry}\n\n`);
}

/** The version of WIN's API that this is. `win --version` gives the package's. */
export function version(): number {
  return 1;
}

/** The lines of the `printers` file in the configuration folder, or else the system's CUPS queues. */
export function get_printers(): string[] {
  return listPrinters(currentConfig().configFolder);
}

/** Makes a path absolute. `~` is the home folder; an app that win.ini started is in that file's folder. */
export function resolve(path: string): string {
  return resolvePath(
    currentApp()?.spec.folder ?? '',
    expandHome(path, currentSession()?.config.env ?? process.env),
  );
}

/**
 * Loads a module as `win.api[its base name]`, and counts its users; with `perm` it stays for good.
 * Comes to false, with the reason in the log, if it cannot be loaded.
 */
export async function load_api(path: string, perm?: boolean | null): Promise<boolean> {
  const file = resolve(path);
  const state = currentConfig().stateFolder;
  try {
    // It outlives the app that happens to load it first.
    await runInScope(currentSession()?.shell, () => loadApi(file, Boolean(perm), state));
    return true;
  } catch (error) {
    syslog(`The api ${path} could not be loaded: ${errorMessage(error)}`);
    return false;
  }
}

/** Takes back one `load_api`. The last one removes the api from `win.api`. */
export function unload_api(path: string): void {
  unloadApi(resolve(path));
}

/** Changes the running app's part of the list. An app that is only a function cannot be started again, and has none. */
function editRecentFiles(change: (stateFolder: string, app: string) => void): void {
  const spec = currentApp()?.spec;
  if (!spec || typeof spec.source === 'function') return;
  change(currentConfig().stateFolder, spec.source === 'bundled' ? nodePath.parse(spec.path).name : spec.path);
  const shell = currentSession()?.shell;
  if (shell?.stage.closed === false) runInScope(shell, () => shell.pages.refreshHome());
}

/** The recent files of the home page. Choosing one there starts the app that added it, with the path as its argument. */
export const recent_files = Object.freeze({
  /** Puts files at the top of the list, the first one topmost. Each app keeps its latest 20. */
  add(...paths: string[]): void {
    if (paths.some((path) => typeof path !== 'string' || path === ''))
      throw new TypeError('recent_files.add takes the paths of files, each as a string');
    editRecentFiles((folder, app) => addRecentFiles(folder, app, paths.map(resolve)));
  },
  /** Takes out the files that this app has added. */
  clear: (): void => editRecentFiles(clearRecentFiles),
});

function editConfig(change: (text: string) => string): void {
  currentConfig().edit(change);
  currentSession()?.reloadConfig(false);
}

/** win.ini, and the folders around it. */
export const config = Object.freeze({
  /** The path of win.ini, which need not exist. */
  get_path: (): string => currentConfig().file.path,
  /** The folder that holds `themes/` and `scripts/`. */
  get_dir: (): string => currentConfig().configFolder,
  /** The folder for what apps keep between runs. It may not exist yet. */
  get_state_dir: (): string => currentConfig().stateFolder,
  /** The path of win.log. */
  get_log_path: (): string => logPath(currentConfig().stateFolder),
  /** The name of the theme that win.ini or `--theme` chose. */
  get_theme: (): string => nodePath.parse(currentConfig().themePath).name.toLowerCase(),
  /** The names of the bundled themes and the user's. */
  get_themes: (): string[] => currentConfig().themes.names,
  /** An app's own section, such as `notepad`; `''` is the top level. */
  get_section: (name: string): configSection => currentConfig().file.section(name),
  /**
   * Gives a setting one value, several, or none, as they are to be written, and applies the file anew.
   * Comments, order and encoding are kept. Throws if it cannot be written, and then changes nothing.
   */
  set(section: string, name: string, value?: string | readonly string[] | null): void {
    currentConfig().write(section, name, [value ?? []].flat());
    currentSession()?.reloadConfig(section === '' && name.toLowerCase() === 'theme');
  },
  /** Rewrites one line of `get_section` in its place, or with no `next` removes it. Otherwise as `set`. */
  replace(setting: Setting, next?: { name: string; value: string } | null): void {
    editConfig((text) => replaceIniEntry(text, setting, next));
  },
  /** Exchanges two lines of `get_section`, with the comments above them. Otherwise as `set`. */
  swap: (one: Setting, other: Setting): void => editConfig((text) => swapIniEntries(text, one, other)),
  /** Reads win.ini again and applies it, after something else has changed it. */
  reload: (): void => currentSession()?.reloadConfig(false),
});
