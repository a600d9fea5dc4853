import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import * as win from 'wintui';
import { folder, show } from '../harness.js';

/** A terminal that fills the screen, and runs a line of sh. */
async function terminal(script, { scrollback = undefined, ...options } = {}) {
  const exits = [];
  const { ui, frame, made } = await show(
    (frame) => {
      const term = new win.terminalWindow(frame, 1, 0, 0, 0, 0, scrollback);
      win.set_layout(frame, win.column([term]));
      term.on('terminal_exit', (_, code) => exits.push(code));
      if (script) term.start('sh', ['-c', script]);
      return term;
    },
    { cols: 30, rows: 6, ...options },
  );
  const ended = async () => {
    await ui.wait_for(() => exits.length > 0);
    await ui.write(''); // The frame that follows.
    return exits[0];
  };
  return { ui, frame, term: made, ended };
}

/** A program that sets some modes, and shows each byte that it gets. */
async function echo(modes = '') {
  const made = await terminal(`stty raw -echo; printf '${modes}>'; exec cat -vT`, { cols: 70 });
  await made.ui.wait_for('>');
  return made;
}

const isAlive = (pid) => {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
};

describe('output', () => {
  test('shows text, wide characters and cursor movement', async () => {
    const { ui, ended } = await terminal(String.raw`printf 'one\n日本語 e\314\201!\033[4;10Hfour'`);
    await ended();
    await ui.wait_for('four');
    expect(ui.screen()).toMatchInlineSnapshot(`
      one
      日本語 é!

               four
    `);
    expect(ui.find('!')).toEqual({ x: 8, y: 1 });
  });

  test('keeps colours and styles, and lifts a colour that the theme would hide', async () => {
    const { ui, frame } = await terminal(
      String.raw`printf 'a\033[32mb\033[38;5;208mc\033[0;48;2;1;2;3md\033[0;1;3;4;7me\033[0;34mf\033[8mX\033[0mg'`,
    );
    await ui.wait_for('abcdef g');
    const { wnd_text, wnd_back } = frame.get_colors();
    expect(ui.cell(0, 0)).toMatchObject({ fg: wnd_text, bg: wnd_back });
    expect([ui.cell(1, 0).fg, ui.cell(2, 0).fg, ui.cell(3, 0).bg]).toEqual([
      win.ansi(2),
      win.ansi(208),
      win.rgb(1, 2, 3),
    ]);
    expect(ui.cell(4, 0)).toMatchObject({ bold: true, italic: true, underline: true, inverse: true });
    expect([win.ansi(4), wnd_text]).not.toContain(ui.cell(5, 0).fg);
  });

  test('loses nothing of what a program writes just before it ends', async () => {
    const { term, ended } = await terminal('seq -f "%g äöü" 20000; exit 3', { scrollback: 30_000 });
    expect(await ended()).toBe(3);
    expect(term.get_text()).toBe(Array.from({ length: 20_000 }, (_, n) => `${n + 1} äöü`).join('\n'));
  });

  test('tells of the title and the bell, and lets no sequence through to the real terminal', async () => {
    const { ui, term, ended } = await terminal();
    const heard = [];
    term.on('terminal_title', (_, title) => heard.push(title));
    term.on('terminal_bell', () => heard.push('bell'));
    term.start('printf', [String.raw`\033]2;Hello\007\007\033]52;c;aGk=\007`]);
    await ended();
    expect(heard).toEqual(['Hello', 'bell']);
    expect(ui.output()).not.toMatch(/Hello|\]52/);
  });

  test('answers questions about the cursor and the background', async () => {
    const { ui } = await echo(String.raw`\033[6n\033]11;?\007`);
    await ui.wait_for('^[[1;1R^[]11;rgb:1818/1b1b/2222^[\\');
  });

  test('shows the cursor where the program has it, while it runs', async () => {
    const { ui, term, ended } = await terminal(
      String.raw`printf 'ab'; read x; printf '\033[?25lhidden'; read x; printf '\033[?25h'`,
    );
    await ui.wait_for('ab');
    expect(ui.cursor()).toEqual({ x: 2, y: 0, visible: true });
    term.send('\r');
    await ui.wait_for('hidden');
    expect(ui.cursor().visible).toBe(false);
    term.send('\r');
    await ended();
    expect(ui.cursor().visible).toBe(false);
  });

  test('tells the program of a resize', async () => {
    const { ui } = await terminal('while stty size; do read x; done');
    await ui.wait_for('6 30');
    await ui.resize(50, 9);
    await ui.press('enter');
    await ui.wait_for('9 50');
  });
});

describe('input', () => {
  test('sends keys as an xterm does, those of the desktop too', async () => {
    const { ui } = await echo();
    await ui.type('aé日');
    await ui.press(
      'tab',
      'enter',
      'backspace',
      'ctrl+c',
      'ctrl+p',
      'escape',
      'up',
      'ctrl+left',
      'f10',
      'f6',
      'alt+b',
    );
    await ui.wait_for('^I^M^?^C^P^[^[[A^[[1;5D^[[21~^[[17~^[b');
    expect(ui.screen()).toContain('>aM-CM-)M-fM-^WM-%^I');
  });

  test("leaves Ctrl+Alt keys, and no others, to the frame's commands", async () => {
    const { ui, frame } = await echo(String.raw`\033[?1h`);
    const ran = [];
    frame.add_commands(
      ['ctrl+alt+t', 'ctrl+s', 'x'].map((key) => ({ name: key, title: key, key, run: () => ran.push(key) })),
    );
    await ui.press('ctrl+alt+t', 'ctrl+s', 'x', 'up');
    await ui.wait_for('>^Sx^[OA');
    expect(ran).toEqual(['ctrl+alt+t']);
  });

  test('Ctrl+Alt+O takes the focus out, and the program hears of it', async () => {
    const { ui, frame } = await echo(String.raw`\033[?1004h`);
    const button = new win.buttonWindow(frame, 2, 0, 0, 'Ok');
    await ui.press('ctrl+alt+o');
    expect(frame.get_focus()).toBe(button);
    await ui.wait_for('>^[[O');
  });

  test('a paste is bracketed if the program asks, and is only text', async () => {
    const { ui, term } = await echo(String.raw`\033[?2004h`);
    await ui.paste('a\nb');
    term.set_clipboard('c\x1b[201~\x03d');
    await ui.press('shift+insert');
    await ui.wait_for('^[[200~a^Mb^[[201~^[[200~c[201~d^[[201~');
  });

  test('a long paste arrives whole', async () => {
    const file = join(folder(), 'got');
    const text = 'ü0123456789'.repeat(20_000);
    const { ui, ended } = await terminal(
      `stty raw -echo; echo ready; head -c ${Buffer.byteLength(text)} > ${file}`,
    );
    await ui.wait_for('ready');
    await ui.paste(text);
    await ended();
    expect(readFileSync(file, 'utf8')).toBe(text);
  });

  test('the mouse goes to a program that asks for it, unless Shift is held', async () => {
    const { ui } = await echo(String.raw`\033[?1003h\033[?1006h`);
    await ui.drag([2, 1], [4, 2]);
    await ui.wheel([0, 0], 1);
    await ui.click([0, 0], { button: 'right' });
    await ui.hover([5, 5]);
    await ui.wait_for('>^[[<0;3;2M^[[<32;5;3M^[[<0;5;3m^[[<65;1;1M^[[<2;1;1M^[[<2;1;1m');
    await ui.wait_for((screen) => screen.replaceAll('\n', '').includes('<35;6;6M'));
    await ui.drag([0, 0], [2, 0], { shift: true });
    expect(ui.clipboard()).toBe('>^[');
  });

  test('the wheel is arrow keys for a full-screen program', async () => {
    const { ui } = await echo(String.raw`\033[?1049h`);
    await ui.wheel([0, 0], -1);
    await ui.wait_for('>^[[A^[[A^[[A');
  });
});

describe('scrollback and selection', () => {
  test('scrolls back, stays there while output comes, and returns at a key', async () => {
    const { ui, term } = await terminal('stty -echo; seq 30; read x; seq 31 45; read x', { scrollback: 25 });
    await ui.wait_for('30');
    await ui.press('shift+pageup');
    await ui.wheel([0, 0], -1);
    expect(ui.screen()).toMatchInlineSnapshot(`
      18                           ▴
      19
      20
      21                           █
      22
      23                           ▾
    `);
    await ui.drag([0, 0], [5, 1]);
    term.send('\r');
    await ui.wait_for(() => term.get_text().endsWith('45'));
    await ui.write('');
    expect(ui.screen()).toMatch(/^18/);
    expect(term.get_selected_text()).toBe('18\n19');
    expect(term.get_text()).toMatch(/^16\n/);
    await ui.type('x');
    expect(ui.screen()).toBe('41\n42\n43\n44\n45\n');
  });

  test('a drag, a double click and a triple click copy', async () => {
    const long = 'see (/a/path/that-is-longer/than/the/window.txt) 日本語';
    const { ui, frame, ended } = await terminal(`echo '${long}'; echo next`);
    await ended();
    await ui.click('path', { count: 2 });
    expect(ui.clipboard()).toBe('/a/path/that-is-longer/than/the/window.txt');
    expect(ui.cell(5, 0).bg).toBe(frame.get_colors().selected_back);
    await ui.click('see', { count: 3 });
    expect(ui.clipboard()).toBe(long);
    const { x, y } = ui.find('本');
    await ui.drag([1, 2], [x + 1, y]);
    expect(ui.clipboard()).toBe('本語\nne');
  });

  test('the keys can select, and the program gets none of them', async () => {
    const { ui, term } = await echo(String.raw`one\r\ntwo\r\n`);
    await ui.press('ctrl+alt+space', 'x', 'up', 'up', 'shift+down', 'shift+end', 'enter', 'z');
    expect(ui.clipboard()).toBe('ne\ntwo');
    await ui.wait_for(() => term.get_text() === 'one\ntwo\n>z');
  });

  test('the context menu selects all and copies', async () => {
    const { ui, ended } = await terminal('seq 12', { rows: 10 });
    await ended();
    await ui.click([3, 0], { button: 'right' });
    await ui.click('Select All');
    await ui.press('shift+f10');
    await ui.click('Copy');
    expect(ui.clipboard()).toBe('1\n2\n3\n4\n5\n6\n7\n8\n9\n10\n11\n12');
  });
});

describe('the program', () => {
  test('gets its arguments, folder and environment as they are', async () => {
    const { term, ended } = await terminal('', { env: { TMUX: 'outer', KEPT: 'kept' } });
    const cwd = folder();
    term.start('sh', ['-c', 'echo "$1 $TERM $KEPT $ADDED$TMUX"; pwd', 'sh', '$(id); *'], {
      cwd,
      env: { ADDED: 'added' },
    });
    await ended();
    expect(term.get_text()).toBe(`$(id); * xterm-256color kept added\n${cwd}`);
  });

  test('that cannot start is named in an error', async () => {
    const { term } = await terminal();
    const cwd = folder({ plain: '' });
    expect(() => term.start('no-such-program')).toThrow('There is no program "no-such-program"');
    expect(() => term.start('./plain', [], { cwd })).toThrow('./plain is not executable');
    expect(() => term.start('sh', [], { cwd: join(cwd, 'gone') })).toThrow('There is no folder');
    term.start('cat');
    expect(() => term.start('cat')).toThrow('running a program already');
  });

  test('can be followed by another, whatever modes it left', async () => {
    const { ui, term, ended } = await terminal(
      String.raw`echo first; printf '\033[?1049h\033[?1000h\033[31mfull'; kill -9 $$`,
    );
    expect(await ended()).toBe(137);
    term.start('sh', ['-c', 'echo second; read x']);
    await ui.wait_for('first\nsecond');
    await ui.click('second', { count: 2 });
    expect(ui.clipboard()).toBe('second');
  });

  test('is hung up on when its window goes', async () => {
    const note = join(folder(), 'note');
    const { ui, term } = await terminal(
      `trap 'touch ${note}; exit' HUP; echo ready; while :; do sleep 1; done`,
    );
    await ui.wait_for('ready');
    const pid = term.get_pid();
    term.destroy_wnd();
    await vi.waitFor(() => expect(isAlive(pid)).toBe(false), 10_000);
    expect(existsSync(note)).toBe(true);
  });

  test('is killed if it ignores that', async () => {
    const { ui, term, ended } = await terminal("trap '' HUP; echo ready; while :; do sleep 1; done");
    await ui.wait_for('ready');
    term.stop();
    expect(await ended()).toBe(137);
    expect(term.is_running()).toBe(false);
  });
});
