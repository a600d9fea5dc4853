import { expect, test } from 'vitest';
import { show } from '../harness.js';

/** Draws `see here.`, with `here` linked to whatever `address` gives. */
function linking(address, options = {}) {
  return show((frame) => {
    frame.draw = (gdi) => {
      gdi.write('see ', 0, 0);
      gdi.set_style({ link: address() });
      gdi.write('here', 4, 0);
      gdi.set_style();
      gdi.write('.', 8, 0);
    };
  }, options);
}

test('only the linked text has the address, and a new address alone is sent', async () => {
  let address = 'https://a.test/';
  const { ui, frame } = await linking(() => address);
  const links = () => [3, 4, 7, 8].map((x) => ui.cell(x, 0).link);
  expect(links()).toEqual([undefined, address, address, undefined]);
  for (address of ['https://b.test/', undefined]) {
    frame.invalidate();
    await ui.write('');
    expect(links()).toEqual([undefined, address, address, undefined]);
  }
});

test.each([
  ['file:///é b', 'file:///%C3%A9%20b'],
  ['https://a.test/\x1b]0;title\x07', undefined],
  ['https://a.test/\x9c', undefined],
  ['https://a.test/\n', undefined],
  [`https://a.test/${'a'.repeat(2000)}`, undefined],
  ['', undefined],
])('address %#: is sent as printable ASCII, or not at all', async (address, sent) => {
  const { ui } = await linking(() => address);
  expect([ui.screen().trim(), ui.cell(4, 0).link]).toEqual(['see here.', sent]);
  expect(ui.output().includes('\x1b]8')).toBe(sent !== undefined);
});

test.each(['linux', 'vt100'])('TERM=%s gets the text alone', async (TERM) => {
  const { ui } = await linking(() => 'https://a.test/', { env: { TERM } });
  expect([ui.screen().trim(), ui.output().includes('a.test')]).toEqual(['see here.', false]);
});
