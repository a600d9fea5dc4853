import { fs } from '../files/builtins.js';
import type { TextBuffer } from '../model/buffer.js';
import { editLines, encodingLine, headerLine, type Edit } from './format.js';
import { giveUp, ownPath } from './owner.js';

/** A text up to this length is written whole, so that it can be recovered whatever happens to its file. */
const SMALL_TEXT = 2 ** 14;
const WRITE_SIZE = 2 ** 20;

function append(path: string, lines: Iterable<string>): void {
  let text = '';
  for (const line of lines) {
    text += line;
    if (text.length < WRITE_SIZE) continue;
    fs.appendFileSync(path, text, { mode: 0o600 });
    text = '';
  }
  fs.appendFileSync(path, text, { mode: 0o600 });
}

/** The unsaved edits of one buffer, on disk. While there are none it has no file. */
export class Journal {
  #path: string | undefined;
  #pending: Edit[] = [];
  /** What the file on disk says, or undefined if it must be written anew. */
  #written: { encoding: string; start: 'file' | 'empty' } | undefined;
  /** Whether `#pending` has every edit since the text was that of the file. */
  #isComplete = true;

  /** `due` is called when there is something to `flush`. */
  constructor(
    private readonly buffer: TextBuffer,
    private readonly folder: string,
    due: () => void,
  ) {
    buffer.edited.on((position, deleted, inserted, isOwn) => {
      if (!isOwn && (buffer.source !== 'piping' || !buffer.isModified)) return;
      const last = this.#pending.at(-1);
      if (last && deleted === 0 && position === last[0] + last[2].length) last[2] += inserted;
      else this.#pending.push([position, deleted, inserted]);
      due();
    });
    buffer.changed.on(() => buffer.isModified && due());
    buffer.settled.on(() => this.discard());
  }

  /** Throws if it cannot be written. The next call then starts afresh. */
  flush(): void {
    const { buffer } = this;
    if (!buffer.isModified) return this.discard();
    const mayUseFile = buffer.disk !== undefined && buffer.diskStatus === 'same';
    const [path, written] = [this.#path, this.#written];
    const wasComplete = this.#isComplete;
    this.#written = undefined;
    this.#isComplete = false;
    const edits = this.#pending.splice(0);
    if (path !== undefined && written && (mayUseFile || written.start === 'empty') && fs.existsSync(path)) {
      append(path, this.#additions(edits, written.encoding));
      this.#written = { ...written, encoding: buffer.encoding.name };
    } else this.#begin(mayUseFile && wasComplete && buffer.editor.Length > SMALL_TEXT ? edits : undefined);
  }

  *#additions(edits: readonly Edit[], encoding: string): Generator<string> {
    if (encoding !== this.buffer.encoding.name) yield encodingLine(this.buffer.encoding.name);
    for (const edit of edits) yield* editLines(edit);
  }

  /** Writes a new journal: of `edits` to the file, or else of the whole text. The old one goes last. */
  #begin(edits: readonly Edit[] | undefined): void {
    const { editor, disk, path = null, encoding, fileEncoding } = this.buffer;
    const written = { encoding: encoding.name, start: edits ? 'file' : 'empty' } as const;
    const file = disk ? { size: disk.size, crc32: disk.crc32, encoding: fileEncoding.name } : null;
    let length = 0;
    edits ??= [...editor.pieces()].map((piece) => [(length += piece.length) - piece.length, 0, piece]);
    const fresh = ownPath(this.folder);
    try {
      fs.mkdirSync(this.folder, { recursive: true, mode: 0o700 });
      append(fresh, [headerLine({ path, file, ...written })]);
      append(fresh, this.#additions(edits, encoding.name));
    } catch (error) {
      remove(fresh);
      throw error;
    }
    remove(this.#path);
    this.#path = fresh;
    this.#written = written;
  }

  /** For edits that were saved, or that the user does not want. */
  discard(): void {
    remove(this.#path);
    this.#path = this.#written = undefined;
    this.#pending = [];
    this.#isComplete = true;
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
