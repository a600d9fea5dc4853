// node scripts/check-layers.js [--order]
// Fails when the imports do not follow docs/architecture.md. With --order it prints the order of the folders.
import { circlesIn, folderOrders } from './layers/circles.js';
import { readSources } from './layers/imports.js';

/** Each folder of src/ may import from itself and from those before it. */
const LAYERS = [
  'boot',
  'text',
  'render',
  'system',
  'terminal',
  'document',
  'window',
  'syntax',
  'controls',
  'dialogs',
  'accessibility',
  'desktop',
  'index.ts',
  'editor',
  'shado',
  'xp',
  'react',
  'testing',
  'remote',
  'cli',
];
/** These do no I/O, so they may not use Node's modules for it either. */
const PURE = new Set(['text', 'render', 'document']);
const IO = /node:(fs|tty|net|child_process)/;
/** Controls and dialogs are written as a user's would be: of `window/` they get only what `wintui` exports. */
const ON_THE_CONTRACT = new Set(['controls', 'dialogs', 'editor', 'shado']);
/** And these, which only serve WIN's positional form of the constructors. */
const POSITIONAL_FORM = ['Optional', 'Switch', 'idOf', 'startWith'];
/** The editor shares the one way of owning code, which is no part of a control. */
const OWNERSHIP = /^src.window.(scope|owned-\w+)\.ts$/;
/** The React renderer uses only the public entry points. One of its files also shares the ways of loading packages. */
const ENTRY_POINT = /^src.((editor|shado|xp).)?index\.ts$/;
const LOADS_REACT = /^src.(system.react-copy|text.on-demand)\.ts$/;
/** The process's streams and signals belong to the tty's files. Everything else sees a `Terminal`. */
const PROCESS_TERMINAL = /process\.std(in|out|err)\b|node:tty|\/dev\/tty|\(\s*(process,\s*)?'SIG[A-Z]+',/;
/** Beside the tty's files, these are the commands that print and ask without ever opening a screen. */
const MAY_TOUCH_TERMINAL = /^src.(terminal.tty(-\w+)?|cli.(options|passwd|doctor))\.ts$/;

/**
 * WIN's classes name each other: a window gives its frame and its desktop, and a frame its popup. So these
 * files may import each other's types. No other circle is allowed.
 */
const NAME_EACH_OTHER = /^src.window.(window|handlers|desktop-api|frames.\w+-frame)\.ts$/;

const files = readSources(['src', 'apps']);
const publicNames = new Set([
  ...files.find(({ path }) => path === 'src/index.ts').imports.flatMap(({ names }) => names),
  ...POSITIONAL_FORM,
]);

function* layerFaults({ path, source, imports }) {
  const [top, layer] = path.split('/');
  if (top === 'src' && !LAYERS.includes(layer)) yield `${layer} is not a known layer`;
  if (top === 'src' && PURE.has(layer) && IO.test(source)) yield `${layer} must do no I/O`;
  if (top === 'src' && !MAY_TOUCH_TERMINAL.test(path) && PROCESS_TERMINAL.test(source))
    yield 'only src/terminal/tty*.ts may touch stdin, stdout, stderr and signals';
  for (const { specifier, target } of imports) {
    // The text of a file is no code, and belongs to no layer.
    if (top === 'src' && specifier.endsWith('?raw')) continue;
    if (!target) {
      if (top === 'src' && /^wintui(\/|$)/.test(specifier)) yield `imports the package itself (${specifier})`;
      continue;
    }
    const [targetTop, targetLayer] = target.split('/');
    if (top === 'apps' && (targetTop !== 'apps' || targetLayer !== layer))
      yield `${specifier} is not a public entry point`;
    if (top === 'src' && (targetTop !== 'src' || LAYERS.indexOf(targetLayer) > LAYERS.indexOf(layer)))
      yield `${layer} may not import ${specifier}`;
  }
}

function* contractFaults({ path, imports }) {
  const [top, layer] = path.split('/');
  if (top !== 'src' || !ON_THE_CONTRACT.has(layer)) return;
  for (const { target, names } of imports) {
    if (!target?.startsWith('src/window/') || (layer === 'editor' && OWNERSHIP.test(target))) continue;
    for (const name of names)
      if (!publicNames.has(name)) yield `${name} is not part of the controls' contract`;
  }
}

function* reactFaults({ path, imports }) {
  if (!path.startsWith('src/react/')) return;
  for (const { specifier, target } of imports) {
    const isOwn = !target || target.startsWith('src/react/');
    const isLoading = path === 'src/react/packages.ts' && LOADS_REACT.test(target);
    if (!isOwn && !isLoading && !ENTRY_POINT.test(target)) yield `${specifier} is not a public entry point`;
  }
}

const edges = files.flatMap(({ path, imports }) =>
  imports.flatMap(({ target, isTypeOnly }) => {
    const isAllowed = isTypeOnly && NAME_EACH_OTHER.test(path) && NAME_EACH_OTHER.test(target);
    return target && !isAllowed ? [[path, target]] : [];
  }),
);
const found = (check) => files.flatMap((file) => [...check(file)].map((fault) => `${file.path}: ${fault}`));
const faults = [
  ...found(layerFaults),
  ...found(contractFaults),
  ...found(reactFaults),
  ...circlesIn(edges).map(
    ({ folder, members, imports }) =>
      `${folder}: ${members.join(', ')} import each other in a circle:\n  ${imports.join('\n  ')}`,
  ),
];

if (process.argv.includes('--order'))
  for (const [folder, names] of folderOrders(edges)) console.log(`${folder}: ${names.join(', ')}`);
console.log(faults.join('\n') || 'The layers are in order.');
process.exitCode = faults.length > 0 ? 1 : 0;
