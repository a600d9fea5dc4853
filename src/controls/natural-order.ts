const NON_ASCII = /[^\x00-\x7f]/;

const isDigit = (text: string, at: number): boolean =>
  at < text.length && text.charCodeAt(at) >= 48 && text.charCodeAt(at) <= 57;

/**
 * A key that sorts text as people expect: in any case, without accents, and `file2` before `file10`.
 * Comparing keys is many times faster than `Intl.Collator`, which counts with a million rows.
 */
export function naturalKey(text: string): string {
  const bare = NON_ASCII.test(text) ? text.normalize('NFD').replace(/[\u0300-\u036f]/g, '') : text;
  const lower = bare.toLowerCase();
  let key = '';
  let copied = 0;
  // This is a loop because `replace` with a function is much slower.
  for (let end = 0; end < lower.length; end++) {
    if (!isDigit(lower, end)) continue;
    key += lower.slice(copied, end);
    while (lower[end] === '0' && isDigit(lower, end + 1)) end++;
    const start = end;
    while (isDigit(lower, end)) end++;
    // A number is led by its length, so that a shorter one comes first.
    key += `0${String.fromCharCode(end - start)}${lower.slice(start, end)}`;
    copied = end;
  }
  return key + lower.slice(copied);
}
