// A process monitor: win examples/monitor/app.ts
import { execFile } from 'node:child_process';
import { cpus } from 'node:os';
import { promisify } from 'node:util';
import * as win from 'wintui';

const SAMPLES = 60;

async function listProcesses(): Promise<[pid: number, cpu: number, megabytes: number, command: string][]> {
  const { stdout } = await promisify(execFile)('ps', ['-A', '-o', 'pid=,pcpu=,rss=,comm=']);
  return [...stdout.matchAll(/^ *(\d+) +(\S+) +(\d+) (.*)$/gm)].map(([, pid, cpu, rss, command = '']) => [
    Number(pid),
    Number(cpu),
    Math.round(Number(rss) / 1024),
    command,
  ]);
}

/** Returns a function that measures how busy the processors were since its last call, in percent. */
function loadMeter(): () => number {
  let last = { busy: 0, all: 0 };
  return () => {
    const now = { busy: 0, all: 0 };
    for (const { times } of cpus()) {
      now.busy += times.user + times.nice + times.sys;
      now.all += times.user + times.nice + times.sys + times.idle;
    }
    const load = (100 * (now.busy - last.busy)) / (now.all - last.all || 1);
    last = now;
    return load;
  };
}

export default async function main(): Promise<void> {
  const frame = win.create_app_frame();
  frame.dress('Processes');
  const chart = new win.lineChartWindow(frame, { range: { min: 0, max: 100 } });
  const filter = new win.inputWindow(frame, { banner: 'Type to filter', focus: true });
  const table = new win.tableWindow(frame, {
    columns: [
      { title: 'PID', width: 8, align: 'right' },
      { title: 'CPU %', width: 8, align: 'right' },
      { title: 'MB', width: 8, align: 'right' },
      'Command',
    ],
    sort: [2, true],
    // Rows come and go, and the cursor stays on its process.
    row_key: ([pid]) => pid,
    accessible_name: 'Processes',
  });
  const status = new win.statusBarWindow(frame, { parts: ['F8 End process'] });
  const measure = loadMeter();
  const loads = Array<number>(SAMPLES).fill(NaN);
  let processes = await listProcesses();

  function show(): void {
    const rows = processes.filter((row) => row.join(' ').includes(filter.get_text()));
    table.set_rows(rows);
    status.set_text(`${rows.length} of ${processes.length} processes`);
  }

  async function end(): Promise<void> {
    const [pid, , , command] = table.get_row() ?? [];
    if (pid && (await win.cmndlg.confirm(frame, 'End Process', `End ${command} (${pid})?`)))
      process.kill(Number(pid));
  }

  frame.on_timer = async () => {
    loads.shift();
    loads.push(measure());
    chart.set_series([{ name: 'Processor %', values: loads }]);
    processes = await listProcesses();
    show();
    frame.start_timer(1);
  };
  frame.add_commands([{ name: 'monitor.end', title: 'End Process', key: 'f8', run: end }]);
  filter.on('input_edit', show);
  win.set_layout(
    frame,
    win.column([{ item: chart, size: '1fr' }, filter, { item: table, size: '2fr' }, status]),
  );
  show();
  frame.start_timer(0.1);
  await frame.run_app();
}
