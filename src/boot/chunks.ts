/**
 * Loads the built code in dist/lib with V8's code cache, which takes a third off the time to the
 * first frame. Node 20 cannot cache ES modules, so the chunks are CommonJS, and each entry point is
 * a generated module that hands on what `load` gives.
 */
import { compile, readAhead, saveCaches } from './code-cache.js';
import { CHUNK_PREFIX, mapStackTraces } from './stack-traces.js';

export { saveCaches };

const path = process.getBuiltinModule('node:path');
const createRequire = (file: string): NodeJS.Require =>
  process.getBuiltinModule('node:module').createRequire(file);

/** The build leaves the name empty where a bundler has taken this file in. */
const isBundled = !import.meta.filename;
const LIB = isBundled ? '' : path.join(path.dirname(import.meta.filename), 'lib');

/** Bun has no V8. A debugger, and Node's own source maps, know only the files that Node has loaded itself. */
const loadsNatively =
  'bun' in process.versions ||
  process.sourceMapsEnabled ||
  'VSCODE_INSPECTOR_OPTIONS' in process.env ||
  /--inspect/.test(`${process.execArgv.join()} ${process.env.NODE_OPTIONS}`);

type Wrapper = (exports: object, require: (name: string) => unknown, module: object) => void;

const modules = new Map<string, { exports: object; filename: string; paths: [] }>();
let nativeRequire: NodeJS.Require | undefined;

function requireNatively(name: string): object {
  return (nativeRequire ??= createRequire(import.meta.filename))(name) as object;
}

function run(file: string): object {
  let module = modules.get(file);
  if (module) return module.exports;
  if (modules.size === 0) mapStackTraces(LIB);
  const name = CHUNK_PREFIX + file.slice(LIB.length + 1).replaceAll(path.sep, '/');
  const wrapper = compile(file, name).runInThisContext() as Wrapper;
  const require = (wanted: string): unknown =>
    wanted.startsWith('.')
      ? run(path.resolve(path.dirname(file), wanted))
      : (process.getBuiltinModule(wanted) ?? requireNatively(wanted));
  modules.set(file, (module = { exports: {}, filename: file, paths: [] }));
  try {
    wrapper(module.exports, require, module);
  } catch (error) {
    // As in Node, the next attempt runs it again, and does not get half of its exports.
    modules.delete(file);
    throw error;
  }
  return module.exports;
}

/** In a bundle that is an ES module, the packages that wintui uses find Node's own modules only through this. */
function provideRequire(): void {
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    require('node:fs');
  } catch {
    globalThis.require = createRequire(path.resolve(process.argv[1] ?? process.execPath));
  }
}

/** For a process that must go on working when the package is upgraded under it. */
export function keepSources(): void {
  readAhead(LIB);
}

/** The exports of one of the entries. `bundled` gives them in a program that a bundler has made into one file. */
export function load(entry: string, bundled?: () => object): object {
  if (isBundled && bundled) {
    provideRequire();
    return bundled();
  }
  const file = path.join(LIB, `${entry}.cjs`);
  return loadsNatively ? requireNatively(file) : run(file);
}
