import { buttonWindow } from '../controls/button.js';
import { sideways } from '../controls/row-keys.js';
import { checkColor, type Color } from '../render/color.js';
import type { parentFrame } from '../window/frames/parent-frame.js';
import { popupFrame } from '../window/frames/popup-frame.js';
import type { Handled } from '../window/handlers.js';
import { get_host } from '../window/host.js';
import { row, type layout } from '../window/layout/layout.js';
import type { window } from '../window/window.js';
import { tint } from './message-box.js';

/** Gives false to keep a dialog open. It may show a message of its own first. */
export type Validator = (value: string) => boolean | void | Promise<boolean | void>;

/** Around and between the parts of a dialog. */
export const SPACING = { gap: 1, padding: [1, 1, 0, 1] } as const;

type Action = readonly [label: string, action: () => unknown];

/** What the common dialogs share: a title, a row of buttons, and an answer. */
export class dialog<Answer> extends popupFrame {
  #buttons: buttonWindow[] = [];
  #answer: Answer | undefined;

  constructor(owner: parentFrame, title: string, back: Color | null | undefined) {
    if (back != null) checkColor(back);
    super(owner);
    tint(this, back);
    this.dress(title);
  }

  /** Makes the buttons, and gives their row, which is set to the right. */
  addButtons(actions: readonly Action[]): layout {
    this.#buttons = actions.map(([label, action]) => {
      const button = new buttonWindow(this, { text: ` ${label} ` });
      button.on('btn_click', action);
      return button;
    });
    return row([null, row(this.#buttons, { gap: 1 })]);
  }

  /** As `addButtons`, with Ok and Cancel first. */
  addOkCancel(accept: () => unknown, ...others: Action[]): layout {
    return this.addButtons([['Ok', accept], ['Cancel', () => this.close()], ...others]);
  }

  /** The index, from 0, of the button that has the focus; -1 if none has. */
  get focusedButton(): number {
    return this.#buttons.findIndex((button) => get_host(button).has_focus);
  }

  focusButton(index: number): void {
    this.#buttons[index]?.set_focus();
  }

  answer(value: Answer | undefined): void {
    this.#answer = value;
    void this.close();
  }

  /** Answers, unless `validate` objects. Input waits for it, so that a second Enter cannot answer twice. */
  async answerIfValid(value: Answer & string, validate: Validator | null | undefined): Promise<boolean> {
    const verdict = validate?.(value);
    if (verdict instanceof Promise) void this.hold_input(verdict);
    const valid = (await verdict) !== false;
    if (valid) this.answer(value);
    return valid;
  }

  /** Resolves to the answer, or to undefined if it is dismissed. If `build` throws, the dialog is taken away again. */
  async ask(build: () => void): Promise<Answer | undefined> {
    this.on_create = build;
    await this.do_modal();
    return this.#answer;
  }

  /** Its text wraps afresh. */
  override on_resize(): Handled {
    this.fit_content();
    return true;
  }

  /** Left and Right move between the buttons. */
  override on_child_key(child: window, key: number, ctrl: boolean, alt: boolean, shift: boolean): Handled {
    const index = this.focusedButton;
    if (index < 0 || sideways(key) === 0) return super.on_child_key(child, key, ctrl, alt, shift);
    this.focusButton(index + sideways(key));
    return true;
  }
}
