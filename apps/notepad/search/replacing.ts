/** Putting a replacement in place of a query's matches. That of a regular expression is in Notepad++'s syntax. */
import { SCFIND_NOTEPADPP, type Editor, type SearchMatch } from 'wintui/editor';
import { applying, gapFiller } from '../editing/edits.js';
import { lineEndOf } from '../model/conventions.js';
import { isLeftOut } from '../model/filter-guard.js';
import type { Range } from '../model/ranges.js';
import type { Task } from '../model/work.js';
import { visiting, type Query } from './query.js';

/** The text of a longer match is not read, which would take long. It is taken to span lines. */
const LONGEST_LINE = 2 ** 20;

/** Gives the function that says what a match becomes. `\n` is a new line, and so takes the text's line ending. */
export function replacer(
  editor: Editor,
  { regex }: Query,
  replacement: string,
): (match: SearchMatch) => string {
  if (!regex) return () => replacement;
  const { text: lineEnd } = lineEndOf(editor);
  const template = replacement.replace(/\\r\\n|\\./g, (escape) => (escape === '\\n' ? lineEnd : escape));
  return (match) => match.expand(template, SCFIND_NOTEPADPP);
}

/** As `replacer`, for matches that come in order. A line that they empty stays a line, as `gapFiller` says. */
export function lineKeepingReplacer(
  editor: Editor,
  query: Query,
  replacement: string,
): (match: SearchMatch) => string {
  const textFor = replacer(editor, query, replacement);
  /** The latest run of matches that touch each other and are deleted. */
  let start = -1;
  let end = -1;
  return (match) => {
    const text = textFor(match);
    // Whoever replaces line ends means to change them.
    if (text !== '' || match.len === 0 || match.len > LONGEST_LINE || /[\r\n]/.test(match.text)) return text;
    if (match.pos !== end) start = match.pos;
    end = match.pos + match.len;
    return gapFiller(editor, start, end);
  };
}

/** One undo step. Comes to the number of matches, without those that a filter protects. `note` hears of each of them before the text changes. */
export function replacingAll(
  editor: Editor,
  query: Query,
  replacement: string,
  ranges: readonly Range[],
  note?: (match: SearchMatch, text: string) => void,
): Task<number> {
  const textFor = lineKeepingReplacer(editor, query, replacement);
  const isFiltered = editor.sparesHiddenLines;
  return applying(editor, function* (add) {
    let count = 0;
    yield* visiting(editor, query, ranges, (match) => {
      const text = textFor(match);
      const end = match.pos + match.len;
      // The guard gets every edit, as it is the one to say that it has left some out.
      add(match.pos, end, text);
      if (isFiltered && isLeftOut(editor, match.pos, end, text)) return;
      count++;
      note?.(match, text);
    });
    return count;
  });
}
