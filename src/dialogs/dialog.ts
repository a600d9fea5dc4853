import { buttonWindow } from '../controls/button.js';
import type { Color } from '../render/color.js';
import { keys } from '../terminal/keys.js';
import type { parentFrame } from '../window/frames/parent-frame.js';
import { popupFrame } from '../window/frames/popup-frame.js';
import type { Handled } from '../window/handlers.js';
import { row, type layout } from '../window/layout/layout.js';
import { NODE } from '../window/node.js';
import type { window } from '../window/window.js';
import { tint } from './message-box.js';

/** Gives false to keep a dialog open. It may show a message of its own first. */
export type Validator = (value: string) => boolean | void | Promise<boolean | void>;

/** What the common dialogs share: a title, a row of buttons, and an answer. */
export class dialog<Answer> extends popupFrame {
  #buttons: buttonWindow[] = [];
  #answer: Answer | undefined;

  constructor(owner: parentFrame, title: string, back: Color | null | undefined) {
    super(owner);
    tint(this, back);
    this.dress(title);
  }

  /** Makes the buttons, and gives their row, which is set to the right. */
  addButtons(actions: readonly (readonly [label: string, action: () => unknown])[]): layout {
    this.#buttons = actions.map(([label, action]) => {
      const button = new buttonWindow(this, 0, 0, 0, ` ${label} `);
      button.on('btn_click', action);
      return button;
    });
    return row([null, ...this.#buttons], { gap: 1 });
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
    if (verdict instanceof Promise) this[NODE].stage.input.holdFor(verdict);
    const valid = (await verdict) !== false;
    if (valid) this.answer(value);
    return valid;
  }

  /** Comes to the answer, or to undefined if it is dismissed. */
  async ask(): Promise<Answer | undefined> {
    await this.do_modal();
    return this.#answer;
  }

  /** Left and Right move between the buttons. */
  override on_child_key(child: window, key: number, ctrl: boolean, alt: boolean, shift: boolean): Handled {
    const index = this.#buttons.findIndex((button) => button === child);
    const step = key === keys.KEY_RIGHT ? 1 : key === keys.KEY_LEFT ? -1 : 0;
    if (index < 0 || step === 0) return super.on_child_key(child, key, ctrl, alt, shift);
    this.focusButton(index + step);
    return true;
  }
}
