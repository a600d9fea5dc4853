/** Finding the same records again after a refresh, by their keys. */
import { StyledText } from '../render/styled-text.js';

/** Keys are compared as a `Map` compares them. Styled text and dates are made anew at each refresh, so they are compared by value. */
export function comparableKey(key: unknown): unknown {
  if (typeof key !== 'object') return key;
  if (key instanceof StyledText) return key.text;
  return key instanceof Date ? key.getTime() : key;
}

/** For each old key, its index among the new ones, or -1 if it has gone. Keys that repeat are paired in their order. */
export function matchKeys(oldKeys: readonly unknown[], newKeys: readonly unknown[]): Int32Array {
  const matches = new Int32Array(oldKeys.length);
  let same = 0;
  for (; same < oldKeys.length && same < newKeys.length && oldKeys[same] === newKeys[same]; same++)
    matches[same] = same;
  const firstUnpaired = new Map<unknown, number>();
  const nextAlike = new Int32Array(newKeys.length);
  for (let index = newKeys.length - 1; index >= same; index--) {
    nextAlike[index] = firstUnpaired.get(newKeys[index]) ?? -1;
    firstUnpaired.set(newKeys[index], index);
  }
  for (let index = same; index < oldKeys.length; index++) {
    const match = firstUnpaired.get(oldKeys[index]) ?? -1;
    matches[index] = match;
    if (match >= 0) firstUnpaired.set(oldKeys[index], nextAlike[match] ?? -1);
  }
  return matches;
}
