import type { App } from '../../desktop/apps/app.js';
import type { AppSpec } from '../../desktop/apps/catalog.js';
import type { ConfigOptions } from '../../desktop/config/config.js';
import { Session } from '../../desktop/session.js';
import { errorMessage, UsageError } from '../../system/errors.js';
import type { Terminal } from '../../terminal/terminal.js';
import type { desktopTheme } from '../../window/theme.js';
import type { AppMessage } from './messages.js';

/** The session inside an isolated app's process. What concerns the whole desktop it passes to the real one. */
export class InnerSession extends Session {
  /** Whether its own app has said that it is up. */
  isUp = false;
  readonly #starting = new Map<number, (isUp: boolean) => void>();
  #lastId = 0;

  constructor(
    terminal: Terminal,
    options: ConfigOptions,
    private readonly own: AppSpec,
    private readonly send: (message: AppMessage) => void,
  ) {
    super(terminal, 'alone', options);
    this.forgetProblems();
  }

  override async start(spec: AppSpec): Promise<boolean> {
    if (spec === this.own) return (this.isUp = await super.start(spec));
    const id = ++this.#lastId;
    this.send({ type: 'start_app', id, spec });
    return new Promise((resolve) => this.#starting.set(id, resolve));
  }

  /** The real desktop's answer to `start`. */
  appStarted(id: number, isUp: boolean): void {
    this.#starting.get(id)?.(isUp);
    this.#starting.delete(id);
  }

  override async quit(then: 'end' | 'restart'): Promise<void> {
    this.send({ type: 'quit', then });
  }

  override reloadConfig(newTheme: boolean): void {
    this.followDesktop(this.shell.stage.theme, newTheme);
    this.send({ type: 'reload', newTheme });
  }

  /** Reads win.ini again, and shows the real desktop's theme. What is wrong in the file is for that desktop to say. */
  followDesktop(theme: desktopTheme, newTheme = false): void {
    super.reloadConfig(newTheme, theme);
    this.forgetProblems();
  }

  override reportError(error: unknown, _app?: App): void {
    const details =
      error instanceof UsageError ? undefined : process.getBuiltinModule('node:util').inspect(error);
    this.send({ type: 'error', message: errorMessage(error), details });
  }

  override reportStartFailure(error: unknown): void {
    this.reportError(error);
  }
}
