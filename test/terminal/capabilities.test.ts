import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { detectCapabilities } from '../../src/terminal/capabilities.js';
import { copySequence } from '../../src/terminal/clipboard.js';

const TRUE = 0x1000000;
const envOf = (line) => Object.fromEntries(line.split(' ').map((word) => word.split('=')));
const can = (line) => detectCapabilities(envOf(line));

test.each([
  ['TERM=xterm', 16, true],
  ['TERM=xterm-256color COLORTERM=truecolor', TRUE, true],
  ['TERM=xterm-kitty NO_COLOR=1', 0, true],
  ['TERM=xterm-mono', 0, true],
  ['TERM=st', TRUE, true],
  ['TERM=st-256color', 256, true],
  ['TERM=nsterm', 256, true],
  ['TERM=nsterm-16color', 16, true],
  ['TERM=vscode', TRUE, true],
  ['TERM=ms-terminal', TRUE, true],
  ['TERM_PROGRAM=vscode', TRUE, true],
  ['WT_SESSION=1', TRUE, true],
  ['OS=Windows_NT', TRUE, true],
  ['TERM=tmux-256color TMUX=1 COLORTERM=truecolor', TRUE, true],
  ['TERM=screen-256color TMUX=1 COLORTERM=truecolor', TRUE, true],
  ['TERM=screen STY=1 COLORTERM=truecolor', 256, false],
  ['TERM=xterm-256color STY=1 COLORTERM=truecolor TERM_PROGRAM=WezTerm', 256, false],
  ['TERM=screen.xterm-256color COLORTERM=24bit', 256, false],
  ['TERM=screen-256color COLORTERM=truecolor', 256, true],
  ['TERM=no-such-terminal COLORTERM=truecolor', 8, false],
  ['TERM=', 8, false],
])('%s has %i colours; mouse: %s', (env, colors, mouse) => {
  expect(can(env)).toMatchObject({ colors, mouse });
});

// These come with ncurses-term. The first two are stored with 32-bit numbers.
for (const [TERM, wanted] of Object.entries({
  terminator: { colors: 256, alternateScreen: true },
  'mosh-256color': { colors: 256, mouse: true },
  linux: { colors: 8, mouse: false, alternateScreen: false },
  vt220: { colors: 0, mouse: false, unicode: false },
})) {
  test.skipIf(spawnSync('infocmp', [TERM]).status !== 0)(`terminfo tells of ${TERM}`, () => {
    expect(detectCapabilities({ TERM })).toMatchObject(wanted);
  });
}

test('variables that were inherited from another terminal count for nothing', () => {
  expect(can('TERM=xterm-256color VTE_VERSION=7000').styledUnderline).toBe(true);
  for (const inner of [
    'TERM=xterm-256color XTERM_VERSION=379',
    'TERM=rxvt-unicode-256color',
    'TERM=screen-256color STY=1',
  ])
    expect(can(`${inner} VTE_VERSION=7000 TERM_PROGRAM=vscode`)).toMatchObject({
      colors: 256,
      styledUnderline: false,
    });
});

test('a copy is sent only as far as the terminal can take it', () => {
  expect(copySequence(can('TERM=xterm'), 'é')).toBe('\x1b]52;c;w6k=\x07');
  expect(copySequence(can('TERM=linux'), 'é')).toBe('');
  expect(copySequence(can('TERM=xterm'), 'x'.repeat(750_001))).toBe('');
  for (const urxvt of ['TERM=rxvt-unicode', 'TERM=xterm COLORTERM=rxvt-xpm']) {
    expect(copySequence(can(urxvt), 'x'.repeat(24_000))).toHaveLength(32_008);
    expect(copySequence(can(urxvt), 'x'.repeat(70_000))).toBe('');
  }
});
