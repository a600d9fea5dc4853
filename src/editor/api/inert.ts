/** What means nothing in a terminal. docs/editor.md lists these, with the reasons. */
import * as sci from '../constants/all.js';
import type { Core } from '../core.js';
import type { Colour } from '../display/colour.js';
import { bool, colour, int, str, type Check } from './arguments.js';
import { marginsOf } from './margins.js';
import { indicatorsOf } from './marks.js';
import { defined, field, indexed, property, query, reading, readings, type Member } from './members.js';
import { styleProperty } from './styles.js';

const DEFAULT_SIZE = 10 * sci.SC_FONT_SIZE_MULTIPLIER;

/** A setting that keeps its value. */
function kept<Value>(check: Check<Value>, initial: NoInfer<Value>): Member<Value, true> {
  const values = new WeakMap<Core, Value>();
  return property(
    check,
    (e) => values.get(e) ?? initial,
    (e, value) => values.set(e, value),
  );
}

const refusing = (name: string, instead: string) => (): never => {
  throw new Error(`${name} is not available: JavaScript has no pointers or native libraries. ${instead}`);
};

function zoomBy(e: Core, step: number): undefined {
  e.kept.zoom = step > 0 ? Math.min(20, e.kept.zoom + step) : Math.max(-10, e.kept.zoom + step);
}

const INDEX_KINDS = [sci.SC_LINECHARACTERINDEX_UTF32, sci.SC_LINECHARACTERINDEX_UTF16];

function countIndexUses({ kept: { indexUses } }: Core, kinds: number, change: 1 | -1): void {
  for (const kind of INDEX_KINDS)
    if (kinds & kind) indexUses.set(kind, Math.max(0, (indexUses.get(kind) ?? 0) + change));
}

/** Each of these has no effect, or throws. */
export const inertMembers = {
  StyleFont: styleProperty(str, 'font', 'monospace'),
  StyleSize: indexed(
    int,
    (e, style) => Math.floor((e.styles.get(style).size ?? DEFAULT_SIZE) / sci.SC_FONT_SIZE_MULTIPLIER),
    (e, style, points) => e.styles.change(style, { size: points * sci.SC_FONT_SIZE_MULTIPLIER }),
  ),
  StyleSizeFractional: styleProperty(int, 'size', DEFAULT_SIZE),
  StyleCharacterSet: styleProperty(int, 'characterSet', sci.SC_CHARSET_DEFAULT),
  FontQuality: kept(int, sci.SC_EFF_QUALITY_DEFAULT),
  ExtraAscent: kept(int, 0),
  ExtraDescent: kept(int, 0),
  Zoom: field(int, (e) => e.kept, 'zoom'),
  ZoomIn: query([], (e) => zoomBy(e, 1)),
  ZoomOut: query([], (e) => zoomBy(e, -1)),

  MarkerDefinePixmap: query([int, str], ({ markers }, number: number, _pixmap: string) =>
    markers.change(number, { symbol: sci.SC_MARK_PIXMAP }),
  ),
  MarkerDefineRGBAImage: query([int, str], ({ markers }, number: number, _pixels: string) =>
    markers.change(number, { symbol: sci.SC_MARK_RGBAIMAGE }),
  ),
  RGBAImageWidth: kept(int, 0),
  RGBAImageHeight: kept(int, 0),
  RGBAImageScale: kept(int, 100),
  RegisterImage: query([int, str], (_e, _type: number, _xpm: string) => {}),
  RegisterRGBAImage: query([int, str], (_e, _type: number, _pixels: string) => {}),
  ClearRegisteredImages: query([], () => {}),
  IndicOutlineAlpha: defined(int, indicatorsOf, 'outlineAlpha', 50),

  Cursor: kept(int, sci.SC_CURSORNORMAL),
  MarginCursorN: defined(int, marginsOf, 'cursor', sci.SC_CURSORREVERSEARROW),
  MouseWheelCaptures: kept(bool, true),
  CaretFore: kept<Colour>(colour, 0),
  AdditionalCaretsBlink: kept(bool, true),
  IMEInteraction: kept(int, sci.SC_IME_WINDOWED),
  Bidirectional: kept(int, sci.SC_BIDIRECTIONAL_DISABLED),
  set_text_direction: query([str], (_e, _direction: string) => {}),
  set: query([str], (_e, _direction: string) => {}),
  Accessibility: kept(int, sci.SC_ACCESSIBILITY_DISABLED),

  BufferedDraw: kept(bool, true),
  PhasesDraw: kept(int, sci.SC_PHASES_TWO),
  Technology: kept(int, sci.SC_TECHNOLOGY_DEFAULT),
  LayoutCache: kept(int, sci.SC_CACHE_CARET),
  PositionCache: kept(int, 1024),
  CharacterCategoryOptimization: kept(int, 256),
  Allocate: query([int], (_e, _bytes: number) => {}),

  CodePage: kept(int, sci.SC_CP_UTF8),
  LineEndTypesAllowed: kept(int, sci.SC_LINE_END_TYPE_DEFAULT),
  LineEndTypesSupported: reading((): number => sci.SC_LINE_END_TYPE_DEFAULT),
  LineEndTypesActive: reading((): number => sci.SC_LINE_END_TYPE_DEFAULT),
  EncodedFromUTF8: query([str], ({ kept: { encodedLength } }, text: string) =>
    encodedLength < 0 ? text : text.slice(0, encodedLength),
  ),
  SetLengthForEncode: query([int], (e, length: number) => void (e.kept.encodedLength = length)),

  LineCharacterIndex: reading((e) =>
    INDEX_KINDS.reduce((kinds, kind) => (e.kept.indexUses.get(kind) ? kinds | kind : kinds), 0),
  ),
  AllocateLineCharacterIndex: query([int], (e, kinds: number) => countIndexUses(e, kinds, 1)),
  ReleaseLineCharacterIndex: query([int], (e, kinds: number) => countIndexUses(e, kinds, -1)),

  DistanceToSecondaryStyles: reading((): number => 0),
  PrimaryStyleFromStyle: readings((_e, style) => style),

  CommandEvents: kept(bool, true),

  PrintMagnification: kept(int, 0),
  PrintColourMode: kept(int, sci.SC_PRINT_NORMAL),
  PrintWrapMode: kept(int, sci.SC_WRAP_WORD),

  DirectFunction: reading(refusing('DirectFunction', 'Call the methods of the editor.')),
  DirectPointer: reading(refusing('DirectPointer', 'Call the methods of the editor.')),
  CharacterPointer: reading(refusing('CharacterPointer', 'Use GetText or pieces.')),
  GapPosition: reading(refusing('GapPosition', 'Use pieces.')),
  GetRangePointer: query<[start: number, length: number], never>(
    [int, int],
    refusing('GetRangePointer', 'Use textrange.'),
  ),
  LoadLexerLibrary: query<[path: string], never>(
    [str],
    refusing('LoadLexerLibrary', 'Style the text in STYLENEEDED.'),
  ),
  PrivateLexerCall: query<[operation: number, pointer: number], never>(
    [int, int],
    refusing('PrivateLexerCall', 'Use Property.'),
  ),
};
