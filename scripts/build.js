// Bundles src/ and apps/ into dist/. src/boot/chunks.ts says why the result has the form that it has.
import { readdirSync, rmSync } from 'node:fs';
import { basename, isAbsolute } from 'node:path';
import { build } from 'rolldown';
import manifest from '../package.json' with { type: 'json' };
import { buildPage } from './build/browser.js';
import { writeEntryModules, writeEntryTable } from './build/entries.js';
import { chunkLinks, lazyGroups } from './build/links.js';
import { asciiOnly, bundlablePackages, ownEntryPoints, rawImports } from './build/plugins.js';

/** The source of each entry point is where its types come from. */
const entryPoints = Object.values(manifest.exports).flatMap(({ types, default: built }) =>
  types ? [[basename(built, '.js'), types.replace(/^.\/dist\/types\/(.*)\.d\.ts$/, '$1.ts')]] : [],
);
const programs = [
  ['cli', 'src/cli/main.ts'],
  ['apps/isolated', 'src/remote/isolate/host.ts'],
  ['apps/notepad-script', 'apps/notepad/scripting/headless.ts'],
  ...readdirSync('apps').map((name) => [`apps/${name}`, `apps/${name}/main.ts`]),
];

/** In a program that a bundler has made into one file, a module has no `paths`, and no file of its own. The program's stands in. */
const FILENAME =
  "(module.paths ? module.filename : process.getBuiltinModule('node:path').resolve(process.argv[1] ?? process.execPath))";

const chunks = {
  platform: 'node',
  plugins: [ownEntryPoints(entryPoints), rawImports, bundlablePackages, chunkLinks, asciiOnly],
  transform: {
    define: {
      'import.meta.filename': FILENAME,
      'import.meta.dirname': `process.getBuiltinModule('node:path').dirname(${FILENAME})`,
      'import.meta.url': `process.getBuiltinModule('node:url').pathToFileURL(${FILENAME}).href`,
    },
  },
  makeAbsoluteExternalsRelative: false,
  external: (id) => id === './entries.cjs' || (!/^(\.|wintui(\/|$))/.test(id) && !isAbsolute(id)),
  output: {
    dir: 'dist/lib',
    format: 'cjs',
    strict: true,
    exports: 'named',
    dynamicImportInCjs: false,
    entryFileNames: '[name].cjs',
    chunkFileNames: '[name]-[hash].cjs',
    comments: false,
    // The package has the sources themselves.
    sourcemap: true,
    sourcemapExcludeSources: true,
  },
};

rmSync('dist', { recursive: true, force: true });
const { output } = await build({
  ...chunks,
  input: Object.fromEntries([...entryPoints, ...programs]),
  preserveEntrySignatures: 'allow-extension',
  output: {
    ...chunks.output,
    // Left to itself, the bundler cuts the start-up code into more files for each entry point that uses a
    // part of it. A group takes what its modules import, too. `basics` is all that wintui/xp needs.
    codeSplitting: {
      groups: [
        ...lazyGroups,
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
// It shares no chunk with the rest, which would bring the whole desktop with it.
await build({
  ...chunks,
  input: { attach: 'src/cli/attach.ts' },
  output: { ...chunks.output, codeSplitting: false },
});
await build({
  input: 'src/boot/chunks.ts',
  platform: 'node',
  transform: { define: { 'import.meta.filename': "(module.paths ? module.filename : '')" } },
  output: { file: 'dist/chunks.cjs', format: 'cjs', comments: false },
});

await buildPage();

const entries = entryPoints.map(([name]) => name);
const apps = programs.map(([name]) => name).filter((name) => name.startsWith('apps/'));
writeEntryTable(entries, apps, output);
writeEntryModules(entries);
await import('./warm-up.js').catch((error) => console.warn('Built without a code cache:', error));
