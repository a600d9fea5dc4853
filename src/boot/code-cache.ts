/**
 * V8's compiled code for each chunk, kept in a file beside it. V8 checks only the length of the source, so the
 * file starts with a copy of the source. Comparing that is quicker than loading a module that can hash.
 */
import type { Script } from 'node:vm';

const fs = process.getBuiltinModule('node:fs');
/** A run as short as `win --version` has compiled too little to be worth keeping. */
const WORTH_CACHING_SECONDS = 3;
/** Ends the copy of the source, so that a source that has been cut short does not match it. */
const SEPARATOR = 0;

/** By the path of the cache that each lacks. */
const uncached = new Map<string, { script: Script; source: Buffer }>();

/** Sources that were read ahead, by their paths. */
const kept = new Map<string, Buffer>();

/** Reads every chunk in a folder now, so that `compile` gets this version's code after an upgrade has replaced it. */
export function readAhead(folder: string): void {
  const path = process.getBuiltinModule('node:path');
  for (const name of fs.readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    const file = path.join(folder, name);
    if (file.endsWith('.cjs')) kept.set(file, fs.readFileSync(file));
  }
}

function readCache(cache: string, source: Buffer): Buffer | undefined {
  try {
    const bytes = fs.readFileSync(cache);
    const fits = bytes[source.length] === SEPARATOR && source.equals(bytes.subarray(0, source.length));
    return fits ? bytes.subarray(source.length + 1) : undefined;
  } catch {
    return undefined;
  }
}

/** A script that gives the chunk as a function of `exports`, `require` and `module`. Stack traces call it `name`. */
export function compile(file: string, name: string): Script {
  const cache = `${file}.${process.versions.v8}-${process.arch}.cache`;
  const source = kept.get(file) ?? fs.readFileSync(file);
  const cachedData = readCache(cache, source);
  // The build has escaped all but ASCII. A chunk that someone has patched may be any UTF-8.
  const code = `(function (exports, require, module) {${source.toString(cachedData ? 'latin1' : 'utf8')}\n})`;
  const script = new (process.getBuiltinModule('node:vm').Script)(code, { filename: name, cachedData });
  if (cachedData || !process.getBuiltinModule('node:buffer').isAscii(source)) return script;
  if (uncached.size === 0)
    process.once('exit', () => process.uptime() > WORTH_CACHING_SECONDS && saveCaches());
  uncached.set(cache, { script, source });
  return script;
}

/** Keeps what has been compiled so far. The build does this for its own Node. */
export function saveCaches(): void {
  for (const [cache, { script, source }] of uncached) {
    const temporary = `${cache}.${process.pid}`;
    try {
      fs.writeFileSync(temporary, Buffer.concat([source, Buffer.of(SEPARATOR), script.createCachedData()]));
      fs.renameSync(temporary, cache);
    } catch {
      // A package that may not be written to runs without the cache.
      if (fs.existsSync(temporary)) fs.rmSync(temporary);
    }
  }
  uncached.clear();
}
