import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** What both `launch` and `spawn` take. */
export interface TerminalOptions {
  /** 80 by default. */
  cols?: number;
  /** 24 by default. */
  rows?: number;
  /** Added to this process's environment; `undefined` takes a variable away. */
  env?: Record<string, string | undefined>;
}

/** These describe the terminal that the tests run in, and not the emulated one. */
const OUTER_TERMINAL = [
  'TMUX',
  'STY',
  'TERM_PROGRAM',
  'VTE_VERSION',
  'XTERM_VERSION',
  'WT_SESSION',
  'NO_COLOR',
  'WIN_ACCESSIBILITY',
  'LC_ALL',
  'LC_CTYPE',
  'COLUMNS',
  'LINES',
];
const FOLDERS = ['WIN_HOME', 'HOME', 'XDG_CONFIG_HOME', 'XDG_STATE_HOME'];

/** A true-colour xterm. Unless the test names folders, `WIN_HOME` is a new one, so the user's files are safe. */
export function testEnvironment(given: TerminalOptions['env'] = {}): {
  env: Record<string, string>;
  cleanUp(): void;
} {
  const inherited = Object.entries(process.env).filter(([name]) => !OUTER_TERMINAL.includes(name));
  const hasFolders = FOLDERS.some((name) => given[name] !== undefined) || Boolean(process.env.WIN_HOME);
  const home = hasFolders ? undefined : mkdtempSync(join(tmpdir(), 'wintui-'));
  const terminal = {
    TERM: 'xterm-256color',
    COLORTERM: given.TERM ? undefined : 'truecolor',
    LANG: 'C.UTF-8',
  };
  const all = { ...Object.fromEntries(inherited), ...terminal, ...given, ...(home && { WIN_HOME: home }) };
  return {
    env: Object.fromEntries(
      Object.entries(all).flatMap(([name, value]) => (value === undefined ? [] : [[name, value]])),
    ),
    cleanUp: () => home && rmSync(home, { recursive: true, force: true }),
  };
}
