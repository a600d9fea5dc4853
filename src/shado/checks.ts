/** A wrong argument, as an error's message quotes it. */
export function show(value: unknown): string {
  return process.getBuiltinModule('node:util').inspect(value, { depth: 0, maxStringLength: 40 });
}

/** Gives back a position, which is any whole number. */
export function checkPosition(value: unknown, what: string): number {
  if (typeof value === 'number' && Number.isSafeInteger(value)) return value;
  throw new TypeError(`${what} must be a whole number, not ${show(value)}`);
}

/** Gives back a size, which is a whole number from 0. */
export function checkSize(value: unknown, what: string): number {
  const size = checkPosition(value, what);
  if (size >= 0) return size;
  throw new RangeError(`${what} must not be negative, but is ${size}`);
}
