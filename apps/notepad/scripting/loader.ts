/** Runs a script's own files, each time afresh. What they import from packages is Node's to load. */
import { createJiti, type Jiti } from 'jiti';
import * as win from 'wintui';
import { guardRegExp } from 'wintui/editor';
import { fs, paths } from '../files/builtins.js';
import type { Exports } from './catalog.js';
import { tick } from './clock.js';
import { globalsOf } from './globals.js';
import type { Script } from './script.js';
import { translate } from './translate.js';

type Body = (...values: unknown[]) => Promise<unknown>;

const { Script: Compiled } = process.getBuiltinModule('node:vm');

/** `wintui` and its entry points are the running ones, wherever the script lies. */
const requireOwn = process.getBuiltinModule('node:module').createRequire(import.meta.filename);

/** Those that scripts usually import are spelled out, so that a bundled program has them too. */
const USUAL_MODULES: Record<string, () => Promise<object>> = {
  wintui: () => import('wintui'),
  'wintui/editor': () => import('wintui/editor'),
  'wintui/script': () => import('./index.js'),
};

/** With the mark by which translated code knows a module. */
const asModule = (exports: object): Exports => ({ __esModule: true, ...exports });

export class Loader {
  readonly #modules = new Map<string, { exports: Exports }>();
  readonly #globals: Exports;

  constructor(private readonly script: Script) {
    this.#globals = globalsOf(script);
  }

  #jitiFor(file: string): Jiti {
    // Its own cache, as the guards are no part of a translation's key.
    return createJiti(file, { fsCache: paths.join(win.config.get_state_dir(), 'cache', 'scripts-2') });
  }

  async #import(jiti: Jiti, name: string): Promise<unknown> {
    const globals = this.#globals;
    if (/^(node:)?process$/.test(name))
      return asModule({ ...process, exit: this.script.exit, default: globals.process });
    if (/^(node:)?timers$/.test(name)) return { ...process.getBuiltinModule('node:timers'), ...globals };
    if (/^wintui(\/|$)/.test(name))
      return asModule(Object((await USUAL_MODULES[name]?.()) ?? requireOwn(name)));
    const url = jiti.esmResolve(name);
    const isOwn = /^file:.*\.[cm]?[jt]s$/.test(url) && !url.includes('/node_modules/');
    return isOwn ? this.load(process.getBuiltinModule('node:url').fileURLToPath(url)) : jiti.import(name);
  }

  /** `scope` has further names for the code to see. */
  #run(
    jiti: Jiti,
    code: string,
    file: string,
    module: { exports: Exports },
    scope: object,
    more: Exports = {},
  ): Promise<unknown> {
    const values: Exports = {
      ...this.#globals,
      ...more,
      module,
      exports: module.exports,
      require: (name: string): unknown => (/^wintui(\/|$)/.test(name) ? requireOwn : jiti)(name),
      __filename: file,
      __dirname: paths.dirname(file),
      jitiImport: (name: string) => this.#import(jiti, name),
      jitiESMResolve: jiti.esmResolve,
      __tick: (isLoop = false) => {
        if (isLoop) this.script.throwIfStopped();
        tick(this.script.host.mainLimit);
      },
      __guard: guardRegExp,
    };
    const body = `function (${Object.keys(values).join()}) { return (async () => {${code}\n})(); }`;
    // `with` slows every name down, so only the console has one.
    const source = `(function (scope) { ${'__keep' in more ? 'with (scope)' : ''} return ${body}; })`;
    const make = new Compiled(source, { filename: file }).runInThisContext() as (scope: object) => Body;
    this.script.files.add(file);
    return make(scope)(...Object.values(values));
  }

  async load(file: string): Promise<Exports> {
    let module = this.#modules.get(file);
    if (module) return module.exports;
    this.#modules.set(file, (module = { exports: {} }));
    this.script.files.add(file);
    const jiti = this.#jitiFor(file);
    await this.#run(jiti, translate(jiti, win.string.decode(fs.readFileSync(file)), file), file, module, {});
    return module.exports;
  }

  /** Comes to the value of a line of the console. Its variables become properties of `variables`. */
  evaluate(line: string, variables: Exports): Promise<unknown> {
    const jiti = this.#jitiFor(win.fs.resolve('console'));
    const scope = new Proxy(variables, {
      has: (_, name) => name in variables || !(name in globalThis),
      get(_, name) {
        if (typeof name === 'string' && !(name in variables))
          throw new ReferenceError(`${name} is not defined`);
        return typeof name === 'string' ? variables[name] : undefined;
      },
    });
    const __keep = (name: string, get: () => unknown, set?: (value: unknown) => void): unknown =>
      Object.defineProperty(variables, name, { get, set, configurable: true });
    return this.#run(jiti, translate(jiti, line), 'console', { exports: {} }, scope, { __keep });
  }
}
