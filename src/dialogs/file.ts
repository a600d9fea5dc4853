import { inputWindow } from '../controls/edit/input.js';
import { labelWindow } from '../controls/label.js';
import { listWindow } from '../controls/list.js';
import type { Color } from '../render/color.js';
import { nodeFs, nodePath } from '../system/builtins.js';
import { describeError } from '../system/errors.js';
import { expandHome } from '../system/folders.js';
import { keys } from '../terminal/keys.js';
import { ellipsizeStart } from '../text/width.js';
import type { parentFrame } from '../window/frames/parent-frame.js';
import type { Handled } from '../window/handlers.js';
import { column, set_layout } from '../window/layout/layout.js';
import { NODE } from '../window/node.js';
import type { window } from '../window/window.js';
import { dialog, type Validator } from './dialog.js';
import { commonStart, kindAt, listFolder, type FolderEntry } from './folder-listing.js';
import { confirm, input } from './questions.js';

type Flag = boolean | null;

interface Rules {
  mustExist?: boolean;
  promptOverwrite?: Flag | undefined;
  notHidden?: Flag | undefined;
  hideNewFolder?: Flag | undefined;
  validate?: Validator | null | undefined;
}

const PARENT: FolderEntry = { name: '..', kind: 'folder' };
const SUFFIXES = { folder: nodePath.sep, file: '', 'broken link': '  (broken link)' };
const asTyped = ({ name, kind }: FolderEntry): string => name + (kind === 'folder' ? nodePath.sep : '');

/** A field for a name or a path, over a list of what fits the text that is typed. Tab completes it. */
class fileDialog extends dialog<string> {
  readonly #rules: Rules;
  readonly #where = new labelWindow(this);
  readonly #name = new inputWindow(this, 1, 0, 0, 0, '', 'Name or path; Tab completes');
  readonly #list = new listWindow<FolderEntry>(this, 2);
  readonly #note = new labelWindow(this);
  #folder = '';
  /** The folder that the list shows: `#folder`, or one that the typed path leads to. */
  #listed: { folder: string; entries: FolderEntry[]; problem: string } = {
    folder: '',
    entries: [],
    problem: '',
  };
  #matches: FolderEntry[] = [];
  #followsList = false;

  constructor(
    owner: parentFrame,
    title: string,
    path: string | null | undefined,
    rules: Rules,
    back?: Color | null,
  ) {
    super(owner, title, back);
    this.#rules = rules;
    const buttons = this.addButtons([
      ['Ok', () => this.#accept()],
      ['Cancel', () => this.close()],
      ...(rules.hideNewFolder ? [] : [['New folder', () => this.#makeFolder()] as const]),
    ]);
    set_layout(
      this,
      column([this.#where, this.#name, { item: null, size: 1 }, this.#list, this.#note, buttons], {
        padding: [0, 1],
      }),
    );
    this.#name.on('input_edit', () => this.#followsList || this.#filter());
    this.#name.on('input_enter', () => this.#accept());
    this.#list.on('selection_change', () => this.#takeSelection());
    this.#list.on('list_double_click', () => this.#accept());
    this.#list.on('list_click', () => this[NODE].stage.lastInput === 'key' && this.#accept());
    this.#name.set_focus();
    void this.on_resize();

    const start = this.#resolve(path ?? '.');
    let folder = start;
    while (kindAt(folder) !== 'folder' && folder !== nodePath.dirname(folder))
      folder = nodePath.dirname(folder);
    this.#enter(folder, nodePath.relative(folder, start));
  }

  #resolve(typed: string): string {
    return nodePath.resolve(this.#folder, expandHome(typed, this[NODE].stage.display.terminal.env));
  }

  /** The typed text, as the folders that it names and the start of a name in the last. */
  get #typed(): [folders: string, start: string] {
    const text = this.#name.get_text();
    const cut = Math.max(text.lastIndexOf('/'), text.lastIndexOf(nodePath.sep)) + 1;
    return [text.slice(0, cut), text.slice(cut)];
  }

  #setName(text: string): void {
    this.#followsList = true;
    this.#name.set_text(text);
    this.#followsList = false;
  }

  #enter(folder: string, name = ''): void {
    this.#folder = folder;
    this.#listed.folder = '';
    this.#showFolder();
    this.#setName('');
    this.#filter();
    this.#setName(name);
    this.#name.set_sel(0, -1);
  }

  #showFolder(): void {
    this.#where.set_text(ellipsizeStart(this.#folder, this.width - 4));
  }

  #filter(): void {
    const [folders, start] = this.#typed;
    const folder = this.#resolve(folders);
    if (folder !== this.#listed.folder) {
      try {
        this.#listed = { folder, entries: listFolder(folder), problem: '' };
      } catch (error) {
        this.#listed = { folder, entries: [], problem: `Cannot read the folder: ${describeError(error)}` };
      }
    }
    const prefix = start.toLowerCase();
    const hides = this.#rules.notHidden && !start.startsWith('.');
    this.#matches = this.#listed.entries.filter(
      ({ name }) => name.toLowerCase().startsWith(prefix) && !(hides && name[0] === '.'),
    );
    const up = start === '' && folder !== nodePath.dirname(folder) ? [PARENT] : [];
    this.#list.reset_content();
    for (const entry of [...up, ...this.#matches])
      this.#list.add_string(entry.name + SUFFIXES[entry.kind], entry);
    this.#name.set_error(false);
    this.#note.set_text(this.#listed.problem);
  }

  #takeSelection(): void {
    const entry = this.#list.get_data();
    if (!entry) return;
    const { folder } = this.#listed;
    // With `./` a name such as `~` stays a name.
    const start =
      folder !== this.#folder ? nodePath.join(folder, nodePath.sep) : entry.name === '~' ? './' : '';
    this.#setName(start + asTyped(entry));
  }

  /** Gives whether there was anything to add. */
  #complete(): boolean {
    const [folders, start] = this.#typed;
    const fitting = this.#matches.filter(({ name }) => name.toLowerCase().startsWith(start.toLowerCase()));
    const exact = fitting.filter(({ name }) => name.startsWith(start));
    const completed = commonStart((exact.length > 0 ? exact : fitting).map(asTyped));
    if (folders + start === '' || completed.length < start.length || completed === start) return false;
    this.#name.set_text(folders + completed);
    return true;
  }

  #refuse(reason: string): void {
    this.#name.set_error();
    this.#note.set_text(reason);
  }

  async #accept(): Promise<void> {
    const typed = this.#name.get_text();
    if (typed === '') return;
    const path = this.#resolve(typed);
    const kind = kindAt(path);
    if (kind === 'folder') return this.#enter(path);
    if (this.#typed[1] === '' || kindAt(nodePath.dirname(path)) !== 'folder')
      return this.#refuse('There is no such folder');
    if (this.#rules.mustExist && kind !== 'file')
      return this.#refuse(kind ? 'This link leads nowhere' : 'There is no such file');
    if (kind === 'file' && this.#rules.promptOverwrite) {
      if (!(await confirm(this, 'Overwrite', `${nodePath.basename(path)} exists. Overwrite it?`))) return;
    }
    await this.answerIfValid(path, this.#rules.validate);
  }

  async #makeFolder(): Promise<void> {
    const name = await input(this, 'New folder', 'Name:');
    if (!name) return;
    try {
      nodeFs.mkdirSync(this.#resolve(name), { recursive: true });
      this.#enter(this.#resolve(name));
      this.#name.set_focus();
    } catch (error) {
      this.#note.set_text(`Cannot make the folder: ${describeError(error)}`);
    }
  }

  override on_resize(): Handled {
    const { width, height } = this.get_desktop().get_work_area();
    this.move(
      undefined,
      undefined,
      Math.max(40, Math.min(90, width - 12)),
      Math.max(10, Math.min(30, height - 4)),
    );
    this.#showFolder();
    return true;
  }

  override on_child_key(child: window, key: number, ctrl: boolean, alt: boolean, shift: boolean): Handled {
    if (child === this.#name && !ctrl && !alt && !shift) {
      if (key === keys.KEY_TAB && this.#complete()) return true;
      if (key === keys.KEY_DOWN) {
        this.#list.set_focus();
        this.#list.set_cur_sel(this.#list.get_cur_sel() || 1);
        return true;
      }
    }
    if (child === this.#list && key === keys.KEY_BACKSPACE) {
      this.#enter(nodePath.dirname(this.#folder));
      return true;
    }
    return super.on_child_key(child, key, ctrl, alt, shift);
  }
}

/** Asks for a file, which need not exist, and comes to its full path. `not_hidden` leaves out dot files. */
export function file(
  owner: parentFrame,
  title: string,
  init_path?: string | null,
  prompt_overwrite?: Flag,
  not_hidden?: Flag,
  hide_new_dir?: Flag,
  validate?: Validator | null,
  bgcolor?: Color | null,
): Promise<string | undefined> {
  const rules = {
    promptOverwrite: prompt_overwrite,
    notHidden: not_hidden,
    hideNewFolder: hide_new_dir,
    validate,
  };
  return new fileDialog(owner, title, init_path, rules, bgcolor).ask();
}

/** Asks for a file that exists, and comes to its full path. */
export function open_file(
  owner: parentFrame,
  init_path?: string | null,
  not_hidden?: Flag,
  validate?: Validator | null,
  bgcolor?: Color | null,
): Promise<string | undefined> {
  const rules = { mustExist: true, notHidden: not_hidden, hideNewFolder: true, validate };
  return new fileDialog(owner, 'Open', init_path, rules, bgcolor).ask();
}

/** Asks for a file to write, and comes to its full path. It asks again before it gives one that exists. */
export function save_file(
  owner: parentFrame,
  init_path?: string | null,
  not_hidden?: Flag,
  validate?: Validator | null,
  bgcolor?: Color | null,
): Promise<string | undefined> {
  return file(owner, 'Save As', init_path, true, not_hidden, false, validate, bgcolor);
}
