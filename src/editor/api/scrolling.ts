/** What is in sight, and where. Pixels are cells. */
import type { CaretPolicy } from '../../document/caret-policy.js';
import { spot } from '../../document/range.js';
import type { Viewport } from '../../document/viewport.js';
import { textWidth } from '../../text/width.js';
import * as sci from '../constants/all.js';
import type { Core } from '../core.js';
import { pointOf, positionAt } from '../display/points.js';
import { bool, cells, int, str } from './arguments.js';
import { action, field, property, query, reading, setting } from './members.js';

/** The editor, with the sizes that its next frame will have. */
export function settled(e: Core): Core {
  if (e.screen) e.screen.settle();
  else e.gutter.measure();
  return e;
}

const viewportOf = (e: Core): Viewport => settled(e).view.viewport;

function policyOf(flags: number, slop: number): CaretPolicy {
  return {
    slop: flags & sci.CARET_SLOP ? slop : undefined,
    strict: (flags & sci.CARET_STRICT) !== 0,
    jumps: (flags & sci.CARET_JUMPS) !== 0,
    uneven: (flags & sci.CARET_EVEN) === 0,
  };
}

export const scrollingMembers = {
  /** How many rows the window has. */
  LinesOnScreen: reading((e) => viewportOf(e).height),
  /** The number of the top row, counting the rows of wrapped lines and not hidden ones. */
  FirstVisibleLine: property(
    int,
    ({ view }) => view.viewport.topNumber,
    (e, row) => (viewportOf(e).topNumber = row),
  ),
  /** The first column in sight. */
  XOffset: property(
    int,
    ({ view }) => view.viewport.left,
    ({ view }, x) => view.viewport.scrollToColumn(x),
  ),
  /** Scrolls by so many columns and rows. */
  LineScroll: action([int, int], ({ view: { viewport } }, columns: number, rows: number) => {
    viewport.scrollBy(rows);
    viewport.scrollToColumn(viewport.left + columns);
  }),
  /** Scrolls to the caret. */
  ScrollCaret: action([], ({ view }) => view.revealCaret()),
  /** Scrolls to show both positions, or at least the second. */
  ScrollRange: action([int, int], ({ view, text }, secondary: number, primary: number) => {
    for (const pos of [secondary, primary]) view.viewport.reveal(spot(text.clamp(pos)), {}, {});
  }),
  /** `CARET_` flags, and the columns at the edges that the caret stays out of. */
  SetXCaretPolicy: query(
    [int, cells],
    ({ view }, flags: number, slop: number) => void (view.viewport.xPolicy = policyOf(flags, slop)),
  ),
  /** `CARET_` flags, and the rows at the edges that the caret stays out of. */
  SetYCaretPolicy: query(
    [int, cells],
    ({ view }, flags: number, slop: number) => void (view.viewport.yPolicy = policyOf(flags, slop)),
  ),
  /** `VISIBLE_` flags and a number of rows, for `EnsureVisibleEnforcePolicy`. */
  SetVisiblePolicy: query(
    [int, cells],
    ({ settings }, flags: number, slop: number) =>
      void (settings.visiblePolicy = policyOf(
        flags | sci.CARET_EVEN | (flags & sci.VISIBLE_SLOP ? 0 : sci.CARET_JUMPS),
        slop,
      )),
  ),
  /** Whether a horizontal scroll bar shows when it is needed. */
  HScrollBar: setting(bool, 'hasHorizontalBar'),
  /** Whether a vertical scroll bar shows when it is needed. */
  VScrollBar: setting(bool, 'hasVerticalBar'),
  /** The columns that can be scrolled through. Until it is set, those of the widest line seen. */
  ScrollWidth: property(
    int,
    (e) => e.settings.scrollWidth ?? 2000,
    (e, width) => width > 0 && e.configure('scrollWidth', width),
  ),
  /** Whether a wider line widens a `ScrollWidth` that was set. */
  ScrollWidthTracking: setting(bool, 'tracksScrollWidth'),
  /** Whether scrolling stops when the last line reaches the bottom. */
  EndAtLastLine: field(bool, (e) => e.view.viewport, 'endsAtLastLine'),
  /** The cells that a text takes. */
  TextWidth: query([int, str], (_e, _style: number, text: string) => textWidth(text)),
  /** A row is one cell high. */
  TextHeight: query([int], (_e, _line: number): number => 1),
  /** The position nearest to a cell of the window. */
  PositionFromPoint: query([int, int], (e, x: number, y: number) => positionAt(settled(e), x, y, {})),
  /** As `PositionFromPoint`, but -1 where there is no text. */
  PositionFromPointClose: query([int, int], (e, x: number, y: number) =>
    positionAt(settled(e), x, y, { onText: true }),
  ),
  /** The position of the character that covers a cell, or the nearest. */
  CharPositionFromPoint: query([int, int], (e, x: number, y: number) =>
    positionAt(settled(e), x, y, { ofCharacter: true }),
  ),
  /** As `CharPositionFromPoint`, but -1 where there is no text. */
  CharPositionFromPointClose: query([int, int], (e, x: number, y: number) =>
    positionAt(settled(e), x, y, { onText: true, ofCharacter: true }),
  ),
  /** The window's column for a position. */
  PointXFromPosition: query([int], (e, pos: number) => pointOf(settled(e), pos)[0]),
  /** The window's row for a position. */
  PointYFromPosition: query([int], (e, pos: number) => pointOf(settled(e), pos)[1]),

  /** An `SC_WRAP_` value. */
  WrapMode: setting(int, 'wrapMode'),
  /** `SC_WRAPVISUALFLAG_` flags: the marks on a wrapped line. */
  WrapVisualFlags: setting(int, 'wrapFlags'),
  /** `SC_WRAPVISUALFLAGLOC_` flags: whether those marks are by the text or at the edge. */
  WrapVisualFlagsLocation: setting(int, 'wrapFlagsLocation'),
  /** An `SC_WRAPINDENT_` value: where the later rows of a line start. */
  WrapIndentMode: setting(int, 'wrapIndentMode'),
  /** Their column, for `SC_WRAPINDENT_FIXED`. */
  WrapStartIndent: setting(cells, 'wrapStartIndent'),
  /** How many rows a line's text takes. */
  WrapCount: query([int], (e, line: number) =>
    e.text.hasLine(line) ? settled(e).view.layout.ofLine(line).rowCount : 1,
  ),

  /** Takes the keyboard focus. */
  GrabFocus: query([], (e) => e.setFocus(true)),
  /** Whether it has the keyboard focus. */
  Focus: property(
    bool,
    (e) => e.hasFocus,
    (e, on) => e.setFocus(on),
  ),
};
