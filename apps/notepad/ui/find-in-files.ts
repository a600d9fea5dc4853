import * as win from 'wintui';
import { fs } from '../files/builtins.js';
import type { FolderSearch } from '../search/in-files.js';

function isFolder(path: string): boolean {
  try {
    return fs.statSync(win.fs.resolve(path)).isDirectory();
  } catch {
    return false;
  }
}

/** The dialog of Find in Files. Comes to undefined if it is cancelled. */
export async function askFolderSearch(
  owner: win.parentFrame,
  start: FolderSearch,
): Promise<FolderSearch | undefined> {
  const popup = new win.popupFrame(owner);
  const label = (text: string): win.window => new win.labelWindow(popup, 0, 0, 0, text);
  const field = (text: string, banner?: string): win.inputWindow =>
    new win.inputWindow(popup, 0, 0, 0, 44, text, banner);
  const check = (text: string, on: boolean): win.checkWindow => new win.checkWindow(popup, 0, 0, 0, text, on);
  const button = (text: string): win.buttonWindow => new win.buttonWindow(popup, 0, 0, 0, ` ${text} `);
  popup.dress('Find in Files');
  const [text, filter, folder] = [
    field(start.query.text),
    field(start.filter, '*.js *.ts !node_modules'),
    field(start.folder),
  ];
  const matchCase = check('Match case', start.query.matchCase);
  const wholeWord = check('Whole word', start.query.wholeWord);
  const regex = check('Regex', start.query.regex);
  const [find, cancel] = [button('Find All'), button('Cancel')];
  let answer: FolderSearch | undefined;

  const accept = (): void => {
    const wrong = text.get_text() === '' ? text : isFolder(folder.get_text()) ? undefined : folder;
    if (wrong) return void wrong.set_focus();
    const query = {
      text: text.get_text(),
      matchCase: matchCase.get_checked(),
      wholeWord: wholeWord.get_checked(),
      regex: regex.get_checked(),
    };
    answer = { query, filter: filter.get_text(), folder: win.fs.resolve(folder.get_text()) };
    void popup.close();
  };
  for (const input of [text, filter, folder]) input.on('input_enter', accept);
  find.on('btn_click', accept);
  cancel.on('btn_click', () => popup.close());
  folder.set_validator((path) => isFolder(path) || 'There is no such folder');
  text.set_sel(0, -1);
  text.set_focus();

  const options = win.row([matchCase, wholeWord, regex], { gap: 2 });
  const fields = [label('Find'), text, label('Files'), filter, label('Folder'), folder, null, options];
  const form = win.grid(fields, { columns: ['auto', '1fr'], gap: 1 });
  win.set_layout(
    popup,
    win.column([form, win.row([null, find, cancel], { gap: 1 })], { gap: 1, padding: [1, 1, 0, 1] }),
  );
  await popup.do_modal();
  return answer;
}
