/** Real terminals on a private X server, for the tests and for scripts/record-terminals.js. */
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';

/** The first version number that a command prints, after the program's name. */
function versionOf(name, ...command) {
  return (env) => {
    const { stdout, stderr } = spawnSync(command[0], command.slice(1), { env, encoding: 'utf8' });
    return `${name} ${/\d+\.[\d.]+[a-z]?|\d{3}(?=\))/.exec(stdout + stderr)[0]}`;
  };
}

const XTERM = ['xterm', '-tn', 'xterm-256color', '-fa', 'DejaVu Sans Mono', '-fs', '10'];
/** For a program between xterm and us, which does not pass on our request for Alt as a modifier. */
const OUTER_XTERM = [...XTERM, '-xrm', '*metaSendsEscape: true', '-e'];
const TMUX = [...OUTER_XTERM, 'tmux', '-S', 'tmux.socket', '-f'];
/** Starts mosh's server directly, and not through ssh. */
const MOSH = ['mosh', '--local', '--predict=never', '--bind-server=127.0.0.1', '127.0.0.1', '--'];

/** For each, the words that go before a command to run it there, and the programs that this takes. */
export const TERMINALS = {
  xterm: { words: [...XTERM, '-e'], needs: ['xterm'], version: versionOf('xterm', 'xterm', '-version') },
  urxvt: {
    words: ['urxvt', '+sb', '-fn', 'xft:DejaVu Sans Mono:size=10', '-e'],
    needs: ['urxvt'],
    version: versionOf('urxvt', 'urxvt', '-help'),
  },
  kitty: {
    words: [
      'kitty',
      '-o',
      'clear_all_shortcuts=yes',
      '-o',
      'font_size=10',
      '-o',
      'initial_window_width=80c',
      '-o',
      'initial_window_height=24c',
      '-o',
      'remember_window_size=no',
    ],
    needs: ['kitty'],
    version: versionOf('kitty', 'kitty', '--version'),
  },
  st: {
    words: ['stterm', '-f', 'DejaVu Sans Mono:size=10', '-e'],
    needs: ['stterm'],
    version: versionOf('st', 'stterm', '-v'),
  },
  putty: {
    words: ['pterm', '-fn', 'client:DejaVu Sans Mono 10', '-e'],
    needs: ['pterm'],
    version: versionOf('PuTTY', 'pterm', '--version'),
  },
  screen: {
    words: [...OUTER_XTERM, 'screen', '-c', 'screenrc'],
    needs: ['xterm', 'screen'],
    version: versionOf('GNU screen', 'screen', '-v'),
  },
  tmux: {
    words: [...TMUX, '/dev/null', 'new'],
    needs: ['xterm', 'tmux'],
    version: versionOf('tmux', 'tmux', '-V'),
  },
  'tmux-extended': {
    words: [...TMUX, 'extended.conf', 'new'],
    needs: ['xterm', 'tmux'],
    version: versionOf('tmux', 'tmux', '-V'),
  },
  mosh: {
    words: [...OUTER_XTERM, ...MOSH],
    needs: ['xterm', 'mosh'],
    version: versionOf('mosh', 'mosh', '--version'),
  },
};

export const isInstalled = (program) => spawnSync('sh', ['-c', 'command -v "$0"', program]).status === 0;

export async function until(condition, what) {
  for (const deadline = Date.now() + 30_000; !condition(); await sleep(20))
    if (Date.now() > deadline) throw new Error(`Timed out waiting for ${what}`);
}

function isAlive(pid) {
  try {
    return !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'latin1'));
  } catch {
    return false;
  }
}

/** An Xvfb with a keyboard layout, and a folder that is the home of what runs on it. */
export class XServer {
  folder = mkdtempSync(`${tmpdir()}/wintui-x-`);
  env = {
    PATH: process.env.PATH,
    HOME: this.folder,
    SCREENDIR: `${this.folder}/screens`,
    SHELL: '/bin/sh',
    LANG: 'C.UTF-8',
    DISPLAY: '',
  };
  #children = [];

  static async start(layout = 'us') {
    const server = new XServer();
    const options = ['-displayfd', '1', '-noreset', '-nolisten', 'tcp', '-screen', '0', '720x460x24'];
    const xvfb = spawn('Xvfb', options, { stdio: ['ignore', 'pipe', 'ignore'] });
    server.#children.push(xvfb);
    server.env.DISPLAY = `:${String((await once(xvfb.stdout, 'data'))[0]).trim()}`;
    // xdotool's keyboard takes a layout only once it has been used.
    server.xdotool('key', 'shift', 'mousemove', '100', '100');
    server.run('setxkbmap', layout);
    writeFileSync(`${server.folder}/screenrc`, 'startup_message off\ndefflow off\n');
    writeFileSync(
      `${server.folder}/extended.conf`,
      'set -s extended-keys on\nset -as terminal-features xterm*:extkeys\nset -s set-clipboard on\n',
    );
    return server;
  }

  run(program, ...args) {
    return execFileSync(program, args, {
      env: this.env,
      cwd: this.folder,
      encoding: 'utf8',
      maxBuffer: 2 ** 24,
    });
  }

  xdotool(...args) {
    return this.run('xdotool', ...args);
  }

  /** Runs a command in one of `TERMINALS`, and gives that the keyboard. */
  async open(name, command, env = {}) {
    const [program, ...args] = [
      ...TERMINALS[name].words,
      'sh',
      '-c',
      'echo $$ $PPID > pids.part; mv pids.part pids; exec "$@"',
      'sh',
      ...command,
    ];
    this.#children.push(
      spawn(program, args, { env: { ...this.env, ...env }, cwd: this.folder, stdio: 'ignore' }),
    );
    await this.read('pids');
    this.xdotool('search', '--sync', '--onlyvisible', '--class', '.', 'windowfocus');
  }

  /** Waits for a file in the folder, and gives its text. */
  async read(name) {
    await until(() => existsSync(`${this.folder}/${name}`), name);
    return readFileSync(`${this.folder}/${name}`, 'utf8');
  }

  async stop() {
    // The command and its parent, which may be a server that would outlive the window.
    const pids = existsSync(`${this.folder}/pids`) ? (await this.read('pids')).split(' ').map(Number) : [];
    for (const [index, pid] of pids.entries())
      spawnSync('kill', [index === 0 ? '-HUP' : '-TERM', String(pid)]);
    for (const child of this.#children.toReversed()) if (child.kill()) await once(child, 'exit');
    await until(() => !pids.some(isAlive), 'the terminal to end');
    rmSync(this.folder, { recursive: true, force: true });
  }
}
