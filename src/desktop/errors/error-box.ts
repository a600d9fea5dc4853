import { editWindow } from '../../controls/edit/edit.js';
import { textWindow } from '../../controls/text.js';
import { dialog, SPACING } from '../../dialogs/dialog.js';
import { nodePath } from '../../system/builtins.js';
import type { Description } from '../../window/description.js';
import type { parentFrame } from '../../window/frames/parent-frame.js';
import type { Handled } from '../../window/handlers.js';
import { column, set_layout } from '../../window/layout/layout.js';
import { describeStack, type Place } from './stack.js';

/** An error that was thrown, and the place in the app that it came from. */
export interface Thrown {
  error: unknown;
  place: Place;
}

/** Shows an error with the app's file and line. Show Stack adds the source around that, and the stack. */
export class errorBox extends dialog<void> {
  readonly #message: textWindow;
  #details: editWindow | undefined;

  constructor(owner: parentFrame, title: string, text: string, { error, place }: Thrown) {
    super(owner, title, undefined);
    this.#message = new textWindow(this);
    this.#message.set_text(`${text}\n\nat ${nodePath.basename(place.file)}:${place.line}`);
    const showStack = (): void => {
      const details = (this.#details ??= new editWindow(this, {
        read_only: true,
        text: describeStack(error),
      }));
      details.set_sel(0);
      set_layout(this, column([this.#message, { item: details, size: '1fr' }, buttons], SPACING));
      details.set_focus();
      this.#fillWorkArea();
    };
    const buttons = this.addButtons([
      ['Close', () => this.close()],
      ['Show Stack', showStack],
    ]);
    set_layout(this, column([this.#message, buttons], SPACING));
    this.focusButton(0);
  }

  override on_describe(): Description {
    return { role: 'alertdialog', name: this.get_text(), value: this.#message.get_text() };
  }

  /** With the stack it fills the work area. */
  override on_resize(): Handled {
    if (!this.#details) return super.on_resize();
    this.#fillWorkArea();
    return true;
  }

  #fillWorkArea(): void {
    const { width, height } = this.get_desktop().get_work_area();
    this.move(undefined, undefined, width, height);
  }
}
