import { keys } from '../../terminal/keys.js';
import type { Handled } from '../../window/handlers.js';
import type { window } from '../../window/window.js';
import { inputWindow } from '../edit/input.js';

const WIDTH = 30;

/** What the field asks of the view that it is in. */
export interface Finder {
  /** Searches for a new text, starting at the current match. Returns whether there is a match. */
  retype(text: string): boolean;
  next(backwards: boolean): void;
  close(): void;
}

/** The field that Ctrl+F opens in the top right corner of a text view. */
export class findField extends inputWindow {
  readonly #finder: Finder;

  constructor(view: window, finder: Finder) {
    super(view, { banner: 'Find' });
    this.#finder = finder;
  }

  override notify(name: string): void {
    if (name === 'input_edit')
      this.set_error(!this.#finder.retype(this.get_text()) && this.get_text() !== '');
  }

  /** Goes to its corner of a view that is `room` cells wide. */
  placeIn(room: number): void {
    const width = Math.min(WIDTH, room);
    this.move(room - width, 0, width, 1);
  }

  override on_key(key: number, ctrl: boolean, alt: boolean, shift: boolean): Handled {
    if (key === keys.KEY_ESCAPE) this.#finder.close();
    else if (key === keys.KEY_ENTER || key === keys.KEY_F3) this.#finder.next(shift);
    else if (key === keys.KEY_UP || key === keys.KEY_DOWN) this.#finder.next(key === keys.KEY_UP);
    else return super.on_key(key, ctrl, alt, shift);
    return true;
  }
}
