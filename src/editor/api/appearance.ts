/** How the selection, the caret, white space and edges look. A colour follows the theme until it is set. */
import type { Colour } from '../display/colour.js';
import type { Core } from '../core.js';
import type { Settings } from '../display/settings.js';
import { alpha, between, bool, cells, colour, int, optional, str, type Check } from './arguments.js';
import {
  action,
  colourSetting,
  colourSwitch,
  keyed,
  property,
  query,
  restyle,
  setting,
  type Member,
} from './members.js';

/** Setting any of these replaces the cursor that the user's terminal has. */
function caretSetting(
  check: Check<number>,
  key: 'caretStyle' | 'caretWidth' | 'caretPeriod',
): Member<number, true> {
  return property(
    check,
    (e) => e.settings[key],
    (e, value) => {
      e.configure('hasOwnCaret', true);
      e.configure(key, value);
    },
  );
}

function represent(e: Core, character: string, text: string | undefined): void {
  e.representations.set(character, text);
  e.view.remeasure();
}

const chosen =
  (key: keyof Settings['colours'], initial: number) =>
  (e: Core): Colour =>
    e.settings.colours[key] ?? initial;

export const appearanceMembers = {
  /** Whether the selection is drawn as plain text. */
  HideSelection: action([bool], (e, hide: boolean) => e.configure('hidesSelection', hide)),
  /** Sets the text colour of selections, or with false goes back to the theme's. */
  SetSelFore: colourSwitch('selectionFore', 'additionalFore'),
  /** Sets the background of selections, or with false goes back to the theme's. */
  SetSelBack: colourSwitch('selectionBack', 'additionalBack'),
  /** How opaque all selections are, from 0 to 255. */
  SelAlpha: property(
    alpha,
    (e) => e.settings.selectionAlpha,
    (e, value) => {
      e.configure('selectionAlpha', value);
      e.configure('additionalAlpha', value);
    },
  ),
  /** Whether a selected line end colours the rest of its row. */
  SelEOLFilled: setting(bool, 'selectionFillsLine'),
  /** How opaque the selections besides the main one are. */
  AdditionalSelAlpha: setting(alpha, 'additionalAlpha'),
  /** Their text colour. */
  AdditionalSelFore: colourSetting('additionalFore', 0),
  /** Their background. */
  AdditionalSelBack: colourSetting('additionalBack', 0xd7d7d7),
  /** The colour of their carets. */
  AdditionalCaretFore: colourSetting('additionalCaret', 0x7f7f7f),
  /** Whether their carets show. */
  AdditionalCaretsVisible: setting(bool, 'showsAdditionalCarets'),

  /** A `CARETSTYLE_` value, which shapes the terminal's cursor. */
  CaretStyle: caretSetting(int, 'caretStyle'),
  /** 0 hides the cursor, 1 makes it a bar, and more a block. */
  CaretWidth: caretSetting(between(0, 20), 'caretWidth'),
  /** 0 for a steady cursor. With any other value it blinks, at the terminal's rate. */
  CaretPeriod: caretSetting(int, 'caretPeriod'),
  /** Whether the caret's line has a background of its own. */
  CaretLineVisible: setting(bool, 'showsCaretLine'),
  /** Whether that is so without the focus too. */
  CaretLineVisibleAlways: setting(bool, 'showsCaretLineAlways'),
  /** That background. */
  CaretLineBack: colourSetting('caretLine', 0x00ffff),
  /** How opaque it is, from 0 to 255. */
  CaretLineBackAlpha: setting(alpha, 'caretLineAlpha'),
  /** Above 0, the caret's line is underlined and not filled. */
  CaretLineFrame: setting(cells, 'caretLineFrame'),

  /** Sets the text colour of the hotspot under the pointer, or with false takes it away. */
  SetHotspotActiveFore: colourSwitch('hotspotFore'),
  /** That colour. */
  GetHotspotActiveFore: query([], chosen('hotspotFore', 0)),
  /** Sets the background of the hotspot under the pointer, or with false takes it away. */
  SetHotspotActiveBack: colourSwitch('hotspotBack'),
  /** That background. */
  GetHotspotActiveBack: query([], chosen('hotspotBack', 0)),
  /** Whether the hotspot under the pointer is underlined. */
  HotspotActiveUnderline: setting(bool, 'underlinesHotspot'),
  /** Whether a hotspot ends with its line. */
  HotspotSingleLine: setting(bool, 'hotspotStaysOnLine'),

  /** An `SCWS_` value: where spaces and tabs are marked. */
  ViewWS: setting(int, 'whitespace'),
  /** Sets the colour of those marks, or with false goes back to the theme's. */
  SetWhitespaceFore: colourSwitch('whitespaceFore'),
  /** Sets their background, or with false takes it away. */
  SetWhitespaceBack: colourSwitch('whitespaceBack'),
  /** The dot for a space: 0 for none, 1 for a small one, more for a large one. */
  WhitespaceSize: setting(int, 'whitespaceSize'),
  /** An `SCTD_` value: an arrow or a line for a tab. */
  TabDrawMode: setting(int, 'tabDrawMode'),
  /** Whether line ends show. */
  ViewEOL: setting(bool, 'showsLineEnds'),
  /** An `SC_IV_` value: which lines have indentation guides. */
  IndentationGuides: setting(int, 'guides'),
  /** The column of the guide that is lit with the braces; 0 for none. */
  HighlightGuide: setting(int, 'highlightedGuide'),
  /** The text that shows in place of a character. */
  Representation: keyed(str, (e, character) => e.representations.own(character), represent),
  /** Makes a character show as itself again. */
  ClearRepresentation: action([str], (e, character: string) => represent(e, character, undefined)),
  /** The code of the character that stands for every control character; under 32 each has its own symbol. */
  ControlCharSymbol: property(
    between(0, 0x10ffff),
    (e) => e.representations.controlSymbol,
    (e, code) => {
      e.representations.controlSymbol = code;
      e.view.remeasure();
    },
  ),

  /** An `EDGE_` value. A line is a tinted column. */
  EdgeMode: setting(int, 'edgeMode'),
  /** The column of the edge. */
  EdgeColumn: setting(int, 'edgeColumn'),
  /** The colour of the edge. */
  EdgeColour: colourSetting('edge', 0xc0c0c0),
  /** Adds an edge for `EDGE_MULTILINE`. */
  MultiEdgeAddLine: restyle(
    [int, colour],
    ({ settings }, column: number, colour: Colour) =>
      (settings.edges = [...settings.edges, { column, colour }]),
  ),
  /** Takes all those edges away. */
  MultiEdgeClearAll: restyle([], ({ settings }) => (settings.edges = [])),

  /** Draws two characters in `STYLE_BRACELIGHT`; -1 for none. */
  BraceHighlight: action([int, int], ({ braces }, one: number, other: number) =>
    braces.light([one, other], false),
  ),
  /** Draws a character in `STYLE_BRACEBAD`; -1 for none. */
  BraceBadLight: action([int], ({ braces }, pos: number) => braces.light([pos], true)),
  /** Makes `BraceHighlight` use an indicator, or with false its style again. */
  BraceHighlightIndicator: restyle(
    [bool, int],
    ({ braces }, use: boolean, indicator: number) => (braces.goodIndicator = use ? indicator : undefined),
  ),
  /** Makes `BraceBadLight` use an indicator, or with false its style again. */
  BraceBadLightIndicator: restyle(
    [bool, int],
    ({ braces }, use: boolean, indicator: number) => (braces.badIndicator = use ? indicator : undefined),
  ),
  /** The partner of the bracket at a position, in the same style; or -1. */
  BraceMatch: query([int, optional(int)], ({ braces }, pos: number, _maxReStyle?: number) =>
    braces.match(pos),
  ),
};
