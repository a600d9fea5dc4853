import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as win from 'wintui';
import { mount } from './mount.js';

const RED = '\x1b[1;31mred\x1b[m';
const link = (address, text) => `\x1b]8;;${address}\x1b\\${text}\x1b]8;;\x1b\\`;
const cellOf = (ui, text) => ui.cell(ui.find(text).x, ui.find(text).y);

test('labels, buttons and titles show styled text, and give its plain text', async () => {
  const { ui, frame, control, picture } = await mount(
    (frame) => new win.labelWindow(frame, { y: 1, text: win.styled(`a ${RED} label`) }),
  );
  frame.dress(win.styled(['A ', { text: 'title', italic: true }]));
  const button = new win.buttonWindow(frame, 1, 0, 2, win.styled({ text: 'Go', color: win.ansi(2) }));
  new win.labelWindow(frame, { y: 3, text: RED });
  expect(await picture()).toMatchInlineSnapshot(`
    A title        x
    a red label
    Go
    ␛[1;31mred␛[m
  `);
  expect([control.get_text(), button.get_text(), frame.get_text()]).toEqual(['a red label', 'Go', 'A title']);
  expect(ui.cell(2, 1)).toMatchObject({ fg: win.ansi(1), bold: true });
  expect(ui.cell(0, 1)).toMatchObject({ fg: control.get_color(), bold: false });
  expect([cellOf(ui, 'Go').fg, cellOf(ui, 'title').italic]).toEqual([win.ansi(2), true]);
  control.enable(false);
  await picture();
  expect(ui.cell(2, 1).fg).toBe(frame.get_colors().disabled_text);
});

test('a theme colour follows the theme', async () => {
  const text = win.styled({ text: 'x', color: 'wnd_accent' });
  const { ui, frame, control, picture } = await mount((frame) => new win.labelWindow(frame, { text }));
  frame.get_colors().wnd_accent = win.rgb(1, 2, 3);
  control.invalidate();
  await picture();
  expect(ui.cell(0, 0).fg).toBe(win.rgb(1, 2, 3));
});

test('only colours, attributes and links survive, and an address holds no control character', async () => {
  const others = '\x1b[2J\x1bc\x1b]0;title\x07\x1bPq#0\x1b\\\x1b_Gi=1\x1b\\\x1b(0\x1b]52;c;eA==\x07';
  expect(String(win.styled(`a${others}b`))).toBe('ab');
  const text = win.styled([
    win.styled(link('https://example.com/a', '\x1b[31ma\x1b[ma')),
    { text: 'b', link: 'https://example.com/\x1b]0;x\x07' },
    win.styled(link('https://example.com/\x9c', 'c')),
  ]);
  const { ui } = await mount((frame) => new win.labelWindow(frame, { text }));
  const links = [0, 1, 2, 3].map((x) => ui.cell(x, 0).link);
  expect(links).toEqual(['https://example.com/a', 'https://example.com/a', undefined, undefined]);
});

test('a mistake in a span is named', () => {
  expect(() => win.styled([{ text: 'a', colour: 1 }])).toThrow('Did you mean "color"?');
  expect(() => win.styled([{ text: 'a', color: 'wnd_acent' }])).toThrow('Did you mean "wnd_accent"?');
});

test('it is measured, cut and wrapped as its plain text is, wherever its spans end', () => {
  const piece = fc.string({
    unit: fc.constantFrom('a', ' ', '\n', '東', '\u0301', '👩', '\u200d'),
    maxLength: 5,
  });
  fc.assert(
    fc.property(fc.array(piece), fc.integer({ min: 1, max: 9 }), (pieces, cells) => {
      const text = win.styled(pieces.map((text, index) => ({ text, bold: index % 2 === 0 })));
      expect(text.wrap(cells).map(String)).toEqual(win.string.wrap(pieces.join(''), cells));
      expect(text.ellipsize(cells).width).toBeLessThanOrEqual(cells);
      expect(text.runs.reduce((sum, run) => sum + win.styled([run.text]).width, 0)).toBe(text.width);
    }),
  );
});

test('a subclass with its own get_text or get_styled_text keeps its title', async () => {
  const { frame, picture } = await mount((frame) => new win.window(frame));
  frame.get_text = () => 'The document';
  frame.get_styled_text = () => 'Something else';
  frame.dress('Title');
  expect(await picture()).toContain('Title');
});

test.each([
  ['a\x9b2Jb\x9d0;title\x9cc', 'abc'],
  ['a\x07\x08\x00\x7f\x85b\tc\r\nd', 'ab\tc\r\nd'],
  ['cut\x1b[38;5', 'cut'],
  ['cut\x1b]8;;https://exam', 'cut'],
  ['a\x1b]0;never ended\nnext line', 'a]0;never ended\nnext line'],
])('of %j only the text survives', (output, text) => {
  expect(win.styled(output).text).toBe(text);
});

test('styled says what to do in place of a template, or a colour by name', () => {
  expect(() => win.styled`a${1}`).toThrow('no template tag');
  expect(() => win.styled({ text: 'a', color: 'red' })).toThrow('use win.colors');
});
