import { errorMessage } from '../system/errors.js';
import { checkAmount, wrongType } from './checks.js';
import { xp2lvl, xpmod } from './levels.js';
import type { Store } from './store.js';
import type { FullReason, Multiplier, Reason, UpdateCallback } from './types.js';

function checkName(name: string): void {
  if (typeof name !== 'string') throw wrongType("A player's name", 'a string', name);
}

function copyReason(reason: Reason | null | undefined): Reason & { type: string } {
  if (reason != null && (typeof reason !== 'object' || Array.isArray(reason))) {
    throw wrongType('A reason', 'an object', reason);
  }
  const type = reason?.type ?? 'set_xp';
  if (typeof type !== 'string') throw wrongType("A reason's type", 'a string', type);
  return { ...reason, type };
}

function changeBetween(old: number, total: number): Pick<FullReason, 'xpchange' | 'lvlchange'> {
  return { xpchange: total - old, lvlchange: xp2lvl(total) - xp2lvl(old) };
}

/** Functions in the order of their registration. One that is registered twice runs twice. */
class Registry<Callback> {
  readonly #entries = new Set<{ callback: Callback }>();
  /** Whether one of them is running. */
  isRunning = false;

  add(callback: Callback, what: string): () => void {
    if (typeof callback !== 'function') throw wrongType(what, 'a function', callback);
    const entry = { callback };
    this.#entries.add(entry);
    return () => void this.#entries.delete(entry);
  }

  /** Those added meanwhile wait for the next time; those removed meanwhile are skipped. */
  runEach(run: (callback: Callback) => void): void {
    this.isRunning = true;
    try {
      for (const entry of [...this.#entries]) if (this.#entries.has(entry)) run(entry.callback);
    } finally {
      this.isRunning = false;
    }
  }
}

/** Takes each change of a total through the multipliers, the store and the update callbacks. */
export class Ledger {
  readonly multipliers = new Registry<Multiplier>();
  readonly callbacks = new Registry<UpdateCallback>();
  readonly #store: Store;

  constructor(store: Store) {
    this.#store = store;
  }

  totalOf(name: string): number {
    checkName(name);
    return this.#store.read().get(name) ?? 0;
  }

  /** `request` gives the wanted total from the old one, which no other process can change meanwhile. */
  change(
    name: string,
    request: (old: number) => number,
    givenReason: Reason | null | undefined,
    disableMultiplier: boolean | null | undefined,
  ): void {
    checkName(name);
    const reason = copyReason(givenReason);
    const plain = disableMultiplier ?? false;
    if (typeof plain !== 'boolean') throw wrongType('disable_multiplier', 'true or false', plain);
    if (this.callbacks.isRunning) {
      throw new Error('xp cannot be changed from inside an update callback. Use a multiplier instead');
    }
    if (this.multipliers.isRunning && !plain) {
      throw new Error('xp can be changed from inside a multiplier only with disable_multiplier set to true');
    }
    const [old, total] = this.#store.update((totals) => {
      const current = (): number => totals.get(name) ?? 0;
      let wanted = checkAmount(request(current()), 'The new total');
      if (!plain) wanted = this.#multiply(name, { ...reason, ...changeBetween(current(), wanted) }, wanted);
      // The old total is read again, as a multiplier may have changed it.
      const step = [current(), Math.max(0, Math.trunc(wanted))] as const;
      totals.set(name, step[1]);
      return step;
    });
    this.#announce(name, { ...reason, ...changeBetween(old, total) }, total, plain);
  }

  #multiply(name: string, reason: FullReason, wanted: number): number {
    let total = wanted;
    this.multipliers.runEach((multiplier) => {
      const result = multiplier(name, reason, xpmod(wanted), xp2lvl(wanted), total);
      total = checkAmount(result ?? total, "A multiplier's result");
    });
    return total;
  }

  /** The total is stored by now, so every callback hears of it, even after one has thrown. */
  #announce(name: string, reason: FullReason, total: number, plain: boolean): void {
    const errors: unknown[] = [];
    this.callbacks.runEach((callback) => {
      try {
        callback(name, reason, xpmod(total), xp2lvl(total), total, plain);
      } catch (error) {
        errors.push(error);
      }
    });
    if (errors.length > 1) throw new AggregateError(errors, errors.map(errorMessage).join('; '));
    if (errors.length === 1) throw errors[0];
  }
}
