/** Scintilla's constants for markers, margins, indicators, folds and annotations. */

/** The highest marker number. */
export const MARKER_MAX = 31;

/** A symbol for `MarkerDefine`. */
export const SC_MARK_CIRCLE = 0;
export const SC_MARK_ROUNDRECT = 1;
export const SC_MARK_ARROW = 2;
export const SC_MARK_SMALLRECT = 3;
export const SC_MARK_SHORTARROW = 4;
export const SC_MARK_EMPTY = 5;
export const SC_MARK_ARROWDOWN = 6;
export const SC_MARK_MINUS = 7;
export const SC_MARK_PLUS = 8;
export const SC_MARK_VLINE = 9;
export const SC_MARK_LCORNER = 10;
export const SC_MARK_TCORNER = 11;
export const SC_MARK_BOXPLUS = 12;
export const SC_MARK_BOXPLUSCONNECTED = 13;
export const SC_MARK_BOXMINUS = 14;
export const SC_MARK_BOXMINUSCONNECTED = 15;
export const SC_MARK_LCORNERCURVE = 16;
export const SC_MARK_TCORNERCURVE = 17;
export const SC_MARK_CIRCLEPLUS = 18;
export const SC_MARK_CIRCLEPLUSCONNECTED = 19;
export const SC_MARK_CIRCLEMINUS = 20;
export const SC_MARK_CIRCLEMINUSCONNECTED = 21;
export const SC_MARK_BACKGROUND = 22;
export const SC_MARK_DOTDOTDOT = 23;
export const SC_MARK_ARROWS = 24;
export const SC_MARK_PIXMAP = 25;
export const SC_MARK_FULLRECT = 26;
export const SC_MARK_LEFTRECT = 27;
export const SC_MARK_AVAILABLE = 28;
export const SC_MARK_UNDERLINE = 29;
export const SC_MARK_RGBAIMAGE = 30;
export const SC_MARK_BOOKMARK = 31;
export const SC_MARK_VERTICALBOOKMARK = 32;
export const SC_MARK_BAR = 33;
export const SC_MARK_CHARACTER = 10000;

/** A marker number with a fixed use. */
export const SC_MARKNUM_HISTORY_REVERTED_TO_ORIGIN = 21;
export const SC_MARKNUM_HISTORY_SAVED = 22;
export const SC_MARKNUM_HISTORY_MODIFIED = 23;
export const SC_MARKNUM_HISTORY_REVERTED_TO_MODIFIED = 24;
export const SC_MARKNUM_FOLDEREND = 25;
export const SC_MARKNUM_FOLDEROPENMID = 26;
export const SC_MARKNUM_FOLDERMIDTAIL = 27;
export const SC_MARKNUM_FOLDERTAIL = 28;
export const SC_MARKNUM_FOLDERSUB = 29;
export const SC_MARKNUM_FOLDER = 30;
export const SC_MARKNUM_FOLDEROPEN = 31;

/** The markers that draw folds, for `MarginMaskN`. */
export const SC_MASK_FOLDERS = -33554432;

/** The highest margin number at the start. */
export const SC_MAX_MARGIN = 4;

/** A value of `MarginTypeN`. */
export const SC_MARGIN_SYMBOL = 0;
export const SC_MARGIN_NUMBER = 1;
export const SC_MARGIN_BACK = 2;
export const SC_MARGIN_FORE = 3;
export const SC_MARGIN_TEXT = 4;
export const SC_MARGIN_RTEXT = 5;
export const SC_MARGIN_COLOUR = 6;

/** A value of `MarginOptions`. */
export const SC_MARGINOPTION_NONE = 0;
export const SC_MARGINOPTION_SUBLINESELECT = 1;

/** An indicator number at which a range of uses starts or ends. */
export const INDIC_CONTAINER = 8;
export const INDIC_IME = 32;
export const INDIC_IME_MAX = 35;
export const INDIC_MAX = 35;
export const INDICATOR_CONTAINER = 8;
export const INDICATOR_IME = 32;
export const INDICATOR_IME_MAX = 35;
export const INDICATOR_HISTORY_REVERTED_TO_ORIGIN_INSERTION = 36;
export const INDICATOR_HISTORY_REVERTED_TO_ORIGIN_DELETION = 37;
export const INDICATOR_HISTORY_SAVED_INSERTION = 38;
export const INDICATOR_HISTORY_SAVED_DELETION = 39;
export const INDICATOR_HISTORY_MODIFIED_INSERTION = 40;
export const INDICATOR_HISTORY_MODIFIED_DELETION = 41;
export const INDICATOR_HISTORY_REVERTED_TO_MODIFIED_INSERTION = 42;
export const INDICATOR_HISTORY_REVERTED_TO_MODIFIED_DELETION = 43;
export const INDICATOR_MAX = 43;

/** A value of `IndicStyle`. */
export const INDIC_PLAIN = 0;
export const INDIC_SQUIGGLE = 1;
export const INDIC_TT = 2;
export const INDIC_DIAGONAL = 3;
export const INDIC_STRIKE = 4;
export const INDIC_HIDDEN = 5;
export const INDIC_BOX = 6;
export const INDIC_ROUNDBOX = 7;
export const INDIC_STRAIGHTBOX = 8;
export const INDIC_DASH = 9;
export const INDIC_DOTS = 10;
export const INDIC_SQUIGGLELOW = 11;
export const INDIC_DOTBOX = 12;
export const INDIC_SQUIGGLEPIXMAP = 13;
export const INDIC_COMPOSITIONTHICK = 14;
export const INDIC_COMPOSITIONTHIN = 15;
export const INDIC_FULLBOX = 16;
export const INDIC_TEXTFORE = 17;
export const INDIC_POINT = 18;
export const INDIC_POINTCHARACTER = 19;
export const INDIC_GRADIENT = 20;
export const INDIC_GRADIENTCENTRE = 21;
export const INDIC_POINT_TOP = 22;

/** Bits of an indicator value that holds a colour. */
export const SC_INDICVALUEBIT = 16777216;
export const SC_INDICVALUEMASK = 16777215;

/** A value of `IndicFlags`. */
export const SC_INDICFLAG_NONE = 0;
export const SC_INDICFLAG_VALUEFORE = 1;

/** Part of a `FoldLevel`. */
export const SC_FOLDLEVELNONE = 0;
export const SC_FOLDLEVELBASE = 1024;
export const SC_FOLDLEVELWHITEFLAG = 4096;
export const SC_FOLDLEVELHEADERFLAG = 8192;
export const SC_FOLDLEVELNUMBERMASK = 4095;

/** A value of `FoldDisplayTextStyle`. */
export const SC_FOLDDISPLAYTEXT_HIDDEN = 0;
export const SC_FOLDDISPLAYTEXT_STANDARD = 1;
export const SC_FOLDDISPLAYTEXT_BOXED = 2;

/** An action for `FoldLine`, `FoldChildren` and `FoldAll`. */
export const SC_FOLDACTION_CONTRACT = 0;
export const SC_FOLDACTION_EXPAND = 1;
export const SC_FOLDACTION_TOGGLE = 2;
export const SC_FOLDACTION_CONTRACT_EVERY_LEVEL = 4;

/** A flag of `AutomaticFold`. */
export const SC_AUTOMATICFOLD_NONE = 0;
export const SC_AUTOMATICFOLD_SHOW = 1;
export const SC_AUTOMATICFOLD_CLICK = 2;
export const SC_AUTOMATICFOLD_CHANGE = 4;

/** A flag of `FoldFlags`. */
export const SC_FOLDFLAG_NONE = 0;
export const SC_FOLDFLAG_LINEBEFORE_EXPANDED = 2;
export const SC_FOLDFLAG_LINEBEFORE_CONTRACTED = 4;
export const SC_FOLDFLAG_LINEAFTER_EXPANDED = 8;
export const SC_FOLDFLAG_LINEAFTER_CONTRACTED = 16;
export const SC_FOLDFLAG_LEVELNUMBERS = 64;
export const SC_FOLDFLAG_LINESTATE = 128;

/** A value of `AnnotationVisible`. */
export const ANNOTATION_HIDDEN = 0;
export const ANNOTATION_STANDARD = 1;
export const ANNOTATION_BOXED = 2;
export const ANNOTATION_INDENTED = 3;

/** A shape of Scintilla's end-of-line annotations, which this API has no call for. */
export const EOLANNOTATION_HIDDEN = 0;
export const EOLANNOTATION_STANDARD = 1;
export const EOLANNOTATION_BOXED = 2;
export const EOLANNOTATION_STADIUM = 256;
export const EOLANNOTATION_FLAT_CIRCLE = 257;
export const EOLANNOTATION_ANGLE_CIRCLE = 258;
export const EOLANNOTATION_CIRCLE_FLAT = 272;
export const EOLANNOTATION_FLATS = 273;
export const EOLANNOTATION_ANGLE_FLAT = 274;
export const EOLANNOTATION_CIRCLE_ANGLE = 288;
export const EOLANNOTATION_FLAT_ANGLE = 289;
export const EOLANNOTATION_ANGLES = 290;
