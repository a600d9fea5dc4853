import * as win from 'wintui';
import type { Command } from '../commands/command.js';
import { paths } from '../files/builtins.js';
import { counted } from '../model/events.js';
import { Work } from '../model/work.js';
import { MAX_HITS, searchingFolder, type Findings, type FolderSearch } from '../search/in-files.js';
import { askFolderSearch } from './find-in-files.js';
import type { notepadFrame } from './frame.js';

interface Panel {
  window: win.window;
  heading: win.labelWindow;
  table: win.tableWindow;
}

/** Find in Files, with its list of hits below the views. The user can go on editing while it searches. */
export class Results {
  readonly commands: Command[] = [
    {
      name: 'notepad.find_in_files',
      title: 'Find in F&iles…',
      key: ['ctrl+alt+f', 'ctrl+shift+f'],
      run: () => this.#search(),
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
  #panel: Panel | undefined;
  #last: FolderSearch | undefined;
  #findings: Findings = { hits: [], files: 0, unread: 0, unsure: 0 };
  /** The index, from 0, of the hit that was opened last. */
  #visited = -1;

  constructor(private readonly frame: notepadFrame) {
    this.#work.changed.on(() => this.#work.isBusy && this.#show(`${this.#work.status} · Esc cancels`));
  }

  #build(): Panel {
    const window = new win.panelWindow(this.frame);
    const heading = new win.labelWindow(window);
    const table = new win.tableWindow(window, 0, 0, 0, 0, 0, [
      { title: 'File', width: '1fr', sortable: false },
      { title: 'Line', width: 7, align: 'right', sortable: false },
      { title: 'Text', width: '2fr', sortable: false },
    ]);
    table.on('item_activate', (_table, index) => this.#visit(index - 1));
    win.set_layout(window, win.column([heading, { item: table, size: '1fr' }]));
    this.frame.dock(window, '1fr');
    return { window, heading, table };
  }

  async #search(): Promise<void> {
    const { notepad, files } = this.frame;
    notepad.finder.seed(false);
    const search = await askFolderSearch(this.frame, {
      folder: files.folder,
      filter: '',
      ...this.#last,
      query: notepad.finder.query,
    });
    if (!search) return;
    this.#work.cancel();
    const findings = { hits: [], files: 0, unread: 0, unsure: 0 };
    [this.#last, this.#findings, this.#visited] = [search, findings, -1];
    notepad.finder.query = search.query;
    const { window, table } = (this.#panel ??= this.#build());
    window.show();
    table.set_rows([]);
    table.set_focus();
    let ending: string;
    try {
      const isWhole = await this.#work.run('Searching', searchingFolder(notepad, search, findings));
      ending = !isWhole ? 'Cancelled' : findings.hits.length >= MAX_HITS ? 'There may be more' : '';
    } catch (error) {
      ending = win.fs.describe_error(error);
    }
    if (findings === this.#findings) this.#show(ending);
  }

  #show(state: string): void {
    const { hits, files, unread, unsure } = this.#findings;
    const [panel, folder = ''] = [this.#panel, this.#last?.folder];
    if (!panel) return;
    const found = `"${this.#last?.query.text}": ${counted(hits.length, 'match', 'matches')} in ${counted(files, 'file')}`;
    panel.heading.set_text(
      ` ${[found, unread > 0 && `${unread} could not be read`, unsure > 0 && `${unsure} of unsure encoding`, state].filter(Boolean).join(' · ')}`,
    );
    if (panel.table.count() === hits.length) return;
    const selected = panel.table.get_cur_sel();
    panel.table.set_rows(hits.length, (index) => {
      const hit = hits[index - 1];
      return hit ? [paths.relative(folder, hit.path), hit.line + 1, hit.text] : [];
    });
    panel.table.set_cur_sel(selected || 1);
  }

  #step(direction: 1 | -1): void {
    const count = this.#findings.hits.length;
    this.#visit((Math.max(this.#visited, direction < 0 ? 0 : -1) + direction + count) % count);
  }

  #visit(index: number): void {
    const { notepad } = this.frame;
    const hit = this.#findings.hits[index];
    if (!hit) return;
    this.#visited = index;
    this.#panel?.window.show();
    this.#panel?.table.set_cur_sel(index + 1);
    try {
      notepad.open(hit.path);
    } catch (error) {
      return notepad.events.warning.send(win.fs.describe_error(error));
    }
    const { editor, view } = notepad;
    const start = editor.PositionFromLine(Math.min(hit.line, editor.LineCount - 1)) + hit.offset;
    view.reveal(Math.min(start, editor.Length), Math.min(start + hit.length, editor.Length));
    this.frame.focusText();
  }

  /** Cancels the search, or else hides the list. Says whether there was either to do. */
  close(): boolean {
    if (this.#work.cancel()) return true;
    if (!this.#panel?.window.is_shown()) return false;
    this.frame.focusText();
    this.#panel.window.show(false);
    return true;
  }
}
