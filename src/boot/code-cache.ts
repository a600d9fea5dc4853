/**
 * V8's compiled code for each chunk, kept in a file beside it. V8 checks only the length of the source, so the
 * file has a copy of the source, to compare: that is quicker than loading a module that can hash. It holds the
 * length of the wrapped source, that source, and the code.
 */
/// <reference lib="es2024.arraybuffer" />
import type { Script } from 'node:vm';

const fs = process.getBuiltinModule('node:fs');
/** A run as short as `win --version` has compiled too little to be worth keeping. */
const WORTH_CACHING_SECONDS = 3;
/** What a chunk is wrapped in. */
const HEAD = '(function (exports, require, module) {';
const TAIL = '\n})';
const LENGTH_BYTES = 4;

/** By the path of the cache that each lacks. */
const uncached = new Map<string, { script: Script; chunk: string; code: string }>();

/** Sources that were read ahead, by their paths. */
const kept = new Map<string, Buffer>();

/** Caches are read into this. Unlike a Buffer, it gives its memory back without waiting for a collection. */
const scratch = new ArrayBuffer(0, { maxByteLength: 1 << 24 });
/** A source is compared with its copy in pieces of this size. */
const piece = Buffer.allocUnsafeSlow(1 << 16);

/** Reads every chunk in a folder now, so that `compile` gets this version's code after an upgrade has replaced it. */
export function readAhead(folder: string): void {
  const path = process.getBuiltinModule('node:path');
  for (const name of fs.readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    const file = path.join(folder, name);
    if (file.endsWith('.cjs')) kept.set(file, fs.readFileSync(file));
  }
}

/** A buffer whose contents last until the next call. */
function borrow(size: number): Buffer {
  if (scratch.byteLength < size) scratch.resize(size);
  return Buffer.from(scratch, 0, size);
}

function withFile<Result>(path: string, use: (file: number) => Result): Result {
  const file = fs.openSync(path, 'r');
  try {
    return use(file);
  } finally {
    fs.closeSync(file);
  }
}

/** Whether a chunk's file, or what was read ahead of it, is these very bytes. */
function holds(chunk: string, copy: Buffer): boolean {
  const known = kept.get(chunk);
  if (known) return known.equals(copy);
  return withFile(chunk, (file) => {
    for (let at = 0, length; (length = fs.readSync(file, piece)) > 0; at += length) {
      if (piece.compare(copy, at, Math.min(copy.length, at + length), 0, length) !== 0) return false;
    }
    return fs.fstatSync(file).size === copy.length;
  });
}

/** The wrapped source and V8's code for it, if the cache was made from this very source. */
function readCache(cache: string, chunk: string): { code: string; cachedData: Buffer } | undefined {
  try {
    return withFile(cache, (file) => {
      const read = (length: number): Buffer => {
        const bytes = borrow(length);
        return bytes.subarray(0, fs.readSync(file, bytes));
      };
      const { size } = fs.fstatSync(file);
      const length = Math.min(size, read(LENGTH_BYTES).readUInt32LE());
      const wrapped = read(length);
      if (!holds(chunk, wrapped.subarray(HEAD.length, -TAIL.length))) return undefined;
      return { code: wrapped.toString('latin1'), cachedData: read(size - LENGTH_BYTES - length) };
    });
  } catch {
    return undefined;
  }
}

/** A script that gives the chunk as a function of `exports`, `require` and `module`. Stack traces call it `name`. */
export function compile(chunk: string, name: string): Script {
  const { Script } = process.getBuiltinModule('node:vm');
  const cache = `${chunk}.${process.versions.v8}-${process.arch}.cache`;
  const cached = readCache(cache, chunk);
  const cachedScript = cached && new Script(cached.code, { filename: name, cachedData: cached.cachedData });
  scratch.resize(0);
  if (cachedScript) return cachedScript;
  // The build has escaped all but ASCII. A chunk that someone has patched may be any UTF-8.
  const source = kept.get(chunk) ?? fs.readFileSync(chunk);
  const code = HEAD + source.toString() + TAIL;
  const script = new Script(code, { filename: name });
  if (!process.getBuiltinModule('node:buffer').isAscii(source)) return script;
  if (uncached.size === 0)
    process.once('exit', () => process.uptime() > WORTH_CACHING_SECONDS && saveCaches());
  uncached.set(cache, { script, chunk, code });
  return script;
}

/** Keeps what has been compiled so far. The build does this for its own Node. */
export function saveCaches(): void {
  for (const [cache, { script, chunk, code }] of uncached) {
    // Another process may have made it meanwhile, such as the build's warm-up.
    if (readCache(cache, chunk)) continue;
    const temporary = `${cache}.${process.pid}`;
    try {
      const length = Buffer.alloc(LENGTH_BYTES);
      length.writeUInt32LE(code.length);
      fs.writeFileSync(temporary, Buffer.concat([length, Buffer.from(code), script.createCachedData()]));
      fs.renameSync(temporary, cache);
    } catch {
      // A package that may not be written to runs without the cache.
      if (fs.existsSync(temporary)) fs.rmSync(temporary);
    }
  }
  uncached.clear();
}
