import { mkdirSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as win from '../../dist/index.js';
import { launch } from '../../dist/testing.js';

const FILES = {
  'beds/north.md': '',
  'photos/june.jpg': '',
  'harvest.csv': 'crop,kilos\n'.repeat(420),
  'plan.md':
    '# Spring\n\n- Sow peas in March\n- Prune the pear tree\n- Mend the gate\n\n# Summer\n\n- Net the cherries\n',
  'rain.ts': `/** How much to water each bed, given the week's rain. */
export interface Bed {
  name: string;
  area: number; // square metres
}

const WANTED_MM = 25;

export function litres(beds: Bed[], rain: number[]): Map<string, number> {
  const fallen = rain.reduce((sum, day) => sum + day, 0);
  const missing = Math.max(0, WANTED_MM - fallen);
  if (missing === 0) {
    console.log('It has rained enough');
  }
  return new Map(beds.map(({ name, area }) => [name, area * missing]));
}
`,
  'pump.log': Array.from({ length: 60 }, (_, n) => {
    const bed = ['north', 'south', 'herbs'][n % 3];
    const what =
      n % 7 === 3 ? 'WARN  low pressure in' : n % 11 === 6 ? 'ERROR valve stuck in' : 'INFO  watered';
    return `2025-06-0${1 + Math.floor(n / 10)} 06:${10 + ((n * 4) % 40)}:00 ${what} "${bed}"\n`;
  }).join(''),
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

/** The desktop with some apps as windows: each is its command line and its rectangle. */
async function desktopWith(apps, options) {
  let desktop;
  const main = () => {
    const frame = win.create_app_frame();
    desktop = frame.get_desktop();
    frame.on_create = () => false;
    return frame.run_app();
  };
  const ui = await launch(main, { desktop: true, ...options });
  for (const [[app, ...args], place] of apps) {
    await desktop.run_app(app, args);
    desktop.get_active_app_frame().move(...place);
  }
  await ui.wait_for('▾ export');
  return ui;
}

const inGarden = (name) => join(garden(), name);

function themed(theme) {
  return () =>
    desktopWith(
      [
        [
          ['notepad', inGarden('rain.ts')],
          [1, 0, 56, 13],
        ],
      ],
      { theme, cols: 58, rows: 15 },
    );
}

export default {
  ...Object.fromEntries(
    ['dark', 'light', 'turbo', 'high-contrast', 'classic'].map((name) => [`theme-${name}`, themed(name)]),
  ),
  /** As on a light terminal. A screenshot has those of a dark one for the terminal's own two colours. */
  async 'theme-terminal'() {
    const ui = await themed('terminal')();
    const screenshot = () =>
      ui.screenshot().replaceAll('#000000', '#ffffff').replaceAll('#d0d0d0', '#000000');
    return { screenshot, close: () => ui.close() };
  },
  async home() {
    const files = ['rain.ts', 'beds/north.md', 'harvest.csv', 'water.sh', 'plan.md'].map(inGarden);
    const ui = await desktopWith(
      [
        [
          ['fexplore', garden()],
          [0, 0, 60, 12],
        ],
        [
          ['notepad', ...files],
          [0, 0, 60, 12],
        ],
      ],
      { cols: 96, rows: 26 },
    );
    await ui.press('alt+h');
    await ui.wait_for('~/garden/beds');
    return ui;
  },
  async desktop() {
    const apps = [
      [
        ['fexplore', inGarden('plan.md')],
        [1, 0, 108, 28],
      ],
      [
        ['notepad', inGarden('rain.ts'), inGarden('plan.md')],
        [19, 11, 85, 14],
      ],
    ];
    const ui = await desktopWith(apps, { cols: 110, rows: 30 });
    await ui.wait_for('harvest.csv');
    return ui;
  },
  async notepad() {
    const ui = await launch('notepad', {
      args: [inGarden('rain.ts'), inGarden('plan.md')],
      cols: 96,
      rows: 22,
    });
    await ui.press('ctrl+f');
    await ui.type('missing');
    await ui.wait_for(/of 3|3 match/);
    return ui;
  },
  async scripts() {
    const ui = await launch('notepad', { args: [inGarden('pump.log')], cols: 96, rows: 16 });
    await ui.press('ctrl+p');
    await ui.type('regex-styler\n');
    await ui.press('alt+shift+f');
    await ui.type('herbs');
    await ui.wait_for((screen) => !screen.includes('north'));
    return ui;
  },
  async dialog() {
    const main = () => {
      const frame = win.create_app_frame();
      void win.cmndlg.open_file(frame, `${garden()}/`);
      return frame.run_app();
    };
    const ui = await launch(main, { rows: 20 });
    await ui.wait_for('plan.md');
    return ui;
  },
  async lights() {
    return launch('lights', { cols: 60, rows: 19 });
  },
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
    const ui = await launch('gallery', { args: ['line chart'], cols: 96, rows: 28 });
    const { x, y } = ui.find('const xs');
    await ui.wait_for(() => ui.cell(x, y).fg !== ui.cell(x + 9, y).fg);
    return ui;
  },
};
