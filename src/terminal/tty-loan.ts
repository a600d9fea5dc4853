/** Runs another program on the process's terminal, and puts right what that leaves behind. */
import { nodeFs } from '../system/builtins.js';
import type { ProgramLaunch } from './terminal.js';
import { setImmediate } from './timers.js';
import { reopen, WINDOWS } from './tty-device.js';
import { leaveChildrenAlone } from './tty-output.js';

export interface ProgramEnd {
  /** A signal counts as 128 + its number. */
  readonly code: number;
  /** Whether it had no chance to undo the modes that it had set. */
  readonly wasKilled: boolean;
}

/** The terminal sends these to the program and to us alike. They are meant for the program. */
const KEY_SIGNALS = WINDOWS ? ['SIGINT', 'SIGBREAK'] : ['SIGINT', 'SIGQUIT'];

/** Gives the function that puts the terminal's settings back as they are now. Node has no call for that. */
function saveSettings(file: number): () => void {
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const stty = (argument: string): string =>
    spawnSync('/bin/stty', [argument], { stdio: [file, 'pipe', 'ignore'], encoding: 'utf8' }).stdout ?? '';
  const settings = stty('-g').trim();
  return () => void (settings && stty(settings));
}

function spawnOn(terminal: number | undefined, { file, args, cwd, env }: ProgramLaunch): Promise<ProgramEnd> {
  const { spawn } = process.getBuiltinModule('node:child_process');
  const stdio = terminal === undefined ? 'inherit' : [terminal, terminal, terminal];
  const child = leaveChildrenAlone(() => spawn(file, args, { cwd, env, stdio }));
  const endWithUs = (): boolean => child.kill();
  process.on('exit', endWithUs);
  return new Promise<ProgramEnd>((resolve, reject) => {
    child.on('error', reject).on('exit', (code, signal) => {
      const bySignal = signal && 128 + process.getBuiltinModule('node:os').constants.signals[signal];
      resolve({ code: bySignal ?? code ?? 0, wasKilled: signal !== null && signal !== 'SIGINT' });
    });
  }).finally(() => process.off('exit', endWithUs));
}

/** `screenFile` is a descriptor of the terminal. With none, the program gets the process's standard streams. */
export async function runOnTty(screenFile: number | undefined, launch: ProgramLaunch): Promise<ProgramEnd> {
  const terminal = screenFile === undefined ? undefined : reopen(screenFile, { waits: true });
  const restoreSettings = terminal === undefined ? undefined : saveSettings(terminal);
  const ignore = (): void => {};
  for (const signal of KEY_SIGNALS) process.on(signal, ignore);
  try {
    return await spawnOn(terminal, launch);
  } finally {
    restoreSettings?.();
    if (terminal !== undefined) nodeFs.closeSync(terminal);
    // The Ctrl+C that ended the program may still be on its way to us.
    await new Promise((resolve) => setImmediate(resolve));
    for (const signal of KEY_SIGNALS) process.off(signal, ignore);
  }
}
