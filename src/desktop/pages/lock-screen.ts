import { buttonWindow } from '../../controls/button.js';
import { inputWindow } from '../../controls/edit/input.js';
import { labelWindow } from '../../controls/label.js';
import { errorMessage } from '../../system/errors.js';
import type { Desktop } from '../../window/desktop-api.js';
import { FRAME, parentFrame } from '../../window/frames/parent-frame.js';
import type { Handled } from '../../window/handlers.js';
import { column, row, set_layout } from '../../window/layout/layout.js';
import { BAND, NODE } from '../../window/tree/node.js';
import { verifyPassword } from '../password.js';
import { STAGE } from '../../window/window.js';

const MAX_WAIT_SECONDS = 30;

/** Covers the screen and takes all input, until it is given the password. */
export class lockScreen extends parentFrame {
  readonly #password: string;
  readonly #field = new inputWindow(this, { id: 1, width: 24, banner: 'Password', mask_char: '•' });
  readonly #note = new labelWindow(this);
  #failures = 0;
  #busy = false;

  /** `password` is as win.ini has it, and so usually a hash. */
  constructor(desktop: Desktop, password: string) {
    super(desktop, 0, 0, 0, desktop.width, desktop.height);
    this[NODE].band = BAND.lock;
    this[NODE].scope = desktop[NODE].scope;
    this[FRAME].kind = 'page';
    this.#password = password;
    const title = new labelWindow(this, { text: 'Locked' });
    const ok = new buttonWindow(this, { id: 2, text: ' Ok ' });
    const centered = [title, row([this.#field, ok], { gap: 1 }), this.#note].map((item) => ({
      item,
      align: 'center' as const,
    }));
    set_layout(this, column([null, column(centered, { gap: 1 }), null]));
    this.set_text('Locked');
    this.#field.set_accessible_name('Password');
    this.#field.set_focus();
    this.#field.on('input_enter', () => this.#try());
    ok.on('btn_click', () => this.#try());
    this.set_active_top_frame();
  }

  async #try(): Promise<void> {
    if (this.#busy) return;
    this.#busy = true;
    const checking = verifyPassword(this.#field.get_text(), this.#password);
    // What is typed behind the right password is meant for the apps.
    this[STAGE].input.holdFor(checking);
    this.#field.set_text('');
    this.#field.set_focus();
    let reason = 'Wrong password';
    try {
      if (await checking) return this.destroy_wnd();
    } catch (error) {
      reason = `The password in win.ini is damaged (${errorMessage(error)})`;
    }
    const seconds = Math.min(MAX_WAIT_SECONDS, 2 ** this.#failures++);
    this.#note.set_text(`${reason}. Wait ${seconds} s`);
    this.start_timer(seconds);
  }

  override on_timer(): Handled {
    this.#busy = false;
    this.#note.set_text(this.#note.get_text().replace(/Wait \d+ s$/, 'Try again'));
  }

  override on_resize(): Handled {
    const { width, height } = this.get_desktop();
    this.move(0, 0, width, height);
    return true;
  }
}
