/** Searching a folder. Files are read as they would be opened, so every encoding is found. */
import { Editor } from 'wintui/editor';
import { fs, paths } from '../files/builtins.js';
import { Reader } from '../files/reader.js';
import type { Notepad } from '../model/notepad.js';
import type { Task } from '../model/work.js';
import { matchesIn, slicesOf, type Query, type Range } from './query.js';

export const MAX_HITS = 20_000;
const [CONTEXT_BEFORE, CONTEXT_AFTER] = [40, 200];

export interface FolderSearch {
  query: Query;
  folder: string;
  /** Names with `*` and `?`, such as `*.js *.ts`. One that starts with `!` leaves files and folders out. */
  filter: string;
}

export interface Hit {
  path: string;
  /** From 0. */
  line: number;
  /** Code units from the start of the line. */
  offset: number;
  length: number;
  /** The line around it. */
  text: string;
}

/** Grows as the search goes on. */
export interface Findings {
  hits: Hit[];
  /** How many files have hits. */
  files: number;
  /** How many files and folders could not be read. */
  unread: number;
  /** How many files were read in an encoding that is an unsure guess, and so may hide hits. */
  unsure: number;
}

function matcherOf(globs: readonly string[]): (name: string) => boolean {
  const sources = globs.map((glob) =>
    glob
      .replace(/[\\^$.+()[\]{}|]/g, '\\$&')
      .replaceAll('*', '.*')
      .replaceAll('?', '.'),
  );
  const pattern = new RegExp(`^(?:${sources.join('|')})$`, 'is');
  return (name) => pattern.test(name);
}

/** Each file with how far through the tree it is. Hidden folders and links to folders are not entered. */
function* filesIn(
  { folder, filter }: FolderSearch,
  findings: Findings,
): Generator<[path: string, progress: number]> {
  const globs = filter.split(/[\s,;]+/).filter(Boolean);
  const wanted = globs.filter((glob) => !glob.startsWith('!'));
  const isWanted = matcherOf(wanted.length > 0 ? wanted : ['*']);
  const isLeftOut = matcherOf(
    globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.replace(/^!|\/$/g, '')),
  );

  function* walk(path: string, done: number, share: number): Generator<[string, number]> {
    const entries = fs.readdirSync(path, { withFileTypes: true }).filter(({ name }) => !isLeftOut(name));
    for (const [index, entry] of entries.sort((a, b) => (a.name < b.name ? -1 : 1)).entries()) {
      const [child, progress] = [paths.join(path, entry.name), done + (share * index) / entries.length];
      try {
        if (entry.isDirectory()) {
          if (!entry.name.startsWith('.')) yield* walk(child, progress, share / entries.length);
        } else if (isWanted(entry.name) && (entry.isFile() || fs.statSync(child).isFile()))
          yield [child, progress];
      } catch {
        findings.unread++;
      }
    }
  }
  yield* walk(folder, 0, 1);
}

/** The pieces of a file's text; none if it has a NUL near its start, and so is not text. */
function* reading(path: string, findings: Findings, progress: number): Task<string[]> {
  const reader = new Reader(path);
  try {
    const pieces = [reader.next()];
    if (pieces[0]?.includes('\0')) return [];
    for (; !reader.isAtEnd; yield progress) pieces.push(reader.next());
    if (reader.decoder.alternatives.length > 0) findings.unsure++;
    return pieces;
  } finally {
    reader.close();
  }
}

function hitOf(editor: Editor, path: string, [start, end]: Range): Hit {
  const line = editor.LineFromPosition(start);
  const [first, last = end] = [editor.PositionFromLine(line), editor.LineEndPosition[line]];
  const text = editor.textrange(
    Math.max(first, start - CONTEXT_BEFORE),
    Math.min(last, start + CONTEXT_AFTER),
  );
  // The copy lets go of the file's text, which a slice would keep in memory.
  const copy = Buffer.from(text.trim().replaceAll('\t', ' ')).toString();
  return { path, line, offset: start - first, length: end - start, text: copy };
}

/** Adds to `findings`. A file with unsaved changes is searched as it is in its tab. */
export function* searchingFolder(notepad: Notepad, search: FolderSearch, findings: Findings): Task<true> {
  const editor = new Editor();
  const { hits } = findings;
  const edited = new Map(
    notepad.buffers.filter(({ isModified }) => isModified).map((buffer) => [buffer.path, buffer]),
  );
  for (const [path, progress] of filesIn(search, findings)) {
    const buffer = edited.get(path);
    try {
      const isOpen = buffer && !buffer.isClosed;
      editor.load(isOpen ? [...buffer.editor.pieces()] : ((yield* reading(path, findings, progress)) ?? []));
    } catch {
      findings.unread++;
      continue;
    }
    for (const slice of editor.Length > 0 ? slicesOf(editor, search.query, [[0, editor.Length]]) : []) {
      for (const match of matchesIn(editor, search.query, slice, MAX_HITS - hits.length)) {
        if (hits.at(-1)?.path !== path) findings.files++;
        hits.push(hitOf(editor, path, match));
      }
      if (hits.length >= MAX_HITS) return true;
      yield progress;
    }
    yield progress;
  }
  return true;
}
