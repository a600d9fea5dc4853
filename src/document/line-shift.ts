import type { Change } from './change.js';
import type { TextStore } from './text-store.js';

/**
 * Where a change, just made, added lines or took them away. A line whose start was not touched keeps
 * its data; one that had text put before it takes its data along.
 */
export function firstShiftedLine(text: TextStore, change: Change): number {
  const { line } = change;
  return text.lineStart(line) === change.pos ? line : line + 1;
}
