/** The monkey in an app whose code fails. SEED=7 EVENTS=100000 makes it a longer search. */
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import * as win from 'wintui';
import { folder, open } from '../harness.js';
import { event, expectNoStaleCells, stopTheClock } from './monkey.js';

const EVENTS = Number(process.env.EVENTS ?? 1600);
const ROUND = 40;

const recurse = () => recurse() + 1;
const revoked = () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
};
const throwing = (make) => () => {
  throw make();
};
/** What a faulty handler does. */
const FAULTS = [
  throwing(() => new Error('faulty')),
  throwing(() => null),
  throwing(() => Object.create(null)),
  throwing(() => Symbol('faulty')),
  throwing(revoked),
  () => Promise.reject(new Error('faulty')),
  () => new Promise(() => {}),
  () => ({ width: NaN, height: -1 }),
  recurse,
];
const HANDLERS = `draw draw draw on_measure on_measure on_arrange on_scrolled on_describe on_wants_keys on_key
  on_key_inside on_char on_focus on_blur on_focus_inside on_move on_scroll on_resize on_event on_left_click
  on_left_drag on_scroll_wheel on_context_menu on_child_key on_child_focus on_frame_activate on_error move
  send_event draw_item`.split(/\s+/);
const WRONG_VALUES = ['red', null, undefined, NaN, -1, 1.5, {}, 10n];

const sabotage = fc.record({
  handlers: fc.array(fc.tuple(fc.nat(), fc.constantFrom(...HANDLERS), fc.constantFrom(...FAULTS)), {
    minLength: 1,
    maxLength: 12,
  }),
  themeKey: fc.nat(),
  themeValue: fc.constantFrom(...WRONG_VALUES),
});

function buildVictim(frame) {
  frame.dress('Victim');
  const tabs = new win.tabsWindow(frame);
  const page = tabs.add_tab('One');
  tabs.add_tab('Two');
  const list = new win.listWindow(page);
  list.set_items(Array.from({ length: 99 }, (_, row) => `row ${row}`));
  const scroller = new win.scrollWindow(page);
  const inner = Array.from({ length: 40 }, () => new win.checkWindow(scroller, 0, 0, 0, 'check'));
  const edit = new win.editWindow(page);
  const drop = new win.dropDownWindow(frame, 0, 0, 0, 0, ['a', 'b']);
  win.set_layout(scroller, win.column(inner));
  win.set_layout(page, win.row([list, scroller, edit]));
  win.set_layout(frame, win.column([drop, tabs]));
  return [frame, frame, tabs, page, list, scroller, inner[0], edit, drop];
}

test(
  `after ${EVENTS} random events in a faulty app, keys still work and the screen is right`,
  { timeout: 60_000 + EVENTS * 20 },
  async () => {
    stopTheClock();
    const home = folder({
      'win.ini':
        '[keys]\nquit = none\nlock = none\npalette = none\nmenu = none\nhome = none\ninspector = none',
    });
    let witness, input, victim, parts;
    const main = () => {
      witness = win.create_app_frame();
      witness.dress('Witness');
      input = new win.inputWindow(witness, 0, 1, 2, 20);
      victim = win.create_app_frame();
      parts = buildVictim(victim);
      for (const frame of [witness, victim]) frame.on_quit = () => true;
      return Promise.all([witness.run_app(), victim.run_app()]);
    };
    const ui = await open(main, { desktop: true, cols: 100, rows: 30, env: { WIN_HOME: home } });
    const desktop = witness.get_desktop();
    vi.spyOn(desktop, 'run_app').mockResolvedValue(false);
    const events = fc.sample(event, { numRuns: EVENTS, unbiased: true });

    for (const [round, plan] of fc.sample(sabotage, { numRuns: EVENTS / ROUND, unbiased: true }).entries()) {
      victim.set_active_top_frame();
      const spoiled = plan.handlers.map(([at, name]) => [parts[at % parts.length], name]);
      for (const [at, name, fault] of plan.handlers) parts[at % parts.length][name] = fault;
      const colors = { ...desktop.get_colors() };
      desktop.get_theme().color[Object.keys(colors)[plan.themeKey % Object.keys(colors).length]] =
        plan.themeValue;
      victim.invalidate();
      // Checked before the events, as one of them may choose another theme.
      await ui.write('');
      expect(desktop.get_colors()).toEqual(colors);
      for (const each of events.slice(round * ROUND, (round + 1) * ROUND))
        await (typeof each === 'string' ? ui.write(each) : ui.resize(...each));

      // The faults are still in place, and the other app must work all the same.
      await ui.resize(100, 30);
      for (let tries = 0; tries < 20 && desktop.get_active_frame() !== witness; tries++) {
        await ui.write('\x1b[27u');
        witness.set_window_state('maximized');
        witness.set_active_top_frame();
        await ui.write('');
      }
      await ui.write('\x1b[27u');
      witness.set_window_state('maximized');
      input.set_options({ text: '', focus: true });
      await ui.type(`round ${round}`);
      expect(ui.screen(), JSON.stringify(plan.handlers)).toContain(`round ${round}`);

      for (const [part, name] of spoiled) delete part[name];
      expectNoStaleCells(ui, desktop, `round ${round}`);
    }
  },
);
