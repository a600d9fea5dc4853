/** Scintilla's constants for how text is shown. */

/** A value of `ViewWS`. */
export const SCWS_INVISIBLE = 0;
export const SCWS_VISIBLEALWAYS = 1;
export const SCWS_VISIBLEAFTERINDENT = 2;
export const SCWS_VISIBLEONLYININDENT = 3;

/** A value of `TabDrawMode`. */
export const SCTD_LONGARROW = 0;
export const SCTD_STRIKEOUT = 1;

/** A value of `IMEInteraction`. */
export const SC_IME_WINDOWED = 0;
export const SC_IME_INLINE = 1;

/** An opacity. */
export const SC_ALPHA_TRANSPARENT = 0;
export const SC_ALPHA_OPAQUE = 255;
export const SC_ALPHA_NOALPHA = 256;

/** A value of `Cursor`. */
export const SC_CURSORNORMAL = -1;
export const SC_CURSORARROW = 2;
export const SC_CURSORWAIT = 4;
export const SC_CURSORREVERSEARROW = 7;

/** A style number with a fixed use. */
export const STYLE_DEFAULT = 32;
export const STYLE_LINENUMBER = 33;
export const STYLE_BRACELIGHT = 34;
export const STYLE_BRACEBAD = 35;
export const STYLE_CONTROLCHAR = 36;
export const STYLE_INDENTGUIDE = 37;
export const STYLE_CALLTIP = 38;
export const STYLE_FOLDDISPLAYTEXT = 39;
export const STYLE_LASTPREDEFINED = 39;
export const STYLE_MAX = 255;

/** A value of `StyleCharacterSet`. */
export const SC_CHARSET_ANSI = 0;
export const SC_CHARSET_DEFAULT = 1;
export const SC_CHARSET_BALTIC = 186;
export const SC_CHARSET_CHINESEBIG5 = 136;
export const SC_CHARSET_EASTEUROPE = 238;
export const SC_CHARSET_GB2312 = 134;
export const SC_CHARSET_GREEK = 161;
export const SC_CHARSET_HANGUL = 129;
export const SC_CHARSET_MAC = 77;
export const SC_CHARSET_OEM = 255;
export const SC_CHARSET_RUSSIAN = 204;
export const SC_CHARSET_OEM866 = 866;
export const SC_CHARSET_CYRILLIC = 1251;
export const SC_CHARSET_SHIFTJIS = 128;
export const SC_CHARSET_SYMBOL = 2;
export const SC_CHARSET_TURKISH = 162;
export const SC_CHARSET_JOHAB = 130;
export const SC_CHARSET_HEBREW = 177;
export const SC_CHARSET_ARABIC = 178;
export const SC_CHARSET_VIETNAMESE = 163;
export const SC_CHARSET_THAI = 222;
export const SC_CHARSET_8859_15 = 1000;

/** A value of `StyleCase`. */
export const SC_CASE_MIXED = 0;
export const SC_CASE_UPPER = 1;
export const SC_CASE_LOWER = 2;
export const SC_CASE_CAMEL = 3;

/** The parts of a point in `StyleSizeFractional`. */
export const SC_FONT_SIZE_MULTIPLIER = 100;

/** A value of `StyleWeight`. */
export const SC_WEIGHT_NORMAL = 400;
export const SC_WEIGHT_SEMIBOLD = 600;
export const SC_WEIGHT_BOLD = 700;

/** For a later call of Scintilla's, which this API does not have. */
export const SC_ELEMENT_LIST = 0;
export const SC_ELEMENT_LIST_BACK = 1;
export const SC_ELEMENT_LIST_SELECTED = 2;
export const SC_ELEMENT_LIST_SELECTED_BACK = 3;
export const SC_ELEMENT_SELECTION_TEXT = 10;
export const SC_ELEMENT_SELECTION_BACK = 11;
export const SC_ELEMENT_SELECTION_ADDITIONAL_TEXT = 12;
export const SC_ELEMENT_SELECTION_ADDITIONAL_BACK = 13;
export const SC_ELEMENT_SELECTION_SECONDARY_TEXT = 14;
export const SC_ELEMENT_SELECTION_SECONDARY_BACK = 15;
export const SC_ELEMENT_SELECTION_INACTIVE_TEXT = 16;
export const SC_ELEMENT_SELECTION_INACTIVE_BACK = 17;
export const SC_ELEMENT_CARET = 40;
export const SC_ELEMENT_CARET_ADDITIONAL = 41;
export const SC_ELEMENT_CARET_LINE_BACK = 50;
export const SC_ELEMENT_WHITE_SPACE = 60;
export const SC_ELEMENT_WHITE_SPACE_BACK = 61;
export const SC_ELEMENT_HOT_SPOT_ACTIVE = 70;
export const SC_ELEMENT_HOT_SPOT_ACTIVE_BACK = 71;
export const SC_ELEMENT_FOLD_LINE = 80;
export const SC_ELEMENT_HIDDEN_LINE = 81;
export const SC_LAYER_BASE = 0;
export const SC_LAYER_UNDER_TEXT = 1;
export const SC_LAYER_OVER_TEXT = 2;
export const SC_REPRESENTATION_PLAIN = 0;
export const SC_REPRESENTATION_BLOB = 1;
export const SC_REPRESENTATION_COLOUR = 16;
export const SC_SUPPORTS_LINE_DRAWS_FINAL = 0;
export const SC_SUPPORTS_PIXEL_DIVISIONS = 1;
export const SC_SUPPORTS_FRACTIONAL_STROKE_WIDTH = 2;
export const SC_SUPPORTS_TRANSLUCENT_STROKE = 3;
export const SC_SUPPORTS_PIXEL_MODIFICATION = 4;
export const SC_SUPPORTS_THREAD_SAFE_MEASURE_WIDTHS = 5;

/** A value of `IndentationGuides`. */
export const SC_IV_NONE = 0;
export const SC_IV_REAL = 1;
export const SC_IV_LOOKFORWARD = 2;
export const SC_IV_LOOKBOTH = 3;

/** A value of `PrintColourMode`. */
export const SC_PRINT_NORMAL = 0;
export const SC_PRINT_INVERTLIGHT = 1;
export const SC_PRINT_BLACKONWHITE = 2;
export const SC_PRINT_COLOURONWHITE = 3;
export const SC_PRINT_COLOURONWHITEDEFAULTBG = 4;
export const SC_PRINT_SCREENCOLOURS = 5;

/** The `MouseDwellTime` that sends no notification. */
export const SC_TIME_FOREVER = 10000000;

/** A value of `WrapMode`. */
export const SC_WRAP_NONE = 0;
export const SC_WRAP_WORD = 1;
export const SC_WRAP_CHAR = 2;
export const SC_WRAP_WHITESPACE = 3;

/** A flag of `WrapVisualFlags`. */
export const SC_WRAPVISUALFLAG_NONE = 0;
export const SC_WRAPVISUALFLAG_END = 1;
export const SC_WRAPVISUALFLAG_START = 2;
export const SC_WRAPVISUALFLAG_MARGIN = 4;

/** A flag of `WrapVisualFlagsLocation`. */
export const SC_WRAPVISUALFLAGLOC_DEFAULT = 0;
export const SC_WRAPVISUALFLAGLOC_END_BY_TEXT = 1;
export const SC_WRAPVISUALFLAGLOC_START_BY_TEXT = 2;

/** A value of `WrapIndentMode`. */
export const SC_WRAPINDENT_FIXED = 0;
export const SC_WRAPINDENT_SAME = 1;
export const SC_WRAPINDENT_INDENT = 2;
export const SC_WRAPINDENT_DEEPINDENT = 3;

/** A value of `LayoutCache`. */
export const SC_CACHE_NONE = 0;
export const SC_CACHE_CARET = 1;
export const SC_CACHE_PAGE = 2;
export const SC_CACHE_DOCUMENT = 3;

/** A value of `PhasesDraw`. */
export const SC_PHASES_ONE = 0;
export const SC_PHASES_TWO = 1;
export const SC_PHASES_MULTIPLE = 2;

/** A value of `FontQuality`. */
export const SC_EFF_QUALITY_MASK = 15;
export const SC_EFF_QUALITY_DEFAULT = 0;
export const SC_EFF_QUALITY_NON_ANTIALIASED = 1;
export const SC_EFF_QUALITY_ANTIALIASED = 2;
export const SC_EFF_QUALITY_LCD_OPTIMIZED = 3;

/** A value of `Accessibility`. */
export const SC_ACCESSIBILITY_DISABLED = 0;
export const SC_ACCESSIBILITY_ENABLED = 1;

/** A value of `EdgeMode`. */
export const EDGE_NONE = 0;
export const EDGE_LINE = 1;
export const EDGE_BACKGROUND = 2;
export const EDGE_MULTILINE = 3;

/** A mode for `UsePopUp`. */
export const SC_POPUP_NEVER = 0;
export const SC_POPUP_ALL = 1;
export const SC_POPUP_TEXT = 2;

/** A flag for `SetVisiblePolicy`. */
export const VISIBLE_SLOP = 1;
export const VISIBLE_STRICT = 4;

/** A flag for `SetXCaretPolicy` and `SetYCaretPolicy`. */
export const CARET_SLOP = 1;
export const CARET_STRICT = 4;
export const CARET_JUMPS = 16;
export const CARET_EVEN = 8;

/** Part of a `CaretStyle`. */
export const CARETSTYLE_INVISIBLE = 0;
export const CARETSTYLE_LINE = 1;
export const CARETSTYLE_BLOCK = 2;
export const CARETSTYLE_OVERSTRIKE_BAR = 0;
export const CARETSTYLE_OVERSTRIKE_BLOCK = 16;
export const CARETSTYLE_CURSES = 32;
export const CARETSTYLE_INS_MASK = 15;
export const CARETSTYLE_BLOCK_AFTER = 256;

/** A value of `Technology`. */
export const SC_TECHNOLOGY_DEFAULT = 0;
export const SC_TECHNOLOGY_DIRECTWRITE = 1;
export const SC_TECHNOLOGY_DIRECTWRITERETAIN = 2;
export const SC_TECHNOLOGY_DIRECTWRITEDC = 3;

/** A value of `Bidirectional`. */
export const SC_BIDIRECTIONAL_DISABLED = 0;
export const SC_BIDIRECTIONAL_L2R = 1;
export const SC_BIDIRECTIONAL_R2L = 2;
