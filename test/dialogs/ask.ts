import { show } from '../harness.js';

/** An app with a dialog up, which `open` starts. `answer` is the promise that `open` gave. */
export async function ask(open, options = {}) {
  const { ui, frame } = await show(() => {}, { cols: 46, rows: 12, ...options });
  const answer = open(frame);
  await ui.write('');
  return { ui, frame, answer };
}
