// A git log browser with a diff pane: win examples/git-log/app.ts [FOLDER]
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import * as win from 'wintui';
import { Editor } from 'wintui/editor';

export default async function main([folder = '.']: string[]): Promise<void> {
  const git = async (...args: string[]): Promise<string> =>
    (await promisify(execFile)('git', args, { cwd: folder, maxBuffer: 2 ** 28 })).stdout;
  const log = await git('log', '--format=%h%x00%as%x00%an%x00%s');
  const commits = log
    .trimEnd()
    .split('\n')
    .map((line) => line.split('\0'));

  const frame = win.create_app_frame();
  frame.dress('Git Log');
  const split = new win.splitterWindow(frame, { direction: 'column', value: 0.35 });
  const table = new win.tableWindow(split.first, { focus: true });
  const pane = new win.editWindow(split.second);
  const diff = new Editor(pane);
  diff.ReadOnly = true;
  diff.LexerLanguage = 'diff';

  async function show(): Promise<void> {
    const row = table.get_row();
    const text = await git('show', '--no-color', '--stat', '--patch', String(row?.[0]));
    // The user may have gone on meanwhile.
    if (row === table.get_row()) diff.load(text);
  }

  table.set_columns([
    ...['Commit', 'Date', 'Author'].map((title) => ({ title, width: 'auto' as const })),
    'Subject',
  ]);
  table.set_rows(commits);
  table.on('selection_change', show);
  table.on('item_activate', () => pane.set_focus());
  win.set_layout(split.first, win.column([table]));
  win.set_layout(split.second, win.column([pane]));
  win.set_layout(frame, win.column([split]));
  await Promise.all([frame.run_app(), show()]);
}
