/** The places that a code editor's caret can go to, beyond those of every text control. */
import { clusterAfter, clusterBefore, codePointAround } from '../../document/characters.js';
import { isBlankLine } from '../../document/indentation.js';
import { motion, textHome } from '../../document/motions.js';
import { moveByPage, moveTo, type Extend } from '../../document/movement.js';
import { spot } from '../../document/range.js';
import type { TextView } from '../../document/text-view.js';

type PartKind = 'lower' | 'upper' | 'digit' | 'punctuation' | 'space' | 'letter' | 'other';

function kindAt({ doc }: TextView, pos: number): PartKind {
  const char = String.fromCodePoint(codePointAround(doc.text, pos));
  if (/\p{Ll}/u.test(char)) return 'lower';
  if (/[\p{Lu}\p{Lt}]/u.test(char)) return 'upper';
  if (/\p{N}/u.test(char)) return 'digit';
  if (/[\p{P}\p{S}]/u.test(char)) return 'punctuation';
  if (/\s/.test(char)) return 'space';
  return /\p{L}/u.test(char) ? 'letter' : 'other';
}

/** Punctuation that belongs to words, as `_` does. */
function isJoiner(view: TextView, pos: number): boolean {
  return kindAt(view, pos) === 'punctuation' && view.doc.words.classAt(pos) === 'word';
}

export const wordPartLeft = motion(-1, (view, pos) => {
  const before = (): number => clusterBefore(view.doc.text, pos);
  do pos = before();
  while (pos > 0 && isJoiner(view, pos));
  const kind = kindAt(view, pos);
  while (kind !== 'other' && pos > 0 && kindAt(view, before()) === kind) pos = before();
  return kind === 'lower' && pos > 0 && kindAt(view, before()) === 'upper' ? before() : pos;
});

export const wordPartRight = motion(1, (view, pos) => {
  const { text } = view.doc;
  const after = (): number => clusterAfter(text, pos);
  while (pos < text.length && isJoiner(view, pos)) pos = after();
  let kind = kindAt(view, pos);
  if (kind === 'other') return after();
  if (kind === 'upper' && kindAt(view, after()) === 'lower') {
    pos = after();
    kind = 'lower';
  }
  while (pos < text.length && kindAt(view, pos) === kind) pos = after();
  // The last capital of a run starts the next part, as in XMLParser.
  return kind === 'upper' && kindAt(view, pos) === 'lower' ? clusterBefore(text, pos) : pos;
});

function rowStart({ layout }: TextView, pos: number): number {
  const line = layout.at(pos);
  return line.rowStart(line.rowOf(pos)).pos;
}

function rowEnd({ layout }: TextView, pos: number): number {
  const line = layout.at(pos);
  return line.lastOnRow(line.rowOf(pos));
}

export const homeDisplay = motion(-1, rowStart);
export const homeWrap = motion(-1, (view, pos) =>
  pos > rowStart(view, pos) ? rowStart(view, pos) : view.layout.at(pos).start,
);
export const textHomeDisplay = motion(-1, (view, pos) => Math.max(rowStart(view, pos), textHome(view, pos)));
export const textHomeWrap = motion(-1, (view, pos) =>
  Math.max(rowStart(view, pos) < pos ? rowStart(view, pos) : 0, textHome(view, pos)),
);
export const endDisplay = motion(1, rowEnd);
export const endWrap = motion(1, (view, pos) =>
  pos < rowEnd(view, pos) ? rowEnd(view, pos) : view.layout.at(pos).end,
);

/** Goes to the start of the next or the previous run of lines with text. */
export function moveByParagraph(view: TextView, direction: -1 | 1, extend: Extend): void {
  const { text } = view.doc;
  let line = text.lineOf(view.caret);
  if (direction < 0 && view.caret === text.lineStart(line)) line--;
  for (const passesBlank of [direction < 0, direction > 0]) {
    while (text.hasLine(line) && isBlankLine(text, line) === passesBlank) line += direction;
  }
  moveTo(view, spot(text.lineStart(direction < 0 ? line + 1 : line)), extend);
}

/** Goes to the edge of the page, and from there by a page. */
export function moveByStutteredPage(view: TextView, direction: -1 | 1, extend: Extend): void {
  const { viewport } = view;
  const edge = direction < 0 ? viewport.top : viewport.step(viewport.top, viewport.height - 1);
  const toEdge = viewport.distance(viewport.rowAt(view.caret), edge, viewport.height);
  if (toEdge * direction <= 0) moveByPage(view, direction, extend);
  else moveTo(view, spot(viewport.spotOn(edge, view.goalX).pos), extend);
}

/** Brings the caret to the nearest row in sight. */
export function moveIntoView(view: TextView): void {
  const { viewport } = view;
  const y = viewport.distance(viewport.top, viewport.rowAt(view.caret), viewport.height);
  if (y >= 0 && y < viewport.height) return;
  const row = viewport.step(viewport.top, y < 0 ? 0 : viewport.height - 1);
  view.setCaret(viewport.spotOn(row, view.goalX).pos);
}
