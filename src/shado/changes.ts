/**
 * Tells grid windows that some shado object has changed. It does not say which: objects need not know
 * what shows them, and a repaint that changes nothing sends nothing to the terminal.
 */

/** Each is called at the next change, once. */
export const awaitingChange = new Set<() => void>();

export function changed(): void {
  if (awaitingChange.size === 0) return;
  for (const tell of awaitingChange) tell();
  awaitingChange.clear();
}
