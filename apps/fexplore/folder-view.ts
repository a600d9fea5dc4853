import { watch, type FSWatcher } from 'node:fs';
import { basename, dirname } from 'node:path';
import * as win from 'wintui';
import { formatDate, formatSize } from './format.js';
import { readFolder, sortEntries, type Entry, type Order } from './listing.js';
import { hasCode, raw, shown } from './paths.js';

const COLUMNS: win.TableColumn[] = [
  { title: 'Name' },
  { title: 'Size', width: 7, align: 'right' },
  { title: 'Modified', width: 16 },
];
export const ORDERS: readonly Order[] = ['name', 'size', 'date'];
/** Changes on the disk are gathered for this long, and for longer in a folder that is slow to read. */
const SETTLE_SECONDS = 0.2;

/** A cell whose text is made only if it is asked for. Typing a name then does not read every file's size. */
const lazily = (text: () => string, color: win.Color): win.TableCell => ({
  get text() {
    return text();
  },
  color,
});

/** The table of one folder, which follows changes on the disk. Its first row leads to the folder above. */
export class FolderView extends win.tableWindow {
  declare readonly notifications: win.tableWindow['notifications'] & { listing_change: [] };
  folder = '';
  /** The rows below `..`. */
  entries: Entry[] = [];
  #all: Entry[] = [];
  #filter = '';
  #showsHidden = false;
  #watcher: FSWatcher | undefined;
  #timer = 0;
  #readSeconds = 0;
  /** Counts the readings, so that a slow one cannot replace a later one. */
  #reading = 0;
  #goingTo: string | undefined;

  constructor(parent: win.window) {
    super(parent, 0, 0, 0, 0, 0, COLUMNS);
    this.set_accessible_name('Files');
    this.set_multi_select();
    this.sort(1);
    this.set_sorter((column, descending) => this.#fill(this.current?.name, ORDERS[column - 1], descending));
  }

  get #offset(): number {
    return dirname(this.folder) === this.folder ? 0 : 1;
  }

  #entryAt(row: number): Entry | undefined {
    return this.entries[row - 1 - this.#offset];
  }

  /** Undefined on `..`. */
  get current(): Entry | undefined {
    return this.#entryAt(this.get_cur_sel());
  }

  /** The entries that are marked, or else the current one. */
  get chosen(): Entry[] {
    return this.get_selection().flatMap((row) => this.#entryAt(row) ?? []);
  }

  get showsHidden(): boolean {
    return this.#showsHidden;
  }

  set showsHidden(on: boolean) {
    this.#showsHidden = on;
    this.#fill(this.current?.name);
  }

  /** Shows only the names that have this text in them. */
  filterBy(text: string): void {
    if (text.toLowerCase() === this.#filter) return;
    this.#filter = text.toLowerCase();
    this.#fill(this.current?.name);
    this.set_cur_sel(text === '' ? this.get_cur_sel() : 1 + this.#offset);
  }

  /** Shows a folder, with the cursor on a name. If it cannot be read this rejects, and nothing changes. */
  async open(folder: string, name?: string): Promise<void> {
    const reading = ++this.#reading;
    const started = Date.now();
    this.#goingTo = folder;
    const all = await readFolder(folder).finally(
      () => reading === this.#reading && (this.#goingTo = undefined),
    );
    if (reading !== this.#reading) return;
    const isNew = folder !== this.folder;
    if (isNew) {
      this.folder = folder;
      this.entries = [];
      this.#filter = '';
      this.set_rows([]);
      this.set_selection([]);
    }
    this.#watch();
    this.#all = all;
    this.#showsHidden ||= name?.startsWith('.') ?? false;
    this.#fill(name ?? this.current?.name);
    if (name !== undefined || isNew) this.ensure_visible();
    this.#readSeconds = (Date.now() - started) / 1000;
  }

  /** Reads the folder again. If it is gone, shows the nearest above it that is not. */
  async refresh(name?: string, folder = this.#goingTo ?? this.folder): Promise<void> {
    try {
      await this.open(folder, name);
    } catch (error) {
      if (!hasCode(error, 'ENOENT', 'ENOTDIR', 'EACCES') || dirname(folder) === folder) throw error;
      await this.refresh(basename(folder), dirname(folder));
    }
  }

  #watch(): void {
    this.#watcher?.close();
    const changed = (): void =>
      void (this.#timer ||= this.start_timer(SETTLE_SECONDS + this.#readSeconds * 10));
    try {
      this.#watcher = watch(raw(this.folder), { persistent: false }, changed).on('error', changed);
    } catch {
      // Not every disk can be watched. Refresh still works.
    }
  }

  /** The cursor and the marks stay on their names: a command must never meet another file than the one chosen. */
  #fill(
    name: string | undefined,
    order = ORDERS[this.get_sort()[0] - 1],
    descending = this.get_sort()[1],
  ): void {
    const row = this.get_cur_sel();
    const marked = new Set(this.get_marked().map((index) => this.#entryAt(index)?.name));
    const shows = ({ name }: Entry): boolean =>
      (this.#showsHidden || !name.startsWith('.')) && name.toLowerCase().includes(this.#filter);
    this.entries = sortEntries(this.#all.filter(shows), order ?? 'name', descending);
    const first = 1 + this.#offset;
    this.set_rows(this.entries.length + this.#offset, (index) => this.#cells(this.#entryAt(index)));
    this.set_selection(
      this.entries.flatMap((entry, index) => (marked.has(entry.name) ? [index + first] : [])),
    );
    const found = this.entries.findIndex((entry) => entry.name === name);
    this.set_cur_sel(found >= 0 ? found + first : row || first, false);
    this.notify('listing_change');
  }

  #cells(entry: Entry | undefined): win.TableCell[] {
    const colors = this.get_colors();
    if (!entry) return [{ text: '../', color: colors.wnd_accent }];
    const { isFolder, isLink } = entry;
    const size = (): string =>
      entry.stats?.isFile() ? formatSize(entry.stats.size) : isLink && !entry.stats ? 'broken' : '';
    return [
      {
        text: `${shown(entry.name)}${isFolder ? '/' : ''}${isLink ? ' →' : ''}`,
        color: isFolder ? colors.wnd_accent : entry.name.startsWith('.') ? colors.wnd_dim : colors.wnd_text,
      },
      lazily(size, colors.wnd_dim),
      lazily(() => (entry.stats ? formatDate(entry.stats.mtime) : ''), colors.wnd_dim),
    ];
  }

  override async on_timer(): Promise<void> {
    this.#timer = 0;
    if (this.#goingTo === undefined) await this.refresh();
  }

  override on_destroy_wnd(): void {
    this.#reading++;
    this.#watcher?.close();
  }
}
