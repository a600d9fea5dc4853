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
