/** Where the caret of a text is. Positions count UTF-16 code units, from 0. */
export interface Caret {
  /** Its line, from 1. */
  line: number;
  /** Its place in the description's `value`. */
  index: number;
  /** Its place in the whole text. */
  position: number;
  /** Where the selection starts; the same as `position` if nothing is selected. */
  anchor: number;
  /** The length of the whole text. */
  length: number;
}

/** What a control is, in words that a screen reader or a test can use. */
export interface Description {
  /** One of ARIA's roles, such as `button`, `textbox` or `listbox`. */
  role: string;
  /** What it is called: a button's label, a dialog's title. */
  name?: string | undefined;
  /** What it holds: an input's text, a list's current item. */
  value?: string | undefined;
  /** ARIA's states that hold now, such as `checked`, `expanded` or `invalid`. */
  state?: readonly string[] | undefined;
  /** Which of its items is current, from 1, as in "berry, 2 of 40". */
  position?: { index: number; count: number } | undefined;
  /** How deep the current item of a tree is, from 1. */
  level?: number | undefined;
  /** What else the user should hear, such as the reason why its value is wrong. */
  detail?: string | undefined;
  /** For a control that text is typed in. `value` is then the line that has the caret, or a part of it. */
  caret?: Caret | undefined;
  /** Gives all its text, where that is more than `value`. It is called only when the user asks to hear it. */
  read?: (() => string) | undefined;
}
