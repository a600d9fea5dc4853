/**
 * Loads the bundled code in dist/lib with V8's code cache, which takes a third off the time to the
 * first frame. Node 20 cannot cache ES modules, so the bundle is CommonJS, and each entry point is
 * a generated module that hands on what `load` gives.
 */
import type { Script } from 'node:vm';

const fs = process.getBuiltinModule('node:fs');
const path = process.getBuiltinModule('node:path');
const DIST = import.meta.dirname;
/** A run as short as `win --version` has compiled too little to be worth keeping. */
const WORTH_CACHING_SECONDS = 3;

type Wrapper = (
  exports: object,
  require: (name: string) => unknown,
  module: object,
  file: string,
  folder: string,
) => void;

const modules = new Map<string, { exports: object }>();
/** By the path of the cache that each lacks. */
const uncached = new Map<string, Script>();
let requirePackage: NodeJS.Require | undefined;

function readCache(file: string): Buffer | undefined {
  try {
    return fs.readFileSync(file);
  } catch {
    return undefined;
  }
}

function compile(file: string): Wrapper {
  const cache = `${file}.${process.versions.v8}-${process.arch}.cache`;
  const cachedData = readCache(cache);
  // The build has escaped all but ASCII, which is the fastest to read and takes half the memory.
  const source = `(function (exports, require, module, __filename, __dirname) {${fs.readFileSync(file, 'latin1')}\n})`;
  const script = new (process.getBuiltinModule('node:vm').Script)(source, { filename: file, cachedData });
  if (!cachedData && uncached.size === 0)
    process.once('exit', () => process.uptime() > WORTH_CACHING_SECONDS && saveCaches());
  if (!cachedData) uncached.set(cache, script);
  return script.runInThisContext() as Wrapper;
}

function run(file: string): object {
  let module = modules.get(file);
  if (module) return module.exports;
  const [wrapper, folder] = [compile(file), path.dirname(file)];
  const require = (name: string): unknown => {
    if (name.startsWith('.')) return run(path.resolve(folder, name));
    return (
      process.getBuiltinModule(name) ??
      (requirePackage ??= process.getBuiltinModule('node:module').createRequire(import.meta.url))(name)
    );
  };
  modules.set(file, (module = { exports: {} }));
  wrapper(module.exports, require, module, file, folder);
  return module.exports;
}

/** The exports of one of the bundle's entries. */
export function load(entry: string): object {
  return run(path.join(DIST, 'lib', `${entry}.cjs`));
}

/** Keeps what has been compiled so far, beside its source. The build does this for its own Node. */
export function saveCaches(): void {
  for (const [cache, script] of uncached) {
    const temporary = `${cache}.${process.pid}`;
    try {
      fs.writeFileSync(temporary, script.createCachedData());
      fs.renameSync(temporary, cache);
    } catch {
      // A package that may not be written to runs without the cache.
      if (fs.existsSync(temporary)) fs.rmSync(temporary);
    }
  }
  uncached.clear();
}
