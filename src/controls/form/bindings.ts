/** The control for each type of field, and how its value is read and written. */
import { nearestWord } from '../../text/nearest-word.js';
import type { window } from '../../window/window.js';
import { wrong } from '../arguments.js';
import { checkListWindow } from '../check-list.js';
import { checkWindow } from '../check.js';
import { dateWindow } from '../dates/date.js';
import { dropDownWindow } from '../drop-down.js';
import { editWindow } from '../edit/edit.js';
import { inputWindow } from '../edit/input.js';
import { numberWindow } from '../number.js';
import { radioWindow } from '../radio.js';
import type { FormField, ValueControl } from './fields.js';

/** How a form reads, writes and watches one control. */
export interface Binding {
  readonly control: window;
  get(): unknown;
  /** Throws for a value of another type. */
  set(value: unknown): void;
  /** Calls `listener` after each change. */
  watch(listener: () => void): void;
  /** The control's own error message for what was typed in it, such as an invalid date. */
  problem?(): Promise<string | undefined> | string | undefined;
  /** Gives it the error background, where it has one. */
  mark?(isWrong: boolean): void;
}

const TYPES = ['text', 'lines', 'number', 'date', 'check', 'drop_down', 'radio', 'check_list', 'custom'];

function stringOf(value: unknown, what: string): string {
  if (value != null && typeof value !== 'string') throw wrong(what, 'a string', value);
  return value ?? '';
}

function indexIn(items: readonly string[], item: unknown, what: string): number {
  const index = items.findIndex((other) => other === item) + 1;
  if (index === 0) throw wrong(what, 'one of its items', item);
  return index;
}

function bindInput(control: inputWindow): Omit<Binding, 'get' | 'set'> {
  control.set_show_problem(false);
  return {
    control,
    watch: (listener) => control.on('input_edit', listener),
    problem: () => control.check_text(),
    mark: (isWrong) => control.set_error(isWrong),
  };
}

function bindText(control: inputWindow, what: string): Binding {
  return {
    ...bindInput(control),
    get: () => control.get_text(),
    set: (value) => control.set_text(stringOf(value, what)),
  };
}

function bindDate(control: dateWindow, what: string): Binding {
  return {
    ...bindInput(control),
    get: () => control.get_value(),
    set: (value) => control.set_value(value instanceof Date ? value : stringOf(value, what)),
  };
}

function bindLines(control: editWindow, what: string): Binding {
  return {
    control,
    get: () => control.get_text(),
    set: (value) => control.set_text(stringOf(value, what)),
    watch: (listener) => control.on('edit_change', listener),
    mark: (isWrong) => control.set_error(isWrong),
  };
}

function bindNumber(control: numberWindow, what: string): Binding {
  return {
    control,
    get: () => control.get_value(),
    set: (value) => {
      if (typeof value !== 'number') throw wrong(what, 'a number', value);
      control.set_value(value);
    },
    // `value_change` is not sent for a text that is not a valid number, so this listens to the inner field.
    watch: (listener) => (control.on_event = (event) => void (event === 'input_edit' && listener())),
    problem: () => control.get_problem(),
  };
}

function bindCheck(control: checkWindow, what: string): Binding {
  return {
    control,
    get: () => control.get_checked(),
    set: (value) => {
      if (typeof value !== 'boolean') throw wrong(what, 'true or false', value);
      control.set_checked(value);
    },
    watch: (listener) => control.on('check_change', listener),
  };
}

function bindChoice(control: dropDownWindow | radioWindow, what: string): Binding {
  return {
    control,
    get: () => control.get_string(),
    set: (value) => control.set_cur_sel(value == null ? 0 : indexIn(control.get_items(), value, what)),
    // TypeScript cannot call the generic `on` of a union, so each class has its branch.
    watch: (listener) =>
      control instanceof radioWindow
        ? control.on('selection_change', listener)
        : control.on('selection_change', listener),
  };
}

function bindCheckList(control: checkListWindow, what: string): Binding {
  return {
    control,
    get: () => control.get_checked().map((index) => control.get_string(index)),
    set: (value) => {
      if (!Array.isArray(value)) throw wrong(what, 'an array', value);
      const items = Array.from({ length: control.count() }, (_, row) => control.get_string(row + 1) ?? '');
      control.set_checked(value.map((item) => indexIn(items, item, what)));
    },
    watch: (listener) => control.on('check_change', listener),
  };
}

function bindCustom(control: ValueControl<unknown>, name: string): Binding {
  if (typeof control?.get_value !== 'function' || typeof control.set_value !== 'function')
    throw wrong(`What the field "${name}" makes`, 'a window with get_value and set_value', control);
  const notifier: { on(name: string, listener: () => void): unknown } = control;
  return {
    control,
    get: () => control.get_value(),
    set: (value) => control.set_value(value),
    watch: (listener) => notifier.on('value_change', listener),
  };
}

/** A field without the keys that the form itself reads. */
function optionsOf<Given extends FormField>({
  type: _type,
  label: _label,
  value: _value,
  required: _required,
  validator: _validator,
  ...options
}: Given): Omit<Given, 'type' | 'label' | 'value' | 'required' | 'validator'> {
  return options;
}

/** Makes the control of a field. */
export function bind(form: window, name: string, field: FormField): Binding {
  const what = `The value of "${name}"`;
  switch (field.type) {
    case undefined:
    case 'text':
      return bindText(new inputWindow(form, optionsOf(field)), what);
    case 'lines':
      return bindLines(new editWindow(form, { height: 4, wrap: true, ...optionsOf(field) }), what);
    case 'number':
      return bindNumber(new numberWindow(form, { auto_correct: false, ...optionsOf(field) }), what);
    case 'date':
      return bindDate(new dateWindow(form, optionsOf(field)), what);
    case 'check':
      return bindCheck(new checkWindow(form, optionsOf(field)), what);
    // A choice that is required starts with none made, so that the user must make one.
    case 'drop_down':
      return bindChoice(
        new dropDownWindow(form, { cur_sel: field.required ? 0 : 1, ...optionsOf(field) }),
        what,
      );
    case 'radio':
      return bindChoice(
        new radioWindow(form, { cur_sel: field.required ? 0 : 1, ...optionsOf(field) }),
        what,
      );
    case 'check_list':
      return bindCheckList(new checkListWindow(form, optionsOf(field)), what);
    case 'custom':
      return bindCustom(field.make(form), name);
    default: {
      const type = String(Reflect.get(field, 'type'));
      const near = nearestWord(type, TYPES);
      const help = near ? `Did you mean "${near}"?` : `There are: ${TYPES.join(', ')}`;
      throw new TypeError(`The field "${name}" cannot be of type "${type}". ${help}`);
    }
  }
}
