/** Searching a folder. Files are read as they would be opened, so every encoding is found. */
import * as win from 'wintui';
import { Editor, type SearchMatch } from 'wintui/editor';
import { fs, paths } from '../files/builtins.js';
import { checkName, stampOf, statOf } from '../files/disk.js';
import { Reader } from '../files/reader.js';
import type { TextBuffer } from '../model/buffer.js';
import { part, type Task } from '../model/work.js';
import { visiting, type Query } from './query.js';
import { replacer } from './replacing.js';

export const MAX_HITS = 20_000;
const CONTEXT_BEFORE = 40;
const CONTEXT_AFTER = 200;

export interface FolderSearch {
  query: Query;
  folder: string;
  /** Names with `*` and `?`, such as `*.js *.ts`. One that starts with `!` leaves files and folders out. */
  filter: string;
  /** Set for the preview of Replace in Files. */
  replacement?: string | undefined;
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
  /** The same with the replacement in place of the match. Empty if there is no replacement. */
  replaced: string;
}

/** A file or folder that could not be dealt with. */
export interface Failure {
  path: string;
  cause: string;
}

/** Grows as the search goes on. */
export interface Findings {
  /** The first `MAX_HITS` of the matches. */
  hits: Hit[];
  matches: number;
  /** The path of each file that has matches, with its `stateOf` when it was searched. */
  files: Map<string, string>;
  /** The files and folders that could not be read. */
  unread: Failure[];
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
      const child = paths.join(path, entry.name);
      const progress = done + (share * index) / entries.length;
      try {
        if (entry.isDirectory()) {
          if (!entry.name.startsWith('.')) yield* walk(child, progress, share / entries.length);
        } else if (isWanted(entry.name) && (entry.isFile() || fs.statSync(child).isFile()))
          yield [child, progress];
      } catch (error) {
        findings.unread.push({ path: child, cause: win.fs.describe_error(error) });
      }
    }
  }
  yield* walk(folder, 0, 1);
}

/** Gives an editor the text of a file; or none if that has a NUL near its start, and so is not text. */
function* reading(editor: Editor, path: string, findings: Findings): Task {
  const reader = new Reader(path);
  try {
    const first = reader.next();
    if (first.includes('\0')) return editor.load('');
    if (reader.isAtEnd) editor.load(first);
    else yield* editor.inSteps.load(reader.pieces(first));
    if (reader.decoder.alternatives.length > 0) findings.unsure++;
  } finally {
    reader.close();
  }
}

function hitOf(editor: Editor, path: string, match: SearchMatch, replacement: string | undefined): Hit {
  const [start, end] = match.span();
  const line = editor.LineFromPosition(start);
  const lineStart = editor.PositionFromLine(line);
  const lineEnd = editor.LineEndPosition[line] ?? end;
  const before = editor.textrange(Math.max(lineStart, start - CONTEXT_BEFORE), start);
  const shownEnd = Math.max(start, Math.min(lineEnd, start + CONTEXT_AFTER));
  const after = editor.textrange(Math.min(end, shownEnd), shownEnd);
  // The copy lets go of the file's text, which a slice would keep in memory.
  const shown = (text: string): string =>
    Buffer.from(
      (before + text)
        .replace(/\r\n?|\n/g, '⏎')
        .replaceAll('\t', ' ')
        .trim(),
    ).toString();
  return {
    path,
    line,
    offset: start - lineStart,
    length: end - start,
    text: shown(editor.textrange(start, shownEnd)),
    replaced: replacement === undefined ? '' : shown(replacement.slice(0, CONTEXT_AFTER) + after),
  };
}

/** Differs once the text that a search saw has changed: that of the file's tab if it has unsaved changes, else of the file. */
export function stateOf(path: string, buffer: TextBuffer | undefined): string {
  if (buffer?.isModified) return `tab ${buffer.id}, version ${buffer.version}`;
  const stats = statOf(path);
  return stats ? stampOf(stats) : 'missing';
}

/**
 * Adds to `findings`. A file with unsaved changes is searched as it is in its tab. A plain search ends when the list
 * of hits is full; a preview goes on, so that all files are known.
 */
export function* searchingFolder(
  buffers: readonly TextBuffer[],
  search: FolderSearch,
  findings: Findings,
): Task<true> {
  const { query, replacement } = search;
  const editor = new Editor();
  const { hits } = findings;
  const edited = new Map(
    buffers.filter(({ isModified }) => isModified).map((buffer) => [buffer.path, buffer]),
  );
  const met = new Set<string>();
  /** Links give one file several names. A preview takes only the first, as the file is changed once. */
  const isMetAgain = (path: string): boolean => {
    const stats = replacement === undefined ? undefined : statOf(path);
    if (!stats?.ino) return false;
    const { size } = met;
    return met.add(`${stats.dev},${stats.ino}`).size === size;
  };
  const isFull = (): boolean => hits.length >= MAX_HITS && replacement === undefined;
  for (const [path, progress] of filesIn(search, findings)) {
    const buffer = edited.get(path)?.isClosed ? undefined : edited.get(path);
    let state: string;
    try {
      checkName(path);
      if (!buffer && isMetAgain(path)) continue;
      state = stateOf(path, buffer);
      const loading = buffer
        ? editor.inSteps.load(buffer.editor.undecodedPieces())
        : reading(editor, path, findings);
      yield* part(progress, progress, loading);
    } catch (error) {
      findings.unread.push({ path, cause: win.fs.describe_error(error) });
      continue;
    }
    const textFor = replacement === undefined ? undefined : replacer(editor, query, replacement);
    const note = (match: SearchMatch): boolean => {
      findings.matches++;
      findings.files.set(path, state);
      if (hits.length < MAX_HITS) hits.push(hitOf(editor, path, match, textFor?.(match)));
      return !isFull();
    };
    if (editor.Length > 0)
      yield* part(progress, progress, visiting(editor, query, [[0, editor.Length]], note));
    if (isFull()) break;
    yield progress;
  }
  return true;
}
