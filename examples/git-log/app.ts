// A git log browser with a diff pane: win examples/git-log/app.ts [FOLDER]
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import * as win from 'wintui';

export default async function main([folder = '.']: string[]): Promise<void> {
  const git = async (...args: string[]): Promise<string> =>
    (await promisify(execFile)('git', args, { cwd: folder, maxBuffer: 2 ** 28 })).stdout;
  const log = await git('log', '--format=%h%x00%as%x00%an%x00%s').catch((error: Error) => {
    console.error(error.message.trim());
    process.exit(1);
  });
  const commits = log
    .trimEnd()
    .split('\n')
    .map((line) => line.split('\0'));

  const frame = win.create_app_frame();
  frame.dress('Git Log');
  const split = new win.splitterWindow(frame, { direction: 'column', value: 0.35 });
  const table = new win.tableWindow(split.first, {
    columns: [
      { title: 'Commit', width: 'auto' },
      { title: 'Date', width: 'auto' },
      { title: 'Author', width: 'auto' },
      'Subject',
    ],
    rows: commits,
    focus: true,
  });
  const diff = new win.diffWindow(split.second);

  async function show(): Promise<void> {
    const row = table.get_row();
    const text = await git('show', '--no-color', '--stat', '--patch', String(row?.[0]));
    // The user may have selected another commit by now.
    if (row === table.get_row()) diff.set_text(text);
  }

  table.on('selection_change', show);
  table.on('item_activate', () => diff.set_focus());
  win.set_layout(split.first, win.column([table]));
  win.set_layout(split.second, win.column([diff]));
  win.set_layout(frame, win.column([split]));
  await Promise.all([frame.run_app(), show()]);
}
