/** Buttons, and the controls that choose something. */
import type { ReactNode } from 'react';
import * as win from '../../index.js';
import { define, kindOf } from '../component.js';
import type { Kind, OptionRule } from '../kind.js';
import type { ControlComponent, Props, TextProps, ValueProps } from '../props.js';
import { isSame, type AnyProps } from '../snapshot.js';
import { LIST_OPTIONS } from './row-places.js';
import { INPUT_OPTIONS } from './typed-text.js';
import { chosenIndex, ownValue } from './values.js';

interface ClickProps {
  /** It was clicked, or pressed by a key. */
  onClick: () => unknown;
}

interface CheckedProps<Value, Given = Value> extends Pick<ValueProps<Value>, 'onChange'> {
  /** As `value` of other controls. */
  checked: Given;
  defaultChecked: Given;
}

const CLICK = { onClick: { event: 'btn_click' } };

/** A push button. */
export const Button: ControlComponent<win.buttonWindow, TextProps & ClickProps> = define({
  ...kindOf(win.buttonWindow),
  holds: 'text',
  events: CLICK,
});

/** A button that closes its frame. */
export const CloseButton: ControlComponent<win.closeButtonWindow, ClickProps> = define({
  ...kindOf(win.closeButtonWindow),
  events: CLICK,
});

/** A check box. */
export const Check: ControlComponent<win.checkWindow, TextProps & CheckedProps<boolean>> = define({
  ...kindOf(win.checkWindow),
  holds: 'text',
  value: {
    prop: 'checked',
    event: 'check_change',
    get: (check) => check.get_checked(),
    set: (check, on) => check.set_checked(Boolean(on)),
  },
});

/** Any of many. `checked` has their indexes, from 1. */
export const CheckList: <Data = unknown>(
  props: Props<win.checkListWindow<Data>, CheckedProps<number[], readonly number[]>>,
) => ReactNode = define<win.checkListWindow>({
  ...kindOf(win.checkListWindow),
  options: LIST_OPTIONS,
  value: {
    prop: 'checked',
    event: 'check_change',
    get: (list) => list.get_checked(),
    set: (list, indexes: number[]) => list.set_checked(indexes),
    default: [],
  },
});

/** New items keep the choice: the same string if it is still there, and else the same place. */
function setChoices(choice: win.radioWindow | win.dropDownWindow, items: readonly win.Text[]): void {
  const index = choice.count() > 0 ? choice.get_cur_sel() : 1;
  const chosen = choice.get_string();
  choice.set_items(items, index);
  const found = choice.get_items().findIndex((item) => item === chosen);
  if (found >= 0 && choice.get_string() !== chosen) choice.set_cur_sel(found + 1);
}

const CHOICE_RULES = {
  options: { items: { set: setChoices }, cur_sel: { default: 1 } },
  value: chosenIndex(1),
};

/** One of a few. The value is its index, from 1. */
export const Radio: ControlComponent<win.radioWindow, ValueProps<number>> = define<win.radioWindow>({
  ...kindOf(win.radioWindow),
  ...CHOICE_RULES,
});

/** One of many, in one row. The value is its index, from 1. */
export const DropDown: ControlComponent<win.dropDownWindow, ValueProps<number>> = define<win.dropDownWindow>({
  ...kindOf(win.dropDownWindow),
  ...CHOICE_RULES,
});

/** `set_range` keeps what it is not given. A prop means the whole range. */
const rangeRule = (normal: Required<win.NumberRange>): OptionRule<win.numberWindow | win.sliderWindow> => ({
  set: (control, { min, max, step }: win.NumberRange) =>
    control.set_range(min ?? normal.min, max ?? normal.max, step ?? normal.step),
  default: normal,
});

/** A number that is typed or stepped. */
export const NumberField: ControlComponent<win.numberWindow, ValueProps<number>> = define<win.numberWindow>({
  ...kindOf(win.numberWindow),
  options: {
    range: rangeRule({ min: Number.MIN_SAFE_INTEGER, max: Number.MAX_SAFE_INTEGER, step: 1 }),
    auto_correct: { default: true },
  },
  value: { ...ownValue, default: 0 },
});

/** A number on a track. */
export const Slider: ControlComponent<win.sliderWindow, ValueProps<number>> = define<win.sliderWindow>({
  name: 'Slider',
  // It starts at the low end of the range that it is made with.
  make: (parent, { range }: { range?: win.NumberRange }) => new win.sliderWindow(parent, { range }),
  options: { range: rangeRule({ min: 0, max: 100, step: 1 }) },
  value: { ...ownValue, default: Number.MIN_SAFE_INTEGER },
});

const WEEK_START = { week_start: { default: 1 } };

interface SubmitProps<Value> {
  /** Enter was pressed. */
  onSubmit: (value: Value) => unknown;
}

/** A day that is typed or picked, as `'2031-01-05'`. It is `null` while the text is no day. */
export const DateField: ControlComponent<
  win.dateWindow,
  ValueProps<string | null, string | Date | null> & SubmitProps<string | null>
> = define<win.dateWindow>({
  ...kindOf(win.dateWindow),
  options: { ...INPUT_OPTIONS, ...WEEK_START },
  value: { ...ownValue, get: (date: win.dateWindow) => date.get_value() ?? null },
  events: { onSubmit: { event: 'input_enter', argument: (date) => date.get_value() ?? null } },
});

/** A month to pick a day from. */
export const Calendar: ControlComponent<
  win.calendarWindow,
  ValueProps<string, string | Date> & SubmitProps<string>
> = define<win.calendarWindow>({
  ...kindOf(win.calendarWindow),
  options: WEEK_START,
  value: ownValue,
  events: { onSubmit: { event: 'item_activate' } },
});

type FormProps<Fields extends win.FormFields> = { fields: Fields } & Props<
  win.formWindow<NoInfer<Fields>>,
  ValueProps<win.FormValues<NoInfer<Fields>, false>, Partial<win.FormValues<NoInfer<Fields>, false>>> &
    SubmitProps<win.FormValues<NoInfer<Fields>>>
>;

/** Sets only the fields that differ, so that the caret stays in the one that is being typed in. */
function setFormValues(form: win.formWindow, values: AnyProps): void {
  const now: AnyProps = form.get_values();
  const changed = Object.entries(values).filter(([name, value]) => !isSame(now[name], value));
  form.set_values(Object.fromEntries(changed));
}

/** Carries the values and the focus over to the fields that are still there, and are still of the same type. */
function inheritForm(form: win.formWindow, old: win.formWindow): void {
  const values: AnyProps = old.get_values();
  for (const name of Object.keys(form.get_values()).filter((field) => field in values)) {
    const control = form.get_control(name);
    const before = old.get_control(name);
    if (control.constructor !== before.constructor) continue;
    try {
      setFormValues(form, { [name]: values[name] });
    } catch {
      // The value is no longer among the field's items, so the field starts afresh.
    }
    if (win.get_host(before).has_focus_inside) control.set_focus();
    if (control instanceof win.inputWindow && before instanceof win.inputWindow)
      control.set_sel(...before.get_sel(false));
  }
}

const FORM: Kind<win.formWindow> = {
  name: 'Form',
  make: (parent, { fields = {} }: { fields?: win.FormFields }) => new win.formWindow(parent, { fields }),
  fixed: ['fields'],
  inherit: inheritForm,
  options: { values: { set: setFormValues, default: {} } },
  value: { event: 'form_change', get: (form) => form.get_values(), set: setFormValues },
  events: { onSubmit: { event: 'form_submit' } },
};

/** Labelled fields. The value has each field's under its name, and `onSubmit` gets it once all are right. */
export const Form: <const Fields extends win.FormFields>(props: FormProps<Fields>) => ReactNode =
  define(FORM);
