import { textOf, type Text } from '../../render/styled-text.js';
import { keys, type Chord } from '../../terminal/keys.js';
import { nearestWord } from '../../text/nearest-word.js';
import type { Description } from '../../window/description.js';
import { get_host } from '../../window/host.js';
import { grid, set_layout } from '../../window/layout/layout.js';
import { startWith, type Options } from '../../window/options.js';
import { styled } from '../../window/styled.js';
import type { window } from '../../window/window.js';
import { optionalFunction, wrong } from '../arguments.js';
import { buttonWindow } from '../button.js';
import { scrollWindow } from '../scroll.js';
import type { FormFields, FormValues } from './fields.js';
import { FormRow } from './form-row.js';

type Problems<Fields> =
  { [Name in keyof Fields]?: string | false | null | undefined } | null | undefined | void;

/** Checks the values of a form together, and returns a message under the name of each wrong field. It may be async. */
export type FormValidator<Fields extends FormFields> = (
  values: FormValues<Fields>,
) => Problems<Fields> | PromiseLike<Problems<Fields>>;

/** The options of a form. `fields` is needed, and gives the values their types. */
export type FormOptions<Fields extends FormFields> = { fields: Fields } & Options<
  formWindow<NoInfer<Fields>>
>;

/**
 * A column of labelled fields. A wrong field has its message below it. Enter submits it, unless the
 * field has its own use for that key. It scrolls if it does not fit.
 */
export class formWindow<const Fields extends FormFields = FormFields> extends scrollWindow {
  declare readonly notifications: {
    /** It was submitted, and every field is right. */
    form_submit: [form: formWindow<Fields>, values: FormValues<Fields>];
    /** The value of a field has changed. */
    form_change: [form: formWindow<Fields>, name: keyof Fields];
  };
  readonly #host = get_host<formWindow<Fields>['notifications']>(this);
  readonly #rows = new Map<string, FormRow>();
  readonly #button: buttonWindow;
  #validator: FormValidator<Fields> | undefined;
  /** The `submit` that waits for validators, and the count of changes at its start. */
  #submitting: { changes: number; result: Promise<FormValues<Fields> | undefined> } | undefined;
  #changes = 0;

  /** Its fields are fixed when it is made. Hide the control of one to leave that field out for a time. */
  constructor(parent: window, options: FormOptions<Fields>) {
    const { fields, ...others } = options ?? {};
    if (typeof fields !== 'object' || fields === null || Array.isArray(fields))
      throw wrong("A form's fields", 'an object with a field under each name', fields);
    super(parent);
    try {
      for (const [name, field] of Object.entries(fields))
        this.#rows.set(name, new FormRow(this, name, field, () => this.#changed(name)));
    } catch (error) {
      super.destroy_wnd();
      throw error;
    }
    this.#button = new buttonWindow(this, { shown: false });
    this.#button.on('btn_click', () => this.submit());
    const cells = [...this.#rows.values()].flatMap((row) => row.cells);
    const buttonRow = { item: grid([this.#button], { columns: ['auto'], padding: [1, 0, 0, 0] }) };
    set_layout(this, grid([...cells, null, buttonRow], { columns: ['auto', '1fr'], gap: [0, 2] }));
    startWith(this, others);
  }

  #changed(name: string): void {
    this.#changes++;
    this.#host.emit('form_change', this, name);
  }

  #rowNamed(name: string): FormRow {
    const row = this.#rows.get(name);
    if (row) return row;
    const near = nearestWord(String(name), this.#rows.keys());
    throw new TypeError(`The form has no field "${String(name)}"${near ? `. Did you mean "${near}"?` : ''}`);
  }

  /** The control of a field. */
  get_control(name: keyof Fields & string): window {
    return this.#rowNamed(name).binding.control;
  }

  /** What the fields hold now, right or wrong. */
  get_values(): FormValues<Fields, false> {
    return this.#values<false>();
  }

  #values<IsChecked extends boolean>(): FormValues<Fields, IsChecked> {
    const entries = Array.from(this.#rows, ([name, row]) => [name, row.binding.get()]);
    // The rows were made from `Fields`, each with the binding for its type.
    return Object.fromEntries(entries) as FormValues<Fields, IsChecked>;
  }

  /** Fills the fields that are named, and clears their error messages. */
  set_values(values: Partial<FormValues<Fields, false>>): void {
    const given = Object.entries(values).map(([name, value]: [string, unknown]) => ({
      row: this.#rowNamed(name),
      value,
    }));
    for (const { row, value } of given) {
      row.setOutsideProblem(undefined);
      row.binding.set(value);
    }
  }

  /** Adds a check of the values together, such as that two passwords agree. It runs when each field is right by itself. */
  set_validator(validator?: FormValidator<Fields> | null): void {
    this.#validator = optionalFunction(validator, 'A validator');
  }

  /** Puts a button with this label under the fields, which submits the form. With no label there is none. */
  set_submit_text(label?: Text | null): void {
    this.#button.set_text(styled([' ', textOf(label), ' ']));
    this.#button.show(String(textOf(label)) !== '');
  }

  /** Shows an error message, such as a server's, under a field and focuses that. The message stays until the field changes. */
  report_problem(name: keyof Fields & string, reason: string): void {
    const row = this.#rowNamed(name);
    row.setOutsideProblem(String(reason));
    this.#goTo(row);
  }

  #goTo(row: FormRow): void {
    row.focus();
    this.ensure_visible(row.note);
    this.ensure_visible(row.binding.control);
  }

  /**
   * Checks every field. If all are right, it sends `form_submit` and resolves to the values. If not, it shows the
   * messages, focuses the first wrong field, and resolves to undefined. An edit during validation also gives undefined.
   */
  submit(): Promise<FormValues<Fields> | undefined> {
    if (this.#submitting?.changes === this.#changes) return this.#submitting.result;
    const result = this.#checkAndSend().finally(() => {
      if (this.#submitting?.result === result) this.#submitting = undefined;
    });
    this.#submitting = { changes: this.#changes, result };
    return result;
  }

  /** Whether a field is hidden or disabled. Disabling the whole form, as while a server is asked, leaves none out. */
  #isLeftOut(row: FormRow): boolean {
    return this.#host.looks_disabled ? get_host(row.binding.control).is_hidden : !row.isInUse;
  }

  async #checkAndSend(): Promise<FormValues<Fields> | undefined> {
    const changes = this.#changes;
    const isOvertaken = (): boolean => changes !== this.#changes || this.#host.is_destroyed;
    const rows = [...this.#rows.values()];
    const firstWrong = (): FormRow | undefined =>
      rows.find((row) => row.problem !== undefined && !this.#isLeftOut(row));
    await Promise.all(rows.map((row) => row.checkAfresh()));
    if (isOvertaken()) return undefined;
    const values = this.#values<true>();
    if (!firstWrong()) {
      const problems = await this.#validator?.(values);
      if (isOvertaken()) return undefined;
      for (const [name, reason] of Object.entries(problems ?? {})) {
        if (typeof reason !== 'string' || reason === '') continue;
        const row = this.#rowNamed(name);
        if (!this.#isLeftOut(row)) row.setOutsideProblem(reason);
      }
    }
    const wrongRow = firstWrong();
    if (wrongRow) {
      this.#goTo(wrongRow);
      return undefined;
    }
    this.#host.emit('form_submit', this, values);
    return values;
  }

  /** Gives the focus to its first field. */
  override set_focus(): boolean {
    return this.#host.focus_first();
  }

  override on_arrange(): void {
    for (const row of this.#rows.values()) row.followControl();
    super.on_arrange();
  }

  override on_describe(): Description {
    return { role: 'form', name: this.get_text() };
  }

  override on_key_inside(key: Chord, leftover: boolean): boolean {
    if (!leftover || key.key !== keys.KEY_ENTER || key.alt) return super.on_key_inside(key, leftover);
    this.#host.run(() => this.submit());
    return true;
  }
}
