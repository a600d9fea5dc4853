import type { Socket } from 'node:net';

export interface ConnectionListener<In> {
  message(message: In): void;
  data(bytes: Uint8Array): void;
  /** Comes once, whichever side has closed it and for whatever reason. */
  closed(): void;
}

/** Carries messages and data, in order. No call blocks or throws. */
export interface Connection<In, Out> {
  /** How many bytes wait in this process to be sent. */
  readonly backlog: number;
  /** A later call replaces the listener. */
  listen(listener: ConnectionListener<In>): void;
  send(message: Out): void;
  /** The bytes may be overwritten as soon as this returns. */
  sendData(bytes: Uint8Array): void;
  /** Closes it once what was sent has gone. */
  close(): void;
}

/** How one side reads what the other sends. A connection that breaks these rules is closed. */
export interface ReadingRules<In> {
  maxBytes: number;
  parse(json: string): In;
}

/** For what a desktop sends, which is the user's own process. */
export function trusting<In>(): ReadingRules<In> {
  return { maxBytes: 2 ** 30, parse: (json) => JSON.parse(json) as In };
}

/** How long a side that has stopped reading gets to take the last messages. */
export const CLOSE_WITHIN_MS = 1000;

const MESSAGE = 0;
const DATA = 1;
/** One byte for the kind, and four for the length of what follows, high byte first. */
const HEADER_BYTES = 5;

/** A connection over a socket or pipe. A message is JSON in UTF-8. */
export class SocketConnection<In, Out> implements Connection<In, Out> {
  #listener: ConnectionListener<In> | undefined;
  /** The start of a frame that has not all come, and how many bytes it still lacks at least. */
  #pieces: Buffer[] = [];
  #lacking = 0;

  constructor(
    private readonly socket: Socket,
    private readonly rules: ReadingRules<In>,
  ) {
    // `close` follows every error.
    socket.on('error', () => {});
    socket.on('close', () => this.#listener?.closed());
    socket.on('data', (chunk: Buffer) => this.#read(chunk));
  }

  get backlog(): number {
    return this.socket.writableLength;
  }

  listen(listener: ConnectionListener<In>): void {
    this.#listener = listener;
  }

  send(message: Out): void {
    this.#sendFrame(MESSAGE, Buffer.from(JSON.stringify(message)));
  }

  sendData(bytes: Uint8Array): void {
    this.#sendFrame(DATA, bytes);
  }

  #sendFrame(kind: number, body: Uint8Array): void {
    if (!this.socket.writable) return;
    const frame = Buffer.allocUnsafe(HEADER_BYTES + body.length);
    frame[0] = kind;
    frame.writeUInt32BE(body.length, 1);
    frame.set(body, HEADER_BYTES);
    this.socket.write(frame);
  }

  close(): void {
    this.socket.end();
    setTimeout(() => this.socket.destroy(), CLOSE_WITHIN_MS).unref();
  }

  #read(chunk: Buffer): void {
    if (chunk.length < this.#lacking) {
      this.#lacking -= chunk.length;
      this.#pieces.push(chunk);
      return;
    }
    const bytes = this.#pieces.length > 0 ? Buffer.concat([...this.#pieces.splice(0), chunk]) : chunk;
    this.#lacking = 0;
    for (let start = 0; start < bytes.length && !this.socket.destroyed;) {
      const length = start + HEADER_BYTES <= bytes.length ? bytes.readUInt32BE(start + 1) : 0;
      if (length > this.rules.maxBytes) return void this.socket.destroy();
      const end = start + HEADER_BYTES + length;
      if (end > bytes.length) {
        this.#lacking = end - bytes.length;
        this.#pieces.push(bytes.subarray(start));
        return;
      }
      this.#deliver(bytes[start], bytes.subarray(start + HEADER_BYTES, end));
      start = end;
    }
  }

  #deliver(kind: number | undefined, body: Buffer): void {
    if (kind === DATA) return this.#listener?.data(body);
    let message: In;
    try {
      message = this.rules.parse(body.toString());
    } catch {
      return void this.socket.destroy();
    }
    this.#listener?.message(message);
  }
}
