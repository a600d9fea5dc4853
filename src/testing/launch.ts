import { setImmediate as nextTurn } from 'node:timers/promises';
import { unnamedControls } from '../accessibility/names.js';
import { findApp, type AppSpec } from '../desktop/apps/catalog.js';
import type { Config } from '../desktop/config/config.js';
import { Session, type Outcome } from '../desktop/session.js';
import { MemoryTerminal } from '../terminal/memory-terminal.js';
import { runInScope } from '../window/scope.js';
import { Driver } from './driver.js';
import { testEnvironment, type TerminalOptions } from './environment.js';
import { Screen } from './screen.js';

export interface LaunchOptions extends TerminalOptions {
  /** The app's arguments. */
  args?: string[];
  /** Runs the app on the whole desktop, with its task bar and pages, and not alone. */
  desktop?: boolean;
  /** As `win --theme`. */
  theme?: string;
  /** As `win --config`. */
  config?: string;
  /** An error in the app rejects the driver's call that is under way, or else its next. Otherwise it only shows in a box. */
  fail_on_error?: boolean;
}

/**
 * Runs an app in this process, with no terminal: its main function, a bundled name or a path. With
 * none it runs the desktop. Settles once the app is up, and rejects with the error if it fails to start.
 */
export async function launch(
  app?: ((args: string[]) => unknown) | string | null,
  options: LaunchOptions = {},
): Promise<Driver> {
  const { cols = 80, rows = 24, args = [] } = options;
  const { env, cleanUp } = testEnvironment(options.env);
  const screen = new Screen(cols, rows);
  let output = '';
  const terminal = new MemoryTerminal(env, cols, rows, (bytes) => {
    output += Buffer.from(bytes).toString();
    // The emulator's timers are not the app's, to be cleared with it.
    runInScope(undefined, () => screen.xterm.write(bytes));
  });
  terminal.hasPrompt = true;
  const find = (config: Config): AppSpec =>
    typeof app === 'function'
      ? { name: app.name || 'app', path: process.argv[1] ?? '', args, folder: process.cwd(), source: app }
      : findApp(config, [app ?? '', ...args], process.cwd());

  let outcome: Outcome | undefined;
  try {
    const session = new Session(terminal, options.desktop || app == null ? 'desktop' : 'alone', options);
    const errors: unknown[] = [];
    if (options.fail_on_error) session.onError = (error) => errors.push(error);
    void session.ended.then((how) => (outcome = how));
    const settle = async (): Promise<void> => {
      do await nextTurn();
      while (!session.shell.stage.closed && !session.shell.stage.input.isIdle);
      await nextTurn();
    };
    await session.boot(app == null ? undefined : find);
    await settle();
    if (outcome && 'error' in outcome) throw outcome.error;
    if (errors.length > 0) {
      session.end({ code: 1 });
      throw errors[0];
    }
    await screen.drained();
    const subject = {
      pid: undefined,
      get exitCode() {
        return outcome?.code;
      },
      get output() {
        return output;
      },
      write: (text: string) => text === '' || terminal.type(text),
      resize: (width: number, height: number) => terminal.resize(width, height),
      settle,
      rethrow() {
        // Those that follow the first are often its consequences.
        if (errors.length > 0) throw errors.splice(0)[0];
      },
      unnamedControls: () =>
        unnamedControls(session.shell.stage.root).map(
          ({ face, screenX, screenY }) => `${face.constructor.name} at ${screenX}, ${screenY}`,
        ),
      async close() {
        session.end({ code: 0 });
        await nextTurn();
        cleanUp();
      },
    };
    return new Driver(subject, screen);
  } catch (error) {
    cleanUp();
    throw error;
  }
}
