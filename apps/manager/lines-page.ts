import * as win from 'wintui';
import { addButton, layOutPage } from './buttons.js';
import { askFields, type Field } from './entry-form.js';
import type { Page, Settings } from './settings.js';

/** A list of lines of win.ini that each name an app. */
export interface Lines {
  noun: string;
  about: string;
  section: string;
  /** The name that all of them have. Without one, the user names each. */
  name?: string;
}

export const LAUNCHERS: Lines = {
  noun: 'launcher',
  about: 'Launchers show on the home page and in the start menu.',
  section: 'launchers',
};

export const START_UP: Lines = {
  noun: 'start-up app',
  about: 'These apps start with the desktop, in this order.',
  section: '',
  name: 'run',
};

/** Adds, edits, removes and reorders lines. Each stays in its place in the file, under its comment. */
export class LinesPage implements Page {
  readonly #table: win.tableWindow;
  readonly #buttons: Record<'edit' | 'remove' | 'up' | 'down', win.buttonWindow>;
  #shown: readonly win.Setting[] = [];

  constructor(
    page: win.window,
    private readonly settings: Settings,
    private readonly lines: Lines,
  ) {
    const columns: win.TableColumn[] = [
      { title: lines.name ? '#' : 'Name', width: lines.name ? 3 : 22, sortable: false },
      { title: 'App and arguments', sortable: false },
    ];
    const table = (this.#table = new win.tableWindow(page, { columns, accessible_name: `${lines.noun}s` }));
    table.set_banner(`No ${lines.noun}s yet. Insert adds one.`);
    const add = addButton(page, 'Add', () => this.#edit(undefined));
    this.#buttons = {
      edit: addButton(page, 'Edit', () => this.#edit(this.#current)),
      remove: addButton(page, 'Remove', () => this.#remove()),
      up: addButton(page, 'Move up', () => this.#move(-1)),
      down: addButton(page, 'Move down', () => this.#move(1)),
    };
    table.on('item_activate', () => this.#edit(this.#current));
    table.on('selection_change', () => this.#enableButtons());
    this.#addKeys();
    layOutPage(page, lines.about, table, [add, ...Object.values(this.#buttons)]);
  }

  #addKeys(): void {
    const { section, name = section, noun } = this.lines;
    const enabled = (): boolean => this.#table.is_shown();
    this.settings.frame.add_commands([
      {
        name: `manager.${name}_add`,
        title: `Add a ${noun}`,
        key: 'insert',
        enabled,
        run: () => this.#edit(undefined),
      },
      {
        name: `manager.${name}_remove`,
        title: `Remove the ${noun}`,
        key: 'delete',
        enabled,
        run: () => this.#remove(),
      },
      {
        name: `manager.${name}_up`,
        title: `Move the ${noun} up`,
        key: 'ctrl+up',
        enabled,
        run: () => this.#move(-1),
      },
      {
        name: `manager.${name}_down`,
        title: `Move the ${noun} down`,
        key: 'ctrl+down',
        enabled,
        run: () => this.#move(1),
      },
    ]);
  }

  #read(): readonly win.Setting[] {
    const section = win.config.get_section(this.lines.section);
    return this.lines.name ? section.all(this.lines.name) : section.entries;
  }

  get #current(): win.Setting | undefined {
    return this.#shown[this.#table.get_cur_sel() - 1];
  }

  refresh(): void {
    this.#shown = this.#read();
    this.#table.set_rows(
      this.#shown.map(({ name, raw }, index) => [this.lines.name ? index + 1 : name, raw]),
    );
    this.#enableButtons();
  }

  #enableButtons(): void {
    const row = this.#table.get_cur_sel();
    const { edit, remove, up, down } = this.#buttons;
    const hadFocus = [edit, remove, up, down].find((button) => button === button.get_focus());
    edit.enable(row > 0);
    remove.enable(row > 0);
    up.enable(row > 1);
    down.enable(row > 0 && row < this.#shown.length);
    if (hadFocus && hadFocus !== hadFocus.get_focus()) this.#table.set_focus();
  }

  #nameProblem(name: string, old: win.Setting | undefined): string | undefined {
    if (name === '') return 'It needs a name.';
    if (/^[;#[]|=/.test(name)) return 'A name cannot start with ; # [ or have = in it.';
    const isTaken = this.#shown.some(
      (other) => other.name !== old?.name && other.name.toLowerCase() === name.toLowerCase(),
    );
    return isTaken ? 'There is one of that name already.' : undefined;
  }

  async #edit(old: win.Setting | undefined): Promise<void> {
    const { section, noun, name: fixedName } = this.lines;
    const app: Field = {
      label: 'App',
      text: old?.raw ?? '',
      hint: 'notepad "to do.txt", cmd top, ~/app.ts',
      check: (text) => (win.parse_cmdline(text)[0] ? undefined : "It needs an app's name or path."),
    };
    const title: Field = {
      label: 'Name',
      text: old?.name ?? '',
      hint: '',
      check: (text) => this.#nameProblem(text, old),
    };
    const answer = await askFields(
      this.settings.frame,
      `${old ? 'Edit the' : 'Add a'} ${noun}`,
      fixedName ? [app] : [title, app],
    );
    if (!answer) return;
    const [name = '', value = ''] = fixedName ? [old?.name ?? fixedName, ...answer] : answer;
    const saved = this.settings.change(`The ${noun} is saved`, () => {
      if (old) return win.config.replace(old, { name, value });
      const others = win.config.get_section(section).all(name);
      win.config.set(section, name, [...others.map(({ raw }) => raw), value]);
    });
    if (saved && !old) this.#table.set_cur_sel(this.#shown.length);
    this.#table.set_focus();
  }

  async #remove(): Promise<void> {
    const old = this.#current;
    const { noun, name } = this.lines;
    if (!old) return;
    const question = `Remove the ${noun} "${name ? old.raw : old.name}"?`;
    if (
      (await win.cmndlg.choose(this.settings.frame, 'Remove', question, ['Remove', 'Cancel'], 2)) === 'Remove'
    )
      this.settings.change(`The ${noun} is removed`, () => win.config.replace(old));
  }

  #move(step: 1 | -1): void {
    const row = this.#table.get_cur_sel();
    const one = this.#current;
    const other = this.#shown[row - 1 + step];
    if (one && other && this.settings.change('The order is saved', () => win.config.swap(one, other)))
      this.#table.set_cur_sel(row + step);
  }
}
