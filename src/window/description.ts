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
}
