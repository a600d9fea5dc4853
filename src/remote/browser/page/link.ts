import {
  CONFIRM_EVERY_BYTES,
  INPUT_PIECE_BYTES,
  PROTOCOL_VERSION,
  type DesktopMessage,
  type Size,
  type ViewerMessage,
} from '../../protocol/messages.js';
import { SOCKET_PATH, SUBPROTOCOL } from '../handshake.js';

const FIRST_RETRY_MS = 250;
const SLOWEST_RETRY_MS = 4000;
/** A browser does not tell a page why a WebSocket was refused. */
const REFUSED =
  'Not connected. Trying again…\nIf win --serve has been started anew, open the address that it printed.';

export interface LinkListener {
  readonly size: Size;
  /** Calls `done` once the bytes are on the screen. */
  show(data: Uint8Array | string, done?: () => void): void;
  /** A connection has begun, and the terminal must forget the one before. */
  reset(): void;
  title(text: string): void;
  /** Why the screen is not live; empty once it is. */
  status(text: string): void;
}

/** The page's end of the viewer's protocol. It connects again whenever the connection is lost without a goodbye. */
export class Link {
  #socket: WebSocket | undefined;
  #retryMs = FIRST_RETRY_MS;
  #hasEnded = false;

  constructor(
    private readonly token: string,
    private readonly listener: LinkListener,
  ) {
    this.#connect();
  }

  #connect(): void {
    const { listener } = this;
    const socket = new WebSocket(`ws://${location.host}${SOCKET_PATH}`, [
      SUBPROTOCOL,
      `${SUBPROTOCOL}.${this.token}`,
    ]);
    let unconfirmed = 0;
    const confirm = (bytes: number): void => {
      unconfirmed += bytes;
      if (unconfirmed < CONFIRM_EVERY_BYTES || socket !== this.#socket) return;
      this.send({ type: 'shown', bytes: unconfirmed });
      unconfirmed = 0;
    };
    socket.binaryType = 'arraybuffer';
    socket.onopen = () => {
      this.#socket = socket;
      listener.reset();
      this.send({
        type: 'hello',
        version: PROTOCOL_VERSION,
        ...listener.size,
        env: {},
        words: [],
        folder: '',
      });
    };
    socket.onmessage = ({ data }: MessageEvent<ArrayBuffer | string>) => {
      if (typeof data === 'string') this.#take(JSON.parse(data) as DesktopMessage);
      else listener.show(new Uint8Array(data), () => confirm(data.byteLength));
    };
    socket.onclose = () => {
      const wasConnected = this.#socket === socket;
      this.#socket = undefined;
      if (this.#hasEnded) return;
      listener.status(wasConnected ? 'The connection was lost. Trying again…' : REFUSED);
      setTimeout(() => this.#connect(), this.#retryMs);
      this.#retryMs = Math.min(SLOWEST_RETRY_MS, this.#retryMs * 2);
    };
  }

  #take(message: DesktopMessage): void {
    const { listener } = this;
    if (message.type === 'title') listener.title(message.text);
    if (message.type === 'enter' || message.type === 'leave') listener.show(message.sequences);
    // A page has no shell to be suspended to.
    if (message.type === 'leave' && message.suspend) this.send({ type: 'resume' });
    if (message.type === 'enter') {
      this.#retryMs = FIRST_RETRY_MS;
      listener.status('');
    }
    if (message.type === 'bye') {
      this.#hasEnded = true;
      listener.status(message.text.replace(/^win: (.)/, (_, first: string) => first.toUpperCase()));
    }
  }

  /** What is sent while there is no connection is dropped. */
  send(message: ViewerMessage): void {
    this.#socket?.send(JSON.stringify(message));
  }

  type(text: string): void {
    const bytes = new TextEncoder().encode(text);
    for (let start = 0; start < bytes.length; start += INPUT_PIECE_BYTES)
      this.#socket?.send(bytes.subarray(start, start + INPUT_PIECE_BYTES));
  }
}
