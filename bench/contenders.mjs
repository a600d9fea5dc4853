// A contender maps workload names to commands: (argument) => [file, ...args].
// The argument is the item count for list-*, and the file for edit-*. Commands run in a
// temporary directory, so give paths through here(). content.mjs says what to draw.
// Optional fields:
//   env           more environment variables
//   rows          rows it draws, if fewer than the terminal's
//   pages         its list turns pages instead of scrolling, and may spend two rows on that
//   bare          it draws no box in start and key
//   beforeTyping  keys that put an editor into insert mode
//   textCommands  for each of text-commands.mjs, the keys that set it up and those that start it; `mark` types a #
//                 at the top of the file, and `save` saves
import { isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';
import { install } from './installs.mjs';
import { TEXT_COMMANDS } from './text-commands.mjs';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const NODE = process.execPath;
const BUN = here('node_modules/.bin/bun');

const lists = (command) => ({ 'list-1k': command, 'list-100k': command });
const editor = (command) => ({
  'edit-35mb': command,
  'edit-100mb': command,
  'edit-100mb-unicode': command,
  'edit-long-line': command,
});
const wholeFile = (command) =>
  Object.fromEntries(Object.keys(TEXT_COMMANDS).map((name) => [`${name}-35mb`, command]));
const notepad = (file) => [NODE, here('../bin/win.js'), 'notepad', file];
const vim = (file) => ['vim', '-u', 'NONE', '-i', 'NONE', '-N', '-n', '--cmd', 'set nowrap', file];
const [CTRL_A, CTRL_P, CTRL_R, CTRL_S, CTRL_HOME] = ['\x01', '\x10', '\x12', '\x13', '\x1b[1;5H'];
const scene =
  (runtime, app, name) =>
  (argument = '') => [runtime, isAbsolute(app) ? app : here(`apps/${app}.mjs`), name, argument];
const toolkit = (runtime, app) => ({
  start: scene(runtime, app, 'form'),
  key: scene(runtime, app, 'form'),
  ...lists(scene(runtime, app, 'list')),
  paint: scene(runtime, app, 'paint'),
  drag: scene(runtime, app, 'drag'),
});

export const contenders = {
  node: {
    bare: true,
    commands: {
      start: scene(NODE, 'floor', 'print'),
      key: scene(NODE, 'floor', 'echo'),
      paint: scene(NODE, 'floor-paint', ''),
    },
  },
  wintui: {
    commands: {
      ...toolkit(NODE, 'wintui'),
      ...editor(notepad),
      ...wholeFile(notepad),
    },
    textCommands: {
      trim: [`${CTRL_P}Trim Trailing Space`, '\r'],
      indent: [`${CTRL_A}${CTRL_P}Increase Line Indent`, '\r'],
      sort: [`${CTRL_P}Sort Lines Ascending`, '\r'],
      'line-ends': [`${CTRL_P}Windows (CR LF)`, `\r${CTRL_S}`],
      // Alt+A replaces all. Go to Line then leads back to the text, since Escape would cancel the work.
      replace: [`${CTRL_R}\x1bcalpha\tALPHA!`, '\x1ba\x07\r'],
      mark: `${CTRL_HOME}#`,
      save: CTRL_S,
    },
  },
  'wintui-react': { commands: toolkit(NODE, 'wintui-react') },
  blessed: { commands: toolkit(NODE, 'blessed') },
  'blessed-windowed': { commands: lists(scene(NODE, 'blessed', 'windowedList')) },
  'terminal-kit': { pages: true, commands: toolkit(NODE, 'terminal-kit') },
  'terminal-kit-windowed': { commands: lists(scene(NODE, 'terminal-kit', 'windowedList')) },
  ink: { rows: 59, env: { INK_INCREMENTAL: '1' }, commands: toolkit(NODE, 'ink') },
  'ink-default': { rows: 59, commands: toolkit(NODE, 'ink') },
  opentui: { env: { DO_NOT_TRACK: '1' }, commands: toolkit(BUN, 'opentui') },

  vim: {
    beforeTyping: 'i',
    commands: { ...editor(vim), ...wholeFile(vim) },
    textCommands: {
      trim: [':%s/\\s\\+$//', '\r'],
      indent: [':%>', '\r'],
      sort: [':sort', '\r'],
      // vim converts line ends only as it writes, so for this one both editors also save.
      'line-ends': [':set ff=dos | w', '\r'],
      replace: [':%s/alpha/ALPHA!/g', '\r'],
      mark: 'gg0i#',
      save: '\x1b:w\r',
    },
  },
  nano: { commands: editor((file) => ['nano', '--ignorercfiles', file]) },
  micro: { commands: editor((file) => ['micro', '-backup', 'false', '-clipboard', 'internal', file]) },
};

/** An earlier wintui, from the folder that it was built in. */
export function baseline(from) {
  const { win, scenes } = install({ from });
  return { commands: { ...toolkit(NODE, scenes), ...editor((file) => [NODE, win, 'notepad', file]) } };
}
