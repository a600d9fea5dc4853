/** Connecting to a background desktop, and starting it if there is none. */
import type { Socket } from 'node:net';
import type { ConfigOptions } from '../../desktop/config/config.js';
import { nodeFs } from '../../system/builtins.js';
import { UsageError } from '../../system/errors.js';
import { stateFolder } from '../../system/folders.js';
import { openLog } from '../../system/log.js';
import type { Size } from '../protocol/messages.js';
import { spawnWin } from '../protocol/spawn-win.js';
import { connectTo, socketPath } from './sockets.js';

/** What a new desktop is started with. */
export interface DesktopStart {
  name: string;
  options: ConfigOptions;
  size: Size;
  /** The app that its first viewer will ask for. If there is no such app, the desktop does not start. */
  words: string[];
}

/** The descriptor on which a new desktop says why it could not start. It closes that once it listens. */
export const REPORT_FILE = 3;

function startDesktop(start: DesktopStart): Promise<void> {
  // What Node prints as it crashes goes to the log.
  const log = openLog(stateFolder(process.env));
  const child = spawnWin(['--background-desktop', JSON.stringify(start)], {
    detached: true,
    stdio: ['ignore', 'ignore', log ?? 'ignore', 'pipe'],
  });
  if (log !== undefined) nodeFs.closeSync(log);
  child.unref();
  return new Promise((resolve, reject) => {
    let failure = '';
    child.on('error', reject);
    child.stdio[REPORT_FILE]?.on('data', (text: Buffer) => (failure += text.toString())).on('close', () =>
      failure === '' ? resolve() : reject(new UsageError(failure)),
    );
  });
}

export async function reachDesktop(start: DesktopStart): Promise<Socket> {
  const path = socketPath(start.name);
  const running = await connectTo(path);
  if (running) return running;
  await startDesktop(start);
  const started = await connectTo(path);
  if (!started) throw new UsageError(`the desktop "${start.name}" ended as soon as it had started`);
  return started;
}
