import { expect, test } from 'vitest';
import { launch } from 'wintui/testing';
import { createDashboard } from './app.js';
import { Cluster } from './cluster.js';

test('restarts the pods that were marked, however the rows have moved since', async () => {
  const cluster = new Cluster(10);
  const ui = await launch(() => createDashboard(cluster).run_app(), { cols: 72, rows: 20 });
  await ui.click('cart-6');
  await ui.press('space');
  await ui.click('db-3', { ctrl: true });
  cluster.pods = cluster.pods.map((pod) => ({ ...pod, cpu: 80 - pod.cpu }));
  cluster.replace('db-3');
  await ui.wait_for('No longer marked: db-3');

  await ui.press('f8');
  await ui.wait_for('Restart cart-6?');
  await ui.click('Ok');
  await ui.wait_for('replaces cart-6');
  await ui.close();
});

test('keeps a team open and chosen while time passes', async () => {
  const cluster = new Cluster(10);
  const ui = await launch(() => createDashboard(cluster).run_app(), { cols: 72, rows: 16 });
  await ui.click('data (4)');
  await ui.press('right');
  for (let step = 0; step < 12; step++) cluster.tick();
  await ui.write('');
  expect(ui.screen()).toMatchInlineSnapshot(`
    Cluster                                x
    ┏ Teams ━━━━━━━━━━━┓┌ Pods ────────────────────────────────────────────┐
    ┃  all (10)        ┃│ Pod          │Team        │State       │ CPU % ↓││
    ┃▾ data (4)        ┃│ queue-4       data         running            76 │
    ┃│   db (2)        ┃│ db-8          data         running            26 │
    ┃│   queue (2)     ┃│ db-13         data         running            21 │
    ┃▸ edge (2)        ┃│ queue-14      data         running            18 │
    ┃▸ shop (4)        ┃│                                                  │
    ┗━━━━━━━━━━━━━━━━━━┛└──────────────────────────────────────────────────┘
    ┌ Mean CPU % ──────────────────────┐┌ Events ──────────────────────────┐
    │                       ▆█ ▇▂▅▆▂ ▅▅││queue-14 replaces cart-6         ▴│
    │                       ██▇█████▆██││proxy-15 replaces proxy-5         │
    │                      ████████████││cart-16 replaces db-3            █│
    │                     ▁████████████││search-17 replaces search-7      ▾│
    └──────────────────────────────────┘└──────────────────────────────────┘
     F8 Restart  Ctrl+P Command Palette  Ctrl+Q Quit
  `);
  await ui.close();
});
