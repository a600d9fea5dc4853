import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ansi, colors, parse_color, rect, rgb } from 'wintui';
import { BOLD } from '../../src/render/style.js';
import { parseStyled } from '../../src/render/styled-text.js';

function changed(values, method, ...args) {
  const area = new rect(...values);
  area[method](...args);
  return area.unpack();
}

test('a rect changes in place', () => {
  expect(new rect(1).unpack()).toEqual([1, 0, 0, 0]);
  expect(changed([0, 0, 4, 4], 'clip', new rect(2, 1, 9, 2))).toEqual([2, 1, 2, 2]);
  expect(changed([0, 0, 4, 4], 'clip', new rect(4, 0, 1, 1))).toEqual([0, 0, 0, 0]);
  expect(changed([1, 1, 1, 1], 'bound', new rect(3, 4, 2, 2))).toEqual([1, 1, 4, 5]);
  expect(changed([9, 9, 0, 5], 'bound', new rect(3, 4, 2, 2))).toEqual([3, 4, 2, 2]);
  expect(changed([1, 1, 2, 2], 'offset', 2, -1)).toEqual([3, 0, 2, 2]);
  expect(changed([1, 1, 0, 2], 'offset', 2, 2)).toEqual([1, 1, 0, 2]);
  expect(changed([1, 1, 2, 2], 'empty')).toEqual([0, 0, 0, 0]);
});

test('a rect leaves out its right and bottom edges', () => {
  const area = new rect(1, 1, 2, 2);
  expect([area.contains(2, 2), area.contains(3, 2), area.contains(2, 3)]).toEqual([true, false, false]);
  expect(
    [new rect(2, 2, 5, 5), new rect(3, 1, 1, 1), new rect(1, 1)].map((other) => area.overlap(other)),
  ).toEqual([true, false, false]);
});

test.each([
  ['#FF8000', rgb(255, 128, 0)],
  ['#f80', rgb(255, 136, 0)],
  ['ansi(200)', ansi(200)],
  [' Grey ', colors.gray],
  ['11', colors.blue],
  ['#12345', undefined],
  ['ansi(256)', undefined],
])('the colour %j', (text, color) => expect(parse_color(text)).toBe(color));

test('a wrong colour is named', () => {
  expect(() => rgb(0, 256, 0)).toThrow('Green must be a whole number from 0 to 255, not 256');
  expect(() => ansi(1.5)).toThrow('not 1.5');
});

test('styled text keeps its looks, and drops other sequences', () => {
  expect(parseStyled('\x1b[1;31ma\x1b[2J\x1b]0;title\x07\x1b[22;48:2::1:2:3mb\x1b[m')).toEqual([
    { text: 'a', fore: ansi(1), back: undefined, style: BOLD },
    { text: 'b', fore: ansi(1), back: rgb(1, 2, 3), style: 0 },
    { text: '', fore: undefined, back: undefined, style: 0 },
  ]);
});

test('fuzz: styled text never throws, and keeps the text between its sequences', () => {
  const junk = fc.string({
    unit: fc.constantFrom(...'\x1b[];:0123458m\x07', '38;2', '38;5', '999999999999'),
    maxLength: 30,
  });
  fc.assert(
    fc.property(junk, junk, (before, after) => {
      const runs = parseStyled(`${before}\x07é${after}`);
      expect(runs.map(({ text }) => text).join('')).toContain('é');
    }),
  );
});
