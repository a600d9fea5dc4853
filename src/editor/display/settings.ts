import type { CaretPolicy } from '../../document/caret-policy.js';
import * as sci from '../constants/all.js';
import type { Colour } from './colour.js';

type ColourName =
  | 'selectionFore'
  | 'selectionBack'
  | 'additionalFore'
  | 'additionalBack'
  | 'additionalCaret'
  | 'caretLine'
  | 'hotspotFore'
  | 'hotspotBack'
  | 'whitespaceFore'
  | 'whitespaceBack'
  | 'foldMargin'
  | 'foldMarginHi'
  | 'edge'
  | 'tipFore'
  | 'tipBack'
  | 'tipHighlight';

interface Tint {
  colour: Colour;
  alpha: number;
}

export interface Tints {
  /** Columns, which may come again every `period` columns. */
  bands: Tint & { from: number; to: number; period: number };
  marginTints: Tint;
}

/** The plain settings of how one editor shows its text, with Scintilla's defaults. */
export class Settings {
  /** Those that are missing follow the theme. */
  readonly colours: { [Name in ColourName]?: Colour | undefined } = {};
  hidesSelection = false;
  selectionAlpha: number = sci.SC_ALPHA_NOALPHA;
  additionalAlpha: number = sci.SC_ALPHA_NOALPHA;
  selectionFillsLine = false;
  showsAdditionalCarets = true;
  showsCaretLine = false;
  showsCaretLineAlways = false;
  caretLineAlpha: number = sci.SC_ALPHA_NOALPHA;
  caretLineFrame = 0;
  caretStyle: number = sci.CARETSTYLE_LINE;
  caretWidth = 1;
  caretPeriod = 500;
  /** Until a script chooses one, the cursor is as the user has set up the terminal. */
  hasOwnCaret = false;
  underlinesHotspot = true;
  hotspotStaysOnLine = true;

  whitespace: number = sci.SCWS_INVISIBLE;
  whitespaceSize = 1;
  tabDrawMode: number = sci.SCTD_LONGARROW;
  showsLineEnds = false;
  guides: number = sci.SC_IV_NONE;
  highlightedGuide = 0;
  edgeMode: number = sci.EDGE_NONE;
  edgeColumn = 0;
  edges: readonly { column: number; colour: Colour }[] = [];

  readonly bands = new Set<Tints['bands']>();
  readonly marginTints = new Set<Tint>();
  sparesHiddenLines = false;

  /** Undefined for one cell behind the margins, and none if there are none. */
  marginLeft: number | undefined;
  marginRight = 1;
  marginStyleOffset = 0;
  marginOptions: number = sci.SC_MARGINOPTION_NONE;
  highlightsFold = false;
  annotations: number = sci.ANNOTATION_HIDDEN;
  annotationStyleOffset = 0;
  foldFlags = 0;
  foldTextStyle: number = sci.SC_FOLDDISPLAYTEXT_HIDDEN;
  defaultFoldText = '';
  automaticFold = 0;

  wrapMode: number = sci.SC_WRAP_NONE;
  wrapFlags = 0;
  wrapFlagsLocation = 0;
  wrapIndentMode: number = sci.SC_WRAPINDENT_FIXED;
  wrapStartIndent = 0;

  hasHorizontalBar = true;
  hasVerticalBar = true;
  visiblePolicy: CaretPolicy = { jumps: true };
  /** Undefined while it follows the text. */
  scrollWidth: number | undefined;
  tracksScrollWidth = false;
  idleStyling: number = sci.SC_IDLESTYLING_NONE;
  popUp: number = sci.SC_POPUP_ALL;
  dwellTime: number = sci.SC_TIME_FOREVER;
  capturesMouse = true;
  rectangleModifier: number = sci.SCMOD_ALT;
  switchesToRectangle = false;
}
