/** How many of the first `length` values, which must ascend, are `limit` or less. */
export function countUpTo(values: ArrayLike<number>, limit: number, length = values.length): number {
  let low = 0;
  while (low < length) {
    const middle = (low + length) >>> 1;
    if ((values[middle] ?? 0) <= limit) low = middle + 1;
    else length = middle;
  }
  return low;
}

/** A binary search: how many indexes from 0 satisfy `holds`, which must be false for all after the first that fails. */
export function countWhile(length: number, holds: (index: number) => boolean): number {
  let low = 0;
  while (low < length) {
    const middle = (low + length) >>> 1;
    if (holds(middle)) low = middle + 1;
    else length = middle;
  }
  return low;
}
