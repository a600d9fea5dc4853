import * as win from 'wintui';
import { addButton, layOutPage } from './buttons.js';
import type { Page, Settings } from './settings.js';

/** A text as win.ini needs it, if it is to be read back the same. */
const asValue = (text: string): string => (/^["'\s]|\s$/.test(text) ? JSON.stringify(text) : text);

const MODES = ['off', 'cursor', 'linear'] as const;
const MODE_TITLES = ['Off', 'Cursor mode, for braille', 'Linear mode, for a screen reader'];

/** The settings of win.ini's top level that have no page of their own. */
export class DesktopPage implements Page {
  readonly #home: win.inputWindow;
  readonly #flags: Record<'fullscreen' | 'nolock', win.checkWindow>;
  readonly #accessibility: win.dropDownWindow;
  readonly #password: win.labelWindow;
  #filling = false;

  constructor(
    page: win.window,
    private readonly settings: Settings,
  ) {
    const label = (text: string): win.window => new win.labelWindow(page, { text });
    this.#home = new win.inputWindow(page, { width: 36, banner: 'The title of the home page' });
    this.#flags = {
      fullscreen: new win.checkWindow(page, { text: 'Start with the task bar hidden' }),
      nolock: new win.checkWindow(page, { text: 'Never lock the screen' }),
    };
    this.#accessibility = new win.dropDownWindow(page, { items: MODE_TITLES });
    this.#accessibility.on('selection_change', () => {
      const mode = MODES[this.#accessibility.get_cur_sel() - 1];
      if (!this.#filling) settings.change('Saved', () => win.config.set('', 'accessibility', mode));
    });
    this.#password = new win.labelWindow(page);
    this.#home.on('input_enter', () => this.saveTitle());
    this.#home.on('input_change', () => this.saveTitle());
    for (const [name, check] of Object.entries(this.#flags)) {
      const write = (): void => win.config.set('', name, String(check.get_checked()));
      check.on('check_change', () => this.#filling || settings.change('Saved', write));
    }
    const { fullscreen, nolock } = this.#flags;
    // prettier-ignore
    const form = win.grid([
      label('Name'), { item: this.#home, align: 'start' },
      label('Screen'), fullscreen,
      label('Lock'), nolock,
      label('Accessibility'), { item: this.#accessibility, align: 'start' },
      label('Password'), this.#password,
    ], { columns: ['auto', '1fr'], gap: [1, 2] });
    const edit = addButton(page, 'Edit win.ini', () =>
      page.get_desktop().run_app('notepad', [win.config.get_path()]),
    );
    layOutPage(page, `Each change is saved at once, in ${win.config.get_path()}`, win.column([form, null]), [
      edit,
    ]);
  }

  refresh(): void {
    const top = win.config.get_section('');
    this.#filling = true;
    this.#home.set_text(top.text('home', ''));
    for (const [name, check] of Object.entries(this.#flags)) check.set_checked(top.flag(name, false));
    this.#accessibility.set_cur_sel(MODES.indexOf(top.choice('accessibility', MODES)) + 1);
    this.#password.set_text(`${top.text('password', '') ? 'Set' : 'None'}. To change it, run "win passwd".`);
    this.#filling = false;
  }

  /** Saves the name, if it has been typed and not saved yet. Gives whether nothing is left unsaved. */
  saveTitle(): boolean {
    const text = this.#home.get_text();
    if (text === win.config.get_section('').text('home', '')) return true;
    return this.settings.change('Saved', () =>
      win.config.set('', 'home', text === '' ? null : asValue(text)),
    );
  }
}
