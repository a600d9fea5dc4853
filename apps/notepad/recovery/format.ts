/** A journal is lines of JSON: a header, and then edits and changes of encoding. docs/notepad.md describes it. */
import { fs } from '../files/builtins.js';
import type { Fingerprint } from '../files/disk.js';

const FORMAT = 'wintui-notepad-recovery';
const VERSION = 1;
/** Longer text is spread over several edits, so that no line is too long to read back. */
const MAX_TEXT = 2 ** 20;
const LF = 0x0a;

export interface Header {
  /** Null for a text that has never had a file. */
  path: string | null;
  /** The encoding that it is to be saved in. */
  encoding: string;
  /** The file as it was read or saved last, with the encoding of that time. Null if there was none. */
  file: (Fingerprint & { encoding: string }) | null;
  /** What the edits apply to. */
  start: 'file' | 'empty';
  /** Set if `file` is only the part that had been read. While that was all ASCII, both encodings are ''. */
  part?: true;
}

/** Positions and lengths count UTF-16 code units. */
export type Edit = [position: number, deleted: number, inserted: string];

export interface Recorded extends Header {
  edits: Edit[];
}

export function headerLine(header: Header): string {
  return `${JSON.stringify({ format: FORMAT, version: VERSION, ...header })}\n`;
}

export function encodingLine(encoding: string): string {
  return `${JSON.stringify({ encoding })}\n`;
}

export function* editLines([position, deleted, text]: Edit): Generator<string> {
  for (let at = 0; at === 0 || at < text.length; at += MAX_TEXT)
    yield `${JSON.stringify([position + at, at === 0 ? deleted : 0, text.slice(at, at + MAX_TEXT)])}\n`;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

function isHeader(value: Record<string, unknown>): value is Header & Record<string, unknown> {
  const { path, encoding, file, start } = value;
  const isFile =
    isRecord(file) &&
    typeof file.size === 'number' &&
    typeof file.crc32 === 'number' &&
    typeof file.encoding === 'string';
  return (
    (path === null || typeof path === 'string') &&
    typeof encoding === 'string' &&
    (start === 'file' ? isFile && path !== null : start === 'empty' && (isFile || file === null))
  );
}

function isEdit(value: unknown): value is Edit {
  const isCount = (count: unknown): boolean => Number.isInteger(count) && Number(count) >= 0;
  return Array.isArray(value) && isCount(value[0]) && isCount(value[1]) && typeof value[2] === 'string';
}

/** The values of the lines, up to the first that a crash cut short. */
function* valuesOf(bytes: Buffer): Generator<unknown, undefined> {
  for (let start = 0, end: number; (end = bytes.indexOf(LF, start)) >= 0; start = end + 1) {
    try {
      yield JSON.parse(bytes.toString('utf8', start, end));
    } catch {
      return;
    }
  }
}

/** Throws, with the cause, if the file is no journal that this version can read. */
export function readJournal(path: string): Recorded {
  const values = valuesOf(fs.readFileSync(path));
  const header = values.next().value;
  if (!isRecord(header) || header.format !== FORMAT) throw new Error('it is damaged');
  if (header.version !== VERSION) throw new Error('a newer version of Notepad wrote it');
  if (!isHeader(header)) throw new Error('it is damaged');
  const edits: Edit[] = [];
  for (const value of values) {
    if (isEdit(value)) edits.push(value);
    else if (isRecord(value) && typeof value.encoding === 'string') header.encoding = value.encoding;
    else break;
  }
  return { ...header, edits };
}
