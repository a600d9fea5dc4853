/** `src` without the repeats of `char` (a space by default; may be several characters) at its start. */
export function trim_left(src: string, char?: string | null): string {
  const group = char ?? ' ';
  let start = 0;
  while (group !== '' && src.startsWith(group, start)) start += group.length;
  return src.slice(start);
}

/** `src` without the repeats of `char` (a space by default; may be several characters) at its end. */
export function trim_right(src: string, char?: string | null): string {
  const group = char ?? ' ';
  let end = src.length;
  while (group !== '' && src.endsWith(group, end)) end -= group.length;
  return src.slice(0, end);
}

/** `src` without the repeats of `char` (a space by default; may be several characters) at either end. */
export function trim(src: string, char?: string | null): string {
  return trim_right(trim_left(src, char), char);
}
