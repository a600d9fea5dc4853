// Fails when a file imports from a layer that is built on its own. docs/architecture.md has the picture.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import ts from 'typescript';

/** Each folder of src/ may import from itself and from those before it. */
const LAYERS = [
  'boot',
  'text',
  'render',
  'system',
  'terminal',
  'document',
  'window',
  'controls',
  'dialogs',
  'desktop',
  'index.ts',
  'editor',
  'shado',
  'xp',
  'testing',
  'cli',
];
/** These do no I/O, so they may not use Node's modules for it either. */
const PURE = new Set(['text', 'render', 'document']);
const IO = /node:(fs|tty|net|child_process)/;

function* faultsOf(file) {
  const [top, layer] = file.split(sep);
  const source = readFileSync(file, 'utf8');
  if (top === 'src' && !LAYERS.includes(layer)) yield `${layer} is not a known layer`;
  if (top === 'src' && PURE.has(layer) && IO.test(source)) yield `${layer} must do no I/O`;
  for (const { fileName: name } of ts.preProcessFile(source).importedFiles) {
    if (!name.startsWith('.')) {
      if (top === 'src' && /^wintui(\/|$)/.test(name)) yield `imports the package itself (${name})`;
      continue;
    }
    const [targetTop, target] = join(dirname(file), name).replace(/\.js$/, '.ts').split(sep);
    if (top === 'apps' && (targetTop !== 'apps' || target !== layer))
      yield `${name} is not a public entry point`;
    if (top === 'src' && (targetTop !== 'src' || LAYERS.indexOf(target) > LAYERS.indexOf(layer))) {
      yield `${layer} may not import ${name}`;
    }
  }
}

const faults = ['src', 'apps']
  .flatMap((top) => readdirSync(top, { recursive: true }).map((file) => join(top, file)))
  .filter((file) => file.endsWith('.ts'))
  .flatMap((file) => [...faultsOf(file)].map((fault) => `${file}: ${fault}`));
console.log(faults.join('\n') || 'The layers are in order.');
process.exitCode = faults.length > 0 ? 1 : 0;
