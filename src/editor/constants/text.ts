/** Scintilla's constants for documents, selections and searching. */

/** What a search or a look-up gives when there is no such position. */
export const INVALID_POSITION = -1;

/** A line end, for `EOLMode` and `ConvertEOLs`. */
export const SC_EOL_CRLF = 0;
export const SC_EOL_CR = 1;
export const SC_EOL_LF = 2;

/** The value of `CodePage`. */
export const SC_CP_UTF8 = 65001;

/** A flag for `SearchFlags` and the search helpers. */
export const SCFIND_NONE = 0;
export const SCFIND_WHOLEWORD = 2;
export const SCFIND_MATCHCASE = 4;
export const SCFIND_WORDSTART = 1048576;
export const SCFIND_REGEXP = 2097152;
export const SCFIND_POSIX = 4194304;
export const SCFIND_CXX11REGEX = 8388608;
/** A flag of `rereplace`, and none of Scintilla's: the replacement is in Notepad++'s syntax. */
export const SCFIND_NOTEPADPP = 16777216;

/** A value of `SelectionMode`. */
export const SC_SEL_STREAM = 0;
export const SC_SEL_RECTANGLE = 1;
export const SC_SEL_LINES = 2;
export const SC_SEL_THIN = 3;

/** A flag of `VirtualSpaceOptions`. */
export const SCVS_NONE = 0;
export const SCVS_RECTANGULARSELECTION = 1;
export const SCVS_USERACCESSIBLE = 2;
export const SCVS_NOWRAPLINESTART = 4;

/** A value of `MultiPaste`. */
export const SC_MULTIPASTE_ONCE = 0;
export const SC_MULTIPASTE_EACH = 1;

/** A value of `CaretSticky`. */
export const SC_CARETSTICKY_OFF = 0;
export const SC_CARETSTICKY_ON = 1;
export const SC_CARETSTICKY_WHITESPACE = 2;

/** A flag for `AddUndoAction`. */
export const UNDO_NONE = 0;
export const UNDO_MAY_COALESCE = 1;

/** An option for `CreateDocument`. */
export const SC_DOCUMENTOPTION_DEFAULT = 0;
export const SC_DOCUMENTOPTION_STYLES_NONE = 1;
export const SC_DOCUMENTOPTION_TEXT_LARGE = 256;

/** A value of `Status`. */
export const SC_STATUS_OK = 0;
export const SC_STATUS_FAILURE = 1;
export const SC_STATUS_BADALLOC = 2;
export const SC_STATUS_WARN_START = 1000;
export const SC_STATUS_WARN_REGEX = 1001;

/** A value of `LineEndTypesAllowed`. */
export const SC_LINE_END_TYPE_DEFAULT = 0;
export const SC_LINE_END_TYPE_UNICODE = 1;

/** A unit for `IndexPositionFromLine`. */
export const SC_LINECHARACTERINDEX_NONE = 0;
export const SC_LINECHARACTERINDEX_UTF32 = 1;
export const SC_LINECHARACTERINDEX_UTF16 = 2;

/** An option of Scintilla's change history, which this API has no call for. */
export const SC_CHANGE_HISTORY_DISABLED = 0;
export const SC_CHANGE_HISTORY_ENABLED = 1;
export const SC_CHANGE_HISTORY_MARKERS = 2;
export const SC_CHANGE_HISTORY_INDICATORS = 4;

/** A value of `AutoCCaseInsensitiveBehaviour`. */
export const SC_CASEINSENSITIVEBEHAVIOUR_RESPECTCASE = 0;
export const SC_CASEINSENSITIVEBEHAVIOUR_IGNORECASE = 1;

/** A value of `AutoCMulti`. */
export const SC_MULTIAUTOC_ONCE = 0;
export const SC_MULTIAUTOC_EACH = 1;

/** A value of `AutoCOrder`. */
export const SC_ORDER_PRESORTED = 0;
export const SC_ORDER_PERFORMSORT = 1;
export const SC_ORDER_CUSTOM = 2;

/** An option of Scintilla's lists, which this API has no call for. */
export const SC_AUTOCOMPLETE_NORMAL = 0;
export const SC_AUTOCOMPLETE_FIXED_SIZE = 1;

/** How an item was chosen, in `listCompletionMethod`. */
export const SC_AC_FILLUP = 1;
export const SC_AC_DOUBLECLICK = 2;
export const SC_AC_TAB = 3;
export const SC_AC_NEWLINE = 4;
export const SC_AC_COMMAND = 5;
export const SC_AC_SINGLE_CHOICE = 6;

/** Where a typed character came from. */
export const SC_CHARACTERSOURCE_DIRECT_INPUT = 0;
export const SC_CHARACTERSOURCE_TENTATIVE_INPUT = 1;
export const SC_CHARACTERSOURCE_IME_RESULT = 2;

/** Bits of `modificationType` and `ModEventMask`. */
export const SC_MOD_NONE = 0;
export const SC_MOD_INSERTTEXT = 1;
export const SC_MOD_DELETETEXT = 2;
export const SC_MOD_CHANGESTYLE = 4;
export const SC_MOD_CHANGEFOLD = 8;
export const SC_PERFORMED_USER = 16;
export const SC_PERFORMED_UNDO = 32;
export const SC_PERFORMED_REDO = 64;
export const SC_MULTISTEPUNDOREDO = 128;
export const SC_LASTSTEPINUNDOREDO = 256;
export const SC_MOD_CHANGEMARKER = 512;
export const SC_MOD_BEFOREINSERT = 1024;
export const SC_MOD_BEFOREDELETE = 2048;
export const SC_MULTILINEUNDOREDO = 4096;
export const SC_STARTACTION = 8192;
export const SC_MOD_CHANGEINDICATOR = 16384;
export const SC_MOD_CHANGELINESTATE = 32768;
export const SC_MOD_CHANGEMARGIN = 65536;
export const SC_MOD_CHANGEANNOTATION = 131072;
export const SC_MOD_CONTAINER = 262144;
export const SC_MOD_LEXERSTATE = 524288;
export const SC_MOD_INSERTCHECK = 1048576;
export const SC_MOD_CHANGETABSTOPS = 2097152;
export const SC_MOD_CHANGEEOLANNOTATION = 4194304;
export const SC_MODEVENTMASKALL = 8388607;

/** A flag in UPDATEUI's `updated`. */
export const SC_UPDATE_NONE = 0;
export const SC_UPDATE_CONTENT = 1;
export const SC_UPDATE_SELECTION = 2;
export const SC_UPDATE_V_SCROLL = 4;
export const SC_UPDATE_H_SCROLL = 8;

/** A value of `Lexer`. */
export const SCLEX_CONTAINER = 0;
export const SCLEX_NULL = 1;

/** The highest index of `KeyWords`. */
export const KEYWORDSET_MAX = 8;

/** A result of `PropertyType`. */
export const SC_TYPE_BOOLEAN = 0;
export const SC_TYPE_INTEGER = 1;
export const SC_TYPE_STRING = 2;

/** A value of `IdleStyling`. */
export const SC_IDLESTYLING_NONE = 0;
export const SC_IDLESTYLING_TOVISIBLE = 1;
export const SC_IDLESTYLING_AFTERVISIBLE = 2;
export const SC_IDLESTYLING_ALL = 3;
