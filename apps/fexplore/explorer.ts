import { promises as fs } from 'node:fs';
import { basename, dirname, resolve, sep } from 'node:path';
import * as win from 'wintui';
import { Actions } from './actions.js';
import { commandsOf, CONTEXT_MENU, MENUS } from './commands.js';
import { FolderView } from './folder-view.js';
import { formatCount, formatSize } from './format.js';
import { readFolder, sortEntries } from './listing.js';
import { openFile } from './open.js';
import { raw, shown } from './paths.js';
import { Preview } from './preview.js';

/** In a narrower window the names need all the room. */
const MIN_WIDTH_FOR_PREVIEW = 72;
/** The sizes of more marked files than this are not added up, as each has to be read. */
const MAX_SUMMED = 2000;
/** The commands in the status bar. */
// prettier-ignore
const SHORTCUTS = [['F2 Rename', 'rename'], ['F4 Move', 'move_to'], ['F5 Copy', 'copy_to'], ['F7 Folder', 'new_folder'], ['F8 Delete', 'delete']] as const;

/** A path that the user has typed, from the folder that shows. */
function typedPath(folder: string, text: string): string {
  // What shows in place of an odd byte stands for that byte.
  if (`${text}/`.startsWith(`${shown(folder)}/`)) return resolve(folder + text.slice(shown(folder).length));
  return /^~($|[/\\])/.test(text) ? win.fs.resolve(text) : resolve(folder, text);
}

/** The window of the file explorer. */
export class Explorer extends win.applicationFrame {
  readonly #menuBar = new win.menuBarWindow(this, { menus: MENUS });
  readonly #up = new win.buttonWindow(this, { text: ' ↑ ', accessible_name: 'Parent folder' });
  readonly #path = new win.inputWindow(this, { accessible_name: 'Path' });
  readonly #filter = new win.inputWindow(this, { width: 16, banner: 'Filter (Ctrl+F)' });
  readonly #panes = new win.splitterWindow(this, { value: 0.58 });
  readonly view = new FolderView(this.#panes.first);
  readonly actions = new Actions(this, this.view);
  readonly #preview = new Preview(this.#panes.second);
  readonly #status = new win.statusBarWindow(this);
  readonly #history: string[] = [];
  readonly #start: string;
  /** Undefined leaves it to the width. */
  #wantsPreview: boolean | undefined;
  #folder = '';

  /** `start` is a folder, or a file to put the cursor on. */
  constructor(start: string) {
    super();
    this.#start = start;
  }

  override async on_create(): Promise<boolean> {
    const { view } = this;
    this.dress('Files');
    this.add_commands(commandsOf(this));
    win.set_context_menu(view, CONTEXT_MENU);
    view.on('item_activate', () => this.openCurrent());
    view.on('selection_change', () => this.#showSelection());
    view.on('listing_change', () => this.#showFolder());
    this.#wireBars();
    const address = win.row([this.#up, { item: this.#path, size: '1fr' }, this.#filter], { gap: 1 });
    win.set_layout(this.#panes.first, win.column([view]));
    win.set_layout(this, win.column([this.#menuBar, address, this.#panes, this.#status]));
    this.on_move();
    view.set_focus();
    try {
      await this.#reach(this.#start);
    } catch (error) {
      throw new Error(`${shown(this.#start)}: ${win.fs.describe_error(error)}`, { cause: error });
    }
    return true;
  }

  #wireBars(): void {
    const { view } = this;
    this.#up.set_want_focus(false);
    this.#up.on('btn_click', () => this.goUp());
    this.#path.set_suggestions((text) => this.#completions(text));
    this.#path.on('input_enter', () => this.goTo(typedPath(view.folder, this.#path.get_text())));
    this.#filter.on('input_edit', () => view.filterBy(this.#filter.get_text()));
    this.#filter.on('input_enter', () => view.set_focus());
    this.#status.set_parts(SHORTCUTS.map(([label]) => label));
    this.#status.on('status_click', (_bar, part) => {
      view.set_focus();
      this.run_command(`fexplore.${SHORTCUTS[part - 1]?.[1]}`);
    });
    const isAway = (): boolean => this.get_focus() !== view || this.#filter.get_text() !== '';
    const comeBack = (): void => {
      this.#filter.set_text('');
      this.#path.set_text(shown(view.folder));
      view.set_focus();
    };
    this.add_commands([
      {
        name: 'fexplore.list',
        title: 'Back to the Whole List',
        key: 'escape',
        enabled: isAway,
        run: comeBack,
      },
    ]);
  }

  /** The folders that a path being typed may go on to. */
  async #completions(text: string): Promise<string[]> {
    const start = text.slice(0, Math.max(text.lastIndexOf('/'), text.lastIndexOf(sep)) + 1);
    const rest = text.slice(start.length).toLowerCase();
    const entries = await readFolder(typedPath(this.view.folder, start)).catch(() => []);
    const fitting = entries.filter(
      ({ name, isFolder }) =>
        isFolder && name.toLowerCase().startsWith(rest) && (rest !== '' || !name.startsWith('.')),
    );
    return sortEntries(fitting, 'name').map(({ name }) => start + shown(name) + sep);
  }

  #showFolder(): void {
    const { folder } = this.view;
    if (folder !== this.#folder) {
      this.#folder = folder;
      this.set_title(`${shown(basename(folder) || folder)} - Files`);
      this.#path.set_text(shown(folder));
      this.#filter.set_text('');
    }
    this.#showSelection();
  }

  #showSelection(): void {
    const { view } = this;
    const marked = view.get_marked().length > 0 ? view.chosen : [];
    const files = marked.length > MAX_SUMMED ? [] : marked.filter(({ isFolder }) => !isFolder);
    const size =
      files.length > 0
        ? `, ${formatSize(files.reduce((sum, { stats }) => sum + (stats?.size ?? 0), 0))}`
        : '';
    const count = formatCount(marked.length || view.entries.length, 'item');
    this.#status.set_text(marked.length > 0 ? `${count.replace(/items?/, 'marked')}${size}` : count);
    if (this.showsPreview) void this.#preview.show(view.current);
  }

  async #reach(path: string, name?: string): Promise<void> {
    if ((await fs.stat(raw(path))).isDirectory()) await this.view.open(path, name);
    else await this.view.open(dirname(path), basename(path));
  }

  /** Shows a folder, or the folder of a file. What cannot be reached is reported. */
  async goTo(path: string, name?: string, remember = true): Promise<void> {
    const before = this.view.folder;
    try {
      await this.hold_input(this.#reach(path, name));
    } catch (error) {
      return this.msgbox('Cannot open', `${shown(path)}: ${win.fs.describe_error(error)}.`);
    }
    if (remember && this.view.folder !== before) this.#history.push(before);
    this.#path.set_text(shown(this.view.folder));
    this.view.set_focus();
  }

  goUp(): Promise<void> {
    return this.goTo(dirname(this.view.folder), basename(this.view.folder));
  }

  get canGoBack(): boolean {
    return this.#history.length > 0;
  }

  goBack(): Promise<void> {
    const { folder } = this.view;
    const path = this.#history.pop() ?? folder;
    return this.goTo(path, dirname(folder) === path ? basename(folder) : undefined, false);
  }

  openCurrent(): Promise<void> {
    const entry = this.view.current;
    if (!entry) return this.goUp();
    return entry.isFolder ? this.goTo(entry.path) : openFile(this, entry);
  }

  editPath(): void {
    this.#path.set_focus();
    this.#path.set_sel(0, -1);
  }

  editFilter(): void {
    this.#filter.set_focus();
    this.#filter.set_sel(0, -1);
  }

  get showsPreview(): boolean {
    return this.#wantsPreview ?? this.width >= MIN_WIDTH_FOR_PREVIEW;
  }

  togglePreview(): void {
    this.#wantsPreview = !this.showsPreview;
    this.on_move();
  }

  override on_move(): void {
    this.#panes.second.show(this.showsPreview);
    this.#showSelection();
  }

  /** Down leads from the filter to what it has found. */
  override on_child_key(
    child: win.window,
    key: number,
    ctrl: boolean,
    alt: boolean,
    shift: boolean,
  ): win.Handled {
    if (child === this.#filter && key === win.keys.KEY_DOWN) return this.view.set_focus();
    return super.on_child_key(child, key, ctrl, alt, shift);
  }

  override async on_quit(): Promise<boolean> {
    const { jobs } = this.actions;
    const question = 'Files are still being worked on. What is done so far stays done.';
    if (jobs.isBusy && (await win.cmndlg.choose(this, 'Stop?', question, ['Stop', 'Go on'], 2)) !== 'Stop')
      return true;
    if (jobs.isBusy) await jobs.stop();
    return false;
  }

  override on_destroy_wnd(): void {
    void this.actions.jobs.stop();
  }
}
