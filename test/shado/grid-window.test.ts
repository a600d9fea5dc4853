import { describe, expect, test } from 'vitest';
import * as win from 'wintui';
import { Block, Frame, gridWindow, LampState, Mask } from 'wintui/shado';
import { show } from '../harness.js';

/** A focused grid at the top left, before a button. The object's presses are noted in `log`. */
async function grid(object, columns, rows, options = {}) {
  const log = [];
  object.press = (x, y, how) => void log.push(`${x},${y} ${how ? 'down' : 'up'}`);
  const shown = await show((frame) => {
    const lamps = new gridWindow(frame, 1, 0, 0, columns, rows, object);
    new win.buttonWindow(frame, 2, 38, 9, 'ok');
    lamps.set_focus();
    return lamps;
  }, options);
  return { ...shown, lamps: shown.made, log };
}

function ramp() {
  const block = new Block(16, 2);
  for (let level = 0; level < 16; level++) block.setLamp(level + 1, 2, new LampState(level / 15, 0));
  return block;
}

const rows = (ui, count) => ui.screen().split('\n').slice(0, count);
const mouse = (ui, x, y, end) => ui.write(`\x1b[<0;${x + 1};${y + 1}${end}`);

describe('drawing', () => {
  test.each(['dark', 'light', 'classic', 'turbo', 'high-contrast'])('%s has 16 levels', async (theme) => {
    const { ui, lamps } = await grid(ramp(), 16, 2, { theme });
    const colors = Array.from({ length: 16 }, (_, level) => ui.cell(2 * level, 1).bg);
    expect(new Set([...colors, ui.cell(35, 1).bg]).size).toBe(17);
    if (theme !== 'classic') expect(colors[15]).toBe(lamps.get_colors().wnd_accent);
  });

  test('follows a change of theme, until it has a colour of its own', async () => {
    const { ui, lamps } = await grid(ramp(), 16, 2);
    const { color } = lamps.get_desktop().load_theme('light');
    await ui.wait_for(() => ui.cell(30, 1).bg === color.wnd_accent);
    lamps.set_color(win.rgb(255, 160, 0));
    await ui.wait_for(() => ui.cell(30, 1).bg === win.rgb(255, 160, 0));
  });

  test.each([
    [{ NO_COLOR: '1' }, '··░░░░░░░░░░▒▒▒▒▒▒▒▒▒▒▓▓▓▓▓▓▓▓██'],
    [{ TERM: 'xterm' }, '··░░░░░░░░░░▒▒▒▒▒▒▒▒▒▒▓▓▓▓▓▓▓▓██'],
    [{ NO_COLOR: '1', LANG: 'en_US.ISO-8859-1' }, '..,,::;;--~~==++ooxx**%%OO&&@@##'],
  ])('with %o the levels are characters', async (env, expected) => {
    const { ui } = await grid(ramp(), 16, 2, { env });
    expect(rows(ui, 2)[1]).toBe(expected);
  });

  test('levels out of range show as the nearest', async () => {
    const block = new Block(3, 1);
    block.setLamp(2, 1, new LampState(-1, 0));
    block.setLamp(3, 1, new LampState(9, 0));
    const { ui } = await grid(block, 3, 1, { env: { NO_COLOR: '1' } });
    expect(rows(ui, 1)).toEqual(['[]··██']);
  });

  test('repaints by itself after each kind of change', async () => {
    const dot = new Block('10');
    const stack = new Frame();
    const mask = new Mask(stack, 1, 2, 9, 1);
    const { ui } = await grid(mask, 4, 2);
    for (const [change, expected] of [
      [() => stack.add(dot, 1, 2), '██'],
      [() => dot.fill(LampState.ON), '████'],
      [() => stack.moveTo(dot, 2, 2), '  ████'],
      [() => mask.setX(3), '    ██'],
      [() => stack.hide(dot), ''],
      [() => stack.show(dot), '    ██'],
      [() => mask.setY(1), ''],
      [() => mask.setY(2), '    ██'],
      [() => dot.setLamp(2, 1, LampState.OFF), ''],
      [() => mask.setX(1), '  ██'],
      [() => stack.remove(dot), ''],
    ]) {
      change();
      await ui.wait_for(() => rows(ui, 2)[1] === expected);
    }
  });

  test('lamps grow with the window, and are found there', async () => {
    const { ui, lamps, log } = await grid(new Block('010 101'), 3, 2);
    lamps.move(0, 0, 16, 4);
    await ui.wait_for('▀');
    expect(rows(ui, 4)).toEqual(['  [ ] ███', '  ▀▀▀ ▀▀▀ ▀▀▀', '  ███     ███', '  ▀▀▀ ▀▀▀ ▀▀▀']);
    await ui.click(1, 0);
    await ui.click(12, 3);
    await ui.click(14, 3);
    expect(log).toEqual(['3,2 down', '3,2 up']);
  });

  test('too many lamps are narrowed, and then scroll with the cursor', async () => {
    const { ui, lamps, log } = await grid(new Frame().add(new Block('1'), 63, 32), 64, 32);
    lamps.move(0, 0, 20, 6);
    await ui.press('end', 'pagedown');
    expect(rows(ui, 5)[4]).toMatch(/^ {17}█\+/);
    await ui.click(17, 4);
    await ui.click(5, 5);
    expect(log).toEqual(['63,32 down', '63,32 up']);
  });

  test('a grid of no lamps is empty, and wrong arguments leave no window', async () => {
    const { ui, frame, log } = await grid(new Frame(), 0, 0);
    await ui.press('right', 'enter');
    expect(() => new gridWindow(frame, 3, 0, 0, -1, 2, new Frame())).toThrow("A grid's columns");
    expect(() => new gridWindow(frame, 3, 0, 0, 2, 2)).toThrow('What a grid shows');
    expect([log, frame.children()]).toEqual([[], 2]);
  });
});

describe('input', () => {
  test('the mouse holds a button until it comes up, wherever that is', async () => {
    const { ui, lamps, log } = await grid(new Block(4, 3), 4, 3);
    lamps.on('lamp_press', (_, x, y) => log.push(`pressed ${x},${y}`));
    lamps.on('lamp_release', (_, x, y) => log.push(`released ${x},${y}`));
    await mouse(ui, 5, 1, 'M');
    expect(log).toEqual(['3,2 down', 'pressed 3,2']);
    await mouse(ui, 30, 8, 'm');
    expect(log.slice(2)).toEqual(['3,2 up', 'released 3,2']);
    expect(lamps.get_cur_lamp()).toEqual([3, 2]);
  });

  test('the keys move within the grid, and tap', async () => {
    const { ui, log } = await grid(new Block(4, 3), 4, 3);
    await ui.press('left', 'up', 'space', 'right', 'down', 'enter', 'end', 'right', 'pagedown', 'space');
    expect(log).toEqual(['1,1 down', '1,1 up', '2,2 down', '2,2 up', '4,3 down', '4,3 up']);
    expect([rows(ui, 3)[2], ui.cursor()]).toEqual(['      []', { x: 6, y: 2, visible: false }]);
    await ui.press('tab');
    expect(ui.screen()).not.toContain('[]');
  });

  test('Ctrl holds several buttons at once', async () => {
    const { ui, log } = await grid(new Block(4, 3), 4, 3);
    await ui.press('ctrl+space');
    await ui.click(2, 0, { ctrl: true });
    await ui.click(4, 0, { ctrl: true });
    await ui.press('ctrl+space');
    expect(log.splice(0)).toEqual(['1,1 down', '2,1 down', '3,1 down', '3,1 up']);
    await ui.press('escape');
    await ui.wait_for(() => log.length === 2);
    expect(log).toEqual(['1,1 up', '2,1 up']);
  });

  test.each([
    ['loses the focus', (lamps) => lamps.get_parent().get_wnd_by_id(2).set_focus()],
    ['is hidden', (lamps) => lamps.show(false)],
    ['is destroyed', (lamps) => lamps.destroy_wnd()],
    ['shows another object', (lamps) => lamps.set_object(new Frame())],
    ['is covered by a dialog', (lamps) => void lamps.get_parent().msgbox('Title', 'Text')],
  ])('no button stays down when it %s, even from inside a handler', async (_, interrupt) => {
    const block = new Block(4, 3);
    const { ui, lamps, log } = await grid(block, 4, 3);
    await ui.press('ctrl+space');
    const note = block.press;
    block.press = (x, y, how) => (note(x, y, how), how && interrupt(lamps));
    await mouse(ui, 2, 0, 'M');
    expect(log).toEqual(['1,1 down', '2,1 down', '1,1 up', '2,1 up']);
  });
});
