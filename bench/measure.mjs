// node measure.mjs [NAME...]
// Runs the files of measures/, which look at wintui alone. Each gives rows of a figure beside one to
// compare it with, and has a process to itself so that its memory and its warm-up are its own.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { figure, table } from './table.mjs';

export const knownMeasures = readdirSync(new URL('measures', import.meta.url)).map((file) =>
  file.replace('.mjs', ''),
);

/** Prints the rows of each named measure. Gives whether all of them ran. */
export function runMeasures(names = knownMeasures) {
  const home = mkdtempSync(join(tmpdir(), 'measures-'));
  const results = names.map((name) => {
    if (!knownMeasures.includes(name))
      throw new Error(`unknown name ${name}; known: ${knownMeasures.join(', ')}`);
    const args = ['--expose-gc', fileURLToPath(import.meta.url), '--here', name];
    return spawnSync(process.execPath, args, { stdio: 'inherit', env: { ...process.env, WIN_HOME: home } });
  });
  rmSync(home, { recursive: true, force: true });
  return results.every(({ status }) => status === 0);
}

async function measureHere(name) {
  const rows = await (await import(`./measures/${name}.mjs`)).default();
  const cells = rows.map(({ name, value, unit, base, baseName }) => [
    name,
    `${figure(value)} ${unit}`,
    `${figure(base)} ${unit}, ${baseName}`,
    base > 0 ? figure(value / base) : '',
  ]);
  console.log(table([name, 'Ours', 'Beside', 'Ratio'], cells));
  console.log(`${name} took ${Math.round(process.uptime())} s\n`);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const args = process.argv.slice(2);
  if (args[0] === '--here') await measureHere(args[1]);
  else if (!runMeasures(args.length > 0 ? args : undefined)) process.exitCode = 1;
  process.exit();
}
