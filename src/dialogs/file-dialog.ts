import { inputWindow } from '../controls/edit/input.js';
import { labelWindow } from '../controls/label.js';
import { paddedList } from '../controls/pick-list.js';
import type { Color } from '../render/color.js';
import { nodeFs, nodePath } from '../system/builtins.js';
import { describeError } from '../system/errors.js';
import { expandHome } from '../system/folders.js';
import { keys } from '../terminal/keys.js';
import { ellipsizeStart } from '../text/width.js';
import type { parentFrame } from '../window/frames/parent-frame.js';
import type { Handled } from '../window/handlers.js';
import { get_host } from '../window/host.js';
import { column, set_layout } from '../window/layout/layout.js';
import type { window } from '../window/window.js';
import { dialog, type Validator } from './dialog.js';
import {
  commonStart,
  entriesFitting,
  isPattern,
  kindAt,
  listFolder,
  obstacleAt,
  type FolderEntry,
} from './folder-listing.js';
import { confirm, input } from './questions.js';

export type Flag = boolean | null;

export interface Rules {
  /** It asks for a folder, and lists no files. */
  wantsFolder?: boolean;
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
export class fileDialog extends dialog<string> {
  readonly #rules: Rules;
  readonly #where = new labelWindow(this);
  readonly #name = new inputWindow(this, { id: 1 });
  readonly #list = new paddedList<FolderEntry>(this, { id: 2 });
  readonly #note = new labelWindow(this);
  #folder = '';
  /** The folder that the list shows: `#folder`, or one that the typed path leads to. */
  #listed: { folder: string; entries: FolderEntry[]; problem: string } = {
    folder: '',
    entries: [],
    problem: '',
  };
  #matches: FolderEntry[] = [];
  /** The dialog itself is writing the field, so the change must not filter the list. */
  #followsList = false;
  /** The name for a new file, or the pattern, that stays in the field from folder to folder. */
  #kept = '';

  constructor(owner: parentFrame, title: string, rules: Rules, back?: Color | null) {
    super(owner, title, back);
    this.#rules = rules;
    this.#name.set_accessible_name(rules.wantsFolder ? 'Folder' : 'File name');
    this.#list.set_accessible_name(rules.wantsFolder ? 'Folders' : 'Files');
    this.#name.set_banner(
      rules.wantsFolder ? 'This folder, or a path; Tab completes' : 'Name, path or *.pattern; Tab completes',
    );
    const newFolder = rules.hideNewFolder ? [] : [['New folder', () => this.#makeFolder()] as const];
    const buttons = this.addOkCancel(() => this.#accept(), ...newFolder);
    set_layout(
      this,
      column([this.#where, this.#name, { item: null, size: 1 }, this.#list, this.#note, buttons], {
        padding: [0, 1],
      }),
    );
    this.#name.on('input_edit', () => this.#followsList || this.#edited());
    this.#name.on('input_enter', () => this.#accept());
    this.#list.on('selection_change', () => this.#takeSelection());
    this.#list.on('item_activate', () => this.#takeSelection() && this.#accept(true));
    this.#name.set_focus();
    void this.on_resize();
  }

  /** Goes to the nearest folder of a path that exists, and proposes the rest as the name. */
  startAt(path: string | null | undefined): void {
    const start = this.#resolve(path ?? '.');
    let folder = start;
    while (kindAt(folder) !== 'folder' && folder !== nodePath.dirname(folder))
      folder = nodePath.dirname(folder);
    const name = nodePath.relative(folder, start);
    if (!this.#rules.mustExist || isPattern(name)) this.#kept = nodePath.basename(name);
    this.#enter(folder, name);
  }

  #resolve(typed: string): string {
    return nodePath.resolve(this.#folder, expandHome(typed, get_host(this).terminal.env));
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

  #enter(folder: string, name = this.#kept): void {
    const left = this.#folder;
    this.#folder = folder;
    this.#listed.folder = '';
    // A pattern filters the list. A proposed name does not.
    this.#setName(isPattern(name) ? name : '');
    this.#filter();
    if (get_host(this.#list).has_focus) {
      const cameFrom = nodePath.dirname(left) === folder ? nodePath.basename(left) + nodePath.sep : '';
      this.#list.set_cur_sel(this.#list.find(cameFrom, 0, true) || 1);
    }
    this.#setName(name);
    this.#name.set_sel(0, -1);
  }

  #showFolder(): void {
    this.#where.set_text(ellipsizeStart(this.#listed.folder, this.width - 4));
  }

  #edited(): void {
    this.#filter();
    const [, start] = this.#typed;
    const isNew = !this.#rules.mustExist && this.#matches.length === 0;
    if (isNew || isPattern(start)) this.#kept = start;
    else if (isPattern(this.#kept)) this.#kept = '';
  }

  #read(folder: string): void {
    try {
      const entries = listFolder(folder).filter(({ kind }) => kind === 'folder' || !this.#rules.wantsFolder);
      this.#listed = { folder, entries, problem: '' };
    } catch (error) {
      const cause = obstacleAt(folder) ?? describeError(error);
      this.#listed = { folder, entries: [], problem: `Cannot read the folder: ${cause}` };
    }
    this.#showFolder();
  }

  #filter(): void {
    const [folders, start] = this.#typed;
    const folder = this.#resolve(folders);
    if (folder !== this.#listed.folder) this.#read(folder);
    const hides = this.#rules.notHidden && !start.startsWith('.');
    const entries = this.#listed.entries.filter(({ name }) => !(hides && name.startsWith('.')));
    this.#matches = entriesFitting(entries, start);
    // A new name fits nothing, and the user may still want to choose its folder.
    const showsAll =
      start === '' || (this.#matches.length === 0 && !this.#rules.mustExist && !isPattern(start));
    const up = (showsAll || isPattern(start)) && folder !== nodePath.dirname(folder) ? [PARENT] : [];
    this.#list.reset_content();
    for (const entry of [...up, ...(showsAll ? entries : this.#matches)])
      this.#list.add_string(entry.name + SUFFIXES[entry.kind], entry);
    this.#list.set_banner(this.#listed.problem ? '' : 'Nothing here has such a name');
    this.#name.set_error(false);
    this.#note.set_text(this.#listed.problem);
  }

  /** Puts the selected entry in the field. Gives whether there is one. */
  #takeSelection(): boolean {
    const entry = this.#list.get_data();
    if (!entry) return false;
    const { folder } = this.#listed;
    // With `./` a name such as `~` stays a name.
    const start =
      folder !== this.#folder ? nodePath.join(folder, nodePath.sep) : /^~($|\\)/.test(entry.name) ? './' : '';
    this.#setName(start + asTyped(entry));
    this.#name.set_error(false);
    return true;
  }

  /** Gives whether there was anything to add. */
  #complete(): boolean {
    const [folders, start] = this.#typed;
    if (folders + start === '' || isPattern(start)) return false;
    const fitting = entriesFitting(this.#matches, start);
    const exact = fitting.filter(({ name }) => name.startsWith(start));
    const completed = commonStart((exact.length > 0 ? exact : fitting).map(asTyped));
    if (completed.length < start.length || completed === start) return false;
    this.#name.set_text(folders + completed);
    return true;
  }

  #refuse(reason: string): void {
    this.#name.set_error();
    this.#note.set_text(reason);
  }

  /** A folder is entered, unless it is what is asked for and the list did not open it. */
  async #accept(byList = false): Promise<void> {
    const typed = this.#name.get_text();
    const { wantsFolder } = this.#rules;
    if (typed === '' && !wantsFolder) return;
    const path = this.#resolve(typed);
    const kind = kindAt(path);
    if (kind === 'folder') return wantsFolder && !byList ? this.#offer(path) : this.#enter(path);
    // A new file may well have a question mark in its name.
    const isFilter = this.#rules.mustExist ? isPattern(this.#typed[1]) : this.#typed[1].includes('*');
    if (!kind && isFilter) return this.#toList();
    const obstacle = obstacleAt(path);
    if (obstacle) return this.#refuse(`Bad path: ${obstacle}`);
    if (wantsFolder || this.#typed[1] === '' || kindAt(nodePath.dirname(path)) !== 'folder')
      return this.#refuse('There is no such folder');
    if (this.#rules.mustExist && kind !== 'file')
      return this.#refuse(kind ? 'This link leads nowhere' : 'There is no such file');
    if (kind === 'file' && this.#rules.promptOverwrite) {
      if (!(await confirm(this, 'Overwrite', `${nodePath.basename(path)} exists. Overwrite it?`))) return;
    }
    await this.#offer(path);
  }

  async #offer(path: string): Promise<void> {
    if (!(await this.answerIfValid(path, this.#rules.validate))) this.#name.set_error();
  }

  #toList(): void {
    this.#list.set_focus();
    this.#list.set_cur_sel(this.#list.get_cur_sel() || 1);
  }

  async #makeFolder(): Promise<void> {
    const name = await input(this, 'New folder', 'Name:');
    if (!name) return;
    try {
      const folder = nodePath.resolve(this.#listed.folder, name);
      nodeFs.mkdirSync(folder, { recursive: true });
      this.#enter(folder);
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
        this.#toList();
        return true;
      }
    }
    if (child === this.#list && key === keys.KEY_BACKSPACE) {
      this.#enter(nodePath.dirname(this.#listed.folder));
      return true;
    }
    if (child === this.#list && key === keys.KEY_UP && this.#list.get_cur_sel() <= 1)
      return this.#name.set_focus();
    return super.on_child_key(child, key, ctrl, alt, shift);
  }
}
