import * as win from 'wintui';
import { addButton, layOutPage } from './buttons.js';
import type { Page, Settings } from './settings.js';

const IN_USE = ' (in use)';

/** A few controls to judge a theme by. Tab passes them by. */
function sample(page: win.window): win.window {
  const group = new win.groupWindow(page, { text: 'Sample' });
  const field = new win.inputWindow(group, { text: 'A field', accessible_name: 'Sample' });
  const check = new win.checkWindow(group, { text: 'A check box', checked: true });
  const button = new win.buttonWindow(group, { text: ' A button ' });
  const progress = new win.progressWindow(group);
  const table = new win.tableWindow(group, {
    accessible_name: 'Sample',
    columns: ['Planet', { title: 'Moons', width: 7, align: 'right' }],
  });
  progress.set_value(0.6);
  table.set_rows([
    ['Venus', 0],
    ['Earth', 1],
    ['Mars', 2],
  ]);
  for (const control of [field, check, button, table]) control.set_want_focus(false);
  win.set_layout(
    group,
    win.column([field, win.row([check, null, button]), progress, table], { gap: 1, padding: [0, 1] }),
  );
  return group;
}

/** The themes. The one under the cursor shows on the whole desktop, and is kept only when it is chosen. */
export class ThemePage implements Page {
  readonly #settings: Settings;
  readonly #list: win.listWindow<string>;
  #previewed: string | undefined;
  #filling = false;

  constructor(page: win.window, settings: Settings) {
    this.#settings = settings;
    const list = (this.#list = new win.listWindow<string>(page, { accessible_name: 'Themes' }));
    list.on('selection_change', () => this.#filling || this.#preview());
    list.on('item_activate', () => this.#use());
    const content = win.row(
      [
        { item: list, size: 26 },
        { item: sample(page), size: '1fr' },
      ],
      { gap: 2 },
    );
    const buttons = [
      addButton(page, 'Use this theme', () => this.#use()),
      addButton(page, 'Revert', () => this.revert()),
    ];
    layOutPage(page, 'Move through the list to try a theme. Enter keeps it.', content, buttons);
    list.set_focus();
  }

  refresh(): void {
    const list = this.#list;
    const current = win.config.get_theme();
    const names = win.config.get_themes();
    this.#filling = true;
    this.#previewed = undefined;
    list.reset_content();
    for (const name of names) list.add_string(name === current ? name + IN_USE : name, name);
    list.set_cur_sel(names.indexOf(current) + 1);
    this.#filling = false;
  }

  #preview(): void {
    const name = (this.#previewed = this.#list.get_data());
    this.#list.get_desktop().load_theme(name);
    this.#settings.say(name === win.config.get_theme() ? '' : `Trying ${name}. Enter keeps it.`);
  }

  #use(): void {
    const name = this.#list.get_data();
    if (name === undefined) return;
    if (!this.#settings.change(`The theme is now ${name}`, () => win.config.set('', 'theme', name)))
      this.#list.get_desktop().load_theme();
  }

  /** Goes back to the theme that is in use. */
  revert(): void {
    if (this.#previewed === undefined) return;
    this.#settings.frame.get_desktop().load_theme();
    this.#settings.say('');
    this.refresh();
  }
}
