/** Sizes, dates and counts as the explorer writes them. */

const UNITS = ['KB', 'MB', 'GB', 'TB', 'PB'];

export function formatSize(bytes: number | bigint): string {
  let size = Number(bytes);
  if (size < 1000) return `${size} B`;
  let unit = 0;
  for (size /= 1000; size >= 999.5 && unit < UNITS.length - 1; unit++) size /= 1000;
  return `${size.toFixed(size < 9.95 ? 1 : 0)} ${UNITS[unit]}`;
}

export function formatDate(date: Date): string {
  const two = (value: number): string => String(value).padStart(2, '0');
  const day = `${date.getFullYear()}-${two(date.getMonth() + 1)}-${two(date.getDate())}`;
  return `${day} ${two(date.getHours())}:${two(date.getMinutes())}`;
}

/** `rwxr-xr-x`. */
export function formatMode(mode: number): string {
  return Array.from('rwxrwxrwx', (letter, index) => (mode & (0o400 >> index) ? letter : '-')).join('');
}

export function formatCount(count: number, noun: string): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${noun}${count === 1 ? '' : 's'}`;
}
