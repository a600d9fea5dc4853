// The manual's own samples, as they run.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { launch } from '../../dist/testing.js';

function sample(page, index, options) {
  const text = readFileSync(new URL(`../../docs/${page}.md`, import.meta.url), 'utf8');
  const path = join(process.env.HOME, `${page}.ts`);
  writeFileSync(path, [...text.matchAll(/^```ts\n([^]*?)^```/gm)][index][1]);
  return launch(path, options);
}

export default {
  async tutorial() {
    const ui = await sample('tutorial', 1, {
      args: ['Sow peas', 'Mend the gate', 'Net the cherries'],
      cols: 64,
      rows: 12,
    });
    await ui.click('Net the');
    await ui.press('ctrl+d');
    return ui;
  },
  layout: () => sample('layout', 0, { cols: 64, rows: 14 }),
};
