import * as win from 'wintui';
import type { InputBar, InputBarOptions } from '../scripting/surface.js';
import type { Dock } from './dock.js';

const { KEY_ENTER, KEY_ESCAPE } = win.keys;

/** The letter after a title's `&`, as a capital. With Alt it toggles the check box. */
const markedLetter = (title: string): string | undefined => /&([a-z])/i.exec(title)?.[1]?.toUpperCase();

/** A script's box below the views. */
export class inputBar extends win.panelWindow implements InputBar {
  readonly #field = new win.inputWindow(this);
  readonly #status = new win.labelWindow(this);
  readonly #checks: win.checkWindow[];
  /** Set while the script changes the bar, since `onChange` is only for what the user changes. */
  #isSetting = false;

  constructor(
    private readonly dock: Dock,
    private readonly options: InputBarOptions,
    private readonly closed: () => void,
  ) {
    super(dock.frame);
    const changed = (): unknown => this.#isSetting || options.onChange?.(this);
    this.#checks = (options.checks ?? []).map((title) => {
      const check = new win.checkWindow(this, { text: title.replace('&', ''), want_focus: false });
      check.on('check_change', changed);
      const letter = markedLetter(title);
      win.set_tooltip(check, letter && `Alt+${letter}`);
      return check;
    });
    this.#field.on('input_edit', changed);
    const cells = [
      new win.labelWindow(this, { text: options.label }),
      { item: this.#field, size: '1fr', min: 8 } as const,
      ...this.#checks,
    ];
    win.set_layout(
      this,
      win.row([...cells, { item: this.#status, size: 16, align: 'end' }], { gap: 1, padding: [0, 1] }),
    );
    dock.add(this, 'auto');
  }

  #set(change: () => void): void {
    this.#isSetting = true;
    change();
    this.#isSetting = false;
  }

  get text(): string {
    return this.#field.get_text();
  }

  set text(text: string) {
    if (text !== this.text) this.#set(() => this.#field.set_text(text));
  }

  get checked(): readonly boolean[] {
    return this.#checks.map((check) => check.get_checked());
  }

  set checked(states: readonly boolean[]) {
    this.#set(() => this.#checks.forEach((check, index) => check.set_checked(states[index] ?? false)));
  }

  setStatus(text: string, isError = false): void {
    this.#status.set_text(text);
    this.#field.set_error(isError);
  }

  focus(): void {
    this.#field.set_sel(0, -1);
    this.#field.set_focus();
  }

  close(): void {
    if (!this.get_parent()) return;
    if (this.dock.frame.get_focus() === this.#field) this.dock.focusText();
    this.dock.remove(this);
    this.destroy_wnd();
    this.closed();
  }

  takeKey(key: number, alt: boolean): boolean {
    // The code of a letter's key is that of the capital.
    const hasKey = (title: string): boolean => alt && markedLetter(title)?.charCodeAt(0) === key;
    const check = this.#checks[this.options.checks?.findIndex(hasKey) ?? -1];
    if (check) {
      this.#set(() => check.set_checked(!check.get_checked()));
      this.options.onChange?.(this);
    } else if (key === KEY_ENTER) this.dock.focusText();
    else if (key === KEY_ESCAPE) {
      this.close();
      this.options.onClose?.();
    } else return false;
    return true;
  }
}
