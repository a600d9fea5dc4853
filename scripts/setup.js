// Installs and builds whatever is missing or out of date, so that each npm script works in a fresh clone.
import { execSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const filesIn = (folder) => [
  folder,
  ...readdirSync(folder, { recursive: true }).map((file) => join(folder, file)),
];

function run(command, cwd = '.') {
  try {
    execSync(command, { cwd, stdio: ['ignore', 2, 2] });
  } catch {
    process.exit(1);
  }
}

if (
  changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json') ||
  !existsSync('node_modules/rolldown')
) {
  // `npm ci` builds too, through the prepare script.
  run('npm ci --include=dev --no-audit --no-fund');
}
const sources = [...filesIn('src'), ...filesIn('apps'), 'package.json', 'scripts/build.js'];
if (changedAt('dist/types/src/index.d.ts') < Math.max(...sources.map(changedAt)))
  run('npm run --silent build');

if (
  process.argv[2] === 'bench' &&
  changedAt('bench/node_modules/.package-lock.json') < changedAt('bench/package.json')
) {
  run('npm install --no-audit --no-fund', 'bench');
}
