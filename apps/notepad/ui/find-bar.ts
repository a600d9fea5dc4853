import * as win from 'wintui';
import type { Command } from '../commands/command.js';
import type { CommandTable } from '../commands/table.js';
import type { Settings } from '../model/settings.js';
import { Preview, type Previewing } from '../search/preview.js';
import { SelectedWordMarks } from '../search/selected-word.js';
import type { Dock } from './dock.js';

const { KEY_A, KEY_DOWN, KEY_ENTER, KEY_TAB, KEY_UP } = win.keys;

/** The commands that the check boxes stand for, with labels for a wide bar and a narrow one. */
const OPTIONS = [
  { name: 'notepad.match_case', wide: 'Case', narrow: 'Aa', key: 'Alt+C' },
  { name: 'notepad.whole_word', wide: 'Word', narrow: 'W', key: 'Alt+W' },
  { name: 'notepad.regex', wide: 'Regex', narrow: '.*', key: 'Alt+X' },
  { name: 'notepad.in_selection', wide: 'In selection', narrow: 'Sel', key: 'Alt+I' },
] as const;
const WIDE = 76;

interface Finding extends Previewing {
  readonly commands: Pick<CommandTable, 'get'>;
  readonly settings: Pick<Settings, 'mark_selected_word'>;
}

/** The rows of the find bar. */
class findPanel extends win.panelWindow {
  readonly query = new win.inputWindow(this);
  readonly replacement = new win.inputWindow(this);
  readonly tally = new win.labelWindow(this);
  readonly #checks = OPTIONS.map((option) => ({
    option,
    check: new win.checkWindow(this, { want_focus: false }),
  }));
  readonly #replaceRow: win.window[];

  constructor(
    private readonly frame: win.applicationFrame,
    private readonly commands: Finding['commands'],
  ) {
    super(frame);
    const button = (text: string, name: string): win.window => {
      const made = new win.buttonWindow(this, { text: ` ${text} `, want_focus: false });
      made.on('btn_click', () => frame.run_command(name));
      return made;
    };
    for (const { option, check } of this.#checks) {
      win.set_tooltip(check, option.key);
      check.on(
        'check_change',
        () => check.get_checked() !== this.#isOn(option.name) && frame.run_command(option.name),
      );
    }
    const withLabel = new win.labelWindow(this, { text: 'Replace' });
    const one = button('Replace', 'notepad.replace_next');
    const all = button('All', 'notepad.replace_all');
    this.#replaceRow = [withLabel, this.replacement, one, all];
    const options = win.row(
      [...this.#checks.map(({ check }) => check), { item: this.tally, size: 13, align: 'end' }],
      { gap: 1 },
    );
    const cells = [
      new win.labelWindow(this, { text: 'Find' }),
      this.query,
      options,
      withLabel,
      this.replacement,
      win.row([one, all, null], { gap: 1 }),
    ];
    win.set_layout(this, win.grid(cells, { columns: ['auto', '1fr', 'auto'], gap: [0, 1], padding: [0, 1] }));
    this.showOptions();
  }

  set replaces(on: boolean) {
    for (const part of this.#replaceRow) part.show(on);
  }

  #isOn(name: string): boolean {
    const checked = this.commands.get(name)?.checked;
    return typeof checked === 'function' && checked();
  }

  showOptions(): void {
    const isWide = this.frame.width >= WIDE;
    for (const { option, check } of this.#checks) {
      const text = isWide ? option.wide : option.narrow;
      if (check.get_text() !== text) check.set_text(text);
      check.set_checked(this.#isOn(option.name));
    }
    this.tally.show(isWide);
  }

  override on_move(): win.Handled {
    this.showOptions();
  }
}

/** Find and Replace, in a bar below the views that searches as you type. It is built when first opened. */
export class FindBar {
  readonly commands: Command[] = [
    { name: 'notepad.find', title: '&Find…', key: 'ctrl+f', run: () => this.#open(false) },
    { name: 'notepad.replace', title: '&Replace…', key: ['ctrl+r', 'ctrl+h'], run: () => this.#open(true) },
  ];
  #panel: findPanel | undefined;
  /** There is one while the bar is open. */
  #preview: Preview | undefined;
  /** Marks the selected word while the bar is closed. */
  readonly #wordMarks: SelectedWordMarks | undefined;

  constructor(
    private readonly dock: Dock,
    private readonly notepad: Finding,
  ) {
    if (notepad.settings.mark_selected_word) this.#wordMarks = new SelectedWordMarks(notepad);
  }

  #build(): findPanel {
    const { finder, commands } = this.notepad;
    const panel = new findPanel(this.dock.frame, commands);
    this.dock.add(panel, 'auto');
    panel.query.on('input_edit', () => {
      if (panel.query.get_text() === finder.query.text) return;
      finder.query = { ...finder.query, text: panel.query.get_text() };
      this.#preview?.search();
    });
    panel.replacement.on('input_edit', () => (finder.replacement = panel.replacement.get_text()));
    finder.optionsChanged.on(() => {
      panel.showOptions();
      if (panel.query.get_text() !== finder.query.text) panel.query.set_text(finder.query.text);
      this.#preview?.search();
    });
    return panel;
  }

  #open(replaces: boolean): void {
    const { notepad } = this;
    const { finder, editor } = notepad;
    const panel = (this.#panel ??= this.#build());
    const wasInQuery = this.#preview !== undefined && this.dock.frame.get_focus() === panel.query;
    if (!wasInQuery) {
      this.#preview?.stop();
      this.#wordMarks?.pause(true);
      finder.selectionBefore = editor.SelectionEmpty ? undefined : editor.selectionRanges();
      finder.seed(false);
      this.#preview = new Preview(notepad, (tally, isWrong) => {
        panel.tally.set_text(tally);
        panel.query.set_error(isWrong);
      });
    }
    panel.replaces = replaces;
    panel.show();
    panel.showOptions();
    panel.query.set_text(finder.query.text);
    const field = replaces && wasInQuery ? panel.replacement : panel.query;
    field.set_sel(0, -1);
    field.set_focus();
    if (replaces) notepad.events.message.send('Tab next field · Enter replace · Alt+A all');
  }

  /** Says whether it was open. */
  close(): boolean {
    if (!this.#preview) return false;
    this.#preview.stop();
    this.#preview = this.notepad.finder.selectionBefore = undefined;
    this.#wordMarks?.pause(false);
    this.dock.focusText();
    this.#panel?.show(false);
    return true;
  }

  /** The keys of its two fields. */
  takeKey(child: win.window, { key, ctrl, alt, shift }: win.Chord): boolean {
    const panel = this.#panel;
    if (ctrl || !panel || (child !== panel.query && child !== panel.replacement)) return false;
    const replaces = panel.replacement.is_shown();
    let name: string | undefined;
    if (key === KEY_TAB) {
      const other = child === panel.query && replaces ? panel.replacement : panel.query;
      other.set_sel(0, -1);
      return other.set_focus();
    }
    if (alt) name = replaces && (key === KEY_A || key === KEY_ENTER) ? 'replace_all' : undefined;
    else if (key === KEY_UP || (key === KEY_ENTER && shift)) name = 'find_previous';
    else if (key === KEY_ENTER && child === panel.replacement) name = 'replace_next';
    else if (key === KEY_ENTER || key === KEY_DOWN) name = 'find_next';
    if (name === undefined) return false;
    this.#preview?.settle();
    this.dock.frame.run_command(`notepad.${name}`);
    return true;
  }
}
