import * as win from 'wintui';
import type { Command, Editing } from '../commands/command.js';
import { paths } from '../files/builtins.js';
import type { TextBuffer } from '../model/buffer.js';
import { CANCELLED, counted } from '../model/events.js';
import type { OpenOptions } from '../model/loading.js';
import { Work } from '../model/work.js';
import type { Finder } from '../search/finder.js';
import { MAX_HITS, searchingFolder, type Findings, type FolderSearch } from '../search/in-files.js';
import { replacingInFiles, type Replacements, type Replacing } from '../search/replace-in-files.js';
import type { Dock } from './dock.js';
import { askFolderSearch } from './find-in-files.js';

const { KEY_A } = win.keys;
const FILE: win.TableColumn = { title: 'File', width: '1fr', sortable: false };
const LINE: win.TableColumn = { title: 'Line', width: 7, align: 'right', sortable: false };
const wide = (title: string): win.TableColumn => ({ title, width: '2fr', sortable: false });

type Searching = Editing &
  Replacing & {
    readonly finder: Pick<Finder, 'seed' | 'query' | 'replacement'>;
    readonly buffers: readonly TextBuffer[];
    open(path: string, options: OpenOptions): TextBuffer;
  };

const nothingFound = (): Findings => ({ hits: [], matches: 0, files: new Map(), unread: [], unsure: 0 });
const summary = (parts: (string | false)[]): string => ` ${parts.filter(Boolean).join(' · ')}`;

class resultsPanel extends win.panelWindow {
  readonly heading = new win.labelWindow(this);
  readonly replace = new win.buttonWindow(this, {
    text: ' Replace All (Alt+A) ',
    want_focus: false,
    shown: false,
  });
  readonly table = new win.tableWindow(this, { columns: [FILE], accessible_name: 'Search results' });

  constructor(parent: win.window) {
    super(parent);
    const top = win.row([{ item: this.heading, size: '1fr' }, this.replace]);
    win.set_layout(this, win.column([top, { item: this.table, size: '1fr' }]));
  }
}

/** Find in Files and Replace in Files, with their list below the views. The user can go on editing while it searches. */
export class Results {
  readonly commands: Command[] = [
    {
      name: 'notepad.find_in_files',
      title: 'Find in F&iles…',
      key: ['ctrl+alt+f', 'ctrl+shift+f'],
      run: () => this.#search(false),
    },
    {
      name: 'notepad.replace_in_files',
      title: 'Rep&lace in Files…',
      key: ['ctrl+alt+r', 'ctrl+shift+h'],
      run: () => this.#search(true),
    },
    {
      name: 'notepad.next_result',
      title: 'Ne&xt Search Result',
      key: 'f4',
      enabled: () => this.#findings.hits.length > 0,
      run: () => this.#step(1),
    },
    {
      name: 'notepad.previous_result',
      title: 'Pre&vious Search Result',
      key: 'shift+f4',
      enabled: () => this.#findings.hits.length > 0,
      run: () => this.#step(-1),
    },
  ];
  readonly #work = new Work();
  #panel: resultsPanel | undefined;
  #last: FolderSearch | undefined;
  #findings = nothingFound();
  /** The index, from 0, of the hit that was opened last. */
  #visited = -1;

  /** `startFolder` gives the folder that the first search is offered for. */
  constructor(
    private readonly dock: Dock,
    private readonly notepad: Searching,
    private readonly startFolder: () => string,
  ) {
    this.#work.changed.on(() => this.#work.isBusy && this.#show(`${this.#work.status} · Esc cancels`));
  }

  #build(): resultsPanel {
    const panel = new resultsPanel(this.dock.frame);
    panel.table.on('item_activate', (_table, index) => this.#visit(index - 1));
    panel.replace.on('btn_click', () => this.#replace());
    this.dock.add(panel, '1fr');
    return panel;
  }

  async #search(replaces: boolean): Promise<void> {
    const { finder, buffers } = this.notepad;
    finder.seed(false);
    const search = await askFolderSearch(this.dock.frame, {
      folder: this.startFolder(),
      filter: '',
      ...this.#last,
      query: finder.query,
      replacement: replaces ? (this.#last?.replacement ?? finder.replacement) : undefined,
    });
    if (!search) return;
    this.#work.cancel();
    const findings = (this.#findings = nothingFound());
    this.#last = search;
    this.#visited = -1;
    finder.query = search.query;
    const panel = (this.#panel ??= this.#build());
    panel.show();
    panel.replace.show(false);
    panel.table.set_rows([]);
    panel.table.set_columns([FILE, LINE, wide('Text'), ...(replaces ? [wide('Becomes')] : [])]);
    panel.table.set_focus();
    let ending: string;
    try {
      const isWhole = await this.#work.run('Searching', searchingFolder(buffers, search, findings));
      const more = replaces ? `The first ${counted(MAX_HITS, 'is', 'are')} listed` : 'There may be more';
      ending = !isWhole ? CANCELLED : findings.hits.length >= MAX_HITS ? more : '';
      if (isWhole && replaces && findings.matches > 0) panel.replace.show();
    } catch (error) {
      ending = win.fs.describe_error(error);
    }
    if (findings === this.#findings) this.#show(ending);
  }

  #show(state: string): void {
    const { hits, matches, files, unread, unsure } = this.#findings;
    if (!this.#panel || !this.#last) return;
    const { heading, table } = this.#panel;
    const { query, folder } = this.#last;
    const found = `"${query.text}": ${counted(matches, 'match', 'matches')} in ${counted(files.size, 'file')}`;
    heading.set_text(
      summary([
        found,
        unread.length > 0 && `${unread.length} could not be read`,
        unsure > 0 && `${unsure} of unsure encoding`,
        state,
      ]),
    );
    if (table.count() === hits.length) return;
    const selected = table.get_cur_sel();
    table.set_rows(hits.length, (index) => {
      const hit = hits[index - 1];
      return hit ? [paths.relative(folder, hit.path), hit.line + 1, hit.text, hit.replaced] : [];
    });
    table.set_cur_sel(selected || 1);
  }

  /** Makes the replacements of the preview. The list then names the files that failed. */
  async #replace(): Promise<void> {
    const { notepad } = this;
    if (!this.#panel?.replace.is_shown() || !this.#last) return;
    const { heading, replace, table } = this.#panel;
    const { folder } = this.#last;
    const done: Replacements = { matches: 0, files: 0, unsaved: 0, failures: [] };
    const task = replacingInFiles(notepad, this.#last, this.#findings, done);
    replace.show(false);
    const isWhole = await notepad.work.run('Replacing', task);
    this.#findings = nothingFound();
    heading.set_text(
      summary([
        `Replaced ${counted(done.matches, 'match', 'matches')} in ${counted(done.files, 'file')}`,
        done.unsaved > 0 && `${done.unsaved} not yet saved`,
        done.failures.length > 0 && `${done.failures.length} failed`,
        !isWhole && CANCELLED,
      ]),
    );
    table.set_rows([]);
    table.set_columns([FILE, wide('Why it failed')]);
    table.set_rows(done.failures.map(({ path, cause }) => [paths.relative(folder, path), cause]));
  }

  /** Alt+A makes the replacements, wherever the focus is. */
  takeKey({ key, ctrl, alt }: win.Chord): boolean {
    const isWanted =
      key === KEY_A && alt && !ctrl && this.#panel?.is_shown() === true && this.#panel.replace.is_shown();
    if (isWanted) void this.#replace();
    return isWanted;
  }

  #step(direction: 1 | -1): void {
    const count = this.#findings.hits.length;
    this.#visit((Math.max(this.#visited, direction < 0 ? 0 : -1) + direction + count) % count);
  }

  #visit(index: number): void {
    const { notepad } = this;
    const hit = this.#findings.hits[index];
    if (!hit) return;
    this.#visited = index;
    this.#panel?.show();
    this.#panel?.table.set_cur_sel(index + 1);
    let buffer: TextBuffer;
    try {
      buffer = notepad.open(hit.path, { inBackground: true });
    } catch (error) {
      return notepad.events.warning.send(win.fs.describe_error(error));
    }
    this.dock.focusText();
    notepad.work.whenIdle(() => {
      const { editor, view } = notepad;
      if (buffer !== notepad.buffer) return;
      const start = editor.PositionFromLine(Math.min(hit.line, editor.LineCount - 1)) + hit.offset;
      view.reveal(Math.min(start, editor.Length), Math.min(start + hit.length, editor.Length));
    });
  }

  /** Cancels the search, or else hides the list. Says whether there was either to do. */
  close(): boolean {
    if (this.#work.cancel()) return true;
    if (!this.#panel?.is_shown()) return false;
    this.dock.focusText();
    this.#panel.show(false);
    return true;
  }
}
