/** xterm.js sends the bytes of an old terminal, in which Ctrl+Shift+S is nothing and Ctrl+Enter is Enter. */

const NAMED_KEYS: Record<string, number> = { Tab: 9, Enter: 13, Escape: 27, Backspace: 127 };

/** Whether the browser pastes on this key, so that it must be left to the browser. */
export function isPasteKey({ key, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): boolean {
  return !altKey && ((key.toLowerCase() === 'v' && (ctrlKey || metaKey)) || (key === 'Insert' && shiftKey));
}

/** The key in the `CSI u` form. Undefined for one that types text, or that xterm.js sends well enough. */
export function preciseKey(event: KeyboardEvent): string | undefined {
  const { key, code, ctrlKey, altKey, shiftKey } = event;
  // Windows reports AltGr as Ctrl+Alt.
  if (event.isComposing || event.metaKey || event.getModifierState('AltGraph')) return undefined;
  const modifiers = 1 + (shiftKey ? 1 : 0) + (altKey ? 2 : 0) + (ctrlKey ? 4 : 0);
  const named = NAMED_KEYS[key];
  // A lone Escape byte would have to wait for what may follow it.
  if (named) return modifiers > 1 || key === 'Escape' ? `\x1b[${named};${modifiers}u` : undefined;
  if (!ctrlKey || key.length !== 1) return undefined;
  // On a Cyrillic or Greek layout, a shortcut goes by where the key is.
  const char = key <= '~' ? key : /^Key([A-Z])$/.exec(code)?.[1];
  if (char === undefined) return undefined;
  // A sign such as / is the same key whether or not the layout needs Shift for it.
  const hasShiftInIt = shiftKey && !/[a-z ]/i.test(char);
  return `\x1b[${char.toLowerCase().charCodeAt(0)};${modifiers - (hasShiftInIt ? 1 : 0)}u`;
}
