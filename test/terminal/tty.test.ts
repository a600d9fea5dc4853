import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { appSource } from '../desktop/apps.js';
import { inPty, until } from './pty.js';

const THEN_READ = '"$NODE" "$WIN" app.js; echo ended; read -r line; echo "read [$line]"; read -r line';

test.each([0, 60])('mouse reports that are %i ms on their way do not reach the shell', async (latency) => {
  const pty = inPty(THEN_READ, { 'app.js': appSource() }, { latency });
  await until(() => expect(pty.text).toContain('in App'));
  let reports = 0;
  const mouse = setInterval(() => {
    if (pty.screen.xterm.modes.mouseTrackingMode === 'none') return;
    pty.send('\x1b[<35;10;5M');
    if (++reports === 20) pty.send('\x11');
  }, 5);
  onTestFinished(() => clearInterval(mouse));
  await until(() => expect(pty.text).toContain('ended'));
  pty.send('typed\r');
  await until(() => expect(pty.text).toContain('read ['));
  expect(pty.text).toBe('ended\ntyped\nread [typed]');
});

test('keys that are typed while the app ends are left for the shell', async () => {
  const busyUntilTyped = `frame.on_quit = () => {
    const fs = process.getBuiltinModule('node:fs');
    fs.writeFileSync('quitting', '');
    while (!fs.existsSync('typed'));
  };`;
  const pty = inPty(THEN_READ, { 'app.js': appSource(busyUntilTyped) }, { cols: 30, rows: 5 });
  await until(() => expect(pty.text).toContain('in App'));
  pty.send('\x11');
  await until(() => expect(existsSync(`${pty.cwd}/quitting`)).toBe(true));
  pty.send('next command\n');
  setTimeout(() => writeFileSync(`${pty.cwd}/typed`, ''), 50);
  await until(() => expect(pty.text).toContain('read [next command]'));
});

/** Fills the screen with new colours on every tick, and counts the ticks in a file, until a key is typed. */
const FLOOD = `
  const fs = process.getBuiltinModule('node:fs');
  let ticks = 0;
  const timer = setInterval(() => {
    fs.writeFileSync('ticks', ++ticks + ' ' + process.pid);
    frame.invalidate();
  }, 5);
  frame.add_commands([{ name: 'stop', title: 'Stop', key: 'f2', run: () => { clearInterval(timer); ticks = 'stopped'; frame.invalidate(); } }]);
  frame.draw = (gdi) => {
    for (let y = 3; y < 50; y++) for (let x = 0; x < 200; x += 8) {
      gdi.set_colors(win.rgb(x, y, Math.floor(Math.random() * 255)));
      gdi.write(String(ticks).padEnd(8), x, y);
    }
  };`;

async function stalled(script, answers = false) {
  const pty = inPty(
    script,
    { 'app.js': appSource(FLOOD) },
    { cols: 200, rows: 50, answers, env: { COLORTERM: 'truecolor' } },
  );
  const state = () =>
    /(\d+) (\d+)/
      .exec(readFileSync(`${pty.cwd}/ticks`, 'utf8'))
      .slice(1)
      .map(Number);
  await until(() => expect(pty.text).toContain('in App'));
  pty.child.pause();
  const [before, pid] = await until(state);
  await until(() => expect(state()[0]).toBeGreaterThan(before + 150));
  return { pty, pid };
}

test.each([
  ['answers probes', true],
  ['never answers', false],
])('a terminal that %s, and then stops reading, holds up no timer and no key', async (_, answers) => {
  const { pty } = await stalled('exec "$NODE" "$WIN" app.js', answers);
  pty.child.write('\x1bOQ');
  pty.child.resume();
  await until(() => expect(pty.text.match(/stopped/g)).toHaveLength(47 * 25));
});

test('a frame that was half sent when the app quit is finished, and the terminal comes back', async () => {
  const { pty } = await stalled('"$NODE" "$WIN" app.js; echo ended; read -r line');
  pty.child.write('\x11');
  pty.child.resume();
  await until(() => expect(pty.text).toBe('ended'));
  const count = (sequence) => pty.output.split(sequence).length;
  expect(count('\x1b[?2026l')).toBe(count('\x1b[?2026h'));
});

test('a signal ends a program whose terminal has stopped reading', async () => {
  const { pty, pid } = await stalled('"$NODE" "$WIN" app.js; echo $? > status');
  process.kill(pid, 'SIGTERM');
  await until(() => expect(readFileSync(`${pty.cwd}/status`, 'utf8')).toBe('143\n'));
});

test('an app that starts to read standard input gets the keys too', async () => {
  const listens = `
    const input = new win.inputWindow(frame, { y: 4, width: 20, focus: true });
    const heard = new win.labelWindow(frame, { y: 5, width: 20 });
    input.on('input_edit', () => {
      if (input.get_text() === 'é') process.stdin.on('data', (text) => heard.set_text('heard ' + text));
    });`;
  const pty = inPty(THEN_READ, { 'app.js': appSource(listens) });
  await until(() => expect(pty.text).toContain('in App'));
  pty.send('é');
  await until(() => expect(pty.text).toContain('é'));
  pty.send('ü');
  await until(() => expect(pty.text).toMatch(/éü\s+heard ü/));
});
