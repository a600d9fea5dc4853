import { expect, test } from 'vitest';
import { desktopWith, picture } from './apps.js';

const place = (frame) => frame.get_wnd_rect().unpack();
const command = (ui, title) => ui.press('ctrl+p').then(() => ui.type(`${title}\n`));

test('an app fills the work area, and the task bar names it', async () => {
  const { ui, frames, front } = await desktopWith(['One', 'Two'], { rows: 5 });
  expect(picture(ui)).toMatchInlineSnapshot(`
    Two                        _ ▫ x

     in Two

     Menu  Home  Running │ One  Two                       12:00
  `);
  expect(place(frames.Two)).toEqual([0, 0, 60, 4]);
  await ui.click(' One ');
  expect(front()).toBe('One');
  await ui.press('f11');
  expect([place(frames.Two), ui.find(' Menu  Home')]).toEqual([[0, 0, 60, 5], undefined]);
});

test('windows tile and cascade, and a click raises one', async () => {
  const { ui, front } = await desktopWith(['One', 'Two', 'Three']);
  await command(ui, 'tile');
  expect(picture(ui)).toMatchInlineSnapshot(`
    Three       _ □ x              Two        _ □ x
    │                            ││                            │
    │ in Three                   ││ in Two                     │
    │                            ││                            │
    │                            ││                            │
    │                            ││                            │
    │                            │╰────────────────────────────╯
    │                            │             One        _ □ x
    │                            ││                            │
    │                            ││ in One                     │
    │                            ││                            │
    │                            ││                            │
    ╰────────────────────────────╯╰────────────────────────────╯
     Menu  Home  Running │ One  Two  Three                12:00
  `);
  await command(ui, 'cascade');
  expect(picture(ui)).toMatchInlineSnapshot(`
    One                   _ □ x
    │                         Two                   _ □ x ─────╮
    │ │                        Three                  _ □ x    │
    │ │ │                                                  │   │
    │ │ │ in Three                                         │   │
    │ │ │                                                  │   │
    │ │ │                                                  │   │
    │ │ │                                                  │   │
    ╰─│ │                                                  │   │
    │ ╰─│                                                  │   │
    │   ╰──────────────────────────────────────────────────╯   │
    │                                                          │
    ╰─ F10 Menu ─ Ctrl+Q Quit ─ Ctrl+P Commands ───────────────╯
     Menu  Home  Running │ One  Two  Three                12:00
  `);
  await ui.click(5, 0);
  await ui.type('typed');
  expect([front(), ui.find('typed')]).toEqual(['One', { x: 2, y: 2 }]);
});

test('a key cycles through all the windows, both ways', async () => {
  const { ui, front } = await desktopWith(['One', 'Two', 'Three']);
  const order = [];
  for (const key of ['f6', 'f6', 'f6', 'shift+f6']) order.push(await ui.press(key).then(front));
  expect(order).toEqual(['Two', 'One', 'Three', 'One']);
});

test('the mouse restores, moves, resizes, snaps, maximises and minimises', async () => {
  const {
    ui,
    frames: { One },
    front,
  } = await desktopWith(['One']);
  await ui.click('▫');
  expect([One.get_window_state(), place(One)]).toEqual(['normal', [8, 1, 43, 9]]);
  await ui.drag([20, 1], [15, 2]);
  await ui.drag([46, 11], [30, 8]);
  expect(place(One)).toEqual([3, 2, 27, 6]);
  await ui.drag([10, 2], [59, 5]);
  expect(place(One)).toEqual([31, 0, 28, 12]);
  await ui.resize(80, 20);
  expect(place(One)).toEqual([41, 0, 38, 18]);
  await ui.click([50, 0], { count: 2 });
  expect(One.get_window_state()).toBe('maximized');
  await ui.click('_');
  expect([One.get_window_state(), front()]).toEqual(['minimized', 'Home']);
  await ui.click('(One)');
  expect([One.get_window_state(), front()]).toEqual(['maximized', 'One']);
});

test('the keys move and resize a window, and Escape goes back', async () => {
  const {
    ui,
    frames: { One },
  } = await desktopWith(['One']);
  await ui.press('ctrl+f5', 'right', 'down', 'shift+left', 'enter');
  expect(place(One)).toEqual([9, 2, 42, 9]);
  await ui.press('ctrl+f5', 'ctrl+left', 'escape');
  expect(place(One)).toEqual([9, 2, 42, 9]);
  await command(ui, 'snap left');
  expect(place(One)).toEqual([1, 0, 28, 12]);
});

test('a title bar stays within reach, whatever moves the window or shrinks the screen', async () => {
  const {
    ui,
    frames: { One },
  } = await desktopWith(['One']);
  const isReachable = () =>
    One.y >= 0 &&
    One.y < One.get_desktop().height - 1 &&
    One.x < One.get_desktop().width - 4 &&
    One.x + One.width > 4;
  await ui.click('▫');
  await ui.drag([9, 1], [58, 13]);
  expect(isReachable()).toBe(true);
  await ui.resize(30, 6);
  expect(isReachable()).toBe(true);
  for (const [x, y] of [
    [-500, -5],
    [500, 500],
  ]) {
    One.move(x, y, 20, 4);
    await ui.write('');
    expect(isReachable()).toBe(true);
  }
});

test('a popup blocks its own app alone', async () => {
  const { ui, frames, front } = await desktopWith(['One', 'Two']);
  const closed = frames.Two.msgbox('Note', 'from two');
  await ui.click(' One ');
  await ui.type('free');
  expect([ui.find('free'), ui.find('from two')]).toEqual([{ x: 1, y: 2 }, undefined]);
  await ui.click(' Two ');
  expect(front()).toBe('Note');
  await ui.press('escape');
  await closed;
  expect(front()).toBe('Two');
});

test('a system box blocks all apps, and a second is ignored', async () => {
  const { ui, desktop, frames, front } = await desktopWith(['One', 'Two']);
  desktop.msgbox('First', 'a');
  desktop.msgbox('Second', 'b');
  await ui.click(' One ');
  await ui.press('f6');
  expect([front(), frames.One.is_enabled()]).toEqual(['First', false]);
  await ui.press('enter');
  expect(front()).toBe('Two');
});

test('the list page shows the running apps, and closing one brings the next forward', async () => {
  const { ui, desktop, frames, front } = await desktopWith(['One', 'Two']);
  await ui.press('alt+l');
  expect(picture(ui)).toMatchInlineSnapshot(`
    ╭─ Running apps ───────────────────────────────────────────╮
    │  Two                                                     │
    │  One                                                     │
    │                                                          │
    │                                                          │
    │                                                          │
    │                                                          │
    ╰─ Alt+H Home ─ F10 Menu ─ Ctrl+P Commands ─ Ctrl+Q Quit ──╯




     Menu  Home  Running │ One  Two                       12:00
  `);
  await ui.press('down', 'enter');
  const [iterator, first] = desktop.enum_apps();
  expect(
    [first, desktop.enum_apps(iterator)[1], desktop.get_next_app_frame(first)].map((frame) =>
      frame.get_text(),
    ),
  ).toEqual(['One', 'Two', 'Two']);
  await ui.press('ctrl+alt+x');
  expect(front()).toBe('Two');
  frames.Two.on_quit = () => true;
  desktop.drop_app(frames.Two);
  expect(front()).toBe('Home');
});

test('more apps than fit are behind a button', async () => {
  const { ui } = await desktopWith(['A', 'B', 'C', 'D', 'E', 'F']);
  await ui.click('+3');
  await ui.wait_for('Running apps');
});

test('the start menu, by key and by mouse', async () => {
  const { ui, front } = await desktopWith([], { ini: '[launchers]\nMine = app.js Started', rows: 18 });
  await ui.press('f10');
  expect(picture(ui)).toMatchInlineSnapshot(`
    Home
    ╭─ Apps ─ Recent ─ Running ─ Keys ─────────────────────────╮
    ╭────────────────────────────────────╮                     │
    │  Apps                            ▸ │                     │
    │  Window                          ▸ │d delete             │
    ├────────────────────────────────────┤w                    │
    │  Home Page                   Alt+H │ts code              │
    │  Running Apps List           Alt+L │                     │
    │  Full Screen                   F11 │this                 │
    │  Command Palette            Ctrl+P │the log              │
    │  Inspector                     F12 │                     │
    │  Redraw the Screen                 │                     │
    ├────────────────────────────────────┤                     │
    │  Lock                   Ctrl+Alt+K │                     │
    │  Suspend to the Shell              │                     │
    │  Quit                       Ctrl+Q │                     │
    ╰────────────────────────────────────╯mands ───────────────╯
     Menu  Home  Running │                                12:00
  `);
  await ui.press('escape');
  await ui.click('Menu');
  await ui.click('Apps');
  await ui.press('enter');
  await ui.wait_for('in Started');
  expect(front()).toBe('Started');
});

test('any size works, down to one cell and back', async () => {
  const { ui, frames } = await desktopWith(['One', 'Two']);
  await command(ui, 'tile');
  void frames.Two.msgbox('Note', 'some text');
  await ui.write('');
  const before = picture(ui);
  for (const [cols, rows] of [
    [1, 1],
    [2, 30],
    [200, 1],
    [3, 2],
    [60, 14],
  ]) {
    await ui.resize(cols, rows);
    await ui.press('f10', 'escape');
  }
  expect(picture(ui)).toBe(before);
});

test('the inspector shows the tree, the focus and the last events', async () => {
  const { ui } = await desktopWith(['One'], { cols: 80, rows: 24 });
  await ui.press('f12', 'ctrl+e');
  expect(ui.screen()).toMatch(/applicationFrame[^]*Focus.*\n.*inputWindow #1[^]*key Ctrl\+E/);
  await ui.press('f12');
  expect(ui.find('Inspector')).toBeUndefined();
});
