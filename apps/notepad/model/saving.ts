/** From buffers to files. */
import * as win from 'wintui';
import { fs, paths } from '../files/builtins.js';
import { extended, isSameFile, isWriteProtected, NO_BYTES, stampOf } from '../files/disk.js';
import { rawByteOf } from '../files/encodings.js';
import type { TextBuffer } from './buffer.js';
import { NOTIFICATION } from './events.js';
import type { Notepad } from './notepad.js';
import { checkDisk } from './watching.js';
import type { Task } from './work.js';

const BATCH = 2 ** 20;
const LONE_SURROGATE = /\p{Surrogate}/u;

export interface SaveOptions {
  /** Saves it under this name, which it keeps. A file that is there is replaced. */
  path?: string | undefined;
  /** Writes over a file that something else has changed. */
  overwrite?: boolean | undefined;
}

/** Why nothing was written. Of a character that cannot be encoded: where it is, and an encoding that would do. */
export type Obstacle =
  { kind: 'changed' | 'failed' } | { kind: 'unencodable'; position: number; remedy: string | undefined };

/** A save did not happen. The file is as it was, and the buffer is still modified. */
export class SaveError extends Error {
  constructor(
    name: string,
    cause: string,
    readonly obstacle: Obstacle = { kind: 'failed' },
  ) {
    super(`${name} was not saved: ${cause}`);
  }
}

const hex = (number: number, digits: number): string =>
  number.toString(16).toUpperCase().padStart(digits, '0');

function encode({ encoding, fileEncoding }: TextBuffer, text: string): Uint8Array | undefined {
  // A raw byte has no meaning that another encoding could carry over.
  const isStranded = encoding.unmarked !== fileEncoding.unmarked && LONE_SURROGATE.test(text);
  return isStranded ? undefined : encoding.encode(text);
}

/** Names the first character of `text`, which starts at `start`, that cannot be written. */
function unencodable(buffer: TextBuffer, text: string, start: number): SaveError {
  const { editor, encoding, fileEncoding } = buffer;
  const fitting = new Set<string>();
  let [position, culprit] = [start, ''];
  for (culprit of text) {
    if (!fitting.has(culprit) && !encode(buffer, culprit)) break;
    fitting.add(culprit);
    position += culprit.length;
  }
  const [line, byte] = [editor.LineFromPosition(position), rawByteOf(culprit)];
  const place = `line ${line + 1}, column ${editor.CountCharacters(editor.PositionFromLine(line), position) + 1}`;
  const cause =
    byte === undefined
      ? `${encoding.name} cannot hold "${culprit}" (U+${hex(culprit.codePointAt(0) ?? 0, 4)}) at ${place}`
      : `the byte ${hex(byte, 2)} at ${place} is not ${fileEncoding.name}, so it cannot be converted`;
  const remedy = byte !== undefined ? fileEncoding.name : LONE_SURROGATE.test(culprit) ? undefined : 'UTF-8';
  return new SaveError(buffer.name, cause, { kind: 'unencodable', position, remedy });
}

/** The text in parts that encode as they would together: each ends behind white space, if it has any. */
function* batchesOf(pieces: readonly string[]): Generator<string> {
  let batch = '';
  for (const piece of pieces) {
    batch += piece;
    if (batch.length < BATCH) continue;
    const end = Math.max(batch.lastIndexOf('\n'), batch.lastIndexOf(' ')) + 1 || batch.length;
    yield batch.slice(0, end);
    batch = batch.slice(end);
  }
  yield batch;
}

function* encoding(buffer: TextBuffer): Task<Buffer> {
  const { editor, version, encoding: chosen } = buffer;
  const parts = [chosen.mark];
  let done = 0;
  for (const text of batchesOf([...editor.pieces()])) {
    const bytes = encode(buffer, text);
    if (!bytes) throw unencodable(buffer, text, done);
    parts.push(bytes);
    done += text.length;
    if (done < editor.Length) yield done / editor.Length;
    if (buffer.version !== version || buffer.encoding !== chosen) return yield* encoding(buffer);
  }
  if (chosen.unmarked === buffer.fileEncoding.unmarked) parts.push(buffer.trailer);
  return Buffer.concat(parts);
}

function write(path: string, bytes: Buffer): void {
  try {
    win.fs.write_file(path, bytes);
  } catch (error) {
    const folder = paths.dirname(path);
    const isMissing =
      error instanceof Error && 'code' in error && error.code === 'ENOENT' && !fs.existsSync(folder);
    throw new SaveError(
      paths.basename(path),
      isMissing ? `there is no folder ${folder}` : win.fs.describe_error(error),
    );
  }
}

/** Comes to true, or throws a `SaveError`. */
export function* saving(notepad: Notepad, buffer: TextBuffer, options: SaveOptions = {}): Task<true> {
  const { events } = notepad;
  const [oldPath, path = oldPath] = [buffer.path, options.path];
  if (path === undefined) throw new SaveError(buffer.name, 'it has no file name yet');
  const isOwnFile = oldPath !== undefined && isSameFile(oldPath, path);
  const name = paths.basename(path);
  if (buffer.source === 'loading') throw new SaveError(name, 'it is still being read');
  if (buffer.source === 'following' && isOwnFile) throw new SaveError(name, 'it is being followed');
  if (isOwnFile && buffer.isLocked && isWriteProtected(path)) throw new SaveError(name, 'it is read-only');
  if (!isOwnFile && notepad.bufferAt(path)) throw new SaveError(name, 'it is open in another tab');
  const checkUnchanged = (): void => {
    if (isOwnFile && !options.overwrite && checkDisk(buffer) === 'changed')
      throw new SaveError(name, 'something else has changed it on disk', { kind: 'changed' });
  };
  checkUnchanged();
  notepad.followers.stop(buffer);

  // Listeners see the name that it is being saved under, as that is what a rule by extension needs.
  buffer.path = path;
  try {
    events.notify(NOTIFICATION.FILEBEFORESAVE, buffer.id);
  } finally {
    buffer.path = oldPath;
  }
  const { spoiledBy } = buffer;
  buffer.spoiledBy = undefined;
  if (spoiledBy !== undefined)
    throw new SaveError(
      name,
      `the script ${spoiledBy} failed while it changed the text, and is switched off. Undo takes its change back`,
    );
  const bytes = buffer.isClosed ? undefined : yield* encoding(buffer);
  if (!bytes || buffer.isClosed) throw new SaveError(name, 'it was closed');
  checkUnchanged();
  write(path, bytes);

  if (buffer.encoding.unmarked !== buffer.fileEncoding.unmarked) buffer.trailer = Buffer.alloc(0);
  if (buffer.encoding !== buffer.fileEncoding) {
    buffer.chosenEncoding = buffer.encoding;
    buffer.otherEncodings = [];
  }
  buffer.path = path;
  buffer.fileEncoding = buffer.encoding;
  buffer.matchDisk({ ...extended(NO_BYTES, bytes), stamp: stampOf(fs.statSync(path, { bigint: true })) });
  if (path !== oldPath) notepad.renamed(buffer, oldPath);
  events.notify(NOTIFICATION.FILESAVED, buffer.id);
  events.message.send(`Saved ${name}`);
  events.outcome.send('saved', path);
  return true;
}
