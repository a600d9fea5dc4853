/** What means nothing in a terminal. docs/editor.md lists these, with the reasons. */
import * as sci from '../constants/all.js';
import type { Core } from '../core.js';
import type { Colour } from '../display/colour.js';
import { bool, colour, int, str, type Check } from './arguments.js';
import { marginsOf } from './margins.js';
import { indicatorsOf } from './marks.js';
import { defined, indexed, property, query, reading, type Member } from './members.js';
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

const zoom = (e: Core, level = Number(e.kept.get('Zoom') ?? 0)): number => {
  e.kept.set('Zoom', level);
  return level;
};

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
  Zoom: property(int, (e) => zoom(e), zoom),
  ZoomIn: query([], (e) => void zoom(e, Math.min(20, zoom(e) + 1))),
  ZoomOut: query([], (e) => void zoom(e, Math.max(-10, zoom(e) - 1))),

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
