/** How the themes look on terminals of each colour depth. Colours are read from what the terminal was sent. */
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import * as win from 'wintui';
import { ansiIndex, channels, contrast } from '../../src/render/color.js';
import { nearestOf256 } from '../../src/render/quantize.js';
import { MemoryTerminal } from '../../src/terminal/memory-terminal.js';
import { folder, open, show } from '../harness.js';
import { desktopWith } from './apps.js';

const THEMES = ['dark', 'light', 'turbo', 'high-contrast', 'classic', 'terminal'];
const DEPTHS = {
  'true colour': {},
  '256 colours': { TERM: 'xterm-256color' },
  '16 colours': { TERM: 'xterm' },
  '8 colours': { TERM: 'linux' },
};
const { black, white } = win.colors;

// prettier-ignore
const TEXT_ON = {
  wnd_back: 'wnd_text wnd_dim wnd_accent syntax_', wnd_focus: 'wnd_text wnd_dim wnd_accent syntax_',
  frame_back: 'frame_text frame_dim frame_accent', popup_back: 'popup_text',
  button_back: 'button_text', button_focus: 'button_focus_text', check_back: 'check_text', check_focus: 'check_text',
  input_back: 'input_text input_banner', input_focus: 'input_text input_banner', input_error: 'input_text input_banner',
  selected_back: 'selected_text', selected_blur_back: 'selected_blur_text', scroll_back: 'scroll_text',
  task_back: 'task_text', task_active_back: 'task_active_text', home_back: 'home_text home_dim',
  home_item_back: 'home_item_text home_dim', home_item_selected_back: 'home_item_selected_text',
  title_back: 'title_text', title_blur_back: 'title_blur_text', close_back: 'close_text', close_focus: 'close_text',
  menu_back: 'menu_text menu_dim', menu_selected_back: 'menu_selected_text', bar_back: 'bar_text', error_back: 'error_text',
};

/** These are drawn in bold, and marked as a selection. */
const CHOSEN = /^(button_focus|selected_back|.*_selected_back|task_active_back|title_back)$/;

/** Draws each text colour of a theme on its backgrounds, and gives the cells that the terminal shows. */
async function shownPairs(theme, env) {
  const keys = Object.keys(new win.desktopTheme().color);
  const pairs = Object.entries(TEXT_ON).flatMap(([back, starts]) =>
    keys
      .filter((key) => starts.split(' ').some((start) => key.startsWith(start)))
      .map((text) => ({ text, back })),
  );
  const build = (frame) => {
    frame.draw = (gdi) =>
      pairs.forEach(({ text, back }, x) => {
        gdi.set_colors(frame.get_colors()[text], frame.get_colors()[back]);
        gdi.set_style(CHOSEN.test(back) ? { bold: true, highlight: 'selection' } : undefined);
        gdi.write('x', x, 0);
      });
  };
  const { ui } = await show(build, { theme, env, cols: pairs.length + 1, rows: 2 });
  return pairs.map((pair, x) => ({ ...pair, ...ui.cell(x, 0) }));
}

/** The least contrast that a cell has: on a dark or a light terminal, and where bold text is made bright. */
function leastContrast({ fg, bg, bold }) {
  const index = fg === undefined ? -1 : ansiIndex(fg);
  const texts = bold && index >= 0 && index < 8 ? [fg, win.ansi(index + 8)] : [fg];
  return Math.min(
    ...texts.flatMap((text) => [contrast(text ?? white, bg ?? black), contrast(text ?? black, bg ?? white)]),
  );
}

const strengthOf = (color) => Math.max(...channels(color)) - Math.min(...channels(color));

/** In degrees. */
function hueBetween(one, other) {
  const hueOf = ([red, green, blue]) => Math.atan2(0.866 * (green - blue), red - (green + blue) / 2);
  const apart = (Math.abs(hueOf(channels(one)) - hueOf(channels(other))) * 180) / Math.PI;
  return Math.min(apart, 360 - apart);
}

describe.each(THEMES)('the theme %s', (theme) => {
  test.each(Object.keys(DEPTHS))('can be read in %s', async (depth) => {
    const isFew = /^(16|8) /.test(depth);
    const least = ({ back, text }) => {
      // WIN's colours are kept as they were, its faint hint in a field too. What shows the focus must be clear.
      if (theme === 'classic') return CHOSEN.test(back) ? 3.5 : text === 'input_banner' ? 1 : 1.5;
      // No green of the sixteen can be read well on both black and white, and of eight colours no blue either.
      if (theme === 'terminal')
        return isFew && (text === 'syntax_string' || depth === '8 colours') && !CHOSEN.test(back) ? 2 : 3.5;
      return depth === '8 colours' ? 3 : isFew ? 4 : 4.5;
    };
    const poor = (await shownPairs(theme, DEPTHS[depth])).filter((cell) => leastContrast(cell) < least(cell));
    expect(poor.map((cell) => `${cell.text} on ${cell.back}: ${leastContrast(cell).toFixed(1)}`)).toEqual([]);
  });

  test.each(['256 colours', '16 colours'])(
    'keeps its greys, and the hue of its title bar, in %s',
    async (depth) => {
      const full = await shownPairs(theme, {});
      const shown = await shownPairs(theme, DEPTHS[depth]);
      const isGrey = (color) => color !== undefined && strengthOf(color) < 30;
      const tinted = shown.filter(({ bg }, index) => isGrey(full[index].bg) && strengthOf(bg) > 0);
      expect(tinted.map(({ back }) => back)).toEqual([]);
      const title = full.findIndex(({ back }) => back === 'title_back');
      expect(isGrey(shown[title].bg)).toBe(isGrey(full[title].bg));
      if (!isGrey(full[title].bg)) expect(hueBetween(shown[title].bg, full[title].bg)).toBeLessThan(25);
    },
  );

  test.each(['true colour', '256 colours', '16 colours'])(
    'shows what is chosen by its colour in %s',
    async (depth) => {
      const shown = await shownPairs(theme, DEPTHS[depth]);
      const backOf = (name) => shown.find(({ back }) => back === name).bg;
      const apart = [
        ['button_focus', 'button_back'],
        ['selected_back', 'wnd_focus'],
        ['menu_selected_back', 'menu_back'],
        ['task_active_back', 'task_back'],
      ];
      expect(apart.filter(([one, other]) => backOf(one) === backOf(other))).toEqual([]);
    },
  );
});

test.each(THEMES)(
  "in a plain xterm, the focused button of Notepad's question can be read in %s",
  async (theme) => {
    const ui = await open('notepad', { theme, env: DEPTHS['16 colours'] });
    await ui.type('x');
    await ui.press('ctrl+w');
    await ui.wait_for('Discard');
    const { x, y } = ui.find('Discard');
    const save = ui.cell(x - 5, y);
    expect([save.char, save.underline]).toEqual(['v', true]);
    expect(leastContrast(save)).toBeGreaterThan(4.5);
  },
);

test('any colour keeps its hue among the 256, and a slate grey stays grey', () => {
  const nearest = (color) => win.ansi(nearestOf256(color));
  for (const slate of ['#1f232c', '#434c60', '#5a6580', '#6b7794', '#9aa3b5', '#dde3ee'])
    expect(strengthOf(nearest(win.parse_color(slate)))).toBe(0);
  let worst = 0;
  for (let n = 0; n < 16 ** 3; n++) {
    const color = win.rgb(17 * (n >> 8), 17 * ((n >> 4) & 15), 17 * (n & 15));
    if (strengthOf(color) >= 60) worst = Math.max(worst, hueBetween(color, nearest(color)));
  }
  // The darkest colours of the cube are 60 degrees apart.
  expect(worst).toBeLessThan(31);
  for (let index = 16; index < 256; index++)
    expect(nearestOf256(win.rgb(...channels(win.ansi(index))))).toBe(index);
});

describe('colours for one depth', () => {
  const files = {
    'win.ini': 'theme = mine',
    'themes/mine.ini': readFileSync(new URL('../formats/theme-2.ini', import.meta.url)),
  };
  const colorsIn = async (env, ini = '') => {
    const root = folder({ ...files, 'win.ini': `theme = mine\n${ini}` });
    const { frame } = await show(() => {}, { env: { ...env, WIN_HOME: root } });
    const { title_back, button_focus } = frame.get_colors();
    return [title_back, button_focus];
  };
  const orange = win.rgb(255, 158, 100);

  test('may be set in win.ini too', async () => {
    const ini = '[colors.256]\ntitle_back = ansi(22)';
    expect(await colorsIn(DEPTHS['256 colours'], ini)).toEqual([win.ansi(22), orange]);
    expect(await colorsIn({}, ini)).toEqual([win.rgb(122, 47, 74), orange]);
  });

  test("replace the theme's others there, and its own replace all of its base's", async () => {
    expect(await colorsIn({})).toEqual([win.rgb(122, 47, 74), orange]);
    expect(await colorsIn(DEPTHS['256 colours'])).toEqual([win.ansi(89), orange]);
    expect(await colorsIn(DEPTHS['16 colours'])).toEqual([win.ansi(5), orange]);
  });

  test("give way to win.ini's", async () => {
    expect((await colorsIn(DEPTHS['16 colours'], '[colors]\ntitle_back = green'))[0]).toBe(win.colors.green);
  });

  test('follow the terminal that leads, when several show the desktop', async () => {
    const { frame } = await show(() => {});
    const { display } =
      frame[Object.getOwnPropertySymbols(frame).find(({ description }) => description === 'stage')];
    const full = frame.get_colors().title_back;
    const viewer = display.attach(new MemoryTerminal({ TERM: 'xterm' }, 40, 10, () => {}));
    expect(frame.get_colors().button_focus).toBe(win.ansi(14));
    display.detach(viewer);
    expect(frame.get_colors().title_back).toBe(full);
  });

  test('are kept apart when a theme is saved on such a terminal', async () => {
    const root = folder(files);
    const { frame } = await show(() => {}, { env: { TERM: 'xterm', WIN_HOME: root } });
    frame.get_theme().color.button_focus = win.colors.lime;
    frame.get_desktop().save_theme(frame.get_theme());
    const saved = (await show(() => {}, { env: { WIN_HOME: root } })).frame.get_theme();
    expect(saved).toMatchObject({
      task_bar: 'letters',
      color: { title_back: win.rgb(122, 47, 74), button_focus: win.colors.lime },
    });
    const again = await show(() => {}, { env: { TERM: 'xterm', WIN_HOME: root } });
    expect(again.frame.get_colors().title_back).toBe(win.ansi(5));
  });
});

test("a field with the terminal's background is a line to write on, and is red while it is wrong", async () => {
  const { ui } = await show(
    (frame) =>
      new win.inputWindow(frame, { width: 8, text: 'a', validator: (text) => text === 'a', focus: true }),
    { theme: 'terminal' },
  );
  expect([ui.cell(7, 0).underline, ui.cell(8, 0).underline, ui.cell(0, 0).fg, ui.cell(0, 0).bg]).toEqual([
    true,
    false,
    undefined,
    undefined,
  ]);
  await ui.type('b');
  expect(ui.cell(0, 0).fg).toBe(win.ansi(9));
});

test("the terminal's background is not shaded as if it were black", async () => {
  const { ui } = await show(
    (frame) => {
      const table = new win.tableWindow(frame, { columns: ['N'], rows: [[1], [2], [3]], striped: true });
      const diff = new win.diffWindow(frame, { texts: ['old\n', 'new\n'] });
      win.set_layout(frame, win.column([table, diff]));
    },
    { theme: 'terminal' },
  );
  const backs = ['2', '3', 'old', 'new'].map((text) => ui.cell(ui.find(text).x, ui.find(text).y).bg);
  expect(backs).toEqual([undefined, undefined, undefined, undefined]);
});

test.each(['true colour', '256 colours', '16 colours'])(
  "on the terminal's background, a current row with colours of its own can be read in %s",
  async (depth) => {
    const { ui } = await show(
      (frame) => {
        const { wnd_text, wnd_dim } = frame.get_colors();
        const dim = (text) => win.styled({ text, color: 'wnd_dim' });
        const rows = [
          [
            { text: 'name', color: wnd_text },
            { text: 'size', color: wnd_dim },
          ],
        ];
        const table = new win.tableWindow(frame, { columns: ['A', 'B'], rows, cur_sel: 1, focus: true });
        const list = new win.listWindow(frame, { items: [dim('item')], cur_sel: 1 });
        const checks = new win.checkListWindow(frame, { items: [dim('tick')], cur_sel: 1 });
        const branch = { text: 'leaf', color: wnd_dim };
        const tree = new win.treeWindow(frame, { items: [branch] });
        tree.set_selected(branch);
        win.set_layout(frame, win.column([table, list, checks, tree]));
      },
      { theme: 'terminal', env: DEPTHS[depth] },
    );
    for (const text of ['name', 'size', 'item', 'tick', 'leaf']) {
      const cell = ui.cell(ui.find(text).x, ui.find(text).y);
      expect(cell.bg, text).toBeDefined();
      expect(leastContrast(cell), text).toBeGreaterThan(3.5);
    }
  },
);

test.each(THEMES)('with 16 colours, a disabled button looks disabled in %s', async (theme) => {
  const { ui } = await show(
    (frame) => {
      const buttons = ['Y', 'N'].map((text) => new win.buttonWindow(frame, { text }));
      buttons[1].enable(false);
      win.set_layout(frame, win.column([new win.inputWindow(frame, { focus: true }), ...buttons]));
    },
    { theme, env: DEPTHS['16 colours'] },
  );
  const [enabled, disabled] = ['Y', 'N'].map((text) => ui.cell(ui.find(text).x, ui.find(text).y));
  expect([disabled.fg, disabled.bg]).not.toEqual([enabled.fg, enabled.bg]);
});

test("on the terminal's background, a search's matches and a chart's lines can be seen", async () => {
  const root = folder({ 'a.js': "'pea pea';" });
  const ui = await open('notepad', { args: [`${root}/a.js`], theme: 'terminal' });
  await ui.press('ctrl+f');
  await ui.type('pea');
  const match = () => ui.cell(ui.find("pea'").x, ui.find("pea'").y);
  await ui.wait_for(() => match().bg !== undefined);
  expect(leastContrast(match())).toBeGreaterThan(4.5);

  const series = ['one', 'two', 'three'].map((name) => ({ name, values: [1, 2] }));
  const chart = await show(
    (frame) => win.set_layout(frame, win.column([new win.lineChartWindow(frame, { series })])),
    { theme: 'terminal' },
  );
  for (const { name } of series) {
    const { x, y } = chart.ui.find(name);
    expect(leastContrast(chart.ui.cell(x - 2, y))).toBeGreaterThan(3);
  }
});

test("a program in a window is not told that the terminal's own background is black", async () => {
  const ask = String.raw`printf '\033]11;?\007\033[6n'; read x`;
  const ui = await open('cmd', { args: ['sh', '-c', ask], theme: 'terminal' });
  await ui.wait_for('^[[1;1R');
  expect(ui.screen()).not.toContain('rgb:');
});

test('a tiled window casts no shadow on its neighbour, and a floating one does', async () => {
  const { ui, frames } = await desktopWith(['One', 'Two']);
  await ui.press('ctrl+p');
  await ui.type('tile\n');
  const { frame_back } = frames.One.get_colors();
  expect(ui.cell(30, 3).bg).toBe(frame_back);
  frames.Two.move(2, 1, 27, 6);
  await ui.write('');
  expect(ui.cell(30, 3).bg).not.toBe(frame_back);
});

describe('an inline app', () => {
  async function inline(ini, options = {}) {
    let frame;
    const main = () => {
      frame = win.create_app_frame({ inline: true });
      new win.labelWindow(frame, { text: 'Hello' });
      return frame.run_app();
    };
    const ui = await open(main, { env: { WIN_HOME: folder({ 'win.ini': ini }) }, ...options });
    return { ui, frame, back: () => ui.cell(ui.find('Hello').x, ui.find('Hello').y).bg };
  }
  const turboBlue = win.rgb(0, 0, 0xaa);

  test("has the terminal's colours, unless the user has chosen a theme", async () => {
    expect((await inline('')).back()).toBeUndefined();
    expect((await inline('theme = turbo')).back()).toBe(turboBlue);
    expect((await inline('inline_theme = turbo')).back()).toBe(turboBlue);
    expect((await inline('theme = turbo\ninline_theme = terminal')).back()).toBeUndefined();
    expect((await inline('inline_theme = terminal', { theme: 'turbo' })).back()).toBe(turboBlue);
  });

  test("has the desktop's theme while it uses the whole screen", async () => {
    const { ui, frame, back } = await inline('');
    await frame.get_desktop().run_app('lights');
    expect(frame.get_colors().frame_back).toBe(win.rgb(0x1f, 0x23, 0x2c));
    frame.get_desktop().get_active_app_frame().quit_app();
    await ui.wait_for('Hello');
    expect(back()).toBeUndefined();
  });
});
