/** What the process and its children print by themselves, apart from the screen. */
import type { ChildProcess } from 'node:child_process';
import type { Socket } from 'node:net';
import type { StringDecoder } from 'node:string_decoder';
import { nodeFs } from '../system/builtins.js';
import { patch } from '../system/patch.js';

type Take = (bytes: Uint8Array) => void;

/** Writes to standard error. For use once the terminal has been given back. */
export function printError(text: string): void {
  process.stderr.write(text);
}

const streamOf = (file: number): NodeJS.WriteStream => (file === 1 ? process.stdout : process.stderr);

/** The stream's own `write`, also while that is captured. */
export function uncapturedWrite(stream: NodeJS.WriteStream): (bytes: Uint8Array) => unknown {
  return (bytes) =>
    process.getBuiltinModule('node:stream').Writable.prototype.write.call(stream, bytes, 'utf8');
}

/** The bytes that a call of `write` means, from its data and the arguments behind that. */
function bytesOf(data: unknown, rest: unknown[]): Uint8Array {
  if (Array.isArray(data)) return Buffer.concat(data.map((part) => bytesOf(part, [])));
  if (!ArrayBuffer.isView(data)) {
    const encoding = rest.find((word) => typeof word === 'string' && Buffer.isEncoding(word));
    return Buffer.from(String(data), encoding);
  }
  const [first, second] = rest;
  const range: { offset?: unknown; length?: unknown } =
    first && typeof first === 'object' ? first : { offset: first, length: second };
  const offset = typeof range.offset === 'number' ? range.offset : 0;
  const end = typeof range.length === 'number' ? offset + range.length : undefined;
  return new Uint8Array(data.buffer, data.byteOffset, data.byteLength).subarray(offset, end);
}

/** Turns written bytes into text for `take`. A character may be cut in two between writes. */
export function decoding(take: (text: string) => void): Take {
  let decoder: StringDecoder | undefined;
  return (bytes) => {
    decoder ??= new (process.getBuiltinModule('node:string_decoder').StringDecoder)();
    take(decoder.write(bytes));
  };
}

export function captureStream(stream: NodeJS.WriteStream, take: Take): () => void {
  return patch(stream, 'write', (chunk: string | Uint8Array, ...rest: unknown[]) => {
    take(bytesOf(chunk, rest));
    const done = rest.at(-1);
    if (typeof done === 'function') process.nextTick(done);
    return true;
  });
}

/** Bun's console does not write through the process's streams, so its methods are replaced by ones that do. */
function captureBunConsole(): (() => void)[] {
  const { Console } = process.getBuiltinModule('node:console');
  const streamed = new Console(process.stdout, process.stderr);
  const names = ['log', 'info', 'debug', 'warn', 'error', 'trace', 'dir', 'table'] as const;
  return names.map((name) => patch(console, name, streamed[name].bind(streamed)));
}

/** Loggers write to descriptors 1 and 2 with these. Node cannot point the descriptors themselves elsewhere. */
const FILE_WRITERS = [
  'appendFileSync',
  'write',
  'writeSync',
  'writev',
  'writevSync',
  'writeFileSync',
] as const;

function captureFiles(files: readonly unknown[], take: Take): () => void {
  let isActive = true;
  const apply = (write: (...args: unknown[]) => unknown, self: unknown, args: unknown[]): unknown => {
    const [file, data, ...rest] = args;
    if (!isActive || !files.includes(file)) return Reflect.apply(write, self, args);
    const bytes = bytesOf(data, rest);
    take(bytes);
    const done = rest.at(-1);
    if (typeof done === 'function') process.nextTick(done, null, bytes.length, data);
    return bytes.length;
  };
  // A proxy keeps the functions' other properties, such as the one for `util.promisify`.
  const undo = FILE_WRITERS.map((name) => patch(nodeFs, name, new Proxy(nodeFs[name], { apply })));
  const { syncBuiltinESMExports } = process.getBuiltinModule('node:module');
  syncBuiltinESMExports();
  return () => {
    isActive = false;
    for (const restore of undo) restore();
    syncBuiltinESMExports();
  };
}

let redirectsChildren = true;

/** The children that `start` spawns keep the streams that they are given. */
export function leaveChildrenAlone<Result>(start: () => Result): Result {
  redirectsChildren = false;
  try {
    return start();
  } finally {
    redirectsChildren = true;
  }
}

/** Which of our descriptors an entry of a child's `stdio` stands for. */
function inheritedFile(entry: unknown, index: number): unknown {
  if (entry === 'inherit') return index;
  return entry instanceof Object && 'fd' in entry ? entry.fd : entry;
}

/** The pipes that children print to, each with the descriptor that it stands for. */
const pipes = new Map<Socket, number>();

/** A child that outlives us would die of writing to a pipe with no reader. So `cat` takes each pipe over. */
function handOverPipes(): void {
  const { spawn } = process.getBuiltinModule('node:child_process');
  leaveChildrenAlone(() => {
    for (const [pipe, file] of pipes)
      if (!pipe.destroyed) spawn('cat', { stdio: [pipe, file, 'ignore'] }).on('error', () => {});
  });
}

/** Prints what comes from one of a child's pipes, and hides the pipe from the program, which asked for none. */
function relay(child: ChildProcess, index: number, file: number): void {
  const pipe = child.stdio?.[index];
  if (!(pipe instanceof process.getBuiltinModule('node:net').Socket)) return;
  Reflect.set(child.stdio, index, null);
  child[index === 1 ? 'stdout' : 'stderr'] = null;
  // Node holds the child's `close` back until the pipe has closed, and a program that the child starts may keep it open.
  pipe.emit('close');
  pipe.removeAllListeners('close');
  if (pipes.size === 0) process.on('exit', handOverPipes);
  pipes.set(pipe, file);
  pipe.on('data', (bytes) => streamOf(file).write(bytes));
  pipe.on('close', () => {
    pipes.delete(pipe);
    if (pipes.size === 0) process.off('exit', handOverPipes);
  });
  // Whether a child keeps the process alive is up to the child alone.
  pipe.unref();
}

/** Has a child that is about to start print through our streams, where it was to print on the terminal. */
function redirect(child: ChildProcess & { spawn?: unknown }, files: readonly number[]): void {
  const { spawn } = child;
  if (typeof spawn !== 'function') return;
  const start = (options: object): unknown => Reflect.apply(spawn, child, [options]);
  child.spawn = (options: { stdio?: unknown; detached?: unknown }): unknown => {
    delete child.spawn;
    const given = options.stdio === 'inherit' ? ['inherit', 'inherit', 'inherit'] : options.stdio;
    // A detached child is meant to outlive us, and a pipe would not.
    if (!Array.isArray(given) || options.detached) return start(options);
    const targets = given.map((entry, index) =>
      index === 1 || index === 2 ? files.find((file) => file === inheritedFile(entry, index)) : undefined,
    );
    const stdio = given.map((entry: unknown, index): unknown => (targets[index] ? 'pipe' : entry));
    const result = start({ ...options, stdio });
    targets.forEach((file, index) => file && relay(child, index, file));
    return result;
  };
}

function captureChildren(files: readonly number[]): () => void {
  const channel = process.getBuiltinModule('node:diagnostics_channel').channel('child_process');
  const onChild = (message: unknown): void => {
    const { ChildProcess } = process.getBuiltinModule('node:child_process');
    const child = message instanceof Object && 'process' in message && message.process;
    if (redirectsChildren && child instanceof ChildProcess) redirect(child, files);
  };
  channel.subscribe(onChild);
  return () => void channel.unsubscribe(onChild);
}

/** Gives `take` what the process prints to its terminal, until the result is called. A pipe or file is left alone. */
export function captureOutput(take: (text: string) => void): () => void {
  const files = [1, 2].filter(process.getBuiltinModule('node:tty').isatty);
  const takeBytes = decoding(take);
  const undo = [
    ...files.map((file) => captureStream(streamOf(file), takeBytes)),
    captureFiles(files, takeBytes),
    captureChildren(files),
    ...(process.versions.bun ? captureBunConsole() : []),
  ];
  return () => undo.forEach((restore) => restore());
}
