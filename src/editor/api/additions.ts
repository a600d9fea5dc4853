/** What neither Scintilla nor Notepad++ has. */
import type { EditGuard } from '../../document/document.js';
import { spot } from '../../document/range.js';
import { complete } from '../../text/steps.js';
import { INDICATOR_MAX } from '../constants/all.js';
import type { Core } from '../core.js';
import type { Colour } from '../display/colour.js';
import { HIDDEN } from '../display/line-flags.js';
import { rangesInSight } from '../display/points.js';
import type { Tints } from '../display/settings.js';
import type { Language } from '../../syntax/languages.js';
import { owned } from '../notify/owner.js';
import { findLines } from '../search/lines.js';
import {
  alpha,
  between,
  bool,
  colour,
  func,
  int,
  optional,
  pair,
  refuse,
  str,
  type Check,
} from './arguments.js';
import { hideLines } from './folding.js';
import { action, field, query, reading, setting } from './members.js';
import { settled } from './scrolling.js';

const column = between(0, 2 ** 30);
const texts: Check<string | readonly string[]> = (value, what) =>
  Array.isArray(value)
    ? value.map((piece) => str(piece, what))
    : typeof value === 'string'
      ? value
      : refuse(value, what, 'a string or a list of strings');

function* piecesOf({ text }: Core): IterableIterator<string> {
  for (const chunk of text.chunksIn(0, text.length)) yield chunk.text;
}

function* undecodedPiecesOf({ text }: Core): IterableIterator<string | Uint8Array> {
  for (const chunk of text.chunksIn(0, text.length)) yield chunk.undecoded();
}

type LineTest = (line: number) => unknown;

const range = pair('a start and an end');

function filterLines(e: Core, first: number, last: number, passes: LineTest): void {
  last = e.text.clampLine(last);
  for (
    let start = Math.max(0, first), end = start, isShown = Boolean(start <= last && passes(start));
    start <= last;
    start = end, isShown = !isShown
  ) {
    while (++end <= last && Boolean(passes(end)) === isShown);
    if (isShown) e.flags.set(start, end - 1, HIDDEN, false);
    else hideLines(e, start, end - 1);
  }
}

function rangesNearSight(e: Core, margin: number): [start: number, end: number][] {
  const { viewport } = settled(e).view;
  const rows = [...viewport.rows()];
  for (let count = 0; count < margin; count++) {
    const above = rows[0] && viewport.neighbour(rows[0], -1);
    const last = rows.at(-1);
    const below = last && viewport.neighbour(last, 1);
    if (above) rows.unshift(above);
    if (below) rows.push(below);
  }
  return rangesInSight(e, rows);
}

function addTint<Key extends keyof Tints>(e: Core, key: Key, tint: Tints[Key]): () => void {
  const tints: Set<object> = e.settings[key];
  tints.add(tint);
  e.restyled();
  return owned(() => tints.delete(tint) && e.restyled());
}

export const addedMembers = {
  /** The language in use, if it is one of `languages`. */
  language: reading((e): Language | undefined => e.markup.lexing.grammar),
  /** The language in force at a position, such as that of a script in HTML. Its `comment` has the marks that hold there. */
  languageAt: query([int], ({ markup, text }, pos: number): Language | undefined =>
    markup.lexing.languageAt(text.clamp(pos)),
  ),
  /** Starts afresh with a text, or its pieces: saved, and with nothing to undo. `ReadOnly` does not stop it. */
  load: action([texts], ({ doc, view }, text: string | readonly string[]) => {
    doc.load(typeof text === 'string' ? [text] : text);
    view.setCaret(0);
  }),
  /** The text in the pieces that it is kept in, so that a huge one need not be copied. Edits after the first piece do not show in the others. */
  pieces: query([], piecesOf),
  /** As `pieces`, but a piece that was loaded as UTF-8 and is still kept as bytes comes as a copy of those. It is for saving without decoding. */
  undecodedPieces: query([], undecodedPiecesOf),
  /** Declares that the text differs from what was saved. */
  setModified: action([], ({ doc }) => doc.setSaved(false)),
  /** The stretches of text that are in sight, in order: whole lines, but for very long ones. */
  visibleRanges: query([], (e) => e.updates.inSight() ?? rangesInSight(settled(e))),
  /** As `visibleRanges`, with so many rows more above and below. */
  nearlyVisibleRanges: query([between(0, 1000)], rangesNearSight),
  /** The lines between two positions in which a match starts, in order. It takes `SCFIND_` flags, and with `SCFIND_REGEXP` the patterns of `research`. */
  findLines: query(
    [str, int, int, int],
    (e, source: string, flags: number, start: number, end: number): number[] =>
      complete(findLines(e.doc, source, flags, start, end)),
  ),
  /** Of the lines from one through another, hides those that a test is false for, and takes back the hiding of the others. */
  filterLines: action([int, int, func<LineTest>], filterLines),
  /** Moves a caret whose line is out of sight to the next line that shows, or the one before; and scrolls to it. */
  moveCaretToShownLine: action([], ({ view }) => {
    const { pos } = view.restingPlace(spot(view.caret), 1);
    if (pos !== view.caret) view.setCaret(pos);
    view.revealCaret();
  }),
  /** Turns an indicator on from one position to another, and off everywhere else. With no range it is off everywhere. */
  markOnly: action(
    [between(0, INDICATOR_MAX), optional(range)],
    ({ markup, text }, indicator: number, where: readonly [start: number, end: number] = [0, 0]) => {
      const [start, end] = where;
      markup.currentIndicator = indicator;
      markup.fillIndicator(0, start, 0);
      markup.fillIndicator(start, end, 1);
      markup.fillIndicator(end, text.length, 0);
    },
  ),
  /** Whether copying, cutting and deleting leave out the lines that `HideLines` hid. */
  sparesHiddenLines: setting(bool, 'sparesHiddenLines'),
  /** Whether typing, pasting and the line commands keep a CR and an LF from joining into one line end, by writing a CR LF for one of them. It belongs to the document. */
  keepsLineEndsApart: field(bool, (e) => e.doc, 'keepsLineEndsApart'),
  /** The parts of a range that copying and deleting take: under `sparesHiddenLines`, those on lines that are not hidden. */
  shownRanges: query(
    [int, int],
    ({ view, text }, start: number, end: number): [start: number, end: number][] =>
      view.shownParts(text.clamp(start), text.clamp(end)),
  ),
  /**
   * Has a function asked before each new edit of the document, through whichever editor. If it gives false, the edit
   * is left out. Undo, redo and loading do not ask. A document has one guard; with no function it has none.
   * While a second function gives false, the guard is not asked, which makes edits of a whole text faster.
   */
  guardEdits: action(
    [optional(func<EditGuard['allows']>), optional(func<EditGuard['isOn']>)],
    ({ doc }, allows?: (from: number, to: number, text: string) => boolean, isOn?: () => boolean) => {
      doc.guard = allows && { allows, isOn: isOn ?? (() => true) };
    },
  ),
  /** Tints the columns from one up to another, also past the ends of lines, and again every `period` columns. Gives the function that ends it. */
  tintColumns: action(
    [column, column, colour, alpha, optional(column)],
    (e, from: number, to: number, colour: Colour, alpha: number, period?: number) =>
      addTint(e, 'bands', { from, to, colour, alpha, period: period ?? 0 }),
  ),
  /** Tints the margins. Gives the function that ends it. */
  tintMargins: action([colour, alpha], (e, colour: Colour, alpha: number) =>
    addTint(e, 'marginTints', { colour, alpha }),
  ),
};
