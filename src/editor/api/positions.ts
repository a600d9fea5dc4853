/** Lines, columns, characters and words. */
import { outsidePair } from '../../document/characters.js';
import { isPair } from '../../document/chunk.js';
import { indentationOf, indentEnd, setIndentation } from '../../document/indentation.js';
import type { TextStore } from '../../document/text-store.js';
import type { CharClass } from '../../document/words.js';
import * as sci from '../constants/all.js';
import type { Core } from '../core.js';
import { between, bool, cells, int, str } from './arguments.js';
import { action, field, indexed, property, query, readings, type Member } from './members.js';

const splitsCharacter = (text: TextStore, pos: number): boolean =>
  text.codeAt(pos) >= 0xdc00 && isPair(text.codeAt(pos - 1), text.codeAt(pos));

function countCharacters(text: TextStore, from: number, to: number): number {
  let count = 0;
  for (let pos = text.clamp(from), piece: string; pos < text.clamp(to); pos += piece.length) {
    piece = text.piece(pos, to);
    count += piece.length - (piece.match(/[\ud800-\udbff][\udc00-\udfff]/g)?.length ?? 0);
  }
  return count;
}

/** -1 if that is outside the text. */
function stepCharacters(text: TextStore, pos: number, count: number): number {
  for (const step = Math.sign(count); count !== 0 && pos >= 0 && pos <= text.length; count -= step)
    pos += splitsCharacter(text, pos + step) ? step * 2 : step;
  return pos > text.length ? -1 : pos;
}

function charsOf(kind: CharClass): Member<string, true> {
  return property(
    str,
    ({ doc }) => doc.words.charsOf(kind),
    ({ doc: { words } }, chars) => {
      if (kind === 'word') {
        words.resetClasses();
        words.setClass(words.charsOf('word'), 'punctuation');
      }
      words.setClass(chars, kind);
    },
  );
}

function retab(e: Core, line: number, stops: readonly number[] | undefined): void {
  if (!e.text.hasLine(line)) return;
  e.flags.tabStops.set(line, stops);
  e.view.remeasure();
  e.markup.reportLine(sci.SC_MOD_CHANGETABSTOPS, line);
}

export const positionMembers = {
  /** The line that holds a position. */
  LineFromPosition: query([int], ({ text }, pos: number) => text.lineOf(text.clamp(pos))),
  /** Where a line starts. A negative line is that of the selection; past the line after the last it is -1. */
  PositionFromLine: query([int], ({ text, view }, line: number) => {
    if (line < 0) line = text.lineOf(view.selection.main.start.pos);
    return line === 0 || text.hasLine(line - 1) ? text.lineStart(line) : -1;
  }),
  /** Where a line's text ends, before its line end. */
  LineEndPosition: readings(({ text }, line) => text.lineEnd(line)),
  /** The length of a line with its line end. */
  LineLength: query([int], ({ text }, line: number) =>
    line < 0 ? 0 : text.lineStart(line + 1) - text.lineStart(line),
  ),
  /** One code point back. A CR LF counts as one. */
  PositionBefore: query([int], ({ text }, pos: number) => outsidePair(text, pos - 1, -1)),
  /** One code point on. A CR LF counts as one. */
  PositionAfter: query([int], ({ text }, pos: number) => outsidePair(text, pos + 1, 1)),
  /** So many code points on, or back. 0 if that is outside the text. */
  PositionRelative: query([int, int], ({ text }, pos: number, count: number) =>
    Math.max(0, stepCharacters(text, pos, count)),
  ),
  /** So many code units on, or back. 0 if that is outside the text. */
  PositionRelativeCodeUnits: query([int, int], ({ text }, pos: number, count: number) =>
    pos + count > text.length ? 0 : text.clamp(pos + count),
  ),
  /** The code points between two positions. */
  CountCharacters: query([int, int], ({ text }, start: number, end: number) =>
    countCharacters(text, start, end),
  ),
  /** The code units between two positions. */
  CountCodeUnits: query([int, int], ({ text }, start: number, end: number) =>
    Math.max(0, text.clamp(end) - text.clamp(start)),
  ),
  /** The line at an offset that counts code points (`_UTF32`) or code units. */
  LineFromIndexPosition: query([int, int], ({ text }, offset: number, kind: number) => {
    const pos =
      kind === sci.SC_LINECHARACTERINDEX_UTF32 && offset > 0
        ? stepCharacters(text, 0, offset)
        : text.clamp(offset);
    return text.lineOf(pos < 0 ? text.length : pos);
  }),
  /** Where a line starts, in code points (`_UTF32`) or code units. */
  IndexPositionFromLine: query([int, int], ({ text }, line: number, kind: number) =>
    kind === sci.SC_LINECHARACTERINDEX_UTF32
      ? countCharacters(text, 0, text.lineStart(line))
      : text.lineStart(line),
  ),
  /** The column of a position. A tab reaches to its stop, and any other character counts as one. */
  Column: readings(({ view, text }, pos) => view.columnOf(text.clamp(pos))),
  /** The position at a column of a line, or the end of that line. */
  FindColumn: query([int, int], ({ view, text }, line: number, column: number) =>
    text.hasLine(line) ? view.columns.ofLine(line).pointAt(0, column).pos : text.lineStart(line),
  ),

  /** The start of the word before a position; without the flag, of any run of like characters. */
  WordStartPosition: query([int, bool], ({ doc, text }, pos: number, onlyWords: boolean) =>
    outsidePair(text, doc.words.skip(text.clamp(pos), -1, onlyWords ? 'word' : undefined), -1),
  ),
  /** The end of the word after a position; without the flag, of any run of like characters. */
  WordEndPosition: query([int, bool], ({ doc, text }, pos: number, onlyWords: boolean) =>
    outsidePair(text, doc.words.skip(text.clamp(pos), 1, onlyWords ? 'word' : undefined), 1),
  ),
  /** Whether a range starts at the start of a word and ends at the end of one. */
  IsRangeWord: query([int, int], ({ doc }, start: number, end: number) => doc.words.isWord(start, end)),
  /** The characters of words. Setting it resets the other two sets. Letters beyond ASCII count without being listed. */
  WordChars: charsOf('word'),
  /** The characters between words. */
  WhitespaceChars: charsOf('space'),
  /** The characters that are neither part of a word nor white space. */
  PunctuationChars: charsOf('punctuation'),
  /** Resets all three sets of characters. */
  SetCharsDefault: query([], ({ doc }) => doc.words.resetClasses()),

  /** The columns from one tab stop to the next. */
  TabWidth: property(
    cells,
    ({ doc }) => doc.tabWidth,
    (e, width) => {
      if (width > 0) e.doc.tabWidth = width;
      e.markup.reportLine(sci.SC_MOD_CHANGETABSTOPS, -1);
    },
  ),
  /** Gives a line a tab stop of its own, at a column. */
  AddTabStop: action([int, between(0, 10_000)], (e, line: number, x: number) =>
    retab(
      e,
      line,
      [...new Set([...(e.flags.tabStops.get(line) ?? []), x])].sort((a, b) => a - b),
    ),
  ),
  /** Takes a line's own tab stops away. */
  ClearTabStops: action([int], (e, line: number) => retab(e, line, undefined)),
  /** A line's own tab stop after a column, or 0. */
  GetNextTabStop: query([int, int], (e, line: number, x: number) => e.nextTabStop(line, x)),
  /** Whether indentation is made of tabs. */
  UseTabs: field(bool, (e) => e.doc, 'useTabs'),
  /** The columns of one level of indentation; 0 for the tab width. */
  Indent: property(
    cells,
    ({ doc }) => doc.indent,
    (e, columns) => {
      e.doc.indent = columns;
      e.view.remeasure();
    },
  ),
  /** Whether Tab indents when the caret is in the indentation. */
  TabIndents: field(bool, (e) => e.doc, 'tabIndents'),
  /** Whether Backspace takes a whole level when the caret is in the indentation. */
  BackSpaceUnIndents: field(bool, (e) => e.doc, 'backspaceUnindents'),
  /** A line's indentation, in columns. */
  LineIndentation: indexed(
    between(0, 100_000),
    ({ doc }, line) => (doc.text.hasLine(line) ? indentationOf(doc, line) : 0),
    ({ doc }, line, columns) => doc.text.hasLine(line) && setIndentation(doc, line, columns),
  ),
  /** The position after a line's indentation. */
  LineIndentPosition: readings(({ text }, line) => (line < 0 ? 0 : indentEnd(text, line))),
};
