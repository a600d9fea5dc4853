import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import manifest from '../../package.json';
import { folder } from '../harness.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export const node = (args, options = {}) =>
  spawnSync(process.execPath, args, { encoding: 'utf8', ...options });

/** A project with these files, and a copy of what the package publishes in its node_modules. */
export function projectWith(files) {
  const project = folder(files);
  const copy = `${project}/node_modules/wintui`;
  mkdirSync(copy, { recursive: true });
  for (const name of ['package.json', ...manifest.files])
    cpSync(ROOT + name, `${copy}/${name}`, { recursive: true });
  // Only what a user's install has: no tool, and no optional package.
  for (const name of Object.keys(manifest.dependencies)) {
    mkdirSync(dirname(`${project}/node_modules/${name}`), { recursive: true });
    symlinkSync(`${ROOT}node_modules/${name}`, `${project}/node_modules/${name}`);
  }
  return project;
}
