/** Random input, and what must hold after it. */
import fc from 'fast-check';
import { expect, onTestFinished, vi } from 'vitest';
import { keyBytes, mouseBytes, pasteBytes } from '../../src/terminal/input-bytes.js';
import { parseChord } from '../../src/terminal/keys.js';

const NAMES =
  'enter escape tab space backspace delete insert home end pageup pagedown up down left right up down enter tab'.split(
    ' ',
  );
const name = fc.constantFrom(
  ...NAMES,
  ...NAMES,
  ...'abcdefghijklmnoprstuvwxyz019(){}',
  ...Array.from({ length: 12 }, (_, index) => `f${index + 1}`),
);
const held = fc.constantFrom(
  '',
  '',
  '',
  '',
  '',
  'shift+',
  'ctrl+',
  'ctrl+',
  'alt+',
  'alt+shift+',
  'ctrl+alt+',
  'ctrl+shift+',
);
const key = fc
  .tuple(held, name)
  .map(([modifiers, each]) =>
    keyBytes(parseChord(modifiers + each), { kitty: true, applicationCursor: false }),
  );
const place = fc.record({ x: fc.nat(99), y: fc.nat(29) });
const mouse = (at, button, ...actions) =>
  actions.map((action) => mouseBytes({ ...at, action, button }, true)).join('');
/** The bytes of a key, a paste or a mouse action; or a new size. */
export const event = fc.oneof(
  { weight: 60, arbitrary: key },
  {
    weight: 24,
    arbitrary: fc
      .tuple(place, fc.constantFrom(1, 1, 1, 2, 3))
      .map(([at, button]) => mouse(at, button, 'down', 'up')),
  },
  { weight: 3, arbitrary: place.map((at) => mouse(at, 1, 'down', 'up', 'down', 'up')) },
  {
    weight: 5,
    arbitrary: fc
      .tuple(place, place)
      .map(([from, to]) => mouse(from, 1, 'down') + mouse(to, 1, 'drag', 'up')),
  },
  {
    weight: 5,
    arbitrary: fc
      .tuple(place, fc.constantFrom('wheel-up', 'wheel-down', 'move'))
      .map(([at, action]) => mouse(at, 0, action)),
  },
  {
    weight: 2,
    arbitrary: fc
      .string({ unit: fc.constantFrom('a', ' ', '\r', '\t', '漢', '😀', '\u0301', '\u200b', '\x07') })
      .map((text) => pasteBytes(text, true)),
  },
  {
    weight: 1,
    arbitrary: fc.oneof(
      fc.tuple(fc.integer({ min: 1, max: 100 }), fc.integer({ min: 1, max: 30 })),
      fc.constant([100, 30]),
    ),
  },
);

/** The task bar's clock must not move on between two repaints that are compared. */
export function stopTheClock() {
  for (const method of ['getHours', 'getMinutes']) vi.spyOn(Date.prototype, method).mockReturnValue(12);
  onTestFinished(() => vi.restoreAllMocks());
}

export function expectNoStaleCells(ui, desktop, when) {
  // A repaint of everything, with no turn in between for timers, must find nothing to send.
  desktop.update(true);
  const sent = ui.output().length;
  desktop.invalidate();
  desktop.update(true);
  if (ui.output().length > sent)
    expect.fail(`Stale cells at ${when}: ${JSON.stringify(ui.output().slice(sent))}\n${ui.screen()}`);
}
