/** Markers, which belong to lines, and indicators, which belong to ranges. */
import { runInScope } from '../../window/scope.js';
import * as sci from '../constants/all.js';
import type { Core } from '../core.js';
import {
  DEFAULT_INDICATOR_ALPHA,
  type Definitions,
  type IndicatorDefinition,
  type MarkerDefinition,
} from '../display/definitions.js';
import { alpha, between, bool, colour, int, ints, mask } from './arguments.js';
import { action, defined, field, indexed, property, query, restyle } from './members.js';

const FLASH_MS = 1000;

const markersOf = (e: Core): Definitions<MarkerDefinition> => e.markers;
export const indicatorsOf = (e: Core): Definitions<IndicatorDefinition> => e.indicators;

function addMarker({ markup, markers, text }: Core, line: number, number: number): number {
  if (!text.hasLine(line) || !markers.has(number)) return -1;
  const handle = markup.markers.add(line, number);
  markup.reportLine(sci.SC_MOD_CHANGEMARKER, line);
  return handle;
}

function flash(e: Core, start: number, end: number): void {
  const range = [start, end] as const;
  e.braces.showFound(range);
  runInScope(undefined, () =>
    setTimeout(() => e.braces.found === range && e.braces.showFound(undefined), FLASH_MS).unref(),
  );
}

export const markMembers = {
  /** Gives a marker number an `SC_MARK_` symbol; `SC_MARK_CHARACTER` plus a code is that character. */
  MarkerDefine: restyle([int, int], ({ markers }, number: number, symbol: number) =>
    markers.change(number, { symbol }),
  ),
  /** The symbol of a marker number. */
  MarkerSymbolDefined: query(
    [int],
    ({ markers }, number: number) => markers.get(number).symbol ?? sci.SC_MARK_CIRCLE,
  ),
  /** The colour of a marker that is a character, or that has no `MarkerBack`. */
  MarkerFore: defined(colour, markersOf, 'fore', 0),
  /** The colour of a marker's shape, or of the line that it colours. */
  MarkerBack: defined(colour, markersOf, 'back', 0xffffff),
  /** The colour of a fold marker in the highlighted fold. */
  MarkerBackSelected: defined(colour, markersOf, 'backSelected', 0x0000ff),
  /** How opaque a marker that colours its line is. */
  MarkerAlpha: defined(alpha, markersOf, 'alpha', sci.SC_ALPHA_NOALPHA),
  /** Whether the markers of the fold that holds the caret are highlighted. */
  MarkerEnableHighlight: action([bool], (e, on: boolean) => e.configure('highlightsFold', on)),
  /** Puts a marker on a line. Gives its handle, or -1. */
  MarkerAdd: action([int, int], addMarker),
  /** Puts a marker on a line for each bit. */
  MarkerAddSet: action([int, mask], (e, line: number, bits: number) => {
    for (let number = 0; number <= sci.MARKER_MAX; number++)
      if (bits & (1 << number)) addMarker(e, line, number);
  }),
  /** Puts a marker on each of these lines that lacks it, or takes it off them. It is quick for millions, as such markers have no handles. */
  markLines: action(
    [between(0, sci.MARKER_MAX), ints, bool],
    ({ markup, text }, number: number, lines: readonly number[], on: boolean) => {
      const { lineCount } = text;
      // Lines mostly come in order. From the last to the first, the list of markers has to grow only once.
      for (let index = lines.length - 1; index >= 0; index--) {
        const line = lines[index] ?? -1;
        if (line >= 0 && line < lineCount) markup.markers.mark(line, number, on);
      }
      markup.reportLine(sci.SC_MOD_CHANGEMARKER, -1);
    },
  ),
  /** Takes one marker of a number off a line; for -1, all. */
  MarkerDelete: action([int, int], ({ markup }, line: number, number: number) => {
    markup.markers.remove(line, number);
    markup.reportLine(sci.SC_MOD_CHANGEMARKER, line);
  }),
  /** Takes the markers of a number off all lines; for -1, all markers. */
  MarkerDeleteAll: action([int], ({ markup }, number: number) => {
    markup.markers.removeAll(number);
    markup.reportLine(sci.SC_MOD_CHANGEMARKER, -1);
  }),
  /** Takes away the marker with a handle. */
  MarkerDeleteHandle: action([int], ({ markup }, handle: number) =>
    markup.reportLine(sci.SC_MOD_CHANGEMARKER, markup.markers.removeHandle(handle)),
  ),
  /** The markers on a line, as bits. */
  MarkerGet: query([int], ({ markup }, line: number) => markup.markers.maskAt(line)),
  /** The first line, from this one on, with a marker of the mask; or -1. */
  MarkerNext: query([int, mask], ({ markup }, line: number, bits: number) =>
    markup.markers.next(Math.max(0, line), 1, bits),
  ),
  /** The first line, from this one back, with a marker of the mask; or -1. */
  MarkerPrevious: query([int, mask], ({ markup }, line: number, bits: number) =>
    markup.markers.next(line, -1, bits),
  ),
  /** The line that a marker is on now, or -1. */
  MarkerLineFromHandle: query([int], ({ markup }, handle: number) => markup.markers.lineOf(handle)),

  /** An `INDIC_` value. Boxes tint the background, and lines underline. */
  IndicStyle: defined(int, indicatorsOf, 'style', sci.INDIC_PLAIN),
  /** The colour of an indicator. Until it is set, the theme's accent. */
  IndicFore: defined(colour, indicatorsOf, 'fore', 0),
  /** How opaque a box is, from 0 to 255. */
  IndicAlpha: defined(alpha, indicatorsOf, 'alpha', DEFAULT_INDICATOR_ALPHA),
  /** Whether the selection covers an indicator. */
  IndicUnder: defined(bool, indicatorsOf, 'under', false),
  /** The `INDIC_` value while the pointer is over it. */
  IndicHoverStyle: indexed(
    int,
    (e, number) => e.indicators.get(number).hoverStyle ?? e.indicators.get(number).style ?? 0,
    (e, number, hoverStyle) => {
      e.indicators.change(number, { hoverStyle });
      e.restyled();
    },
  ),
  /** Its colour while the pointer is over it. */
  IndicHoverFore: indexed(
    colour,
    (e, number) => e.indicators.get(number).hoverFore ?? e.indicators.get(number).fore ?? 0,
    (e, number, hoverFore) => {
      e.indicators.change(number, { hoverFore });
      e.restyled();
    },
  ),
  /** With `SC_INDICFLAG_VALUEFORE`, each range's value is its colour. */
  IndicFlags: defined(int, indicatorsOf, 'flags', 0),
  /** The indicator that is filled and cleared. It belongs to the document. Setting it makes the value 1. */
  IndicatorCurrent: property(
    between(0, sci.INDICATOR_MAX),
    (e) => e.markup.currentIndicator,
    ({ markup }, number) => {
      markup.currentIndicator = number;
      markup.indicatorValue = 1;
    },
  ),
  /** The value that it is filled with. 0 is taken as 1. */
  IndicatorValue: field(
    (value, what) => int(value, what) || 1,
    (e) => e.markup,
    'indicatorValue',
  ),
  /** Turns the current indicator on for so many code units. */
  IndicatorFillRange: action([int, int], ({ markup }, start: number, length: number) =>
    markup.fillIndicator(start, start + length, markup.indicatorValue),
  ),
  /** Turns the current indicator off for so many code units. */
  IndicatorClearRange: action([int, int], ({ markup }, start: number, length: number) =>
    markup.fillIndicator(start, start + length, 0),
  ),
  /** The indicators that are on at a position, as bits. */
  IndicatorAllOnFor: query([int], ({ markup }, pos: number) => markup.indicatorsAt(pos)),
  /** An indicator's value at a position; 0 where it is off. */
  IndicatorValueAt: query(
    [int, int],
    ({ markup }, number: number, pos: number) => markup.indicators.get(number)?.valueAt(pos) ?? 0,
  ),
  /** Where the run of one value around a position starts. 0 if the indicator is nowhere. */
  IndicatorStart: query(
    [int, int],
    ({ markup }, number: number, pos: number) => markup.indicators.get(number)?.startAt(pos) ?? 0,
  ),
  /** Where the run of one value around a position ends. 0 if the indicator is nowhere. */
  IndicatorEnd: query(
    [int, int],
    ({ markup }, number: number, pos: number) => markup.indicators.get(number)?.endAt(pos) ?? 0,
  ),
  /** Lights up a range in yellow, until the text changes. */
  FindIndicatorShow: action([int, int], ({ braces }, start: number, end: number) =>
    braces.showFound([start, end]),
  ),
  /** As `FindIndicatorShow`, for a second. */
  FindIndicatorFlash: action([int, int], flash),
  /** Ends either. */
  FindIndicatorHide: action([], ({ braces }) => braces.showFound(undefined)),
};
