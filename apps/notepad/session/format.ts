/** The file that says which tabs were open. docs/notepad.md describes it. */
import * as win from 'wintui';
import { fs, paths } from '../files/builtins.js';
import { isRecord } from '../recovery/format.js';

const FORMAT = 'wintui-notepad-session';
const VERSION = 1;

export interface StoredTab {
  /** Null for a text that has no file. */
  path: string | null;
  /** What the tab shows. */
  name: string;
  /** The name of the journal that has its unsaved text, if it was kept. */
  kept?: string | undefined;
  /** The encoding that the user had it read in. */
  encoding?: string | undefined;
  view: number;
  /** Whether its view showed it. */
  isShown: boolean;
  /** The caret, counted from 1. */
  line: number;
  column: number;
}

export interface StoredSession {
  /** The view that had the focus. */
  view: number;
  tabs: StoredTab[];
}

const isTextOr = (other: null | undefined, value: unknown): boolean =>
  value === other || typeof value === 'string';

function isTab(value: unknown): value is StoredTab {
  if (!isRecord(value)) return false;
  const { path, name, kept, encoding, view, isShown, line, column } = value;
  const hasNames =
    isTextOr(null, path) &&
    typeof name === 'string' &&
    isTextOr(undefined, kept) &&
    isTextOr(undefined, encoding);
  return hasNames && typeof isShown === 'boolean' && [view, line, column].every(Number.isInteger);
}

/** A file that is missing or damaged has no tabs. One of a newer version comes to undefined, and must be left as it is. */
export function readSession(path: string): StoredSession | undefined {
  try {
    const stored: unknown = JSON.parse(win.string.decode(fs.readFileSync(path)));
    const { format, version, view, tabs } = isRecord(stored) ? stored : {};
    if (format === FORMAT && version !== VERSION) return undefined;
    if (format === FORMAT && Array.isArray(tabs))
      return { view: view === 1 ? 1 : 0, tabs: tabs.filter(isTab) };
  } catch {
    // No text is lost with it: unsaved tabs are found by their journals.
  }
  return { view: 0, tabs: [] };
}

export function writeSession(path: string, session: StoredSession): void {
  fs.mkdirSync(paths.dirname(path), { recursive: true, mode: 0o700 });
  win.fs.write_file(
    path,
    `${JSON.stringify({ format: FORMAT, version: VERSION, ...session }, undefined, 2)}\n`,
    0o600,
  );
}
