// The files through which Node, Bun and bundlers reach the chunks in dist/lib.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import manifest from '../../package.json' with { type: 'json' };
import { packageOf } from './plugins.js';

/** Whether a chunk needs a package that users need not have installed. */
function needsPeer(file, chunks, seen = new Set()) {
  const chunk = chunks.find(({ fileName }) => fileName === file);
  if (!chunk) return packageOf(file) in (manifest.peerDependencies ?? {});
  const onDemand = [...chunk.code.matchAll(/\bonDemand\("([^"]+)"/g)].map(([, name]) => name);
  if (seen.has(file)) return false;
  seen.add(file);
  return [...chunk.imports, ...chunk.dynamicImports, ...onDemand].some((other) =>
    needsPeer(other, chunks, seen),
  );
}

/** dist/lib/entries.cjs lets the desktop load its apps, and give an app the running wintui, also inside a bundle. */
export function writeEntryTable(entries, apps, chunks) {
  const row = (key, file) =>
    // A bundler does not follow `unseen`, and so does not ask for the peer.
    `  '${key}': () => ${needsPeer(file, chunks) ? 'unseen' : 'require'}('./${file}'),`;
  const lines = [
    'const unseen = (file) => [require][0](file);',
    'module.exports = {',
    ...entries.map((entry) => row(entry === 'index' ? 'wintui' : `wintui/${entry}`, `${entry}.cjs`)),
    ...apps.map((app) => row(`${app}.cjs`, `${app}.cjs`)),
    `  'wintui/package.json': () => (${JSON.stringify(manifest)}),`,
    '};',
  ];
  writeFileSync('dist/lib/entries.cjs', `${lines.join('\n')}\n`);
}

/**
 * Does what `require('./chunks.cjs')` does, and is copied into each entry module. Node's own way would first have
 * to compile its CommonJS loader, which adds a fortieth to the time until the first frame.
 */
function loadChunks(folder) {
  const builtin = process.getBuiltinModule;
  const filename = builtin('node:path').join(folder, 'chunks.cjs');
  const cache = builtin('node:module')._cache;
  if (!cache[filename]) {
    const module = { id: filename, filename, exports: {}, loaded: true, children: [], paths: [] };
    const source = builtin('node:fs').readFileSync(filename, 'utf8');
    builtin('node:vm').runInThisContext(`(function (exports, module) {${source}\n})`, filename)(
      module.exports,
      module,
    );
    cache[filename] = module;
  }
  return cache[filename].exports;
}

/**
 * An ES module for each entry point. Node runs it with no `require`, so it takes the second way, with the code
 * cache. A bundler follows the `require` calls, and so takes in all that the entry point needs.
 */
export function writeEntryModules(entries) {
  // `node -e` has a `require` that starts at the current folder, where no file will have this name.
  writeFileSync('dist/wintui-chunks.cjs', "module.exports = require('./chunks.cjs');\n");
  const { load } = createRequire(import.meta.url)('../../dist/chunks.cjs');
  for (const entry of entries) {
    // A chunk also exports what other chunks need of it, under names that the bundler has made up.
    const names = Object.keys(load(entry)).filter((name) => !/\$\d+$|_exports$/.test(name));
    const lines = [
      'let chunks;',
      "try { if (typeof require === 'function') chunks = require('./wintui-chunks.cjs'); } catch {}",
      '// Inside `try`, esbuild does not warn that CommonJS has no import.meta.',
      `try { chunks ??= (${loadChunks})(import.meta.dirname); } finally {}`,
      `export const { ${names.join(', ')} } = chunks.load('${entry}', () => require('./lib/${entry}.cjs'));`,
    ];
    writeFileSync(`dist/${entry}.js`, `${lines.join('\n')}\n`);
  }
}
