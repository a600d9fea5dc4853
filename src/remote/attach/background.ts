/** The process of a background desktop. `reach.ts` starts it. */
import { createServer, type Server } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { findApp } from '../../desktop/apps/catalog.js';
import { nodeFs } from '../../system/builtins.js';
import { errorCode, errorMessage } from '../../system/errors.js';
import { SocketConnection } from '../protocol/connection.js';
import { MAX_VIEWER_MESSAGE_BYTES } from '../protocol/messages.js';
import { readViewerMessage } from '../protocol/read-message.js';
import { SharedDesktop } from '../shared-desktop.js';
import { REPORT_FILE, type DesktopStart } from './reach.js';
import { connectTo, INSIDE_VARIABLE, socketAddress, socketPath } from './sockets.js';

/** A lock is held for milliseconds. One that is older than this was left by a crash. */
const STALE_LOCK_MS = 5000;
const RETRY_MS = 10;

/** Runs `work` while no other process does so for this path. */
async function whileLocked<Result>(path: string, work: () => Promise<Result>): Promise<Result> {
  const lock = `${path}.lock`;
  const unlock = (): void => nodeFs.rmSync(lock, { force: true });
  for (;;) {
    try {
      nodeFs.writeFileSync(lock, '', { flag: 'wx' });
      break;
    } catch (error) {
      if (errorCode(error) !== 'EEXIST') throw error;
    }
    const madeAt = nodeFs.statSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    if (Math.abs(Date.now() - madeAt) > STALE_LOCK_MS) unlock();
    else await sleep(RETRY_MS);
  }
  return work().finally(unlock);
}

/** Listens at `path`, in place of a socket that a crash has left. Gives false if another desktop was first. */
function claim(server: Server, path: string): Promise<boolean> {
  return whileLocked(path, async () => {
    const other = await connectTo(path);
    other?.destroy();
    if (other) return false;
    nodeFs.rmSync(path, { force: true });
    await new Promise<void>((resolve, reject) =>
      server.on('error', reject).listen(socketAddress(path), resolve),
    );
    nodeFs.chmodSync(path, 0o600);
    return true;
  });
}

/** Gives nothing if a desktop of that name is running by now. */
async function open({
  name,
  options,
  size,
  words,
}: DesktopStart): Promise<[SharedDesktop, Server] | undefined> {
  const path = socketPath(name);
  const desktop = new SharedDesktop({
    name: `the desktop "${name}"`,
    words: [],
    options,
    size,
    env: { [INSIDE_VARIABLE]: path },
  });
  if (words.length > 0) findApp(desktop.session.config, words, process.cwd());
  const rules = { maxBytes: MAX_VIEWER_MESSAGE_BYTES, parse: readViewerMessage };
  const server = createServer((socket) => desktop.accept(new SocketConnection(socket, rules)));
  return (await claim(server, path)) ? [desktop, server] : undefined;
}

/** `start` is a `DesktopStart` as JSON. Comes to the exit code. */
export async function runBackgroundDesktop(start: string): Promise<number> {
  let opened;
  try {
    opened = await open(JSON.parse(start) as DesktopStart);
  } catch (error) {
    nodeFs.writeSync(REPORT_FILE, errorMessage(error));
    return 1;
  }
  if (!opened) return 0;
  const [desktop, server] = opened;
  // Closing removes the socket, so that the name is free before any viewer is told of the end.
  const ended = desktop.run(() => server.close());
  nodeFs.closeSync(REPORT_FILE);
  return (await ended).code;
}
