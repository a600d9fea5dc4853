import { expect, test } from 'vitest';
import { open } from '../harness.js';

/** On this screen each lamp takes 4 by 2 cells. */
const start = () => open('lights', { cols: 60, rows: 14 });
const cellOf = (x, y) => [21 + 4 * x, 3 + 2 * y];
const PLACES = Array.from({ length: 25 }, (_, n) => [n % 5, Math.floor(n / 5)]);
const board = (ui) => PLACES.map((place) => ui.cell(...cellOf(...place)).char === '█');
const flips = ([x, y]) => PLACES.map(([a, b]) => Math.abs(a - x) + Math.abs(b - y) <= 1);
const pressed = (lamps, place) => flips(place).map((flip, n) => flip !== lamps[n]);

/** Tries each way of pressing the top row, and chases the lights down from there. */
function solve(lamps) {
  for (let top = 0; top < 32; top++) {
    let left = lamps;
    const presses = PLACES.filter(
      (place, n) => (n < 5 ? (top >> n) & 1 : left[n - 5]) && (left = pressed(left, place)),
    );
    if (!left.includes(true)) return presses;
  }
  throw new Error('The board has no solution');
}

test('a press flips a cross, and Undo and Restart take presses back', async () => {
  const ui = await start();
  const first = board(ui);
  // The first board needs three presses, so two cannot end the game.
  const [one, two] = [PLACES[0], PLACES[13]];
  await ui.click(cellOf(...one));
  expect(board(ui)).toEqual(pressed(first, one));
  await ui.click(cellOf(...two));
  await ui.press('u');
  expect([board(ui), ui.screen()]).toEqual([pressed(first, one), expect.stringContaining('Moves 1')]);
  await ui.click(cellOf(...two));
  await ui.press('r');
  expect([board(ui), ui.screen()]).toEqual([first, expect.stringContaining('Moves 0')]);
});

test('the board of every level is lit, and can be solved from what it shows', async () => {
  const ui = await start();
  for (let level = 1; level <= 16; level++) {
    expect(ui.screen()).toContain(`Level ${level} │ Moves 0`);
    expect(board(ui)).toContain(true);
    for (const place of solve(board(ui))) if (board(ui).includes(true)) await ui.click(cellOf(...place));
    expect(ui.screen()).toContain('All out!');
    await ui.press('enter');
  }
});

test('hints lead to a win, by keys alone', async () => {
  const ui = await start();
  await ui.press('right', 'space');
  for (let step = 0; step < 4 && !ui.screen().includes('All out!'); step++) await ui.press('h', 'space');
  expect(board(ui)).not.toContain(true);
  await ui.press('n');
  expect(ui.screen()).toContain('Level 2');
  await ui.press('n');
  expect(ui.screen()).toContain('Level 2');
});
