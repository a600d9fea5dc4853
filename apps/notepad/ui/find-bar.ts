import * as win from 'wintui';
import type { Command } from '../commands/command.js';
import { selectionsOf } from '../model/ranges.js';
import { Preview } from '../search/preview.js';
import type { notepadFrame } from './frame.js';

const { KEY_A, KEY_DOWN, KEY_ENTER, KEY_TAB, KEY_UP } = win.keys;

/** The commands that the check boxes stand for, with labels for a wide bar and a narrow one. */
const OPTIONS = [
  ['match_case', 'Case', 'Aa', 'Alt+C'],
  ['whole_word', 'Word', 'W', 'Alt+W'],
  ['regex', 'Regex', '.*', 'Alt+X'],
  ['in_selection', 'In selection', 'Sel', 'Alt+I'],
] as const;
const WIDE = 76;

interface Chord {
  key: number;
  ctrl: boolean;
  alt: boolean;
  shift: boolean;
}

/** The rows of the find bar. */
class findPanel extends win.panelWindow {
  readonly query = new win.inputWindow(this);
  readonly replacement = new win.inputWindow(this);
  readonly tally = new win.labelWindow(this);
  readonly #checks = OPTIONS.map((option) => ({ option, check: new win.checkWindow(this) }));
  readonly #replaceRow: win.window[];

  constructor(private readonly frame: notepadFrame) {
    super(frame);
    const label = (text: string): win.window => new win.labelWindow(this, 0, 0, 0, text);
    const button = (text: string, name: string): win.window => {
      const made = new win.buttonWindow(this, 0, 0, 0, ` ${text} `);
      made.set_want_focus(false);
      made.on('btn_click', () => frame.run_command(`notepad.${name}`));
      return made;
    };
    for (const { option, check } of this.#checks) {
      check.set_want_focus(false);
      win.set_tooltip(check, option[3]);
      check.on(
        'check_change',
        () => check.get_checked() !== this.#isOn(option[0]) && frame.run_command(`notepad.${option[0]}`),
      );
    }
    const [withLabel, one, all] = [
      label('Replace'),
      button('Replace', 'replace_next'),
      button('All', 'replace_all'),
    ];
    this.#replaceRow = [withLabel, this.replacement, one, all];
    const options = win.row(
      [...this.#checks.map(({ check }) => check), { item: this.tally, size: 13, align: 'end' }],
      { gap: 1 },
    );
    const cells = [
      label('Find'),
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
    const checked = this.frame.notepad.commands.get(`notepad.${name}`)?.checked;
    return typeof checked === 'function' && checked();
  }

  showOptions(): void {
    const isWide = this.frame.width >= WIDE;
    for (const { option, check } of this.#checks) {
      if (check.get_text() !== option[isWide ? 1 : 2]) check.set_text(option[isWide ? 1 : 2]);
      check.set_checked(this.#isOn(option[0]));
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

  constructor(private readonly frame: notepadFrame) {}

  #build(): findPanel {
    const { frame } = this;
    const { finder } = frame.notepad;
    const panel = new findPanel(frame);
    frame.dock(panel, 'auto');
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
    const { notepad } = this.frame;
    const { finder, editor } = notepad;
    const panel = (this.#panel ??= this.#build());
    const wasInQuery = this.#preview !== undefined && this.frame.get_focus() === panel.query;
    if (!wasInQuery) {
      this.#preview?.stop();
      finder.selectionBefore = editor.SelectionEmpty ? undefined : selectionsOf(editor);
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
    this.#preview = this.frame.notepad.finder.selectionBefore = undefined;
    this.frame.focusText();
    this.#panel?.show(false);
    return true;
  }

  /** The keys of its two fields. */
  takeKey(child: win.window, { key, ctrl, alt, shift }: Chord): boolean {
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
    this.frame.run_command(`notepad.${name}`);
    return true;
  }
}
