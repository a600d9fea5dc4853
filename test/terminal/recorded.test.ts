/** The bytes that real terminals sent, as scripts/record-terminals.js recorded them. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { detectCapabilities } from '../../src/terminal/capabilities.js';
import { ACTIONS } from './key-presses.js';
import { read } from './read-input.js';
import { TERMINALS } from './real-terminals.js';

const CLASSIC = { 'ctrl+shift+p': 'Ctrl+P', 'ctrl+Return': 'Enter' };
/** tmux sends a line feed, which acts as Enter unless a command takes it. */
const TMUX_KEYPAD = { KP_Enter: '\n' };

/** Where a terminal sends the bytes of another key, or none: what we then read. docs/keys.md lists the same. */
// prettier-ignore
const SENT_INSTEAD = {
  xterm: {},
  kitty: {},
  urxvt: { ...CLASSIC, 'ctrl+shift+Left': 'Shift+Left', 'ctrl+shift+7': 'Ctrl+G' },
  st: { ...CLASSIC, 'ctrl+Home': 'Home', 'alt+Prior': 'PgUp' },
  putty: {
    ...CLASSIC, 'shift+Left': 'Left', 'ctrl+Right': 'Right', 'ctrl+shift+Left': 'Left', 'alt+shift+Up': 'Alt+Up',
    'shift+End': 'End', 'ctrl+Home': '', 'ctrl+Delete': 'Backspace', 'ctrl+Next': '', 'alt+Prior': 'PgUp',
    'Ctrl+F3': 'F3', 'Ctrl+F6': 'F6',
  },
  screen: { ...CLASSIC, click: '', 'right click': '', wheel: '', drag: '' },
  tmux: { ...CLASSIC, ...TMUX_KEYPAD },
  'tmux-extended': { 'ctrl+shift+p': 'Ctrl+P', ...TMUX_KEYPAD },
  mosh: CLASSIC,
};

const cases = Object.keys(TERMINALS).flatMap((name) => Object.keys(ACTIONS).map((layout) => [name, layout]));

test.each(cases)('%s with the layout %s', (name, layout) => {
  const recording = JSON.parse(readFileSync(new URL(`recorded/${name}.json`, import.meta.url), 'utf8'));
  const can = detectCapabilities(recording.env);
  const got = {};
  const wanted = {};
  for (const [action, { means }] of Object.entries<{ means: string }>(ACTIONS[layout])) {
    got[action] = read(recording[layout][action], can);
    wanted[action] = SENT_INSTEAD[name][action] ?? means;
  }
  expect(got).toEqual(wanted);
});
