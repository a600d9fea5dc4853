// Writes dist/types: the declarations that the entry points reach, and no others.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import manifest from '../package.json' with { type: 'json' };

const roots = Object.values(manifest.exports).flatMap(({ types }) => types ?? []);
const { options } = ts.parseJsonConfigFileContent(
  ts.readConfigFile('tsconfig.json', ts.sys.readFile).config,
  ts.sys,
  '.',
);
const emit = {
  noEmit: false,
  noCheck: true,
  declaration: true,
  emitDeclarationOnly: true,
  stripInternal: true,
  rootDir: '.',
  outDir: 'dist/types',
};
const sources = roots.map((path) => path.replace(/^.\/dist\/types\/(.*)\.d\.ts$/, '$1.ts'));
const { emittedFiles } = ts.createProgram(sources, { ...options, ...emit, listEmittedFiles: true }).emit();

const reached = ts.createProgram(roots, { module: options.module, noLib: true, types: [] }).getSourceFiles();
const kept = new Set(reached.map(({ fileName }) => resolve(fileName)));
for (const file of emittedFiles) {
  if (!kept.has(resolve(file))) rmSync(file);
  // No public type has Node's `Buffer`, but inner ones do, and a project may lack @types/node.
  else writeFileSync(file, readFileSync(file, 'utf8').replace(/(?<=[:|=<(,] ?)Buffer\b/g, 'Uint8Array'));
}
