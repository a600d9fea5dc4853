/** `os.run_program`: lends the terminal to a program, or runs that in a window where there is none to lend. */
import { planLaunch, type ProgramOptions } from '../controls/terminal/launch.js';
import { terminalWindow } from '../controls/terminal/terminal.js';
import type { Environment } from '../terminal/capabilities.js';
import type { ProgramLaunch } from '../terminal/terminal.js';
import { applicationFrame } from '../window/frames/application-frame.js';
import { column, set_layout } from '../window/layout/layout.js';

/** For a program that gets the terminal itself, and so all of its environment. Throws if the program is not there. */
export function planLoan(
  outer: Environment,
  command: string,
  args: readonly string[],
  { cwd, env }: ProgramOptions,
): ProgramLaunch {
  return planLaunch({}, command, args, {
    cwd,
    env: { TERM: undefined, COLORTERM: undefined, ...outer, ...env },
  });
}

/** Closing the window hangs up on the program. */
export async function runInWindow(
  command: string,
  args: readonly string[],
  options: ProgramOptions,
): Promise<number> {
  const frame = new applicationFrame();
  const terminal = new terminalWindow(frame);
  let exitCode = 129; // As after a hang-up.
  frame.on_create = () => {
    frame.dress(command);
    set_layout(frame, column([terminal]));
    terminal.start(command, args, options);
    terminal.set_focus();
  };
  terminal.on('terminal_exit', (_terminal, code) => {
    exitCode = code;
    frame.destroy_wnd();
  });
  await frame.run_app();
  return exitCode;
}
