import { textOf } from '../../render/styled-text.js';
import { get_host } from '../../window/host.js';
import type { LayoutItem } from '../../window/layout/layout.js';
import { styled } from '../../window/styled.js';
import type { window } from '../../window/window.js';
import { optionalFunction, wrong } from '../arguments.js';
import { Validation, type AsyncValidator } from '../edit/validation.js';
import { labelWindow } from '../label.js';
import { textWindow } from '../text.js';
import { bind, type Binding } from './bindings.js';
import type { FormField } from './fields.js';

const REQUIRED = 'This is required';

function isEmpty(value: unknown): boolean {
  if (typeof value === 'string') return value.trim() === '';
  return Array.isArray(value) ? value.length === 0 : value === undefined;
}

/** The binding gives the type of value that the field's validator takes. */
function validationOf(
  field: { validator(value: unknown): ReturnType<AsyncValidator> },
  binding: Binding,
): Validation {
  const run = (task: () => unknown): void => get_host(binding.control).run(task);
  return new Validation(() => field.validator(binding.get()), { answered: () => {}, run });
}

/** One field of a form on the screen: its label, its control, and under that the reason why it is wrong. */
export class FormRow {
  readonly binding: Binding;
  readonly note: textWindow;
  readonly #label: labelWindow;
  readonly #isRequired: boolean;
  readonly #isCustom: boolean;
  readonly #validation: Validation | undefined;
  /** Counts its changes. A verdict counts only for the value that it was asked about. */
  #version = 0;
  /** The reason that shows. */
  problem: string | undefined;
  /** A reason from outside the field, such as the form's validator. It stands until the value changes. */
  #outsideProblem: string | undefined;

  constructor(form: window, name: string, field: FormField, onChange: () => void) {
    if (typeof field !== 'object' || field === null) throw wrong(`The field "${name}"`, 'an object', field);
    const { label = name, required = false, validator } = field;
    optionalFunction(validator, `The validator of "${name}"`);
    const star = { text: required && String(label) !== '' ? ' *' : '', dim: true };
    this.#isRequired = required;
    this.#isCustom = field.type === 'custom';
    this.#label = new labelWindow(form, { text: styled([textOf(label), star]) });
    this.binding = bind(form, name, field);
    this.note = new textWindow(form, { shown: false });
    const { control } = this.binding;
    const host = get_host(control);
    if (field.value !== undefined) this.binding.set(field.value);
    this.#validation = validator && validationOf({ validator }, this.binding);

    if (String(label) !== '')
      control.set_accessible_name((field.type !== 'custom' && field.accessible_name) || String(label));
    this.#describeProblem();
    this.#label.on_left_click = () => this.focus();
    this.binding.watch(() => {
      this.#version++;
      this.#outsideProblem = undefined;
      // A field is not checked while it is first filled in. Once it is wrong, each change checks it again.
      if (this.problem !== undefined) host.run(() => this.check());
      onChange();
    });
    control.on('blur', (focused) => {
      // It is checked only if the focus stays in its frame, and not when the whole frame loses the focus.
      if (focused && focused.get_parent_frame() === control.get_parent_frame()) host.run(() => this.check());
    });
  }

  /** Its two rows of a grid. */
  get cells(): LayoutItem[] {
    const { control } = this.binding;
    return [this.#label, control, null, this.note];
  }

  /** Whether the user can change it. One that is hidden or disabled is never wrong. */
  get isInUse(): boolean {
    const host = get_host(this.binding.control);
    return !host.is_destroyed && !host.is_hidden && !host.looks_disabled;
  }

  /** The label and the reason show only while the control does. */
  followControl(): void {
    const isShown = !get_host(this.binding.control).is_hidden;
    this.#label.show(isShown);
    this.note.show(isShown && this.problem !== undefined);
  }

  focus(): boolean {
    const { control } = this.binding;
    return control.set_focus() || get_host(control).focus_first();
  }

  #describeProblem(): void {
    const { control } = this.binding;
    const describe = control.on_describe.bind(control);
    control.on_describe = () => {
      const own = describe();
      const state = new Set(own.state);
      if (this.#isRequired) state.add('required');
      if (this.problem !== undefined) state.add('invalid');
      return { ...own, state: [...state], detail: this.problem ?? own.detail };
    };
    this.note.on_describe = () => ({ role: 'alert', name: this.problem });
  }

  /** Shows a reason from outside the field, or with none takes any reason away. */
  setOutsideProblem(reason: string | undefined): void {
    this.#outsideProblem = reason;
    this.#show(reason);
  }

  /** As `check`, forgetting any reason from outside. */
  checkAfresh(): Promise<void> {
    this.#outsideProblem = undefined;
    return this.check();
  }

  #show(problem: string | undefined): void {
    if (get_host(this.note).is_destroyed) return;
    this.problem = problem;
    this.binding.mark?.(problem !== undefined);
    this.note.set_text(styled({ text: problem ?? '', color: 'error_text', bg_color: 'error_back' }));
    this.followControl();
  }

  /** Judges its value, and shows the verdict unless the value has changed meanwhile. */
  async check(): Promise<void> {
    const version = this.#version;
    const problem = this.isInUse ? await this.#findProblem() : undefined;
    if (version === this.#version) this.#show(problem ?? this.#outsideProblem);
  }

  async #findProblem(): Promise<string | undefined> {
    const own = await this.binding.problem?.();
    if (own !== undefined) return own;
    const value = this.binding.get();
    if (this.#isRequired && (isEmpty(value) || value === false)) return REQUIRED;
    if (isEmpty(value)) return undefined;
    // An async validator is asked once for each value. A custom control need not report its changes, so the
    // answer for a value that is an object cannot be reused: its string does not tell it from another.
    if (this.#isCustom && typeof value === 'object') this.#validation?.cancel();
    this.#validation?.forgetFailure();
    const answer = this.#validation?.ask(`${this.#version} ${String(value)}`);
    await answer?.pending;
    return answer?.problem;
  }
}
