/** From buffers to files. */
import * as win from 'wintui';
import { fs, paths } from '../files/builtins.js';
import { extended, isSameFile, isWriteProtected, NO_BYTES, stampOf, type DiskState } from '../files/disk.js';
import { rawByteOf } from '../files/encodings.js';
import type { TextBuffer } from './buffer.js';
import { NOTIFICATION, type Events } from './events.js';
import type { Followers } from './following.js';
import { checkDisk } from './watching.js';
import { part, type Task } from './work.js';

const BATCH = 2 ** 20;
const LONE_SURROGATE = /\p{Surrogate}/u;

export interface Saving {
  readonly events: Pick<Events, 'notify' | 'message' | 'outcome'>;
  readonly followers: Pick<Followers, 'stop'>;
  bufferAt(path: string): TextBuffer | undefined;
  /** Makes the changes that the user wants in every text that is saved under this path. */
  tidying(buffer: TextBuffer, path: string): Task;
  renamed(buffer: TextBuffer, oldPath: string | undefined): void;
}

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
    readonly reason: string,
    readonly obstacle: Obstacle = { kind: 'failed' },
  ) {
    super(`${name} was not saved: ${reason}`);
  }
}

const hex = (number: number, digits: number): string =>
  number.toString(16).toUpperCase().padStart(digits, '0');

function encode({ encoding, fileEncoding }: TextBuffer, text: string): Uint8Array | undefined {
  // A byte that could not be decoded has no meaning, so it cannot be converted to another encoding.
  const hasRawBytes = encoding.unmarked !== fileEncoding.unmarked && LONE_SURROGATE.test(text);
  return hasRawBytes ? undefined : encoding.encode(text);
}

/** Names the first character of `text`, which starts at `start`, that cannot be written. */
function unencodable(buffer: TextBuffer, text: string, start: number): SaveError {
  const { editor, encoding, fileEncoding } = buffer;
  const fitting = new Set<string>();
  let position = start;
  let culprit = '';
  for (culprit of text) {
    if (!fitting.has(culprit) && !encode(buffer, culprit)) break;
    fitting.add(culprit);
    position += culprit.length;
  }
  const line = editor.LineFromPosition(position);
  const byte = rawByteOf(culprit);
  const place = `line ${line + 1}, column ${editor.CountCharacters(editor.PositionFromLine(line), position) + 1}`;
  const cause =
    byte === undefined
      ? `${encoding.name} cannot hold "${culprit}" (U+${hex(culprit.codePointAt(0) ?? 0, 4)}) at ${place}`
      : `the byte ${hex(byte, 2)} at ${place} is not ${fileEncoding.name}, so it cannot be converted`;
  const remedy = byte !== undefined ? fileEncoding.name : LONE_SURROGATE.test(culprit) ? undefined : 'UTF-8';
  return new SaveError(buffer.name, cause, { kind: 'unencodable', position, remedy });
}

/** The text in parts that encode as they would together: each ends behind white space, if it has any. */
function* batchesOf(pieces: Iterable<string>): Generator<string> {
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

/** Comes to the bytes of the buffer's text, in parts. */
function* encodingText(buffer: TextBuffer): Task<Uint8Array[]> {
  const { editor } = buffer;
  const parts: Uint8Array[] = [];
  let done = 0;
  for (const text of batchesOf(editor.pieces())) {
    const bytes = encode(buffer, text);
    if (!bytes) throw unencodable(buffer, text, done);
    parts.push(bytes);
    done += text.length;
    if (done < editor.Length) yield done / editor.Length;
  }
  return parts;
}

/** As `encodingText` for UTF-8, of which the editor may have much ready. Comes to undefined if some text cannot be encoded. */
function* gatheringUtf8(buffer: TextBuffer): Task<Uint8Array[]> {
  const { editor } = buffer;
  const parts: Uint8Array[] = [];
  let size = 0;
  let sizeAtPause = 0;
  for (const piece of editor.undecodedPieces()) {
    const bytes = typeof piece === 'string' ? encode(buffer, piece) : piece;
    if (!bytes) return undefined;
    parts.push(bytes);
    size += bytes.length;
    if (size < sizeAtPause + BATCH) continue;
    sizeAtPause = size;
    yield Math.min(1, size / editor.Length);
  }
  return parts;
}

/** Comes to the bytes of the buffer's file. */
function* encoding(buffer: TextBuffer): Task<Buffer> {
  const { encoding: chosen } = buffer;
  const gathered = chosen.unmarked.name === 'UTF-8' ? yield* part(0, 0.7, gatheringUtf8(buffer)) : undefined;
  const parts = [chosen.mark].concat(gathered ?? (yield* part(0, 0.7, encodingText(buffer))) ?? []);
  if (chosen.unmarked === buffer.fileEncoding.unmarked) parts.push(buffer.trailer);
  const whole = Buffer.allocUnsafe(parts.reduce((size, { length }) => size + length, 0));
  let size = 0;
  for (const bytes of parts) {
    whole.set(bytes, size);
    size += bytes.length;
    if (whole.length > BATCH) yield 0.7 + (0.3 * size) / whole.length;
  }
  return whole;
}

function* writingOnce(buffer: TextBuffer, path: string, beforeWriting: () => void): Task<DiskState> {
  const bytes = (yield* part(0, 0.4, encoding(buffer))) ?? Buffer.alloc(0);
  let fingerprint = NO_BYTES;
  while (fingerprint.size < bytes.length) {
    if (fingerprint.size > 0) yield 0.4;
    fingerprint = extended(fingerprint, bytes.subarray(fingerprint.size, fingerprint.size + BATCH));
  }
  beforeWriting();
  try {
    yield* part(0.4, 1, win.fs.write_file_in_steps(path, bytes));
  } catch (error) {
    const folder = paths.dirname(path);
    const isMissing =
      error instanceof Error && 'code' in error && error.code === 'ENOENT' && !fs.existsSync(folder);
    throw new SaveError(
      paths.basename(path),
      isMissing ? `there is no folder ${folder}` : win.fs.describe_error(error),
    );
  }
  return { ...fingerprint, stamp: stampOf(fs.statSync(path, { bigint: true })) };
}

/**
 * Writes a buffer to a file, and starts again if a script changes it meanwhile. Comes to the file's new state, or to
 * undefined if the buffer is closed first. Cancelled, it leaves the file as it was.
 */
export function* writing(buffer: TextBuffer, path: string, beforeWriting = (): void => {}): Task<DiskState> {
  while (!buffer.isClosed) {
    const { version, encoding: chosen } = buffer;
    const attempt = writingOnce(buffer, path, beforeWriting);
    try {
      while (!buffer.isClosed && buffer.version === version && buffer.encoding === chosen) {
        const { done, value } = attempt.next();
        if (done) return value;
        yield value;
      }
    } finally {
      attempt.return(undefined);
    }
  }
  return undefined;
}

/** Comes to true, or throws a `SaveError`. */
export function* saving(notepad: Saving, buffer: TextBuffer, options: SaveOptions = {}): Task<true> {
  const { events } = notepad;
  const oldPath = buffer.path;
  const path = options.path ?? oldPath;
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

  yield* notepad.tidying(buffer, path);
  // Listeners see the name that it is being saved under, as that is what a rule by extension needs.
  buffer.path = path;
  try {
    events.notify(NOTIFICATION.FILEBEFORESAVE, buffer.id);
  } finally {
    buffer.path = oldPath;
  }
  const { failedScript } = buffer;
  buffer.failedScript = undefined;
  if (failedScript !== undefined)
    throw new SaveError(
      name,
      `the script ${failedScript} failed while it changed the text, and is switched off. Undo takes its change back`,
    );
  const disk = yield* writing(buffer, path, checkUnchanged);
  if (!disk) throw new SaveError(name, 'it was closed');

  if (buffer.encoding.unmarked !== buffer.fileEncoding.unmarked) buffer.trailer = Buffer.alloc(0);
  if (buffer.encoding !== buffer.fileEncoding) {
    buffer.chosenEncoding = buffer.encoding;
    buffer.otherEncodings = [];
  }
  buffer.path = path;
  buffer.fileEncoding = buffer.encoding;
  buffer.matchDisk(disk);
  if (path !== oldPath) notepad.renamed(buffer, oldPath);
  events.notify(NOTIFICATION.FILESAVED, buffer.id);
  events.message.send(`Saved ${name}`);
  events.outcome.send('saved', path);
  return true;
}
