/** A monkey at the desktop. SEED=7 EVENTS=100000 makes it a longer search. */
import * as fs from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import * as win from 'wintui';
import { folder, open } from '../harness.js';
import { event, expectNoStaleCells, stopTheClock } from './monkey.js';

const EVENTS = Number(process.env.EVENTS ?? 4000);
const BATCH = 8;
const APPS = ['notepad', 'notepad a.js b.log', 'gallery', 'lights', 'tutor', 'manager'];
/** These would end the run, start a shell, or work on files that the monkey chooses. */
const FORBIDDEN = /(cmd|fexplore|shutdown)\.cjs$/;

/** Whatever path the monkey types or browses to, nothing is written outside its folder. */
function confineTo(root) {
  const nodeFs = process.getBuiltinModule('node:fs');
  const cwd = process.cwd();
  process.chdir(root);
  for (const method of [
    'openSync',
    'mkdirSync',
    'renameSync',
    'writeFileSync',
    'readdirSync',
    'opendirSync',
  ]) {
    const real = nodeFs[method];
    vi.spyOn(nodeFs, method).mockImplementation((path, ...rest) => {
      const isOwn =
        typeof path !== 'string' ||
        path.startsWith(root) ||
        (method === 'openSync' && !/[wa+]/.test(rest[0])) ||
        (method === 'readdirSync' && path.endsWith('themes'));
      if (!isOwn) throw Object.assign(new Error('EACCES: permission denied, open'), { code: 'EACCES' });
      return real(path, ...rest);
    });
  }
  const children = process.getBuiltinModule('node:child_process');
  for (const method of ['spawn', 'execFile'])
    vi.spyOn(children, method).mockImplementation(() => expect.unreachable('A program was started'));
  vi.spyOn(win.terminalWindow.prototype, 'start').mockImplementation(() => {});
  onTestFinished(() => (vi.restoreAllMocks(), process.chdir(cwd)));
}

function appsOf(desktop) {
  const apps = [];
  for (let app; (app = desktop.get_next_app_frame(app));) apps.push(app);
  return apps;
}

test(
  `${EVENTS} random events give no error, lose no focus and leave no stale cell`,
  { timeout: 60_000 + EVENTS * 20 },
  async () => {
    const root = folder({
      'a.js': 'function f(a) {\n  return [a, "漢字"]; // note\n}\n'.repeat(40),
      'b.log': '12:00:00 ERROR one\u00a0two\n12:00:01 INFO (three)\n'.repeat(40),
      'win.ini': '[keys]\nquit = none\nlock = none\n[notepad]\nautostart = regex-styler, bracket-highlighter',
    });
    confineTo(root);
    stopTheClock();
    let desktop;
    const ui = await open(
      () => {
        const frame = win.create_app_frame();
        desktop = frame.get_desktop();
        // It keeps the desktop from quitting.
        frame.on_quit = () => true;
        return frame.run_app();
      },
      { desktop: true, cols: 100, rows: 30, env: { WIN_HOME: root } },
    );
    const log = join(root, 'win.log');
    const events = fc.sample(event, { numRuns: EVENTS, unbiased: true });
    const errors = () =>
      (fs.existsSync(log) ? fs.readFileSync(log, 'utf8').match(/^\d{4}-.*\n(?: {4}at .*\n)+/gm) : null) ?? [];

    for (let done = 0; done < EVENTS; done += BATCH) {
      if (done % 400 === 0) {
        await ui.resize(100, 30);
        for (let tries = 0; tries < 12 && desktop.get_active_frame() instanceof win.popupFrame; tries++)
          await ui.write('\x1b[27u');
        expect(
          desktop.get_active_frame(),
          `a modal is stuck at event ${done}:\n${ui.screen()}`,
        ).not.toBeInstanceOf(win.popupFrame);
        for (const app of appsOf(desktop).slice(3))
          if (app.get_app_path().endsWith('.cjs')) desktop.drop_app(app);
        await desktop.run_app(...APPS[(done / 400) % APPS.length].split(' '));
      }
      for (const each of events.slice(done, done + BATCH)) {
        await (typeof each === 'string' ? ui.write(each) : ui.resize(...each));
        for (const app of appsOf(desktop)) if (FORBIDDEN.test(app.get_app_path())) desktop.drop_app(app);
      }
      await ui.write('');
      expect(errors(), `at event ${done}:\n${ui.screen()}`).toEqual([]);
      expect(desktop.get_active_frame(), `the focus is lost at event ${done}`).toBeDefined();
      expectNoStaleCells(ui, desktop, `event ${done}`);
    }
  },
);
