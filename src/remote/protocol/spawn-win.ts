import type { ChildProcess, SpawnOptions } from 'node:child_process';
import { nodeFs } from '../../system/builtins.js';
import { UsageError } from '../../system/errors.js';
import { packagePath } from '../../system/folders.js';

/** Starts another process of this package's `win` command, as the other end of a connection. */
export function spawnWin(args: string[], options: SpawnOptions): ChildProcess {
  const win = packagePath('bin', 'win.js');
  if (!nodeFs.existsSync(win))
    throw new UsageError(
      'a process of its own needs the installed wintui package, which a bundled program lacks',
    );
  return process.getBuiltinModule('node:child_process').spawn(process.execPath, [win, ...args], options);
}
