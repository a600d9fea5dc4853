/** The values that several controls have in common. */
import type { window } from '../../index.js';
import type { ValueRule } from '../kind.js';

interface Chooser extends window {
  get_cur_sel(): number;
  set_cur_sel(index: number): unknown;
}

/** The value of a control that chooses one of its items: the index, from 1. `first` is the one that it starts with. */
export const chosenIndex = (first: number): ValueRule<Chooser> => ({
  event: 'selection_change',
  get: (chooser) => chooser.get_cur_sel(),
  set: (chooser, index: number | null) => void chooser.set_cur_sel(index ?? 0),
  default: first,
});

/** The value of a control that has `get_value` and `set_value`. */
export const ownValue: ValueRule<window & { get_value(): unknown; set_value(value: unknown): void }> = {
  event: 'value_change',
  get: (control) => control.get_value(),
  set: (control, value) => control.set_value(value),
};
