import { setTimeout as sleep } from 'node:timers/promises';
import { packagePath } from '../system/folders.js';
import { loadPty, spawnPty } from '../terminal/pty.js';
import { Driver } from './driver.js';
import { testEnvironment, type TerminalOptions } from './environment.js';
import { Screen } from './screen.js';

export interface SpawnOptions extends TerminalOptions {
  /** This process's by default. */
  cwd?: string;
}

/** A program that prints nothing for this long is taken to be up, or to have no answer to its input. */
const START_MS = 5000;
const ANSWER_MS = 60;
/** Output has ended when it pauses for this long. */
const PAUSE_MS = 8;
/** How long a program gets to end after a hang-up, before it is killed. */
const HANG_UP_MS = 2000;

/** Runs any program through node-pty; `win` is this package's. Settles once it has written something. */
export async function spawn(
  command: string,
  args: string[] = [],
  options: SpawnOptions = {},
): Promise<Driver> {
  const { cols = 80, rows = 24, cwd = process.cwd() } = options;
  loadPty(); // Fails, if it must, before there is a folder to clean up.
  const { env, cleanUp } = testEnvironment(options.env);
  const [file, ...words] =
    command === 'win' ? [process.execPath, packagePath('bin', 'win.js'), ...args] : [command, ...args];
  const child = spawnPty(file, words, { cols, rows, cwd, env });
  const screen = new Screen(cols, rows);
  let output = '';
  let exitCode: number | undefined;
  child.onData((data) => {
    output += data;
    screen.xterm.write(data);
  });
  child.onExit(({ exitCode: code, signal }) => (exitCode = signal ? 128 + signal : code));
  const write = (text: string): void => {
    if (exitCode === undefined && text !== '') child.write(text);
  };
  screen.xterm.onData(write);

  const waitWhile = async (test: () => boolean, limit: number): Promise<void> => {
    for (const deadline = Date.now() + limit; test() && exitCode === undefined && Date.now() < deadline;)
      await sleep(PAUSE_MS);
  };
  const settle = async (patience = ANSWER_MS): Promise<void> => {
    let seen = output.length;
    await waitWhile(() => output.length === seen, patience);
    await waitWhile(() => seen !== (seen = output.length), ANSWER_MS);
  };
  await settle(START_MS);
  await screen.drained();
  const subject = {
    pid: child.pid,
    get exitCode() {
      return exitCode;
    },
    get output() {
      return output;
    },
    write,
    resize: (width: number, height: number) => exitCode === undefined && child.resize(width, height),
    settle,
    async close() {
      for (const signal of process.platform === 'win32' ? [undefined] : ['SIGHUP', 'SIGKILL']) {
        if (exitCode === undefined) child.kill(signal);
        await waitWhile(() => true, HANG_UP_MS);
      }
      cleanUp();
    },
  };
  return new Driver(subject, screen);
}
