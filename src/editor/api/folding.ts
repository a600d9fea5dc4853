/** Folds, and lines that a script hides. The two do not disturb each other. */
import { spot } from '../../document/range.js';
import { complete } from '../../text/steps.js';
import * as sci from '../constants/all.js';
import type { Core } from '../core.js';
import { foldAll, foldLine, foldTree, unfoldTo } from '../display/folds.js';
import { CONTRACTED, FOLDED, HIDDEN } from '../display/line-flags.js';
import type { FoldLevels } from '../markup/fold-levels.js';
import { CallbackOwner } from '../notify/owner.js';
import { bool, int, str } from './arguments.js';
import { action, indexed, query, reading, readings, setting } from './members.js';
import { settled } from './scrolling.js';

/** The levels, with those of a language worked out through `line`. */
function levelsThrough({ markup, text }: Core, line: number): FoldLevels {
  markup.lexing.catchUp(text.lineStart(line));
  return markup.levels;
}

/** Lines that a script hides show again when that script stops. */
export function hideLines({ flags, text }: Core, first: number, last: number): void {
  const owner = CallbackOwner.current;
  if (first < 0 || !text.hasLine(last)) return;
  flags.set(first, last, HIDDEN, true);
  if (!owner || owner.hiders.has(flags)) return;
  owner.hiders.add(flags);
  owner.hold(() => flags.set(0, Infinity, HIDDEN, false));
}

/** Shows the hidden lines of a range, and leaves folds shut. A part of the text with no hidden line has its folded lines shown. */
function showLines({ flags, text }: Core, first: number, last: number): void {
  if (first < 0 || !text.hasLine(last)) return;
  const hidden = flags.next(first, HIDDEN);
  const takesBack = (hidden >= 0 && hidden <= last) || (first <= 1 && !text.hasLine(last + 1));
  flags.set(first, last, takesBack ? HIDDEN : FOLDED, false);
}

export const foldingMembers = {
  /** Hides the lines from one through another. Line 0 can be hidden too. */
  HideLines: action([int, int], hideLines),
  /** Takes back `HideLines`, and leaves folds shut. Only for a part of the text with no such line does it show folded ones. */
  ShowLines: action([int, int], showLines),
  /** Whether a line is neither hidden nor in a shut fold. */
  LineVisible: readings(({ flags }, line) => flags.shows(line)),
  /** Whether every line is. */
  AllLinesVisible: reading(({ flags }) => flags.unseenCount === 0),
  /** The number of a line's first row. */
  VisibleFromDocLine: query([int], (e, line: number) =>
    settled(e).rows.firstRowOf(e.text.hasLine(line) ? line : line < 0 ? 0 : e.text.lineCount),
  ),
  /** The line that a row belongs to; past the last row, the number of lines. */
  DocLineFromVisible: query([int], (e, row: number) => {
    const line = settled(e).rows.lineAtRow(Math.max(0, row));
    return e.text.hasLine(line) ? line : e.text.lineCount;
  }),
  /** A line's depth from `SC_FOLDLEVELBASE` on, with its `SC_FOLDLEVEL…FLAG`s. */
  FoldLevel: indexed(
    int,
    (e, line) => levelsThrough(e, line).get(line),
    ({ markup }, line, level) => markup.setLevel(line, level),
  ),
  /** The header of the fold that holds a line, or -1. */
  FoldParent: readings((e, line) => levelsThrough(e, line).parent(line)),
  /** The last line below this one that is deeper than a level; -1 for the line's own. */
  GetLastChild: query([int, int], ({ markup }, line: number, level: number) =>
    markup.levels.lastChild(line, level === -1 ? undefined : level & sci.SC_FOLDLEVELNUMBERMASK),
  ),
  /** Whether a header counts as open. Setting it shows and hides nothing. */
  FoldExpanded: indexed(
    bool,
    ({ flags }, line) => !flags.has(line, CONTRACTED),
    ({ flags }, line, on) => flags.set(line, line, CONTRACTED, !on),
  ),
  /** Opens or shuts the fold that a line heads, or is in. */
  ToggleFold: action([int], (e, line: number) => foldLine(e, line, sci.SC_FOLDACTION_TOGGLE)),
  /** As `ToggleFold`, with a text to show after the header while it is shut. */
  ToggleFoldShowText: action([int, str], (e, line: number, text: string) => {
    if (e.text.hasLine(line)) e.flags.foldTexts.set(line, text);
    foldLine(e, line, sci.SC_FOLDACTION_TOGGLE);
  }),
  /** Does an `SC_FOLDACTION_` to a fold. */
  FoldLine: action([int, int], foldLine),
  /** Does an `SC_FOLDACTION_` to a fold and to those in it. */
  FoldChildren: action([int, int], (e, line: number, how: number) => foldTree(e, line, how)),
  /** Does an `SC_FOLDACTION_` to all folds. */
  FoldAll: action([int], (e, how: number) => complete(foldAll(e, how))),
  /** Opens a fold and those in it, as if its header had this level. */
  ExpandChildren: action([int, int], (e, line: number, level: number) =>
    foldTree(e, line, sci.SC_FOLDACTION_EXPAND, level),
  ),
  /** The first shut header from a line on, or -1. */
  ContractedFoldNext: query([int], ({ flags }, line: number) => flags.next(Math.max(0, line), CONTRACTED)),
  /** Opens the folds that hide a line. */
  EnsureVisible: action([int], unfoldTo),
  /** As `EnsureVisible`, and scrolls to it as `SetVisiblePolicy` says. */
  EnsureVisibleEnforcePolicy: action([int], (e, line: number) => {
    unfoldTo(e, line);
    e.view.viewport.reveal(spot(e.text.lineStart(line)), {}, e.settings.visiblePolicy);
  }),
  /** `SC_AUTOMATICFOLD_` flags: what opens and shuts folds with no callback. */
  AutomaticFold: setting(int, 'automaticFold'),
  /** `SC_FOLDFLAG_` flags: lines at headers, and levels in place of line numbers. */
  FoldFlags: setting(int, 'foldFlags'),
  /** An `SC_FOLDDISPLAYTEXT_` value: how the text after a shut header shows. */
  FoldDisplayTextStyle: setting(int, 'foldTextStyle'),
  /** Sets that text for the folds that have none of their own. */
  SetDefaultFoldDisplayText: action([str], (e, text: string) => e.configure('defaultFoldText', text)),
  /** That text. */
  GetDefaultFoldDisplayText: query([], (e) => e.settings.defaultFoldText),
};
