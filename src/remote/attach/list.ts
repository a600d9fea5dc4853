/** `win --desktops`. */
import { printError } from '../../terminal/tty-output.js';
import { textWidth, withoutControls } from '../../text/width.js';
import { SocketConnection, trusting } from '../protocol/connection.js';
import type { DesktopMessage, Status, ViewerMessage } from '../protocol/messages.js';
import { connectTo, socketNames, socketPath } from './sockets.js';

const ANSWER_WITHIN_MS = 2000;

function describe({ pid, viewers, apps }: Status): string {
  const attached = viewers === 0 ? 'detached' : `${viewers} attached`;
  return [attached, `process ${pid}`, ...(apps.length > 0 ? [apps.join(', ')] : [])].join('; ');
}

/** Comes to undefined if the socket was left by a crash. */
async function stateOf(name: string): Promise<string | undefined> {
  const socket = await connectTo(socketPath(name));
  if (!socket) return undefined;
  const connection = new SocketConnection<DesktopMessage, ViewerMessage>(socket, trusting());
  connection.send({ type: 'query' });
  return new Promise((resolve) => {
    setTimeout(resolve, ANSWER_WITHIN_MS, 'not responding');
    connection.listen({
      message: (message) => message.type === 'status' && resolve(describe(message)),
      data() {},
      closed: () => resolve(undefined),
    });
  });
}

/** Prints a line for each running desktop. */
export async function listDesktops(): Promise<number> {
  const all = await Promise.all(socketNames().map(async (name) => ({ name, state: await stateOf(name) })));
  const running = all.filter(({ state }) => state !== undefined);
  const width = Math.max(...running.map(({ name }) => textWidth(name)));
  for (const { name, state } of running)
    console.log(
      withoutControls(`${name}${' '.repeat(width - textWidth(name))}  ${state}`.replaceAll('\n', ' ')),
    );
  if (running.length === 0) printError('No desktop runs in the background. win --attach NAME starts one.\n');
  return 0;
}
