/** The keys of a command: one chord, or several in a row, such as `g g`. */
import { chordName, parseChord, sameChord, type Chord } from './keys.js';

export interface Shortcut extends Chord {
  /** It was written as a capital letter with no modifier, which stands for that letter with Shift. */
  readonly isCapital?: boolean;
  /** What must be pressed after it. */
  readonly next?: Shortcut | undefined;
}

function readChord(text: string): Shortcut | undefined {
  try {
    const chord = parseChord(text);
    return /^[A-Z]$/.test(text) ? { ...chord, shift: true, isCapital: true } : chord;
  } catch {
    return undefined;
  }
}

/** A key's name may have spaces in it, as `page up` has, so the longest run of words that is one key comes first. */
function readWords(words: readonly string[]): Shortcut | undefined {
  for (let count = words.length; count > 0; count--) {
    const first = readChord(words.slice(0, count).join(''));
    if (first && count === words.length) return first;
    const next = first && readWords(words.slice(count));
    if (next) return { ...first, next };
  }
  return undefined;
}

/** Reads `ctrl+s`, `G` or `ctrl+k ctrl+c`. Throws, and says how keys are written, if it is none. */
export function parseShortcut(text: string): Shortcut {
  return readWords(text.trim().split(/\s+/)) ?? parseChord(text);
}

/** A capital also answers to its small letter, but only `loosely`: a command with that very key comes first. */
export function matchOf(shortcut: Shortcut, chord: Chord): 'exactly' | 'loosely' | undefined {
  if (sameChord(shortcut, chord)) return 'exactly';
  return shortcut.isCapital && sameChord({ ...shortcut, shift: false }, chord) ? 'loosely' : undefined;
}

/** In a sequence, a letter with no modifier is shown as it is typed. */
function strokeName(stroke: Shortcut): string {
  const name = chordName({ ...stroke, shift: stroke.shift && !stroke.isCapital });
  return /^[A-Z]$/.test(name) && !stroke.isCapital ? name.toLowerCase() : name;
}

/** As menus show it: `Ctrl+S`, `Ctrl+K Ctrl+C` or `g g`. */
export function shortcutName(shortcut: Shortcut): string {
  if (!shortcut.next) return chordName(shortcut);
  const names = [];
  for (let stroke: Shortcut | undefined = shortcut; stroke; stroke = stroke.next)
    names.push(strokeName(stroke));
  return names.join(' ');
}
