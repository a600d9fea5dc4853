// Panes over live data: win examples/dashboard/app.ts [PODS]
import * as win from 'wintui';
import { Cluster, type Pod } from './cluster.js';

const STATES = {
  running: win.styled({ text: 'running', color: 'syntax_string' }),
  starting: win.styled({ text: 'starting', color: 'syntax_number' }),
  failing: win.styled({ text: 'failing', color: 'syntax_error', bold: true }),
};

/** An item for each team or service among some pods. It carries its name, which the table is filtered by. */
function itemsBy(field: 'team' | 'service', pods: Pod[]): win.TreeItem<string>[] {
  return [...new Set(pods.map((pod) => pod[field]))].sort().map((name) => {
    const own = pods.filter((pod) => pod[field] === name);
    const item = { text: `${name} (${own.length})`, data: name };
    return field === 'team' ? { ...item, children: itemsBy('service', own) } : item;
  });
}

export function createDashboard(cluster: Cluster): win.applicationFrame {
  const frame = win.create_app_frame();
  frame.dress('Cluster');

  /** A titled box around one control. */
  function pane<Control extends win.window>(text: string, make: (box: win.window) => Control) {
    const box = new win.groupWindow(frame, { text, show_focus: true });
    const control = make(box);
    win.set_layout(box, win.column([control]));
    return [box, control] as const;
  }

  const [teamPane, teams] = pane('Teams', (box) => new win.treeWindow<string>(box));
  const [podPane, pods] = pane('Pods', (box) => new win.tableWindow(box, { multi_select: true }));
  const [loadPane, load] = pane('Mean CPU %', (box) => new win.sparklineWindow(box, { height: 4 }));
  const [newsPane, news] = pane('Events', (box) => new win.logWindow(box));
  const footer = new win.footerWindow(frame);

  // Keys keep the selection on its record when the data is set again.
  teams.set_row_key((item) => item.data);
  pods.set_options({
    columns: ['Pod', 'Team', 'State', { title: 'CPU %', width: 8, align: 'right' }],
    row_key: ([name]) => name,
    sort: [4, true],
    striped: true,
    focus: true,
  });

  function showPods(): void {
    const group = teams.get_selected()?.data;
    const shown = cluster.pods.filter((pod) => !group || pod.team === group || pod.service === group);
    pods.set_rows(shown.map((pod) => [pod.name, pod.team, STATES[pod.state], pod.cpu]));
  }

  function refresh(line?: string): void {
    teams.set_items([{ text: `all (${cluster.pods.length})` }, ...itemsBy('team', cluster.pods)]);
    showPods();
    load.add_value(cluster.pods.reduce((sum, pod) => sum + pod.cpu, 0) / cluster.pods.length);
    if (line) news.add_line(line);
  }

  async function restart(): Promise<void> {
    const names = pods.get_selection().map((index) => String(pods.get_row(index)?.[0]));
    if (names.length === 0) return;
    const confirmed = await win.cmndlg.confirm(frame, 'Restart', `Restart ${names.join(', ')}?`);
    if (!confirmed) return;
    pods.set_selection([]);
    for (const name of names) cluster.replace(name);
  }

  cluster.onChange = refresh;
  teams.on('selection_change', showPods);
  pods.on('marks_lost', (_, names) => frame.toast(`No longer marked: ${names.join(', ')}`));
  frame.add_commands([{ name: 'pods.restart', title: 'Restart', key: 'f8', run: restart }]);

  const top = win.row([{ item: teamPane, size: 20 }, podPane]);
  const bottom = win.row([loadPane, newsPane]);
  win.set_layout(frame, win.column([top, { item: bottom, size: 6 }, footer]));
  refresh();
  return frame;
}

export default async function main([size = '200']: string[]): Promise<void> {
  if (!/^[1-9]\d*$/.test(size)) throw new Error(`The number of pods must be a whole number, not "${size}"`);
  const cluster = new Cluster(Number(size));
  const frame = createDashboard(cluster);
  setInterval(() => cluster.tick(), 500); // It is cleared when the app ends.
  await frame.run_app();
}
