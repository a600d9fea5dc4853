const NON_ASCII = /[^\x00-\x7f]/;

/**
 * A key that sorts text as people expect: in any case, without accents, and `file2` before `file10`.
 * Comparing keys is many times faster than `Intl.Collator`, which counts with a million rows.
 */
export function naturalKey(text: string): string {
  const bare = NON_ASCII.test(text) ? text.normalize('NFD').replace(/[\u0300-\u036f]/g, '') : text;
  // A number is led by its length, so that a shorter one comes first.
  return bare
    .toLowerCase()
    .replace(/0*(\d+)/g, (_, digits: string) => `0${String.fromCharCode(digits.length)}${digits}`);
}
