import * as win from 'wintui';
import { fs } from '../files/builtins.js';
import type { FolderSearch } from '../search/in-files.js';

const FIELD_WIDTH = 44;

function isFolder(path: string): boolean {
  try {
    return fs.statSync(win.fs.resolve(path)).isDirectory();
  } catch {
    return false;
  }
}

/** The dialog of Find in Files; of Replace in Files if `start` has a replacement. Comes to undefined if it is cancelled. */
export async function askFolderSearch(
  owner: win.parentFrame,
  start: FolderSearch,
): Promise<FolderSearch | undefined> {
  const replaces = start.replacement !== undefined;
  const popup = new win.popupFrame(owner);
  popup.dress(replaces ? 'Replace in Files' : 'Find in Files');
  const cells: win.LayoutItem[] = [];
  const field = (label: string, text: string, banner = ''): win.inputWindow => {
    cells.push(new win.labelWindow(popup, { text: label }));
    const input = new win.inputWindow(popup, { width: FIELD_WIDTH, text, banner });
    input.on('input_enter', () => accept());
    cells.push(input);
    return input;
  };
  const text = field('Find', start.query.text);
  const replacement = replaces ? field('Replace', start.replacement ?? '') : undefined;
  const filter = field('Files', start.filter, '*.js *.ts !node_modules');
  const folder = field('Folder', start.folder);
  const matchCase = new win.checkWindow(popup, { text: 'Match case', checked: start.query.matchCase });
  const wholeWord = new win.checkWindow(popup, { text: 'Whole word', checked: start.query.wholeWord });
  const regex = new win.checkWindow(popup, { text: 'Regex', checked: start.query.regex });
  const find = new win.buttonWindow(popup, { text: replaces ? ' Preview ' : ' Find All ' });
  const cancel = new win.buttonWindow(popup, { text: ' Cancel ' });
  let answer: FolderSearch | undefined;

  const accept = (): void => {
    const wrong = text.get_text() === '' ? text : isFolder(folder.get_text()) ? undefined : folder;
    if (wrong) return void wrong.set_focus();
    answer = {
      query: {
        text: text.get_text(),
        matchCase: matchCase.get_checked(),
        wholeWord: wholeWord.get_checked(),
        regex: regex.get_checked(),
      },
      replacement: replacement?.get_text(),
      filter: filter.get_text(),
      folder: win.fs.resolve(folder.get_text()),
    };
    void popup.close();
  };
  find.on('btn_click', accept);
  cancel.on('btn_click', () => popup.close());
  const option = (name: string, key: string, box: win.checkWindow): win.Command => ({
    name: `notepad.files_${name}`,
    title: box.get_text(),
    key,
    run: () => box.set_checked(!box.get_checked()),
  });
  popup.add_commands([
    option('match_case', 'alt+c', matchCase),
    option('whole_word', 'alt+w', wholeWord),
    option('regex', 'alt+x', regex),
  ]);
  folder.set_validator((path) => isFolder(path) || 'There is no such folder');
  replacement?.set_sel(0, -1);
  text.set_sel(0, -1);
  text.set_focus();

  const options = win.row([matchCase, wholeWord, regex], { gap: 2 });
  const form = win.grid([...cells, null, options], { columns: ['auto', '1fr'], gap: 1 });
  win.set_layout(
    popup,
    win.column([form, win.row([null, find, cancel], { gap: 1 })], { gap: 1, padding: [1, 1, 0, 1] }),
  );
  await popup.do_modal();
  return answer;
}
