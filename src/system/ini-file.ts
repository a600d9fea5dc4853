import { decodeLines, encodeLines, type DecodedLines, type LegacySetting } from '../text/encodings/lines.js';
import { parseIni, unquote } from '../text/ini.js';
import { nodeFs, nodePath } from './builtins.js';
import { write_file } from './safe-write.js';

const MAX_INI_BYTES = 4_000_000;

/** Undefined if there is no such file. Throws if it cannot be read, or is no small, plain file. */
export function readIniText(path: string, legacy?: LegacySetting): DecodedLines | undefined {
  const stats = nodeFs.statSync(path, { throwIfNoEntry: false });
  if (!stats) return undefined;
  if (!stats.isFile() && path !== '/dev/null') throw new Error('it is not a file');
  if (stats.size > MAX_INI_BYTES) throw new Error('it is larger than 4 MB');
  return decodeLines(nodeFs.readFileSync(path), legacy);
}

/** Changes a file's text safely. Lines that stay keep their bytes. A new file is for its owner alone. */
export function editIniFile(path: string, change: (text: string) => string, legacy?: LegacySetting): void {
  const old = readIniText(path, legacy) ?? decodeLines(Buffer.alloc(0));
  const text = change(old.text);
  nodeFs.mkdirSync(nodePath.dirname(path), { recursive: true });
  write_file(path, encodeLines(old, text, legacy), 0o600);
}

export interface IniEntry {
  name: string;
  value: string;
}

/** The entries of an ini file, in order. Names are matched in any case. */
export interface Ini extends Omit<IniEntry[], 'find'> {
  /** The first value of a name. */
  find(name: string): string | undefined;
  /** Every value of a name. */
  next(name: string): IterableIterator<string>;
}

/** Reads every `name = value` line of a file, whatever its section. Undefined if it cannot be read. */
export function loadIni(path: string, legacy?: LegacySetting): Ini | undefined {
  let text: string | undefined;
  try {
    text = readIniText(path, legacy)?.text;
  } catch {
    return undefined;
  }
  if (text === undefined) return undefined;
  const entries = parseIni(text).flatMap(({ kind, name, value }) =>
    kind === 'entry' ? [{ name, value: unquote(value) }] : [],
  );
  const values = (name: string): string[] =>
    entries.flatMap((entry) => (entry.name.toLowerCase() === name.toLowerCase() ? [entry.value] : []));
  const ini = Object.assign(entries, {
    find: (name: string) => values(name)[0],
    next: (name: string) => values(name).values(),
  });
  return Object.defineProperties(ini, { find: { enumerable: false }, next: { enumerable: false } });
}
