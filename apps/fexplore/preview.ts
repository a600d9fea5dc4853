import { constants, promises as fs } from 'node:fs';
import * as win from 'wintui';
import { formatCount, formatMode, formatSize } from './format.js';
import { readFolder, sortEntries, type Entry } from './listing.js';
import { fromBytes, raw, shown } from './paths.js';

const MAX_BYTES = 32_000;
const MAX_LINES = 500;
const HEX_COLUMNS = 8;

async function readStart(path: string): Promise<Buffer> {
  const file = await fs.open(raw(path), constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    const { buffer, bytesRead } = await file.read(Buffer.alloc(MAX_BYTES + 1));
    return buffer.subarray(0, bytesRead);
  } finally {
    await file.close();
  }
}

function hexDump(bytes: Buffer): string[] {
  return Array.from({ length: Math.ceil(bytes.length / HEX_COLUMNS) }, (_, row) => {
    const part = bytes.subarray(row * HEX_COLUMNS, (row + 1) * HEX_COLUMNS);
    const digits = part.toString('hex').replace(/..(?!$)/g, '$& ');
    return `${digits.padEnd(HEX_COLUMNS * 3)} ${part.toString('latin1').replace(/[^ -~]/g, '.')}`;
  });
}

/** The lines of a file's start, and a word on its encoding if that is an unsure guess. */
async function fileLines(path: string): Promise<[lines: string[], doubt?: string]> {
  const bytes = await readStart(path);
  if (bytes.length === 0) return [['(empty)']];
  const isWhole = bytes.length <= MAX_BYTES;
  const start = bytes.subarray(0, MAX_BYTES);
  const more = isWhole ? [] : ['…'];
  // The decoder is not misled by a character that has been cut in two.
  const decoder = win.string.decoder();
  if (decoder.write(start, isWhole).includes('\0')) return [[...hexDump(start), ...more]];
  const { encoding, alternatives } = decoder;
  const text = win.string.decode(start, encoding?.name);
  const doubt = alternatives.length > 0 ? `may be ${alternatives[0]}` : undefined;
  return [[...text.split(/\r\n|\r|\n/), ...more], doubt];
}

/** Only a plain file is opened: a pipe or a device could block, or lose what is read from it. */
async function contentOf(entry: Entry): Promise<[kind: string, lines: string[]]> {
  const { stats, path } = entry;
  if (entry.isFolder) {
    const inside = sortEntries(await readFolder(path), 'name');
    const names = inside
      .slice(0, MAX_LINES + 1)
      .map(({ name, isFolder }) => shown(name) + (isFolder ? '/' : ''));
    return [formatCount(inside.length, 'item'), names];
  }
  if (stats && !stats.isFile())
    return [stats.isFIFO() ? 'A pipe' : stats.isSocket() ? 'A socket' : 'A device', []];
  const size = formatSize((stats ?? (await fs.stat(raw(path)))).size);
  const [lines, doubt] = await fileLines(path);
  return [doubt ? `${size} · ${doubt}` : size, lines];
}

/** The start of a file, or the names in a folder. */
export class Preview {
  readonly #title: win.labelWindow;
  readonly #facts: win.labelWindow;
  readonly #content: win.editWindow;
  #wanted: Entry | undefined;
  #loading = false;

  constructor(pane: win.window) {
    this.#title = new win.labelWindow(pane);
    this.#facts = new win.labelWindow(pane);
    this.#content = new win.editWindow(pane, { accessible_name: 'Preview' });
    this.#content.set_read_only();
    win.set_layout(
      pane,
      win.column([win.column([this.#title, this.#facts], { padding: [0, 1] }), this.#content]),
    );
  }

  /** One entry is read at a time. Those that the cursor only passes meanwhile are not. */
  async show(entry: Entry | undefined): Promise<void> {
    if (entry === this.#wanted) return;
    this.#wanted = entry;
    if (this.#loading) return;
    this.#loading = true;
    for (let stale = true; stale; stale = entry !== this.#wanted) {
      entry = this.#wanted;
      const [title, facts, text] = entry ? await this.#describe(entry) : ['', '', ''];
      if (entry !== this.#wanted) continue;
      this.#title.set_text(title);
      this.#facts.set_text(facts);
      if (text === this.#content.get_text()) continue;
      this.#content.set_text(text);
      this.#content.set_sel(0);
    }
    this.#loading = false;
  }

  async #describe(entry: Entry): Promise<[title: string, facts: string, text: string]> {
    const { stats } = entry;
    let title = shown(entry.name);
    try {
      if (entry.isLink) title += ` → ${shown(fromBytes(await fs.readlink(raw(entry.path), 'buffer')))}`;
      const [kind, lines] = await contentOf(entry);
      const facts = stats ? `${kind} · ${formatMode(stats.mode)}` : kind;
      return [
        title,
        facts,
        (lines.length > MAX_LINES ? [...lines.slice(0, MAX_LINES), '…'] : lines).join('\n'),
      ];
    } catch (error) {
      return [
        title,
        entry.isLink && !stats ? 'A broken link' : `Cannot be read: ${win.fs.describe_error(error)}`,
        '',
      ];
    }
  }
}
