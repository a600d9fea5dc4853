import type { GDI } from '../../render/gdi.js';
import { clamp } from '../../render/rect.js';
import type { Text } from '../../render/styled-text.js';
import { keys } from '../../terminal/keys.js';
import { textWidth } from '../../text/width.js';
import { HT_CLIENT, HT_NOWHERE, WND_TOP } from '../../window/constants.js';
import type { Description } from '../../window/description.js';
import type { Handled } from '../../window/handlers.js';
import { get_host } from '../../window/host.js';
import { startWith, type Options } from '../../window/options.js';
import type { Optional, window } from '../../window/window.js';
import { listWindow } from '../list.js';

/** WIN's menu: a list inside its parent that sends `menu_cmd` with the id chosen, and is used once. */
export class menuWindow extends listWindow<number> {
  declare readonly notifications: listWindow<number>['notifications'] & {
    /** A command was chosen. The menu has been destroyed by then. */
    menu_cmd: [cmd_id: number];
  };
  #focusBefore: window | undefined;
  #isClosing = false;

  /** It is hidden until `track`. */
  constructor(parent: window, options?: Options<menuWindow>) {
    super(parent);
    super.set_colors('menu_text', 'menu_back', 'menu_back', 'menu_selected_text', 'menu_selected_back');
    super.show(false);
    startWith(this, options);
  }

  /** Adds a command. With no id, or 0, it adds a separator. */
  override add_string(str: Text, cmd_id?: Optional, index?: Optional): void {
    super.add_string(str, cmd_id ?? 0, index);
  }

  /** Shows it at a position in its parent, sized to its items, and returns at once. */
  track(x: number, y: number): void {
    const [room, rows] = this.get_parent()?.get_client_size() ?? [0, 0];
    let widest = 0;
    for (let index = 1; index <= this.count(); index++)
      widest = Math.max(widest, textWidth(this.get_string(index) ?? ''));
    const height = Math.min(this.count(), rows);
    const width = Math.min(widest + (height < this.count() ? 3 : 2), room);
    this.move(clamp(x, 0, room - width), clamp(y, 0, rows - height), width, height, WND_TOP);
    this.show();
    this.set_cur_sel(this.next_valid_item(0));
    this.#focusBefore = this.get_focus();
    this.set_focus();
    this.capture_mouse();
  }

  /** The first command after an index, or 0. */
  next_valid_item(from: number): number {
    for (let index = Math.max(0, from) + 1; index <= this.count(); index++)
      if (this.get_data(index)) return index;
    return 0;
  }

  /** The last command before an index, or 0. */
  prior_valid_item(from: number): number {
    for (let index = Math.min(from - 1, this.count()); index >= 1; index--)
      if (this.get_data(index)) return index;
    return 0;
  }

  #dismiss(cmd_id?: number): void {
    const host = get_host<menuWindow['notifications']>(this);
    const parent = this.get_parent();
    this.#isClosing = true;
    if (this.#focusBefore && this.get_focus() === this)
      this.get_parent_frame()?.set_focus_wnd(this.#focusBefore);
    if (!cmd_id) return this.destroy_wnd();
    // The menu is gone before anyone hears of the command. Its clean-up is the last moment at which it has listeners.
    host.add_cleanup(() => {
      this.set_parent(null);
      host.emit('menu_cmd', cmd_id);
    });
    this.destroy_wnd();
    if (parent && !get_host(parent).is_destroyed) void parent.send_event('menu_cmd', cmd_id);
  }

  /** It sends none of a list's notifications. */
  override notify(): void {}

  override on_describe(): Description {
    return { ...super.on_describe(), role: 'menu' };
  }

  override draw_item(gdi: GDI, index: number): void {
    if (this.get_data(index)) gdi.write(super.get_styled_string(index) ?? '', 1, index - 1);
    else gdi.write('─'.repeat(this.width), 0, index - 1);
  }

  override on_key(key: number, _ctrl: boolean, _alt: boolean, _shift: boolean): Handled {
    const current = this.get_cur_sel();
    const target = {
      [keys.KEY_DOWN]: this.next_valid_item(current),
      [keys.KEY_UP]: this.prior_valid_item(current),
      [keys.KEY_PAGEUP]: this.next_valid_item(Math.max(0, current - this.height)),
      [keys.KEY_PAGEDOWN]: this.prior_valid_item(current + this.height),
      [keys.KEY_HOME]: this.next_valid_item(0),
      [keys.KEY_END]: this.prior_valid_item(this.count() + 1),
    }[key];
    if (target) this.set_cur_sel(target);
    if (key === keys.KEY_ENTER) this.#dismiss(this.get_data());
    if (key === keys.KEY_ESCAPE || key === keys.KEY_CTRL) this.#dismiss();
    return true;
  }

  /** A letter goes to the next command that starts with it. */
  override on_char(char: string, _code: number): Handled {
    for (let step = 0; step < this.count(); step++) {
      const index = ((this.get_cur_sel() + step) % this.count()) + 1;
      if (this.get_data(index) && this.get_string(index)?.toLowerCase().startsWith(char.toLowerCase())) {
        this.set_cur_sel(index);
        break;
      }
    }
    return true;
  }

  override on_right_click(x: number, y: number, _count: number): Handled {
    if (this.hit_test(x, y) === HT_NOWHERE) this.#dismiss();
    return true;
  }

  override on_left_click(x: number, y: number, count: number): Handled {
    const part = this.hit_test(x, y);
    if (part === HT_NOWHERE) this.#dismiss();
    else if (part !== HT_CLIENT) return super.on_left_click(x, y, count);
    else {
      const cmd_id = this.get_data(this.wnd_to_scroll(x, y)[1] + 1);
      if (cmd_id) this.#dismiss(cmd_id);
    }
    return true;
  }

  override on_blur(_focused?: window): Handled {
    if (!this.#isClosing) this.destroy_wnd();
    return false;
  }
}
