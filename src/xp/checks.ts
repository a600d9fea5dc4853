/** A wrong argument, as an error's message quotes it. */
export function show(value: unknown): string {
  return process.getBuiltinModule('node:util').inspect(value, { depth: 0, maxStringLength: 40 });
}

export function wrongType(what: string, wanted: string, value: unknown): TypeError {
  return new TypeError(`${what} must be ${wanted}, not ${show(value)}`);
}

/** Gives back a number that lies among the safe integers, though it may have a fraction. */
export function checkAmount(value: unknown, what: string): number {
  if (typeof value !== 'number' || !Number.isFinite(value)) throw wrongType(what, 'a finite number', value);
  if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value;
  throw new RangeError(`${what} is ${value}, which is beyond the safe integers`);
}

export function checkWhole(value: unknown, what: string): number {
  const amount = checkAmount(value, what);
  if (Number.isInteger(amount)) return amount;
  throw new RangeError(`${what} must be a whole number, not ${amount}`);
}
