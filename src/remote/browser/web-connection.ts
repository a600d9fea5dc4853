import type { WebSocket } from 'ws';
import { withoutOuterTerminal } from '../../controls/terminal/launch.js';
import { CLOSE_WITHIN_MS, type Connection, type ConnectionListener } from '../protocol/connection.js';
import type { DesktopMessage, ViewerMessage } from '../protocol/messages.js';
import { readViewerMessage } from '../protocol/read-message.js';

/** A page that has not answered a ping by the next is gone, as when a laptop has been shut over an ssh tunnel. */
const PING_MS = 30_000;

/** A page can choose no environment, folder or app: it gets the server's, with xterm.js as the terminal. */
function confine(message: ViewerMessage): ViewerMessage {
  if (message.type !== 'hello') return message;
  const env = { ...withoutOuterTerminal(process.env), TERM: 'xterm-256color', COLORTERM: 'truecolor' };
  return { ...message, env, folder: process.cwd(), words: [] };
}

/** A viewer's connection over a WebSocket. A text frame is a message, and a binary one is data. */
export class WebConnection implements Connection<ViewerMessage, DesktopMessage> {
  #listener: ConnectionListener<ViewerMessage> | undefined;

  constructor(private readonly socket: WebSocket) {
    let hasAnswered = true;
    const pings = setInterval(() => {
      if (!hasAnswered) return socket.terminate();
      hasAnswered = false;
      socket.ping();
    }, PING_MS);
    socket.on('pong', () => (hasAnswered = true));
    // `close` follows every error.
    socket.on('error', () => {});
    socket.on('close', () => {
      clearInterval(pings);
      this.#listener?.closed();
    });
    socket.on('message', (bytes: Buffer, isBinary) =>
      isBinary ? this.#listener?.data(bytes) : this.#read(bytes),
    );
  }

  #read(json: Buffer): void {
    let message: ViewerMessage;
    try {
      message = readViewerMessage(json.toString());
    } catch {
      return this.socket.terminate();
    }
    this.#listener?.message(confine(message));
  }

  get backlog(): number {
    return this.socket.bufferedAmount;
  }

  listen(listener: ConnectionListener<ViewerMessage>): void {
    this.#listener = listener;
  }

  send(message: DesktopMessage): void {
    this.socket.send(JSON.stringify(message));
  }

  sendData(bytes: Uint8Array): void {
    this.socket.send(Buffer.from(bytes));
  }

  close(): void {
    this.socket.close();
    setTimeout(() => this.socket.terminate(), CLOSE_WITHIN_MS).unref();
  }
}
