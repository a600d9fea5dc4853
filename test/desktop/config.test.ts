import { readFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import * as win from 'wintui';
import { folder, open, show } from '../harness.js';
import { appSource, desktopWith } from './apps.js';

const boot = (files, options = {}) => open(null, { env: { WIN_HOME: folder(files) }, ...options });

/** The text of the box that is in front, as one line. */
function flat(ui) {
  const { x, y } = ui.find('Error');
  const isTitle = (column) => ui.cell(column, y).bg === ui.cell(x, y).bg;
  const columns = Array.from({ length: 80 }, (_, column) => column).filter(isTitle);
  const rows = ui.screen().split('\n').slice(y);
  return rows
    .map((row) => row.slice(columns[0], columns.at(-1) + 1))
    .join(' ')
    .replace(/[│▴▾█]/g, ' ')
    .replace(/\s+/g, ' ');
}

const INI =
  'theme = light\nhome = Café; #1\n\n[colors]\nhome_back = #ff0000\n\n[launchers]\nNötes = notepad\n';

test.each([
  ['plain', INI],
  ['with a mark and CRLF', `\ufeff${INI.replaceAll('\n', '\r\n')}`],
  ['with CR', INI.replaceAll('\n', '\r')],
  ['in UTF-16LE', iconv.encode(INI, 'utf16le', { addBOM: true })],
  ['in UTF-16BE with no mark', iconv.encode(INI, 'utf16be')],
  ['in Windows-1252', iconv.encode(INI, 'windows1252')],
  [
    'in UTF-8 with a stray byte',
    Buffer.concat([
      Buffer.from('; Größe\n'),
      Buffer.from(INI.slice(0, 25), 'latin1'),
      Buffer.from(INI.slice(25)),
    ]),
  ],
  ['with spaces', INI.replace(/ = /g, '\t=   ').replace(/^|$/gm, '  ').replace('[colors]', '[ colors ]')],
  ['in capitals', INI.replace(/^(theme.*|home|\[\w+\])(_back)?/gm, (name) => name.toUpperCase())],
])('win.ini reads the same %s', async (_how, text) => {
  const ui = await boot({ 'win.ini': text });
  expect(ui.screen()).toMatch(/Café; #1\n[^]*Nötes/);
  expect([ui.cell(0, 0).bg, ui.find('Error')]).toEqual([win.rgb(255, 0, 0), undefined]);
});

test.each([
  ['thme = dark', 'win.ini:2: "thme" is not a setting here. Allowed: theme, home'],
  ['theme = pink', 'win.ini:2: There is no theme "pink". Allowed: classic, dark'],
  ['nolock = maybe', 'win.ini:2: nolock cannot be "maybe". Allowed: true, false'],
  ['just words', 'win.ini:2: "just words" is not understood'],
  ['run = nothing', 'win.ini:2: There is no app "nothing". Allowed: notepad'],
  ['pre = none.js', 'win.ini:2: none.js could not be loaded'],
  ['[colours]', 'win.ini:2: [colours] is not a section'],
  [
    '[colors]\ntitle_bak = red',
    'win.ini:3: "title_bak" is not a theme colour. Allowed: title_text, title_back',
  ],
  ['[colors]\ntitle_back = #12', 'win.ini:3: "#12" is not a colour. Allowed: #rrggbb'],
  ['[keys]\nquit = ctrl+foo', 'win.ini:3: "ctrl+foo" is not a key'],
  ['[keys]\nqiut = f4', 'win.ini:3: "qiut" is not a command. Allowed: quit'],
])('%j is reported, and the desktop starts', async (line, message) => {
  const ui = await boot({ 'win.ini': `home = Mine\n${line}` });
  expect(flat(ui)).toContain(message);
  await ui.press('enter');
  expect(ui.screen()).toMatch(/ Mine\n[^]*Edit text files/);
});

test('a win.ini past the limit is refused', async () => {
  expect(flat(await boot({ 'win.ini': ';'.repeat(4_000_001) }))).toContain('it is larger than 4 MB');
});

test('the example has no mistake, also with every line of it in force', async () => {
  const example = readFileSync(new URL('../../win.ini.example', import.meta.url), 'utf8');
  const all = example.replace(/^;(?=[\w.]+ = )(?!password|run|pre|api)/gm, '');
  expect(all).not.toBe(example);
  for (const text of [example, all]) expect((await boot({ 'win.ini': text })).find('Error')).toBeUndefined();
});

test('pre and api load before the apps, from the folder of win.ini', async () => {
  const ui = await boot({
    'win.ini': 'pre = lib/first.js\napi = lib/tools.ts\nrun = app.js "two words"',
    'lib/first.js': 'globalThis.fromPre = "pre"',
    'lib/tools.ts': 'export const word: string = "api"',
    'app.js': appSource(
      'new win.labelWindow(frame, 2, 1, 4, `${globalThis.fromPre} ${win.api.tools.word}`);',
    ),
  });
  expect(ui.screen()).toMatch(/in two words\s+pre api/);
});

test('an api counts its users', async () => {
  const home = folder({ 'counted.js': 'export const one = 1' });
  const path = `${home}/counted.js`;
  expect([await win.load_api(path), await win.load_api(path), await win.load_api(`${home}/none.js`)]).toEqual(
    [true, true, false],
  );
  win.unload_api(path);
  expect(win.api.counted.one).toBe(1);
  win.unload_api(path);
  expect(win.api.counted).toBeUndefined();
});

test('a system key can be changed', async () => {
  const ui = await boot({ 'win.ini': '[keys]\nquit = f4' });
  await ui.press('ctrl+q', 'ctrl+c');
  await ui.wait_for('Press F4 to quit');
  await ui.press('f4');
  expect(await ui.wait_for_exit()).toBe(0);
});

test('an app reads and writes its own section, and the file keeps its form', async () => {
  const text = (tab) =>
    iconv.encode(`; é\r\n[Mine]\r\nTab = ${tab}\r\nwrap = ja\r\n`, 'utf16le', { addBOM: true });
  const home = folder({ 'win.ini': text(2) });
  const { ui, made } = await show(
    () => {
      win.config.set('mine', 'tab', '8');
      const section = win.config.get_section('mine');
      return [section.integer('tab', 4, 1, 16), section.flag('wrap', true)];
    },
    { cols: 80, env: { WIN_HOME: home } },
  );
  expect([made, readFileSync(`${home}/win.ini`)]).toEqual([[8, true], text(8)]);
  expect(flat(ui)).toContain('win.ini:4: wrap cannot be "ja"');
});

test('a theme builds on its base, and a loop of bases is reported', async () => {
  const ui = await boot({
    'win.ini': 'theme = Mine',
    'themes/mine.ini': 'base = other\n[colors]\nhome_back = #010203',
    'themes/other.ini': 'base = mine\n[colors]\nhome_back = red\ntask_back = #040506',
  });
  expect(flat(ui)).toContain('other.ini:1: A theme cannot be its own base');
  expect([ui.cell(0, 0).bg, ui.cell(40, 23).bg]).toEqual([win.rgb(1, 2, 3), win.rgb(4, 5, 6)]);
});

test('a saved theme is the one of the next run', async () => {
  const { desktop, home } = await desktopWith([]);
  const theme = desktop.load_theme('turbo');
  theme.color.home_back = win.rgb(9, 8, 7);
  expect(desktop.save_theme(theme)).toBe(true);
  expect((await open(null, { env: { WIN_HOME: home } })).cell(0, 0).bg).toBe(win.rgb(9, 8, 7));
});

test('classic has the colours of WIN', async () => {
  const { desktop } = await desktopWith([], { theme: 'classic' });
  const { black, silver, yellow, blue, cyan } = win.colors;
  expect(desktop.get_colors()).toMatchObject({
    frame_back: silver,
    popup_back: yellow,
    button_back: blue,
    button_focus: cyan,
    desktop_back: black,
  });
});

test.each(['shift_jis', 'cp1251', 'big5'])(
  'a change of win.ini keeps the bytes of comments in %s',
  async (name) => {
    const comment = iconv.encode(name === 'cp1251' ? '; Настройки\n' : '; 設定\n', name);
    const root = folder({ 'win.ini': comment });
    const { ui } = await show(() => win.config.set('', 'home', 'Café 😀'), { env: { WIN_HOME: root } });
    expect(ui.screen()).not.toContain('may be');
    expect(readFileSync(`${root}/win.ini`)).toEqual(
      Buffer.concat([comment, Buffer.from('home = Café 😀\n')]),
    );
  },
);

test.each([
  ['cp1251', 'Мой рабочий стол', ''],
  ['shift_jis', 'わたしの机', ''],
  ['cp1250', 'Račun', '[notepad]\nlegacy_encoding = Windows-1250\n'],
])('win.ini and other ini files are read in %s', async (name, text, setting) => {
  const bytes = iconv.encode(`[mine]\ntitle = ${text}\n${setting}`, name);
  const root = folder({ 'win.ini': bytes, 'other.ini': iconv.encode(`title = ${text}`, name) });
  let read;
  const reading = () => {
    const own = win.config.get_section('mine').text('title', '');
    read = [
      own,
      win.fs.load_ini(`${root}/other.ini`).find('title'),
      win.string.decode(iconv.encode(text, name)),
    ];
  };
  await show(reading, { env: { WIN_HOME: root } });
  expect(read).toEqual([text, text, text]);
});

test('a setting whose encoding is unsure is reported', async () => {
  const root = folder({ 'win.ini': iconv.encode('\nhome = Račun\n', 'cp1250') });
  const ui = await open(null, { env: { WIN_HOME: root } });
  await ui.wait_for(/win.ini:2: This line was read as Windows-1252[^]*Windows-1250/);
});
