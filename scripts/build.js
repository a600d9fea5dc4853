// Bundles src/ and apps/ into dist/. src/boot/chunks.ts says why the result has the form that it has.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, isAbsolute, resolve } from 'node:path';
import { build } from 'rolldown';
import manifest from '../package.json' with { type: 'json' };

/** The source of each entry point is where its types come from. */
const entryPoints = Object.values(manifest.exports).flatMap(({ types, default: built }) =>
  types ? [[basename(built, '.js'), types.replace(/^.\/dist\/types\/(.*)\.d\.ts$/, '$1.ts')]] : [],
);
const programs = [
  ['cli', 'src/cli/main.ts'],
  ['apps/notepad-script', 'apps/notepad/scripting/headless.ts'],
  ...readdirSync('apps').map((name) => [`apps/${name}`, `apps/${name}/main.ts`]),
];

/** `import text from './file.ts?raw'` gives a file's source, which the gallery shows. */
const rawImports = {
  name: 'raw',
  resolveId: (id, importer) => (id.endsWith('?raw') ? `\0${resolve(dirname(importer), id)}.js` : null),
  load: (id) =>
    id.endsWith('?raw.js') ? `export default ${JSON.stringify(readFileSync(id.slice(1, -7), 'utf8'))}` : null,
};

/** The apps are linked to what they use of the package, and so need not load all of an entry point. */
const ownEntryPoints = {
  name: 'own',
  resolveId: (id) =>
    /^wintui(\/|$)/.test(id) ? resolve(new Map(entryPoints).get(id.slice(7) || 'index')) : null,
};

const asciiOnly = {
  name: 'ascii',
  generateBundle(_options, chunks) {
    const escape = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
    for (const chunk of Object.values(chunks)) chunk.code = chunk.code.replace(/[^\0-\x7f]/g, escape);
  },
};

rmSync('dist', { recursive: true, force: true });
await build({
  input: Object.fromEntries([...entryPoints, ...programs]),
  platform: 'node',
  plugins: [ownEntryPoints, rawImports, asciiOnly],
  external: (id) => !/^(\.|wintui(\/|$))/.test(id) && !isAbsolute(id),
  output: {
    dir: 'dist/lib',
    format: 'cjs',
    strict: true,
    exports: 'named',
    dynamicImportInCjs: false,
    entryFileNames: '[name].cjs',
    chunkFileNames: '[name]-[hash].cjs',
    comments: false,
    // Left to itself, the bundler cuts the start-up code into more files for each entry point that uses a
    // part of it. A group takes what its modules import, too. `basics` is all that wintui/xp needs.
    codeSplitting: {
      groups: [
        {
          name: 'basics',
          test: /src.(window.scope|system.(folders|errors|attributes|disk-writes)|text.encodings.decoder)\.ts$/,
          priority: 4,
        },
        { name: 'desktop', test: /src.desktop.globals\.ts$/, priority: 3 },
        { name: 'controls', test: /src.(controls|dialogs|desktop.libraries)/, priority: 2 },
        { name: 'editing', test: /src.editor.(editor|search.guard)\.ts$/, priority: 1 },
      ],
    },
  },
});
await build({
  input: 'src/boot/chunks.ts',
  platform: 'node',
  output: { file: 'dist/chunks.cjs', format: 'cjs', comments: false },
});

const { load } = await import('../dist/chunks.cjs');
for (const [entry] of entryPoints) {
  const lines = [
    "const { load } = process.getBuiltinModule('node:module').createRequire(import.meta.url)('./chunks.cjs');",
    `export const { ${Object.keys(load(entry)).join(', ')} } = load('${entry}');`,
  ];
  writeFileSync(`dist/${entry}.js`, `${lines.join('\n')}\n`);
}
await import('./warm-up.js').catch((error) => console.warn('Built without a code cache:', error));
