import type { GDI } from '../render/gdi.js';
import { textWidth } from '../text/width.js';
import type { DeclaredCommand } from '../window/commands.js';
import type { Description } from '../window/description.js';
import type { Measure } from '../window/geometry.js';
import type { Handled } from '../window/handlers.js';
import { get_host } from '../window/host.js';
import { startWith, type Options } from '../window/options.js';
import { window } from '../window/window.js';
import { stringsOf } from './arguments.js';
import { parseLabel } from './menu/items.js';
import { hasFewColors } from './pens.js';

/** The desktop's commands that a footer shows after those of its frame, unless it is told otherwise. */
const DESKTOP_COMMANDS = ['palette', 'quit'];

interface Hint {
  command: DeclaredCommand;
  key: string;
  title: string;
  enabled: boolean;
  width: number;
}

const sameHint = (a: Hint, b: Hint | undefined): boolean =>
  a.command === b?.command && a.key === b.key && a.title === b.title && a.enabled === b.enabled;

/** A row that shows the keys of its frame's commands, as they are now. A click runs one. It takes no focus. */
export class footerWindow extends window {
  readonly #host = get_host(this);
  #names: string[] | undefined;
  #hints: Hint[] = [];

  /** Where no layout places it, it is as wide as its parent. */
  constructor(parent: window, options?: Options<footerWindow>) {
    super(parent, 0, 0, 0, parent?.width, 1);
    this.set_want_focus(false);
    this.#host.set_traits({ color: 'bar_text', bg_color: 'bar_back', fills_width: true });
    this.#host.watch_commands(() => this.#readCommands());
    startWith(this, options);
  }

  /** The names given to `set_commands`, if any were. */
  get_commands(): string[] | undefined {
    return this.#names && [...this.#names];
  }

  /**
   * Shows the commands of these names, which may be the desktop's. By default it shows each command of
   * its frame that has a key, then `palette` and `quit`. Where room is short, the last are left out.
   */
  set_commands(names?: readonly string[] | null): void {
    this.#names = names ? stringsOf(names, 'The commands') : undefined;
    this.invalidate();
  }

  #readCommands(): void {
    const all = this.#host.get_commands();
    const named = (names: string[]): DeclaredCommand[] =>
      names.flatMap((name) => all.find((command) => command.name === name) ?? []);
    const chosen = this.#names
      ? named(this.#names)
      : [...new Set([...all.filter((command) => !command.is_desktop), ...named(DESKTOP_COMMANDS)])];
    const hints = chosen.flatMap((command): Hint[] => {
      const key = command.key_name;
      const title = parseLabel(command.title).text;
      return key
        ? [{ command, key, title, enabled: command.enabled, width: textWidth(key + title) + 3 }]
        : [];
    });
    if (hints.length === this.#hints.length && hints.every((hint, at) => sameHint(hint, this.#hints[at])))
      return;
    this.#hints = hints;
    this.invalidate();
  }

  /** The hints that have room, each with its column. */
  *#placed(): Generator<[hint: Hint, x: number]> {
    let x = 0;
    for (const hint of this.#hints) {
      if (x + hint.width - 1 > this.width) return;
      yield [hint, x];
      x += hint.width;
    }
  }

  override on_measure(): Measure {
    return { width: 0, height: 1 };
  }

  override on_describe(): Description {
    const usable = this.#hints.filter((hint) => hint.enabled);
    return {
      role: 'toolbar',
      name: 'Keys',
      value: usable.map(({ key, title }) => `${key} ${title}`).join(', '),
    };
  }

  override draw(gdi: GDI): void {
    const host = this.#host;
    for (const [{ key, title, enabled }, x] of this.#placed()) {
      const dim = !enabled && hasFewColors(this);
      gdi.set_colors(enabled ? host.muted_color('frame_accent') : host.color('disabled_text'));
      gdi.set_style({ bold: enabled, dim });
      gdi.write(key, x + 1, 0);
      gdi.set_colors(enabled ? this.get_color() : host.color('disabled_text'));
      gdi.set_style({ dim });
      gdi.write(title, x + textWidth(key) + 2, 0);
    }
  }

  override on_left_click(x: number, _y: number, _count: number): Handled {
    const [hint] = [...this.#placed()].find(([{ width }, left]) => x >= left && x < left + width) ?? [];
    if (hint?.command.enabled) hint.command.run();
    return true;
  }
}
