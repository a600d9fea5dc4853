/** `win --serve`. */
import type { Socket } from 'node:net';
import { findApp } from '../../desktop/apps/catalog.js';
import type { ConfigOptions } from '../../desktop/config/config.js';
import { describeFailure, printReason } from '../../terminal/failure.js';
import { reachDesktop } from '../attach/reach.js';
import { openSocket, socketPath } from '../attach/sockets.js';
import {
  CLOSE_WITHIN_MS,
  SocketConnection,
  trusting,
  type Connection,
  type ConnectionListener,
} from '../protocol/connection.js';
import type { DesktopMessage, ViewerMessage } from '../protocol/messages.js';
import { SharedDesktop, type ViewerConnection } from '../shared-desktop.js';
import { startServer } from './server.js';

const FIRST_SIZE = { cols: 100, rows: 30 };
/** A page is dropped when this much waits to be passed on, in either direction. */
const MAX_BACKLOG_BYTES = 1 << 26;

/** Runs the desktop, or the app of `words`, in this process. Comes to the exit code. */
export async function serveOwnDesktop(
  port: number,
  words: string[],
  options: ConfigOptions,
): Promise<number> {
  const name = words.length > 0 ? 'the app' : 'the desktop';
  const desktop = new SharedDesktop({ name, words, options, size: FIRST_SIZE });
  if (words.length > 0) {
    const spec = findApp(desktop.session.config, words, process.cwd());
    process.argv = [process.execPath, spec.path, ...spec.args];
  }
  console.log(await startServer(port, (page) => desktop.accept(page)));
  const { code, text } = await desktop.run();
  printReason(text);
  return code;
}

/** Passes all that a page and a background desktop say to each other. Settles when the page has gone. */
function relay(page: ViewerConnection, name: string): Promise<void> {
  let socket: Socket;
  try {
    // The folder is checked for each page. It may have been cleared away since, and made again by someone else.
    socket = openSocket(socketPath(name));
  } catch (error) {
    page.send({ type: 'bye', code: 1, text: describeFailure(error) });
    page.close();
    return Promise.resolve();
  }
  const desktop = new SocketConnection<DesktopMessage, ViewerMessage>(socket, trusting());
  const passTo = <Message>(
    to: Connection<unknown, Message>,
    closed: () => void,
  ): ConnectionListener<Message> => {
    const isFull = (): boolean => to.backlog > MAX_BACKLOG_BYTES;
    return {
      message: (message) => (isFull() ? page.close() : to.send(message)),
      data: (bytes) => (isFull() ? page.close() : to.sendData(bytes)),
      closed,
    };
  };
  desktop.listen(passTo(page, () => page.close()));
  return new Promise((resolve) => {
    const pageClosed = (): void => {
      desktop.close();
      resolve();
    };
    page.listen(passTo(desktop, pageClosed));
  });
}

/** Shows a background desktop, and starts that if there is none. It outlives this process. Comes to the exit code. */
export async function serveBackgroundDesktop(
  port: number,
  name: string,
  options: ConfigOptions,
): Promise<number> {
  const pages = new Set<Promise<void>>();
  const address = await startServer(port, (page) => {
    const relayed = relay(page, name).then(() => void pages.delete(relayed));
    pages.add(relayed);
  });
  const socket = await reachDesktop({ name, options, size: FIRST_SIZE, words: [] });
  console.log(address);
  const watcher = new SocketConnection<DesktopMessage, ViewerMessage>(socket, trusting());
  watcher.send({ type: 'query' });
  let end = { code: 1, text: `win: the desktop "${name}" has crashed, or was killed` };
  await new Promise<void>((closed) => {
    watcher.listen({
      message(message) {
        if (message.type === 'bye') end = message;
      },
      data() {},
      closed,
    });
  });
  // The pages are still being told why the desktop has ended.
  await Promise.race([Promise.all(pages), new Promise((resolve) => setTimeout(resolve, CLOSE_WITHIN_MS))]);
  printReason(end.text);
  return end.code;
}
