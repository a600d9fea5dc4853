import { fs, paths } from '../files/builtins.js';
import type { TextBuffer } from '../model/buffer.js';
import type { Task } from '../model/work.js';
import { editLines, encodingLine, headerLine, type Edit, type Header } from './format.js';
import { giveUp, ownPath, UNFINISHED } from './owner.js';

/** A text up to this length is written whole, so that it can be recovered whatever happens to its file. */
const SMALL_TEXT = 2 ** 14;
const WRITE_SIZE = 2 ** 19;
/** Edits are added to a journal in one go, since half of them would be a wrong text. More than this goes into a new journal. */
const MAX_ADDED_TEXT = 2 ** 22;

/** Yields how many characters it has written. */
function* appending(path: string, lines: Iterable<string>): Generator<number> {
  let text = '';
  let written = 0;
  for (const line of lines) {
    text += line;
    if (text.length < WRITE_SIZE) continue;
    fs.appendFileSync(path, text, { mode: 0o600 });
    yield (written += text.length);
    text = '';
  }
  fs.appendFileSync(path, text, { mode: 0o600 });
}

function headerOf(buffer: TextBuffer, start: Header['start']): Header {
  const { disk, partRead, path = null, encoding, fileEncoding } = buffer;
  if (partRead) {
    const { size, crc32, encoding: name } = partRead;
    return { path, file: { size, crc32, encoding: name }, encoding: name, start, part: true };
  }
  const file = disk ? { size: disk.size, crc32: disk.crc32, encoding: fileEncoding.name } : null;
  return { path, file, encoding: encoding.name, start };
}

function* linesOf(edits: Iterable<Edit>): Generator<string> {
  for (const edit of edits) yield* editLines(edit);
}

function* insertionsOf(pieces: Iterable<string>): Generator<Edit> {
  let position = 0;
  for (const piece of pieces) {
    yield [position, 0, piece];
    position += piece.length;
  }
}

/** Writes a journal of a buffer as it is at the first step: of `edits` to its file, or else of its whole text. It gets its name once it is whole. */
export function* writingJournal(path: string, buffer: TextBuffer, edits?: Iterable<Edit>): Task {
  const header = headerOf(buffer, edits ? 'file' : 'empty');
  const unfinished = path + UNFINISHED;
  const length = buffer.editor.Length;
  edits ??= insertionsOf(buffer.editor.pieces());
  try {
    fs.mkdirSync(paths.dirname(path), { recursive: true, mode: 0o700 });
    fs.writeFileSync(unfinished, headerLine(header), { mode: 0o600 });
    for (const written of appending(unfinished, linesOf(edits))) yield Math.min(1, written / length);
    fs.renameSync(unfinished, path);
  } finally {
    remove(unfinished);
  }
}

/** The unsaved edits of one buffer, on disk. While there are none it has no file. */
export class Journal {
  #path: string | undefined;
  /** The edits since the text that is on disk. Undefined if some were not kept, so that only the whole text will do. */
  #pending: Edit[] | undefined = [];
  #pendingLength = 0;
  /** What the journal on disk says. Undefined if there is none. */
  #written: Pick<Header, 'encoding' | 'start'> | undefined;
  /** While the journal on disk is of a file that was being read: its edits, to be written again under a newer header. */
  #editsToPart: Edit[] | undefined;
  /** Goes up when a journal that is still being written is no longer wanted. */
  #generation = 0;

  /** `due` is called when there is something to write. */
  constructor(
    private readonly buffer: TextBuffer,
    private readonly folder: string,
    due: () => void,
  ) {
    buffer.edited.on(({ position, deleted, inserted, isOwn }) => {
      if (!isOwn && (buffer.source !== 'piping' || !buffer.isModified)) return;
      if ((this.#pendingLength += inserted) > MAX_ADDED_TEXT) this.#pending = undefined;
      const text =
        this.#pending && inserted > 0 ? buffer.editor.textrange(position, position + inserted) : '';
      const last = this.#pending?.at(-1);
      if (last && deleted === 0 && position === last[0] + last[2].length) last[2] += text;
      else this.#pending?.push([position, deleted, text]);
      due();
    });
    buffer.changed.on(() => buffer.isModified && due());
    buffer.settled.on(() => this.discard());
  }

  /** Brings the journal up to date. If that throws or is cancelled, the next time starts afresh. */
  *flushing(): Task {
    const { buffer } = this;
    if (!buffer.isModified) return this.discard();
    const isPart = buffer.partRead !== undefined;
    // Only edits can be recorded of a part. Its whole text would later be taken for that of the file.
    if (isPart && !this.#pending) return;
    // A journal may hold just the edits to the file for as long as that is as it was read.
    const mayUseFile = isPart || (buffer.disk !== undefined && buffer.diskStatus === 'same');
    const edits = this.#pending && (this.#editsToPart?.concat(this.#pending) ?? this.#pending);
    const old = this.#path;
    // The journal of a part is never added to, as its header must name all that has been read by now.
    const written = this.#editsToPart ? undefined : this.#written;
    const generation = this.#generation;
    const encoding = buffer.encoding.name;
    this.#pending = [];
    this.#pendingLength = 0;
    let isDone = false;
    try {
      if (
        edits &&
        old !== undefined &&
        written &&
        (mayUseFile || written.start === 'empty') &&
        fs.existsSync(old)
      ) {
        const change = encoding === written.encoding ? [] : [encodingLine(encoding)];
        Array.from(appending(old, [...change, ...linesOf(edits)]));
        this.#written = { ...written, encoding };
      } else {
        const fresh = ownPath(this.folder);
        // If the old journal cannot be added to, its edits are no longer at hand, and the whole text is written.
        const toFile =
          mayUseFile && !written && (isPart || buffer.editor.Length > SMALL_TEXT) ? edits : undefined;
        for (const progress of writingJournal(fresh, buffer, toFile)) {
          yield progress;
          if (generation !== this.#generation) return;
        }
        remove(old);
        this.#path = fresh;
        this.#written = { encoding, start: toFile ? 'file' : 'empty' };
        this.#editsToPart = isPart ? toFile : undefined;
      }
      isDone = true;
    } finally {
      if (!isDone && generation === this.#generation) this.#pending = undefined;
    }
  }

  /** For edits that were saved, or that the user does not want. */
  discard(): void {
    remove(this.#path);
    this.#path = this.#written = this.#editsToPart = undefined;
    this.#pending = [];
    this.#pendingLength = 0;
    this.#generation++;
  }

  /** Leaves it for the next Notepad to offer. */
  abandon(): void {
    if (this.#path !== undefined) giveUp(this.#path);
    this.#path = this.#written = undefined;
  }
}

export function remove(path: string | undefined): void {
  try {
    if (path !== undefined) fs.unlinkSync(path);
  } catch {
    // It is gone already. If it is not, it is offered once more, which loses nothing.
  }
}
