// A 64x32 grid of 50 layers: from a change to the bytes for the terminal.
import * as win from '../../dist/index.js';
import { Block, Frame, gridWindow, LampState, Mask, VariableBlockRenderer } from '../../dist/shado.js';
import { launch } from '../../dist/testing.js';
import { typical } from '../timing.mjs';

const [COLUMNS, ROWS, LAYERS] = [64, 32, 50];
const BUDGET = { unit: 'ms', base: 4, baseName: 'the budget' };

/** Every layer covers the whole grid and none is opaque, so that no lamp can be skipped. */
function veil(seed) {
  const block = new Block(COLUMNS + 1, ROWS);
  for (let n = 0; n < block.width * ROWS; n++) {
    const blend = (n * 7 + seed) % 3 === 0 ? -0.9 : 0.9;
    const state = new LampState(((n * 31 + seed * 17) % 16) / 15, blend);
    block.setLamp((n % block.width) + 1, Math.floor(n / block.width) + 1, state);
  }
  return block;
}

function stack(layers, wrap = (block) => block) {
  const frame = new Frame();
  for (let layer = 0; layer < layers; layer++) frame.add(wrap(veil(layer)), 1, 1);
  return frame;
}

/** The typical time of `draw`, after each shift of the top layer. */
const median = (frame, draw, settle) =>
  typical(100, (run) => (frame.moveTo(frame.get(1), run % 2, 1), draw()), settle);

async function redraw(frame) {
  let grid;
  const main = async () => {
    const app = win.create_app_frame();
    grid = new gridWindow(app, 1, 0, 0, COLUMNS, ROWS, frame);
    await app.run_app();
  };
  const ui = await launch(main, { cols: 2 * COLUMNS, rows: ROWS });
  const time = await median(
    frame,
    () => grid.update(true),
    () => ui.write(''),
  );
  await ui.close();
  return time;
}

function render(frame) {
  const renderer = new VariableBlockRenderer(COLUMNS, ROWS, { led() {}, refresh() {} });
  return median(frame, () => renderer.render(frame));
}

export default async function measure() {
  const nested = stack(LAYERS, (block) => new Mask(new Frame().add(block, 1, 1), 1, 1, COLUMNS + 1, ROWS));
  const [flat, deep, one] = [await redraw(stack(LAYERS)), await redraw(nested), await redraw(stack(1))];
  return [
    { name: 'Redraw 64x32 lamps, 50 blocks', value: flat, ...BUDGET },
    { name: 'The same, each in a frame in a mask', value: deep, ...BUDGET },
    { name: 'Redraw 64x32 lamps, 50 blocks', value: flat, unit: 'ms', base: one, baseName: '1 block' },
    { name: 'Render them to a device', value: await render(stack(LAYERS)), ...BUDGET },
  ];
}
