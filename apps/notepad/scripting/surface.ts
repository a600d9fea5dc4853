import type { Editor } from 'wintui/editor';

/** What `notepad.showInputBar` takes. */
export interface InputBarOptions {
  /** The word before the box. */
  label: string;
  /** Check boxes. A `&` marks the letter that toggles one with Alt. */
  checks?: readonly string[];
  /** The user has changed the text or a check box. */
  onChange?(bar: InputBar): unknown;
  /** The user has pressed Escape in it. */
  onClose?(): unknown;
}

/** A box below the views. Enter in it goes back to the text. It closes when its script stops. */
export interface InputBar {
  text: string;
  /** The state of each check box. */
  checked: readonly boolean[];
  /** Shows a few words at its end, such as a count. */
  setStatus(text: string, isError?: boolean): void;
  /** Gives it the keyboard, with its text selected. */
  focus(): void;
  close(): void;
}

/** What scripts need of a screen. `win script` has one that prints. */
export interface Surface {
  /** Whether someone is waiting for the keyboard while a script runs. */
  readonly isInteractive: boolean;
  readonly output: Editor;
  readonly input: Editor;
  /** Told of all that is added to `output`. */
  wrote(text: string, isError: boolean): void;
  showConsole(shown: boolean): void;
  prompt(text: string, title: string, initial: string, rows: number): Promise<string | undefined>;
  /** `first` is the index, from 0, of the default. */
  choose(text: string, title: string, labels: readonly string[], first: number): Promise<string | undefined>;
  showInputBar(options: InputBarOptions): InputBar;
}
