import { mkdirSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { launch } from '../../dist/testing.js';

const FILES = {
  'beds/north.md': '',
  'photos/june.jpg': '',
  'harvest.csv': 'crop,kilos\n'.repeat(420),
  'plan.md':
    '# Spring\n\n- Sow peas in March\n- Prune the pear tree\n- Mend the gate\n\n# Summer\n\n- Net the cherries\n',
  'seeds.json': '{}\n'.repeat(90),
  'soil-test.pdf': ' '.repeat(184_000),
  'water.sh': '#!/bin/sh\necho "Watering the north bed"\n',
};

/** A folder in the runner's temporary home, with dates that do not change. */
function garden() {
  const root = join(process.env.HOME, 'garden');
  Object.entries(FILES).forEach(([name, text], index) => {
    const [path, date] = [join(root, name), new Date(2025, 2, 3 + index * 4, 9 + index, 7 * index)];
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
    for (const touched of [path, dirname(path)]) utimesSync(touched, date, date);
  });
  return root;
}

export default {
  async fexplore() {
    const ui = await launch('fexplore', { args: [join(garden(), 'plan.md')], cols: 96, rows: 18 });
    await ui.wait_for('Net the cherries');
    return ui;
  },
  async cmd() {
    const args = [garden(), 'vim', '--clean', '-n', '+set number laststatus=2', '-O', 'plan.md', 'water.sh'];
    const ui = await launch('cmd', { args, rows: 14 });
    await ui.wait_for('Watering');
    return ui;
  },
  async manager() {
    return launch('manager', { rows: 22 });
  },
  async gallery() {
    return launch('gallery', { args: ['line chart'], cols: 96, rows: 28 });
  },
};
