/** Opening and shutting the folds of one view. Lines that a script hid stay hidden throughout. */
import type { Markup } from '../markup/markup.js';
import type { TextStore } from '../../document/text-store.js';
import type { TextView } from '../../document/text-view.js';
import type { Change } from '../../document/change.js';
import { hasLineEnd } from '../../document/line-ends.js';
import type { Steps } from '../../text/steps.js';
import * as sci from '../constants/marks.js';
import { CONTRACTED, FOLDED, type LineFlags } from './line-flags.js';

/** The fold levels of a text, and which of its folds one view has shut. */
export interface Foldable {
  readonly view: TextView;
  readonly text: TextStore;
  readonly markup: Markup;
  readonly flags: LineFlags;
}

const depthOf = (level: number): number => level & sci.SC_FOLDLEVELNUMBERMASK;

/** Shows what a header holds, but for the folds in it that are shut. */
function open({ flags, markup: { levels } }: Foldable, header: number): void {
  const last = levels.lastChild(header);
  flags.set(header, header, CONTRACTED, false);
  for (let line = header + 1; line <= last;) {
    const shut = flags.next(line, CONTRACTED, last);
    flags.set(line, shut < 0 ? last : shut, FOLDED, false);
    if (shut < 0) break;
    line = (levels.isHeader(shut) ? levels.lastChild(shut) : shut) + 1;
  }
}

/** Opens the folds that hide a line. */
export function unfoldTo(editor: Foldable, line: number): void {
  const { levels } = editor.markup;
  if (!editor.flags.has(line, FOLDED)) return;
  let inner = line;
  while (inner > 0 && levels.isBlank(inner)) inner--;
  const parent = levels.parent(inner) < 0 ? levels.parent(line) : levels.parent(inner);
  if (parent >= 0) {
    unfoldTo(editor, parent);
    if (editor.flags.has(parent, CONTRACTED)) open(editor, parent);
  }
  // A blank line at the end of a fold, or one whose header was edited away.
  if (editor.flags.has(line, FOLDED) && inner < line && levels.isHeader(inner)) open(editor, inner);
  editor.flags.set(line, line, FOLDED, false);
}

/** Toggling a line that is no header toggles the fold that holds it. */
export function foldLine(editor: Foldable, line: number, action: number): void {
  const { flags, markup, view } = editor;
  const { levels } = markup;
  if (!editor.text.hasLine(line)) return;
  markup.lexing.styleThrough(line + 1);
  if (action === sci.SC_FOLDACTION_TOGGLE) {
    if (!levels.isHeader(line) && (line = levels.parent(line)) < 0) return;
    action = flags.has(line, CONTRACTED) ? sci.SC_FOLDACTION_EXPAND : sci.SC_FOLDACTION_CONTRACT;
  }
  if (action === sci.SC_FOLDACTION_CONTRACT) {
    const last = levels.lastChild(line);
    if (last === line) return;
    flags.set(line, line, CONTRACTED, true);
    return flags.set(line + 1, last, FOLDED, true);
  }
  if (!flags.shows(line)) {
    unfoldTo(editor, line);
    view.setCaret(editor.text.lineStart(line));
    view.revealCaret();
  }
  open(editor, line);
}

/** Acts on a header and on all the headers in it, taking it to have the fold level `level`. */
export function foldTree(editor: Foldable, header: number, action: number, level?: number): void {
  const { flags } = editor;
  const { levels } = editor.markup;
  if (!editor.text.hasLine(header)) return;
  const opens =
    action === sci.SC_FOLDACTION_TOGGLE ? flags.has(header, CONTRACTED) : action === sci.SC_FOLDACTION_EXPAND;
  flags.set(header, header, CONTRACTED, !opens);
  if (opens && flags.unseenCount === 0) return;
  const last = levels.lastChild(header, level === undefined ? level : depthOf(level));
  flags.set(header + 1, last, FOLDED, !opens);
  for (let line = header + 1; line <= last; line++)
    if (levels.isHeader(line)) flags.set(line, line, CONTRACTED, !opens);
}

/** A step of lexing takes about so long. */
const STEP_MS = 10;
/** A step goes through the levels of about so many lines. */
const STEP_LINES = 20_000;
/** The end of a fold is looked for after each so many lines that are lexed. */
const LEXED_LINES = 256;

/** Has a language lex as far as the fold that a line heads goes, so that shutting or opening it then takes little time. */
export function* lexFold({ markup, text }: Foldable, header: number): Steps {
  const { levels, lexing } = markup;
  for (let last = header; lexing.grammar && text.hasLine(last + 1);) {
    const deadline = performance.now() + STEP_MS;
    do {
      const limit = text.clampLine(last + LEXED_LINES);
      lexing.styleThrough(limit + 1, deadline);
      if (!lexing.isDoneThrough(limit + 1)) break;
      last = levels.runEnd(last, limit, levels.depthOf(header));
      if (last < limit || !text.hasLine(last + 1)) return;
    } while (performance.now() < deadline);
    // A script that the lexer has called cannot wait for it.
    if (lexing.isBusy) return;
    yield markup.endStyled / text.length;
  }
}

/** Comes to the flags that shut the outermost folds, or those of every level. */
function* flagsToShut({ markup: { levels }, text }: Foldable, everyLevel: boolean): Steps<Uint8Array> {
  const added = new Uint8Array(text.lineCount);
  for (let line = levels.nextHeader(0), paused = 0; line >= 0; line = levels.nextHeader(line + 1)) {
    if (line > paused + STEP_LINES) {
      paused = line;
      yield 1;
    }
    const isOutermost = levels.depthOf(line) === sci.SC_FOLDLEVELBASE;
    if (isOutermost || everyLevel) added[line] = (added[line] ?? 0) | CONTRACTED;
    if (isOutermost) added.fill(FOLDED, line + 1, levels.lastChild(line) + 1);
  }
  return added;
}

/** Most steps lex the text. Only the last one opens or shuts folds. */
export function* foldAll({ flags, markup, text, view }: Foldable, action: number): Steps {
  const { levels, lexing } = markup;
  const { doc } = markup;
  const how = action & ~sci.SC_FOLDACTION_CONTRACT_EVERY_LEVEL;
  while (how !== sci.SC_FOLDACTION_EXPAND && lexing.styleSome(performance.now() + STEP_MS))
    yield markup.endStyled / text.length;
  const first = levels.nextHeader(0);
  if (how === sci.SC_FOLDACTION_EXPAND || (how === sci.SC_FOLDACTION_TOGGLE && flags.has(first, CONTRACTED)))
    return flags.set(0, Infinity, FOLDED | CONTRACTED, false);
  if (first < 0) return;
  const { version } = doc;
  const added = yield* flagsToShut({ flags, markup, text, view }, how !== action);
  // After an edit between two steps, the flags would be on the wrong lines.
  if (doc.version === version) flags.addAll(added);
  else yield* foldAll({ flags, markup, text, view }, action);
}

/** After a line's fold level has changed, opens what could otherwise never be opened again. */
export function followLevel(editor: Foldable, line: number, now: number, before: number): void {
  const { flags } = editor;
  const { levels } = editor.markup;
  if (flags.isEmpty) return;
  const isHeader = now & sci.SC_FOLDLEVELHEADERFLAG;
  const wasHeader = before & sci.SC_FOLDLEVELHEADERFLAG;
  if (wasHeader && !isHeader && levels.depthOf(line - 1) === depthOf(now)) unfoldTo(editor, line - 1);
  if (isHeader ? !wasHeader : wasHeader && flags.has(line, CONTRACTED)) {
    foldTree(editor, line, sci.SC_FOLDACTION_EXPAND, before);
  }
  if (now & sci.SC_FOLDLEVELWHITEFLAG || flags.unseenCount === 0 || depthOf(now) === depthOf(before)) return;
  const isDeeper = depthOf(now) > depthOf(before);
  if (isDeeper === flags.has(line, FOLDED)) return;
  const parent = levels.parent(line);
  if (!isDeeper && !flags.has(parent, CONTRACTED | FOLDED)) flags.set(line, line, FOLDED, false);
  else if (isDeeper && flags.has(parent, CONTRACTED)) open(editor, parent);
}

/** The first and last line that should be in sight when a change is made. */
export function linesTouchedBy(editor: Foldable, change: Change): [first: number, last: number] {
  const { text } = editor;
  const first = change.line;
  if (change.kind === 'insert') {
    return [
      first,
      hasLineEnd(change.text) && change.pos !== text.lineStart(first) ? text.clampLine(first + 1) : first,
    ];
  }
  let last = text.lineOf(change.end);
  for (let line = first; (line = editor.flags.next(line + 1, CONTRACTED, last)) >= 0;)
    last = Math.max(last, editor.markup.levels.lastChild(line));
  return [first, last];
}
