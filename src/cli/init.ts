import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, resolve, sep } from 'node:path';
import { describeError, UsageError } from '../system/errors.js';
import { packagePath } from '../system/folders.js';
import { withoutControls } from '../text/width.js';

const TOOLS = ['@types/node', 'esbuild', 'typescript', 'vitest'];
const REACT = ['react', 'react-reconciler'];

interface Manifest {
  version: string;
  devDependencies: Record<string, string>;
}

function projectFiles(folder: string, withReact: boolean): Record<string, string> {
  const own = JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as Manifest;
  const versionsOf = (names: string[]): object =>
    Object.fromEntries(names.map((name) => [name, own.devDependencies[name]]));
  const template = ['examples', withReact ? 'react-starter' : 'starter'];
  const app = withReact ? 'app.tsx' : 'app.ts';
  // wintui is linked, so a bundler would look for React beside the real folder. An alias is looked for in the project.
  const aliases = withReact ? REACT.map((name) => ` --alias:${name}=${name}`).join('') : '';
  const manifest = {
    name:
      basename(folder)
        .toLowerCase()
        .replace(/[^a-z\d-]+/g, '-')
        .replace(/^-|-$/g, '') || 'app',
    private: true,
    type: 'module',
    scripts: {
      start: `win ${app}`,
      dev: `win --watch ${app}`,
      test: 'vitest run',
      check: 'tsc',
      bundle: `esbuild standalone.ts --bundle --platform=node --format=esm --outfile=dist/app.mjs${aliases}`,
    },
    // This very copy, which may have come from git or a tarball and be in no registry.
    dependencies: {
      wintui: `file:${packagePath().split(sep).join('/').replace(/\/$/, '')}`,
      ...versionsOf(withReact ? REACT : []),
    },
    devDependencies: versionsOf(withReact ? ['@types/react', ...TOOLS] : TOOLS),
  };
  const compilerOptions = {
    target: 'ES2023',
    module: 'NodeNext',
    ...(withReact && { jsx: 'react-jsx' }),
    strict: true,
    noEmit: true,
    skipLibCheck: true,
  };
  const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;
  const sources = readdirSync(packagePath(...template)).map(
    (name) => [name, readFileSync(packagePath(...template, name), 'utf8')] as const,
  );
  return {
    'package.json': json(manifest),
    'tsconfig.json': json({ compilerOptions }),
    // The app and the driver must share one copy of wintui, so Vitest must not translate it.
    'vitest.config.js': 'export default { test: { server: { deps: { external: [/\\/dist\\//] } } } };\n',
    '.gitignore': 'node_modules/\ndist/\n',
    ...Object.fromEntries(sources),
  };
}

/** Makes a starter app. It overwrites nothing. */
export function init(words: string[]): number {
  const [name, ...extra] = words.filter((word) => word !== '--react');
  if (!name || name.startsWith('-') || extra.length > 0)
    throw new UsageError('init needs one folder: win init [--react] DIR');
  const folder = resolve(name);
  const files = Object.entries(projectFiles(folder, words.includes('--react')));
  const taken = files.map(([file]) => file).filter((file) => existsSync(join(folder, file)));
  if (taken.length > 0)
    throw new UsageError(`${folder} already has ${taken.join(', ')}. Nothing was changed`);
  try {
    mkdirSync(folder, { recursive: true });
    for (const [file, text] of files) writeFileSync(join(folder, file), text, { flag: 'wx' });
  } catch (error) {
    throw new UsageError(`${folder} cannot be written: ${describeError(error)}`);
  }
  console.log(
    withoutControls(
      `Made an app in ${folder}. There, run:\n\n  npm install\n  npm test\n  npm run dev\n  npm run bundle`,
    ),
  );
  return 0;
}
