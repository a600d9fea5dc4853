/** What a program is started with, and the checks that node-pty would only fail inside the child. */
import { nodeFs, nodePath } from '../../system/builtins.js';
import { UsageError } from '../../system/errors.js';
import type { Environment } from '../../terminal/capabilities.js';
import { isRunnable } from '../../terminal/pty.js';

/** How `terminalWindow.start` runs its program. */
export interface ProgramOptions {
  /** The folder that it starts in; this process's by default. */
  cwd?: string | undefined;
  /** Added to the desktop's environment; `undefined` takes a variable away. */
  env?: Record<string, string | undefined> | undefined;
}

export interface Launch {
  file: string;
  args: string[];
  cwd: string;
  env: Record<string, string>;
}

const WINDOWS = process.platform === 'win32';
/** These describe the terminal that the desktop is in, and would mislead a program inside a window. */
const OUTER_TERMINAL =
  /^(TMUX(_PANE)?|STY|WINDOW(ID)?|TERMCAP|COLUMNS|LINES|COLORFGBG|TERM_PROGRAM(_VERSION)?|(VTE|XTERM)_VERSION|WT_SESSION|KITTY_(WINDOW_ID|PID))$/;

export function withoutOuterTerminal(env: Environment): Environment {
  return Object.fromEntries(Object.entries(env).filter(([name]) => !OUTER_TERMINAL.test(name)));
}

function checkProgram({ file, cwd, env }: Launch): void {
  const isPath = file.includes('/');
  const folders = isPath ? [''] : (env.PATH ?? '/usr/bin:/bin').split(nodePath.delimiter);
  if (folders.some((folder) => isRunnable(nodePath.resolve(cwd, folder, file)))) return;
  const exists = isPath && nodeFs.existsSync(nodePath.resolve(cwd, file));
  throw new UsageError(exists ? `${file} is not executable` : `There is no program "${file}"`);
}

/** With no program it is the user's shell. Throws if the program or the folder is not there. */
export function planLaunch(
  outer: Environment,
  program: string | null | undefined,
  args: readonly string[],
  options: ProgramOptions,
): Launch {
  const all = {
    ...withoutOuterTerminal(outer),
    TERM: 'xterm-256color',
    COLORTERM: 'truecolor',
    ...options.env,
  };
  const env: Launch['env'] = {};
  for (const [name, value] of Object.entries(all)) if (value !== undefined) env[name] = value;
  const file = program ?? (WINDOWS ? env.ComSpec || 'cmd.exe' : env.SHELL || '/bin/sh');
  const launch = { file, args: [...args], cwd: nodePath.resolve(options.cwd ?? ''), env };
  if (!nodeFs.existsSync(launch.cwd) || !nodeFs.statSync(launch.cwd).isDirectory())
    throw new UsageError(`There is no folder ${launch.cwd}`);
  // Windows has its own rules for finding a program, and node-pty throws there.
  if (!WINDOWS) checkProgram(launch);
  return launch;
}
