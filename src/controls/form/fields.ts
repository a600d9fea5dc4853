/** What an app says about the fields of a form, and the types of their values. */
import type { Text } from '../../render/styled-text.js';
import type { Options } from '../../window/options.js';
import type { window } from '../../window/window.js';
import type { checkListWindow } from '../check-list.js';
import type { checkWindow } from '../check.js';
import type { dateWindow } from '../dates/date.js';
import type { dropDownWindow } from '../drop-down.js';
import type { editWindow } from '../edit/edit.js';
import type { inputWindow } from '../edit/input.js';
import type { AsyncValidator } from '../edit/validation.js';
import type { numberWindow } from '../number.js';
import type { radioWindow } from '../radio.js';

/** What every field may have. Its other keys are options of its control. */
interface FieldBase<Value> {
  /** Shown before the control. By default it is the field's name. */
  label?: Text;
  /** What it starts with. */
  value?: Value | undefined;
  /** It may not be blank, unchosen or unchecked. */
  required?: boolean;
  /** Rejects a value by returning a message or `false`. It may be async, and is not called for an empty field. */
  validator?: (value: Value) => ReturnType<AsyncValidator>;
}

type Field<Control, Value> = FieldBase<Value> & Omit<Options<Control>, keyof FieldBase<Value> | 'items'>;

/** A control that a form can hold as it is. If it sends `value_change`, the form follows its changes. */
export type ValueControl<Value> = window & { get_value(): Value; set_value(value: Value): void };

/** One field of a form. `type` chooses its control. */
export type FormField =
  | ({ type?: 'text' } & Field<inputWindow, string>)
  | ({ type: 'lines' } & Field<editWindow, string>)
  | ({ type: 'number' } & Field<numberWindow, number>)
  | ({ type: 'date'; value?: string | Date | undefined } & Omit<Field<dateWindow, string>, 'value'>)
  | ({ type: 'check' } & Field<checkWindow, boolean>)
  | ({ type: 'drop_down'; items: readonly string[] } & Field<dropDownWindow, string>)
  | ({ type: 'radio'; items: readonly string[] } & Field<radioWindow, string>)
  | ({ type: 'check_list'; items: readonly string[] } & Field<checkListWindow, readonly string[]>)
  | ({ type: 'custom'; make: (form: window) => ValueControl<unknown>; value?: unknown } & Omit<
      FieldBase<never>,
      'value'
    >);

/** The fields of a form by their names, in the order that they show. */
export type FormFields = Readonly<Record<string, FormField>>;

/** A field that can be left empty gives undefined then, unless it is required and the values have been checked. */
type OrEmpty<Given, Value, IsChecked> = [Given, IsChecked] extends [{ required: true }, true]
  ? Value
  : Value | undefined;

type ValueOf<Given, IsChecked> = Given extends { make: (form: window) => { get_value(): infer Value } }
  ? Value
  : Given extends { type: 'check_list'; items: readonly (infer Item)[] }
    ? Item[]
    : Given extends { items: readonly (infer Item)[] }
      ? OrEmpty<Given, Item, IsChecked>
      : Given extends { type: 'date' }
        ? OrEmpty<Given, string, IsChecked>
        : Given extends { type: 'number' }
          ? number
          : Given extends { type: 'check' }
            ? boolean
            : string;

/** The values of a form, each with the type of its field. `IsChecked` says that every field has been found right. */
export type FormValues<Fields extends FormFields, IsChecked extends boolean = true> = {
  -readonly [Name in keyof Fields]: ValueOf<Fields[Name], IsChecked>;
};
