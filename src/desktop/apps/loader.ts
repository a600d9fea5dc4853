/** Loading apps, apis and scripts: JavaScript or TypeScript, from any folder. */
import type { ModuleCache } from 'jiti';
import { nodeFs, nodePath } from '../../system/builtins.js';
import { packagePath } from '../../system/folders.js';
import { decodeText } from '../../text/encodings/decoder.js';
import { onDemand } from '../../text/on-demand.js';

export type Exports = Record<string, unknown>;

/** `wintui` and its entry points are the running ones, whatever is installed beside the file. */
function ownModules(): Record<string, unknown> {
  const { exports } = JSON.parse(nodeFs.readFileSync(packagePath('package.json'), 'utf8')) as {
    exports: object;
  };
  const modules = {};
  for (const entry of Object.keys(exports)) {
    const name = `wintui${entry.slice(1)}`;
    Object.defineProperty(modules, name, { enumerable: true, get: onDemand(name) });
  }
  return modules;
}

const readSource = (file: string): string => decodeText(nodeFs.readFileSync(file));

const hasModuleSyntax = (file: string): boolean => /^\s*(import|export)\b(?!\()/m.test(readSource(file));

function isOwnModule(file: string): boolean {
  return /\.m?js$/.test(file) && !/[/\\]node_modules[/\\]/.test(file) && hasModuleSyntax(file);
}

/** Runs a file afresh, and gives its exports. Translations are cached in the state folder. */
export async function loadFile(path: string, stateFolder: string): Promise<Exports> {
  const { createJiti } = await import('jiti');
  const jiti = createJiti(path, {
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

/** In the bundle, `require` is that of boot/chunks.ts, which takes the path from this chunk. */
export function loadBundled(path: string): Exports {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return require(`./apps/${nodePath.basename(path)}`) as Exports;
}
