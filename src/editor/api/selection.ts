/** The caret and the selections. */
import { selectedText } from '../../document/clipboard.js';
import { Range, spot, type Spot } from '../../document/range.js';
import { type SelectionMode } from '../../document/selection.js';
import type { TextView } from '../../document/text-view.js';
import { moveIntoView } from '../commands/motions.js';
import { selectOccurrences } from '../commands/selections.js';
import * as sci from '../constants/all.js';
import type { Core } from '../core.js';
import { between, bool, int, pairs } from './arguments.js';
import { action, field, indexed, property, query, reading, setting, type Member } from './members.js';

const MODES: readonly SelectionMode[] = ['stream', 'rectangle', 'lines', 'thin'];
const STICKY = ['off', 'on', 'blank'] as const;
const virtualSpace = between(0, 100_000);

type End = 'caret' | 'anchor';

const at = ({ text }: Core, pos: number): Spot => spot(text.clamp(pos));

/** The rectangle, or else the main range. */
const limits = ({ selection }: TextView): Range =>
  selection.isRectangular ? selection.extent : selection.main;

function goTo({ view }: Core, pos: number): void {
  view.setCaret(pos);
  view.revealCaret();
}

function mainEnd(end: End): Member<number, true> {
  return property(
    int,
    ({ view }) => view.selection.leading[end].pos,
    (e, pos) => {
      const { leading } = e.view.selection;
      leading[end] = at(e, pos);
      if (e.view.selection.isRectangular) e.view.fillRectangle();
      else e.view.select(leading.caret, leading.anchor);
    },
  );
}

function nthEnd(
  read: End | 'start' | 'end',
  written: End,
  part: keyof Spot,
): Member<{ [index: number]: number }> {
  return indexed(
    part === 'pos' ? int : virtualSpace,
    ({ view }, index) => view.selection.ranges[index]?.[read][part] ?? (part === 'pos' ? -1 : 0),
    (e, index, value) => {
      const range = e.view.selection.ranges[index];
      if (range) range[written] = part === 'pos' ? at(e, value) : spot(range[written].pos, value);
    },
  );
}

function corner(end: End, part: keyof Spot): Member<number, true> {
  return property(
    part === 'pos' ? int : virtualSpace,
    ({ view }) => view.selection.corners[end][part],
    (e, value) => {
      const { selection } = e.view;
      if (!selection.isRectangular) selection.reset(spot(0));
      const { corners } = selection;
      corners[end] = part === 'pos' ? at(e, value) : spot(corners[end].pos, value);
      e.view.selectRectangle(corners.caret, corners.anchor);
    },
  );
}

function selectedOnLine({ view, text }: Core, line: number): [start: number, end: number] {
  const from = text.lineStart(line);
  const to = text.lineEnd(line);
  const range = view.selection.ranges.find(({ start, end }) => start.pos <= to && end.pos >= from);
  return range ? [Math.max(from, range.start.pos), Math.min(to, range.end.pos)] : [-1, -1];
}

function setMode({ view }: Core, number: number): void {
  const { selection } = view;
  const mode = MODES[number] ?? 'stream';
  const { caret, anchor } = selection.main;
  selection.movesExtend = !selection.movesExtend || selection.mode !== mode;
  selection.mode = mode;
  if (selection.isRectangular) selection.corners = new Range(caret, anchor);
  if (mode === 'lines') view.select(caret, anchor);
}

export const selectionMembers = {
  /** The caret. Setting it leaves the anchor, and does not scroll. */
  CurrentPos: mainEnd('caret'),
  /** The other end of the selection. */
  Anchor: mainEnd('anchor'),
  /** The lower end of the selection. Setting it makes it the anchor. */
  SelectionStart: property(
    int,
    ({ view }) => limits(view).start.pos,
    ({ view }, pos) => view.select(spot(Math.max(view.caret, pos)), spot(pos)),
  ),
  /** The upper end of the selection. Setting it makes it the caret. */
  SelectionEnd: property(
    int,
    ({ view }) => limits(view).end.pos,
    ({ view }, pos) => view.select(spot(pos), spot(Math.min(view.selection.main.anchor.pos, pos))),
  ),
  /** Selects, and scrolls to the caret. A negative caret is the end; with a negative anchor nothing is selected. */
  SetSel: action([int, int], (e, anchor: number, caret: number) => {
    if (caret < 0) caret = e.text.length;
    e.view.selection.reset(at(e, caret), at(e, anchor < 0 ? caret : anchor));
    e.view.revealCaret();
  }),
  /** Puts the caret at a position, and scrolls to it. */
  GotoPos: action([int], goTo),
  /** Puts the caret at the start of a line, and scrolls to it. */
  GotoLine: action([int], (e, line: number) => goTo(e, e.text.lineStart(line))),
  /** Puts the caret at a position, and does not scroll. */
  SetEmptySelection: action([int], ({ view }, pos: number) => view.setCaret(pos)),
  /** The text of all selections. */
  GetSelText: query([], ({ view }) => selectedText(view)),
  /** Whether the selection is a rectangle. */
  SelectionIsRectangle: reading(({ view }) => view.selection.mode === 'rectangle'),
  /** An `SC_SEL_` value. Setting it makes plain movement extend the selection, until it is set to the same again. */
  SelectionMode: property(int, ({ view }) => MODES.indexOf(view.selection.mode), setMode),
  /** Whether plain movement extends the selection. */
  MoveExtendsSelection: reading(({ view }) => view.selection.movesExtend),
  /** Where the selection starts on a line, or -1. */
  GetLineSelStartPosition: query([int], (e, line: number) => selectedOnLine(e, line)[0]),
  /** Where the selection ends on a line, or -1. */
  GetLineSelEndPosition: query([int], (e, line: number) => selectedOnLine(e, line)[1]),
  /** Brings the caret to the nearest row in sight. */
  MoveCaretInsideView: action([], ({ view }) => moveIntoView(view)),
  /** Makes the caret's column the one that it keeps when it moves up or down. */
  ChooseCaretX: query([], ({ view }) => view.rememberColumn()),
  /** An `SC_CARETSTICKY_` value: which typing leaves that column alone. */
  CaretSticky: property(
    int,
    ({ view }) => STICKY.indexOf(view.options.sticky),
    ({ view: { options } }, value) => (options.sticky = STICKY[value] ?? options.sticky),
  ),
  /** Turns `CaretSticky` on or off. */
  ToggleCaretSticky: query(
    [],
    ({ view: { options } }) => void (options.sticky = options.sticky === 'off' ? 'on' : 'off'),
  ),

  /** Whether the user can make several selections. */
  MultipleSelection: field(bool, (e) => e.view.options, 'multiple'),
  /** Whether typing and moving act on all selections. */
  AdditionalSelectionTyping: field(bool, (e) => e.view.options, 'typesInAll'),
  /** An `SC_MULTIPASTE_` value: whether a paste goes into each selection. */
  MultiPaste: property(
    int,
    ({ view }) => Number(view.options.pastesInAll),
    ({ view }, mode) => (view.options.pastesInAll = mode === sci.SC_MULTIPASTE_EACH),
  ),
  /** `SCVS_` flags: where the caret may go past the end of a line. */
  VirtualSpaceOptions: property(
    int,
    ({ view: { options } }) =>
      Number(options.virtualInRectangle) |
      (Number(options.virtualAnywhere) << 1) |
      (Number(options.stopsAtLineStart) << 2),
    ({ view: { options } }, flags) => {
      options.virtualInRectangle = (flags & sci.SCVS_RECTANGULARSELECTION) !== 0;
      options.virtualAnywhere = (flags & sci.SCVS_USERACCESSIBLE) !== 0;
      options.stopsAtLineStart = (flags & sci.SCVS_NOWRAPLINESTART) !== 0;
    },
  ),
  /** The `SCMOD_` key that makes a drag select a rectangle; Alt at first. */
  RectangularSelectionModifier: setting(int, 'rectangleModifier'),
  /** Whether that key also works when it is pressed during the drag. */
  MouseSelectionRectangularSwitch: setting(bool, 'switchesToRectangle'),
  /** Whether a drag goes on outside the window. */
  MouseDownCaptures: setting(bool, 'capturesMouse'),
  /** How many selections there are; at least 1. */
  Selections: reading(({ view }) => view.selection.ranges.length),
  /** Whether all selections are empty. */
  SelectionEmpty: reading(({ view }) => view.selection.isEmpty),
  /** Leaves one caret, at the start. */
  ClearSelections: action([], ({ view }) => view.setCaret(0)),
  /** Leaves one selection, and does not scroll. */
  SetSelection: action([int, int], (e, caret: number, anchor: number) =>
    e.view.selection.reset(at(e, caret), at(e, anchor)),
  ),
  /** Adds a selection, as the main one. */
  AddSelection: action([int, int], (e, caret: number, anchor: number) =>
    e.view.selection.add(new Range(at(e, caret), at(e, anchor))),
  ),
  /** As `AddSelection` for each pair, and quick for thousands. Of two that overlap, the first in the text stays. */
  addSelections: action([pairs], (e, ranges: readonly (readonly [caret: number, anchor: number])[]) =>
    e.view.selection.addAll(ranges.map(([caret, anchor]) => new Range(at(e, caret), at(e, anchor)))),
  ),
  /** The start and the end of each selection, in the order of their indexes. It is quick for thousands. */
  selectionRanges: query([], ({ view }): [start: number, end: number][] =>
    view.selection.ranges.map(({ start, end }) => [start.pos, end.pos]),
  ),
  /** Drops a selection, unless it is the only one. */
  DropSelectionN: action([int], ({ view }, index: number) => view.selection.drop(index)),
  /** The index of the main selection. */
  MainSelection: property(
    int,
    ({ view: { selection } }) => selection.ranges.indexOf(selection.main),
    ({ view: { selection } }, index) => (selection.main = selection.ranges[index] ?? selection.main),
  ),
  /** Makes the next selection the main one. */
  RotateSelection: action([], ({ view: { selection } }) => {
    const { ranges, main } = selection;
    selection.main = ranges[(ranges.indexOf(main) + 1) % ranges.length] ?? main;
  }),
  /** Exchanges the two ends of the main selection. */
  SwapMainAnchorCaret: action(
    [],
    ({
      view: {
        selection: { main },
      },
    }) => main.set(main.anchor, main.caret),
  ),
  /** Selects the word at the caret, or adds the next place in the target that has the selected text. */
  MultipleSelectAddNext: action([], (e) => selectOccurrences(e.view, e.target, 1)),
  /** As `MultipleSelectAddNext`, for all those places. */
  MultipleSelectAddEach: action([], (e) => selectOccurrences(e.view, e.target, Infinity)),
  /** The caret of a selection. */
  SelectionNCaret: nthEnd('caret', 'caret', 'pos'),
  /** The columns that this caret is past its line's end. */
  SelectionNCaretVirtualSpace: nthEnd('caret', 'caret', 'virtual'),
  /** The anchor of a selection. */
  SelectionNAnchor: nthEnd('anchor', 'anchor', 'pos'),
  /** The columns that this anchor is past its line's end. */
  SelectionNAnchorVirtualSpace: nthEnd('anchor', 'anchor', 'virtual'),
  /** The lower end of a selection. Setting it sets the anchor. */
  SelectionNStart: nthEnd('start', 'anchor', 'pos'),
  /** The upper end of a selection. Setting it sets the caret. */
  SelectionNEnd: nthEnd('end', 'caret', 'pos'),
  /** The moving corner of a rectangle. Setting it makes the selection one. */
  RectangularSelectionCaret: corner('caret', 'pos'),
  /** The columns that this corner is past its line's end. */
  RectangularSelectionCaretVirtualSpace: corner('caret', 'virtual'),
  /** The fixed corner of a rectangle. Setting it makes the selection one. */
  RectangularSelectionAnchor: corner('anchor', 'pos'),
  /** The columns that this corner is past its line's end. */
  RectangularSelectionAnchorVirtualSpace: corner('anchor', 'virtual'),
};
