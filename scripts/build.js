// Bundles src/ and apps/ into dist/. Few files load much faster than many.
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { build } from 'rolldown';
import manifest from '../package.json' with { type: 'json' };

const entryPoints = Object.keys(manifest.exports)
  .filter((name) => /^\.\/\w+$/.test(name))
  .map((name) => [name.slice(2), `src/${name.slice(2)}/index.ts`]);
const apps = readdirSync('apps').map((name) => [`apps/${name}`, `apps/${name}/main.ts`]);
const inputs = [['index', 'src/index.ts'], ['cli', 'src/cli/main.ts'], ...entryPoints, ...apps];

rmSync('dist', { recursive: true, force: true });
await build({
  input: Object.fromEntries(inputs.filter(([, file]) => existsSync(file))),
  platform: 'node',
  external: (id) => !id.startsWith('.') && !isAbsolute(id),
  output: { dir: 'dist', format: 'esm', chunkFileNames: '[name]-[hash].js', comments: false },
});
