// Bundles src/ and apps/ into dist/. Few files load much faster than many.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, isAbsolute, resolve } from 'node:path';
import { build } from 'rolldown';
import manifest from '../package.json' with { type: 'json' };

const entryPoints = Object.keys(manifest.exports)
  .filter((name) => /^\.\/\w+$/.test(name))
  .map((name) => [
    name.slice(2),
    name === './script' ? 'apps/notepad/scripting/index.ts' : `src/${name.slice(2)}/index.ts`,
  ]);
const apps = readdirSync('apps').map((name) => [`apps/${name}`, `apps/${name}/main.ts`]);
const inputs = [
  ['index', 'src/index.ts'],
  ['cli', 'src/cli/main.ts'],
  ['apps/notepad-script', 'apps/notepad/scripting/headless.ts'],
  ...entryPoints,
  ...apps,
];

/** `import text from './file.ts?raw'` gives a file's source, which the gallery shows. */
const rawImports = {
  name: 'raw',
  resolveId: (id, importer) => (id.endsWith('?raw') ? `\0${resolve(dirname(importer), id)}.js` : null),
  load: (id) =>
    id.endsWith('?raw.js') ? `export default ${JSON.stringify(readFileSync(id.slice(1, -7), 'utf8'))}` : null,
};

rmSync('dist', { recursive: true, force: true });
await build({
  input: Object.fromEntries(inputs),
  platform: 'node',
  plugins: [rawImports],
  external: (id) => !id.startsWith('.') && !isAbsolute(id),
  output: {
    dir: 'dist',
    format: 'esm',
    chunkFileNames: '[name]-[hash].js',
    comments: false,
    // Left to itself, the bundler cuts the start-up code into more files for each entry point that uses a
    // part of it. A group takes what its modules import, too. `basics` is all that wintui/xp needs.
    codeSplitting: {
      groups: [
        {
          name: 'basics',
          test: /src.(window.scope|system.(folders|errors)|text.encoding)\.ts$/,
          priority: 1,
        },
        { name: 'desktop', test: /src.desktop.globals\.ts$/ },
      ],
    },
  },
});
