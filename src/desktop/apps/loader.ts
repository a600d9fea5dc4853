/** Loading apps, apis and scripts: JavaScript or TypeScript, with or without JSX, from any folder. */
import type { ModuleCache } from 'jiti';
import { nodeFs, nodePath } from '../../system/builtins.js';
import { lookForReactBeside, reactPackage } from '../../system/react-copy.js';
import { decodeText } from '../../text/encodings/decoder.js';
import { jsxOptions } from './jsx.js';

export type Exports = Record<string, unknown>;

/** The entry points, and the bundled apps under `apps/`. The build writes this file beside the chunks. */
function entryTable(): Record<string, () => Exports> {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return require('./entries.cjs') as Record<string, () => Exports>;
}

/** `wintui` and its entry points are the running ones, whatever is installed beside the file. So is React. */
function ownModules(): Record<string, unknown> {
  const modules = {};
  for (const [name, get] of Object.entries(entryTable()))
    if (name.startsWith('wintui')) Object.defineProperty(modules, name, { enumerable: true, get });
  for (const name of ['react', 'react/jsx-runtime'] as const)
    Object.defineProperty(modules, name, { enumerable: true, get: () => reactPackage(name) });
  return modules;
}

const readSource = (file: string): string => decodeText(nodeFs.readFileSync(file));

const hasModuleSyntax = (file: string): boolean => /^\s*(import|export)\b(?!\()/m.test(readSource(file));

function isOwnModule(file: string): boolean {
  return /\.(m?js|jsx)$/.test(file) && !/[/\\]node_modules[/\\]/.test(file) && hasModuleSyntax(file);
}

/** Runs a file afresh, and gives its exports. Translations are cached in the state folder. */
export async function loadFile(path: string, stateFolder: string): Promise<Exports> {
  const { createJiti } = await import('jiti');
  lookForReactBeside(path);
  const jiti = createJiti(path, {
    ...jsxOptions(createJiti(path, { fsCache: false })),
    virtualModules: ownModules(),
    fsCache: nodePath.join(stateFolder, 'cache'),
    moduleCache: false,
    interopDefault: true,
  });
  const run = async (file: string): Promise<unknown> =>
    await jiti.evalModule(readSource(file), { filename: file, async: true, forceTranspile: true, cache });
  // Left to itself, jiti hands a JavaScript module to Node, which would keep it for ever, and might
  // find another wintui for it. So such a file seems to be cached, as a promise of its exports.
  const runs = new Map<string, Promise<unknown>>();
  const promised = (file: string): object => ({
    then(...ends: []) {
      const running = runs.get(file) ?? run(file);
      runs.set(file, running);
      return running.then(...ends);
    },
  });
  // `require` cannot wait for a promise, so a CommonJS program is left to jiti.
  const isCommonJs = /\.c?js$/.test(path) && !hasModuleSyntax(path);
  const cache = new Proxy<ModuleCache>(
    {},
    {
      get: (known, file: string) =>
        known[file] ?? (!isCommonJs && isOwnModule(file) ? { exports: promised(file) } : undefined),
    },
  );
  const loaded = await run(path);
  return typeof loaded === 'function' ? { default: loaded } : (Object(loaded) as Exports);
}

/** The exports of a bundled app, by the path of its chunk. */
export function loadBundled(path: string): Exports {
  const load = entryTable()[`apps/${nodePath.basename(path)}`];
  if (!load) throw new Error(`${path} is not one of wintui's apps`);
  return load();
}
