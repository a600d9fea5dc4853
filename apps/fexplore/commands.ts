/** The explorer's commands, and the menus that offer them. */
import * as win from 'wintui';
import type { Actions } from './actions.js';
import { ORDERS, type FolderView } from './folder-view.js';
import type { Entry } from './listing.js';
import { openTerminal, openWith, runProgram } from './open.js';

const items = (...names: string[]): string[] =>
  names.map((name) => (name === '-' ? name : `fexplore.${name}`));

// prettier-ignore
export const MENUS: win.Menu[] = [
  { title: '&File', items: [...items('open', 'open_with', 'run', 'terminal', '-', 'new_folder', 'new_file', 'rename', 'delete', '-'), 'close'] },
  { title: '&Edit', items: items('cut', 'copy', 'paste', '-', 'copy_to', 'move_to', '-', 'mark_all', 'copy_path') },
  { title: '&View', items: items('preview', 'hidden', 'filter', 'refresh', '-', ...ORDERS.map((order) => `sort_${order}`)) },
  { title: '&Go', items: items('up', 'back', 'home', 'go_to') },
];
// prettier-ignore
export const CONTEXT_MENU = items('open', 'open_with', '-', 'cut', 'copy', 'paste', '-', 'rename', 'delete', '-', 'new_folder', 'terminal');

type Row = [
  name: string,
  title: string,
  key: string | string[],
  action: Omit<win.Command, 'name' | 'title' | 'key'>,
];

/** What the commands need of the explorer's window. */
interface Explorer extends win.applicationFrame {
  readonly view: FolderView;
  readonly actions: Actions;
  readonly showsPreview: boolean;
  readonly canGoBack: boolean;
  openCurrent(): unknown;
  togglePreview(): unknown;
  editFilter(): unknown;
  editPath(): unknown;
  goUp(): unknown;
  goBack(): unknown;
  goTo(folder: string): unknown;
}

export function commandsOf(explorer: Explorer): win.Command[] {
  const { view, actions } = explorer;
  // In a text field, the keys for cut, copy and paste are the field's.
  const inList = (): boolean => explorer.get_focus() === view;
  const onChosen = (run: () => unknown, when = (): boolean => true): Row[3] => ({
    enabled: () => when() && view.chosen.length > 0,
    run,
  });
  const onCurrent = (run: (entry: Entry) => unknown, suits = (_entry: Entry): boolean => true): Row[3] => ({
    enabled: () => view.current !== undefined && suits(view.current),
    run: () => view.current && run(view.current),
  });
  const sortBy = (column: number): Row[3] => ({
    checked: () => view.get_sort()[0] === column,
    run: () => view.sort(column, view.get_sort()[0] === column ? !view.get_sort()[1] : column > 1),
  });
  const allRows = (): number[] => Array.from({ length: view.count() }, (_, row) => row + 1);
  // prettier-ignore
  const rows: Row[] = [
    ['open', '&Open', 'enter', { enabled: inList, run: () => explorer.openCurrent() }],
    ['open_with', 'Open &With…', 'ctrl+o', onCurrent((entry) => openWith(explorer, entry), (entry) => !entry.isFolder)],
    ['run', 'R&un in a Terminal', 'f9', onCurrent((entry) => runProgram(explorer, entry), (entry) => entry.isProgram)],
    ['terminal', 'Terminal &Here', 'ctrl+t', { run: () => openTerminal(explorer, view.folder) }],
    ['new_folder', 'New &Folder…', 'f7', { run: () => actions.create('folder') }],
    ['new_file', '&New File…', 'ctrl+n', { run: () => actions.create('file') }],
    ['rename', '&Rename…', 'f2', onCurrent((entry) => actions.rename(entry))],
    ['delete', '&Delete…', ['delete', 'f8'], onChosen(() => actions.delete(), inList)],
    ['cut', 'Cu&t', 'ctrl+x', onChosen(() => actions.clip('move'), inList)],
    ['copy', '&Copy', 'ctrl+c', onChosen(() => actions.clip('copy'), inList)],
    ['paste', '&Paste', 'ctrl+v', { enabled: () => inList() && actions.clipping !== undefined, run: () => actions.paste() }],
    ['copy_to', 'C&opy To…', 'f5', onChosen(() => actions.send('copy'))],
    ['move_to', '&Move To…', 'f4', onChosen(() => actions.send('move'))],
    ['mark_all', 'Mark &All', 'ctrl+a', { enabled: inList, run: () => view.set_selection(allRows()) }],
    ['copy_path', 'Copy the Pat&h', [], onChosen(() => explorer.set_clipboard(view.chosen.map(({ path }) => path).join('\n')))],
    ['preview', '&Preview', 'f3', { checked: () => explorer.showsPreview, run: () => explorer.togglePreview() }],
    ['hidden', '&Hidden Files', 'alt+.', { checked: () => view.showsHidden, run: () => (view.showsHidden = !view.showsHidden) }],
    ['filter', '&Filter', 'ctrl+f', { run: () => explorer.editFilter() }],
    ['refresh', '&Refresh', 'ctrl+r', { run: () => view.refresh() }],
    ['sort_name', 'Sort by &Name', [], sortBy(1)],
    ['sort_size', 'Sort by &Size', [], sortBy(2)],
    ['sort_date', 'Sort by &Date', [], sortBy(3)],
    ['up', '&Up', 'backspace', { enabled: inList, run: () => explorer.goUp() }],
    ['back', '&Back', 'alt+left', { enabled: () => explorer.canGoBack, run: () => explorer.goBack() }],
    ['home', '&Home Folder', 'alt+home', { run: () => explorer.goTo(win.fs.resolve('~')) }],
    ['go_to', '&Go to a Path', 'ctrl+l', { run: () => explorer.editPath() }],
  ];
  return rows.map(([name, title, key, action]) => ({ name: `fexplore.${name}`, title, key, ...action }));
}
