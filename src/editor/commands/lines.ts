/** Edits of whole lines. */
import type { Target } from '../search/target.js';
import { applyEdits, type TextEdits } from '../../document/bulk-edit.js';
import { outsidePair } from '../../document/characters.js';
import { deleteKeepingApart, isBetweenCrAndLf, keptApart } from '../../document/line-ends-apart.js';
import { LineLayout } from '../../document/line-layout.js';
import { moveTo } from '../../document/movement.js';
import { compare, spot } from '../../document/range.js';
import { complete } from '../../text/steps.js';
import type { TextView } from '../../document/text-view.js';
import { SC_WRAP_WORD } from '../constants/display.js';
import { Settings } from '../display/settings.js';
import { Wrapper } from '../display/wrapping.js';

/** The lines that the main selection touches, with their line ends. */
export function selectedLines({ doc: { text }, selection: { main } }: TextView): [from: number, to: number] {
  return [text.lineStart(text.lineOf(main.start.pos)), text.lineStart(text.lineOf(main.end.pos) + 1)];
}

export function deleteLine({ doc }: TextView, line: number): void {
  deleteKeepingApart(doc, doc.text.lineStart(line), doc.text.lineStart(line + 1));
}

/** Whether some lines and their neighbours end in both CR and LF. Moving those could make one line end of two. */
function mixesLineEnds({ doc: { text } }: TextView, first: number, last: number): boolean {
  const around = text.slice(first > 0 ? text.lineEnd(first - 1) : 0, text.lineStart(last + 2));
  return /\r(?!\n)/.test(around) && /(?<!\r)\n/.test(around);
}

/** Moves the text of each line one up (-1) or down (1), and that of the outermost to the other end. The line ends stay. */
function rotateLines({ doc }: TextView, first: number, last: number, direction: -1 | 1): void {
  const { text } = doc;
  const count = last - first + 1;
  function* edits(): TextEdits {
    for (let line = first; line <= last; line++) {
      const source = first + ((line - first - direction + count) % count);
      const start = text.lineStart(line);
      const end = text.lineEnd(line);
      // An empty line between a CR and an LF ends in CR LF, which keeps the two apart.
      const filler = isBetweenCrAndLf(doc, start, end) ? '\r' : '';
      yield [start, end, text.slice(text.lineStart(source), text.lineEnd(source)) || filler];
    }
  }
  complete(applyEdits(doc, edits()));
}

export function transposeLines(view: TextView): void {
  const { doc } = view;
  const { text } = doc;
  const line = text.lineOf(view.caret);
  if (line === 0 || !doc.mayEdit()) return;
  if (mixesLineEnds(view, line - 1, line)) {
    rotateLines(view, line - 1, line, 1);
    return moveTo(view, spot(text.lineStart(line)), 'none');
  }
  const upperStart = text.lineStart(line - 1);
  const lowerStart = text.lineStart(line);
  const upper = text.slice(upperStart, text.lineEnd(line - 1));
  const lower = text.slice(lowerStart, text.lineEnd(line));
  doc.group(() => {
    doc.delete(lowerStart, lowerStart + lower.length);
    const start =
      lowerStart - upper.length + doc.replace(upperStart, upperStart + upper.length, lower) - upperStart;
    doc.insert(start, upper);
    moveTo(view, spot(start), 'none');
  });
}

/** Repeats each selection, or with `wholeLines` the line of each caret. */
export function duplicate(view: TextView, wholeLines: boolean): void {
  const { doc, selection } = view;
  const { text } = doc;
  wholeLines ||= selection.isEmpty;
  doc.group(() => {
    selection.editEach((range) => {
      const line = text.lineOf(range.caret.pos);
      const [from, to] = wholeLines
        ? [text.lineStart(line), text.lineEnd(line)]
        : [range.start.pos, range.end.pos];
      const copy = view.shownText(from, to);
      const end = view.shownParts(from, to).at(-1)?.[1] ?? to;
      if (wholeLines && copy !== '') doc.insert(end + doc.insert(end, doc.lineEnd), copy);
      else doc.insert(end, keptApart(doc, wholeLines ? doc.lineEnd : copy, end));
    });
  });
  if (!selection.isRectangular) return;
  let last = selection.extent.end;
  const line = text.lineOf(last.pos);
  if (wholeLines) last = spot(last.pos + text.lineStart(line + 1) - text.lineStart(line));
  const { corners } = selection;
  corners[compare(corners.anchor, corners.caret) > 0 ? 'anchor' : 'caret'] = last;
  view.fillRectangle();
}

/** Moves the selected lines past the one above (-1) or below (1), and selects them there. */
export function moveLines(view: TextView, direction: -1 | 1): void {
  const { doc, selection } = view;
  const { text } = doc;
  if (selection.isRectangular) return;
  const first = text.lineOf(selection.main.start.pos);
  const from = text.lineStart(first);
  let to = selection.main.end.pos;
  const last = text.lineOf(to);
  const takesLast = to > text.lineStart(last) || to === from;
  if (takesLast) to = text.lineStart(last + 1);
  if (from === to || (direction < 0 ? from === 0 : to === text.length) || !doc.mayEdit()) return;
  const lastMoved = takesLast ? last : last - 1;
  const [top, bottom] = direction < 0 ? [first - 1, lastMoved] : [first, lastMoved + 1];
  if (mixesLineEnds(view, top, bottom)) {
    rotateLines(view, top, bottom, direction);
    selection.reset(spot(text.lineStart(first + direction)), spot(text.lineStart(lastMoved + direction + 1)));
    return view.revealCaret();
  }
  const lacksEnd = takesLast && !text.hasLine(last + 1);
  doc.group(() => {
    // The last line has no line end, so a line that goes there or comes from there trades one.
    let traded = '';
    if (direction > 0 && !text.hasLine(text.lineOf(to) + 1)) {
      const end = outsidePair(text, to - 1, -1);
      traded = text.slice(end, to);
      doc.delete(end, to);
      to = end;
    }
    const moved = text.slice(from, to);
    const cutFrom = lacksEnd ? outsidePair(text, from - 1, -1) : from;
    const lineEnd = text.slice(cutFrom, from);
    doc.delete(cutFrom, to);
    doc.insert(text.length, traded);
    const pos = text.lineStart(first + direction);
    const length = doc.insert(pos, moved);
    selection.reset(spot(pos), spot(pos + length + doc.insert(pos + length, lineEnd)));
  });
  view.revealCaret();
}

/** Makes edits inside the target, which goes on covering the same text. */
function editTarget(view: TextView, target: Target, edits: TextEdits): void {
  const { doc } = view;
  const { length } = doc.text;
  if (view.isProtected(target.start, target.end) || !doc.mayEdit()) return;
  complete(applyEdits(doc, edits));
  target.end += doc.text.length - length;
}

/** Joins the lines of the target, with a space between them. */
export function joinLines(view: TextView, target: Target): void {
  const { text } = view.doc;
  function* edits(): TextEdits {
    const from = text.clamp(target.start);
    let space = ' ';
    for (let line = text.lineOf(from); text.lineEnd(line) < text.clamp(target.end); line++) {
      const end = Math.max(from, text.lineEnd(line));
      if (end > Math.max(from, text.lineStart(line))) space = text.codeAt(end - 1) === 0x20 ? '' : ' ';
      yield [end, text.lineStart(line + 1), space];
    }
  }
  editTarget(view, target, edits());
}

/** Breaks the lines of the target where they would wrap at `width`. */
export function splitLines(view: TextView, target: Target, width: number): void {
  const { text, lineEnd } = view.doc;
  const wrapper = new Wrapper(view, Object.assign(new Settings(), { wrapMode: SC_WRAP_WORD }), width);
  function* edits(): TextEdits {
    for (let line = text.lineOf(target.start); line <= text.lineOf(target.end); line++) {
      const layout = new LineLayout(view.layout.ruler, wrapper, text.lineStart(line), text.lineEnd(line));
      for (let row = 1; layout.hasRow(row); row++) {
        const { pos } = layout.rowStart(row);
        yield [pos, pos, lineEnd];
      }
    }
  }
  editTarget(view, target, edits());
}
