import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import * as win from 'wintui';
import { folder, open, show } from '../harness.js';

class askPopup extends win.popupFrame {
  on_create(current) {
    this.dress('Set Title');
    this.input = new win.inputWindow(this, 201, 1, 2, 14, current);
    this.input.set_sel(0, -1);
    this.input.set_focus();
    this.input.on('input_enter', () => this.close(this.input.get_text()));
    this.move(undefined, undefined, 16, 6);
    return true;
  }
}

const titled = () =>
  show(
    (frame) => {
      frame.dress('Hello');
      const rename = new win.buttonWindow(frame, 1, 2, 2, ' Rename ');
      rename.on('btn_click', async () => {
        const answer = await new askPopup(frame).do_modal(frame.get_text());
        if (answer !== win.ID_CLOSE) frame.set_title(answer);
      });
      rename.set_focus();
    },
    { cols: 30, rows: 8 },
  );

test('a popup is centred over its owner, which is disabled meanwhile', async () => {
  const { ui, frame } = await titled();
  await ui.press('enter');
  expect(ui.screen()).toMatchInlineSnapshot(`
    Hello            x
              Set Title   x
       Rena│              │
           │Hello         │
           │              │
           │              │
           ╰──────────────╯
  `);
  const popup = frame.get_popup();
  expect([
    frame.is_enabled(),
    frame.create_popup(5, 5),
    popup.get_owner() === frame,
    frame.get_active_frame() === popup,
  ]).toEqual([false, undefined, true, true]);
  await ui.click(3, 2);
  await ui.press('escape');
  expect([frame.get_popup(), frame.get_text(), frame.get_focus().get_id()]).toEqual([undefined, 'Hello', 1]);
});

test('what is typed behind the key that opens a dialog goes into it, and what follows goes back', async () => {
  const { ui, frame } = await titled();
  await ui.type('\nOne\n\nTwo\n');
  expect([frame.get_text(), frame.get_popup()]).toEqual(['Two', undefined]);
});

test('input waits for a popup whose on_create is slow', async () => {
  const { ui, frame, made: button } = await show((frame) => new win.buttonWindow(frame, 1, 0, 0, 'Go'));
  const popup = () =>
    Object.assign(new askPopup(frame), {
      async on_create() {
        await sleep(20);
        return askPopup.prototype.on_create.call(this, '');
      },
    });
  button.on('btn_click', async () => frame.set_text(await popup().do_modal()));
  await ui.type('\nlate\n');
  expect(frame.get_text()).toBe('late');
});

test('popups nest, and each gives its own result', async () => {
  const { ui, frame } = await titled();
  const outer = new askPopup(frame);
  const results = [outer.do_modal('outer'), new askPopup(outer).do_modal('inner')];
  await ui.type('b\na\n');
  expect(await Promise.all(results)).toEqual(['a', 'b']);
});

test('on_create can refuse, and on_close can veto, also later', async () => {
  const { ui, frame } = await titled();
  expect(
    await Object.assign(frame.create_popup(9, 4), { on_create: () => false }).do_modal(),
  ).toBeUndefined();
  const popup = new askPopup(frame);
  const result = popup.do_modal('');
  popup.on_close = () => true;
  expect(popup.close(1)).toBe(false);
  popup.on_close = async () => !(await win.cmndlg.confirm(popup, 'Sure', 'Close it?', true));
  await ui.press('escape');
  await ui.wait_for('Close it?');
  await ui.press('enter');
  expect(await result).toBe(win.ID_CLOSE);
});

test('a popup is dragged by its title, stays on the screen, and gets its size back', async () => {
  const { ui, frame } = await titled();
  await ui.press('enter');
  const place = () => frame.get_popup().get_wnd_rect().unpack();
  await ui.drag('Set Title', [29, 7]);
  expect(place()).toEqual([14, 2, 16, 6]);
  await ui.resize(10, 3);
  expect(place()).toEqual([0, 0, 10, 3]);
  await ui.resize(40, 10);
  expect(place()).toEqual([12, 2, 16, 6]);
});

test('a popup ends with its owner', async () => {
  const { frame } = await titled();
  const result = new askPopup(frame).do_modal('');
  frame.destroy_wnd();
  expect(await result).toBeUndefined();
});

test('next_wnd and prior_wnd follow the z order', async () => {
  const { frame, made } = await show((frame) => [1, 2, 3].map((id) => new win.window(frame, id)));
  made[1].enable(false);
  const found = [
    frame.next_wnd(),
    frame.next_wnd(made[0]),
    frame.next_wnd(made[0], true),
    frame.prior_wnd(),
    frame.prior_wnd(made[0]),
  ];
  expect(found.map((wnd) => wnd?.get_id())).toEqual([1, 2, 3, 3, undefined]);
});

test('on_quit can keep an app, whichever way it is closed', async () => {
  const { ui, frame } = await titled();
  let asked = 0;
  frame.on_quit = () => ++asked < 4;
  await ui.click(29, 0);
  await ui.press('ctrl+alt+x', 'ctrl+q');
  expect([asked, ui.screen()]).toEqual([3, expect.stringContaining('Rename')]);
  await ui.press('ctrl+q');
  expect(await ui.wait_for_exit()).toBe(0);
});

test('an error in on_create rejects run_app', async () => {
  const main = () => Object.assign(win.create_app_frame(), { on_create: () => JSON.parse('{') }).run_app();
  await expect(open(main)).rejects.toThrow(SyntaxError);
});

test('a command has its key, unless it is disabled or win.ini gives another', async () => {
  const runs = [];
  const command = (name, key, enabled) => ({ name, title: name, key, enabled, run: () => runs.push(name) });
  const { ui, frame } = await show(
    (frame) => frame.add_commands([command('a.on', 'f2'), command('a.off', 'f3', () => false)]),
    { env: { WIN_HOME: folder({ 'win.ini': '[keys]\nA.Moved = f4, ctrl+e' }) } },
  );
  frame.add_commands([command('a.moved', 'f5')]);
  await ui.press('f2', 'f3', 'f4', 'f5', 'ctrl+e');
  expect(runs).toEqual(['a.on', 'a.moved', 'a.moved']);
  expect([frame.run_command('a.off'), frame.remove_command('a.on'), frame.run_command('a.on')]).toEqual([
    false,
    true,
    false,
  ]);
});
