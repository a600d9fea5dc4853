import { inputWindow } from '../controls/edit/input.js';
import { listWindow } from '../controls/list.js';
import { parseLabel } from '../controls/menu/items.js';
import type { GDI } from '../render/gdi.js';
import { keys } from '../terminal/keys.js';
import { fuzzyMatch } from '../text/fuzzy.js';
import { ellipsize, textWidth } from '../text/width.js';
import type { BoundCommand } from '../window/commands.js';
import type { Description } from '../window/description.js';
import { frameWindowOf, type parentFrame } from '../window/frames/parent-frame.js';
import { popupFrame } from '../window/frames/popup-frame.js';
import type { Handled } from '../window/handlers.js';
import { column, set_layout } from '../window/layout/layout.js';
import type { Stage } from '../window/stage.js';
import type { window } from '../window/window.js';
import type { Launcher } from './apps/launchers.js';

interface Choice {
  title: string;
  keyName: string;
  run(): unknown;
}

const LIST_KEYS: number[] = [keys.KEY_UP, keys.KEY_DOWN, keys.KEY_PAGEUP, keys.KEY_PAGEDOWN];

/** Titles with their matched letters marked, and their keys at the right. */
class choiceList extends listWindow<{ choice: Choice; at: number[] }> {
  override on_describe(): Description {
    const description = super.on_describe();
    return {
      ...description,
      value: description.value || 'No command matches',
      detail: this.get_data()?.choice.keyName,
    };
  }

  override draw_item(gdi: GDI, index: number): void {
    const data = this.get_data(index);
    if (!data) return;
    const { title, keyName } = data.choice;
    const [width] = this.get_client_size();
    const highlight = index === this.get_cur_sel() ? 'selection' : undefined;
    let x = 1;
    [...ellipsize(title, width - keyName.length - 3)].forEach((char, at) => {
      const matched = data.at.includes(at);
      gdi.set_style({ highlight, bold: matched, underline: matched });
      gdi.write(char, x, index - 1);
      x += textWidth(char);
    });
    gdi.set_style({ highlight });
    if (!highlight) gdi.set_colors(this.get_colors().wnd_dim);
    gdi.write(keyName, width - keyName.length - 1, index - 1);
  }
}

class palette extends popupFrame {
  chosen: Choice | undefined;
  readonly #query = new inputWindow(this, { id: 1, banner: 'Type a command' });
  readonly #list = new choiceList(this, { id: 2 });

  constructor(owner: parentFrame, choices: readonly Choice[]) {
    super(owner, 60, 16);
    const query = this.#query;
    const list = this.#list;
    const filter = (): void => {
      const matches = choices.flatMap((choice) => {
        const match = fuzzyMatch(query.get_text(), choice.title);
        return match ? [{ choice, ...match }] : [];
      });
      if (query.get_text().trim() !== '') matches.sort((a, b) => b.score - a.score);
      list.reset_content();
      for (const match of matches) list.add_string(match.choice.title, match);
      list.set_cur_sel(1);
    };
    const choose = (): void => {
      this.chosen = list.get_data()?.choice;
      if (this.chosen) void this.close();
    };
    this.dress('Commands');
    set_layout(this, column([query, list]));
    list.set_want_focus(false);
    list.set_colors(null, null, null, 'selected_text', 'selected_back');
    list.on('list_click', choose);
    query.on('input_enter', choose);
    query.on('input_edit', filter);
    query.set_focus();
    filter();
  }

  override on_child_key(child: window, key: number, ctrl: boolean, alt: boolean, shift: boolean): Handled {
    if (LIST_KEYS.includes(key)) return this.#list.on_key(key, false, false, false);
    return super.on_child_key(child, key, ctrl, alt, shift);
  }
}

/** Offers the commands of the active frame and of the desktop, and the apps. A second call closes it. */
export async function showPalette(stage: Stage, launchers: readonly Launcher[]): Promise<void> {
  const frame = stage.activation.active;
  if (frame?.face instanceof palette) return void frame.face.close();
  if (!frame) return;
  const usable = (command: BoundCommand): boolean => command.spec.name !== 'palette' && command.enabled;
  const choices: Choice[] = [
    ...[...frame.commands.all, ...stage.shell.commands.all].filter(usable).map((command) => ({
      title: parseLabel(command.spec.title).text,
      keyName: command.key_name,
      run: () => command.run(),
    })),
    ...launchers.map(({ title, start }) => ({ title: `Start ${title}`, keyName: '', run: start })),
  ];
  const box = new palette(frameWindowOf(frame), choices);
  await box.do_modal();
  if (!box.chosen) return;
  stage.broadcast('palette_choice', [box.chosen.title]);
  await box.chosen.run();
}
