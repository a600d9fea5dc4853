/** Finds the process's terminal: its standard streams, or the controlling terminal where those are pipes. */
import type { Readable } from 'node:stream';
import type { ReadableStream } from 'node:stream/web';
import type { WriteStream } from 'node:tty';
import { nodeFs } from '../system/builtins.js';
import { directReads } from '../system/direct-reads.js';
import { UsageError } from '../system/errors.js';
import { patch } from '../system/patch.js';
import { decoding } from './tty-output.js';

declare const Bun: { file(descriptor: number): { stream(): ReadableStream } };

export const WINDOWS = process.platform === 'win32';
const CONTROLLING = WINDOWS
  ? { input: '\\\\.\\CONIN$', output: '\\\\.\\CONOUT$' }
  : { input: '/dev/tty', output: '/dev/tty' };

const nodeTty = (): typeof import('node:tty') => process.getBuiltinModule('node:tty');

/** One direction of the terminal, as a stream and as a file descriptor. */
export interface Device<Stream> {
  readonly stream: Stream;
  readonly file: number;
}

export type Keyboard = Device<Readable & { setRawMode(raw: boolean): unknown }>;

let controllingScreen: Device<WriteStream> | undefined;

function openControlling(direction: 'input' | 'output'): number {
  try {
    return nodeFs.openSync(CONTROLLING[direction], 'r+');
  } catch {
    throw new UsageError(`needs a terminal, and standard ${direction} is not one`);
  }
}

/** Throws a `UsageError` if the process has no terminal to draw on. */
export function findScreen(): Device<WriteStream> {
  if (process.stdout.isTTY) return { stream: process.stdout, file: 1 };
  if (controllingScreen) return controllingScreen;
  const file = openControlling('output');
  return (controllingScreen = { stream: new (nodeTty().WriteStream)(file), file });
}

/** Throws a `UsageError` if the process has no terminal to read keys from. */
export function checkKeyboard(): void {
  if (!nodeTty().isatty(0)) nodeFs.closeSync(openControlling('input'));
}

/** Bun's own stream for a terminal leaves a read waiting when it is destroyed, which would take the next line. */
function openKeyboardOnBun(): Keyboard {
  const { O_RDWR, O_NONBLOCK } = nodeFs.constants;
  const file = nodeFs.openSync(CONTROLLING.input, O_RDWR | O_NONBLOCK);
  const control = new (nodeTty().ReadStream)(file);
  const stream = process.getBuiltinModule('node:stream').Readable.fromWeb(Bun.file(file).stream());
  stream.on('close', () => control.destroy());
  return { stream: Object.assign(stream, { setRawMode: (raw: boolean) => control.setRawMode(raw) }), file };
}

export function openKeyboard(): Keyboard {
  if (nodeTty().isatty(0)) return { stream: process.stdin, file: 0 };
  if (process.versions.bun && !WINDOWS) return openKeyboardOnBun();
  const file = openControlling('input');
  return { stream: new (nodeTty().ReadStream)(file), file };
}

/** As `openKeyboard`, but quicker for each key, and apart from `process.stdin`. It emits text, and is no real stream. */
export function openPrivateKeyboard(): Keyboard {
  const file = nodeTty().isatty(0) && !process.versions.bun ? reopen(0, { waits: true }) : undefined;
  if (file === undefined) return openKeyboard();
  // A terminal's stream is a socket and takes `onread`, though Node's types leave that out.
  const options: object = { onread: directReads(decoding((text) => stream.emit('data', text))) };
  const stream: Keyboard['stream'] = new (nodeTty().ReadStream)(file, options);
  return { stream, file };
}

/**
 * Gives `take` what is typed, until the result is called. While nobody else reads the stream, the bytes go round its
 * buffering and events, which take a tenth of the time until a key shows.
 */
export function readKeyboard({ stream }: Keyboard, take: (text: string) => void): () => void {
  const decoder = new (process.getBuiltinModule('node:string_decoder').StringDecoder)();
  const push = stream.push.bind(stream);
  const restore = patch(stream, 'push', (bytes: unknown, encoding?: BufferEncoding) => {
    const isOursAlone =
      stream.readableFlowing && stream.readableLength === 0 && stream.listenerCount('data') === 1;
    if (!isOursAlone || !Buffer.isBuffer(bytes)) return push(bytes, encoding);
    const text = decoder.write(bytes);
    if (text !== '') take(text);
    return true;
  });
  stream.on('data', take);
  return () => {
    restore();
    stream.off('data', take);
  };
}

/** A number of the handle behind a stream, for which Node has no public name. */
function handleField(stream: Readable, name: 'fd' | 'writeQueueSize'): number | undefined {
  const value: unknown = Reflect.get(Object(Reflect.get(stream, '_handle')), name);
  return typeof value === 'number' ? value : undefined;
}

/** Whether Node has opened the terminal a second time for the stream, as it usually does. It closes only that. */
function hasOwnFile({ stream, file }: Keyboard): boolean {
  return !WINDOWS && (handleField(stream, 'fd') ?? file) !== file;
}

/** Stops reading, so that the next program gets the keys. Only standard input does that on a mere pause. */
export function closeKeyboard(keyboard: Keyboard): void {
  keyboard.stream.pause();
  if (keyboard.file === 0) return;
  if (hasOwnFile(keyboard)) nodeFs.closeSync(keyboard.file);
  keyboard.stream.destroy();
}

/** Writes to a terminal from the event loop, whenever that has room. */
export interface BackgroundWriter {
  /** One write at a time. `done` is also called if the terminal has gone. */
  write(bytes: Uint8Array, done: () => void): void;
  /** Ends it, and gives how many bytes of its last write it had yet to send. */
  stop(): number;
}

/** Undefined where writes would block after all. Node's `WriteStream` always does, but a `ReadStream` can write too. */
export function openBackgroundWriter(screenFile: number): BackgroundWriter | undefined {
  const file = process.versions.bun ? undefined : reopen(screenFile, { waits: false });
  if (file === undefined) return undefined;
  const stream = new (nodeTty().ReadStream)(file).on('error', () => {});
  if (!hasOwnFile({ stream, file })) return void stream.destroy();
  nodeFs.closeSync(file);
  let isStopped = false;
  return {
    write: (bytes, done) => void stream.write(bytes, () => isStopped || done()),
    stop() {
      const unsent = handleField(stream, 'writeQueueSize') ?? 0;
      isStopped = true;
      stream.destroy();
      return unsent;
    },
  };
}

/** Has the stream read its size again, and emit `resize` if that changed. Node does so only for its own streams. */
export function refreshSize({ stream }: Device<WriteStream>): void {
  if ('_refreshSize' in stream && typeof stream._refreshSize === 'function') stream._refreshSize();
}

/**
 * Opens a terminal anew, so that whether calls on it wait is our own choice: the descriptor that the process
 * was given shares that with the shell. Undefined if it cannot be done. The caller closes the result.
 */
export function reopen(file: number, { waits }: { waits: boolean }): number | undefined {
  if (WINDOWS) return undefined;
  const { O_RDWR, O_NOCTTY, O_NONBLOCK } = nodeFs.constants;
  // Only Linux has the first, and after `su` it belongs to another user.
  for (const path of [`/proc/self/fd/${file}`, CONTROLLING.output]) {
    try {
      return nodeFs.openSync(path, O_RDWR | O_NOCTTY | (waits ? 0 : O_NONBLOCK));
    } catch {
      continue;
    }
  }
  return undefined;
}

let sleeper: Int32Array | undefined;

/** Stops the thread for a moment, while the terminal gets on with its work. */
export function pause(): void {
  Atomics.wait((sleeper ??= new Int32Array(new SharedArrayBuffer(4))), 0, 0, 0.05);
}
