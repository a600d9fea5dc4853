/** Notepad++'s menu commands, by its names and numbers, and what each runs here. */

/** What the commands need of Notepad. Its class is not named, as the types of scripts would then take in all of it. */
interface Commanded {
  readonly commands: { run(name: string): boolean };
  readonly macros: { readonly isRecording: boolean; toggleRecording(): void };
  readonly editor: { CopyText(text: string): void };
  readonly buffer: { readonly path: string | undefined; readonly name: string };
  readonly settings: { readonly legacy_encoding: string };
  setEncoding(name: string): void;
  setLanguage(name: string): void;
}

/** The name of a command without its `notepad.`, or a function where there is no such command. */
type Action = string | ((notepad: Commanded) => void);

const convertTo =
  (encoding: string): Action =>
  (notepad) =>
    notepad.setEncoding(encoding);
const language =
  (name: string): Action =>
  (notepad) =>
    notepad.setLanguage(name);
/** Notepad++ has two commands where Notepad has one that toggles. */
const recording =
  (on: boolean): Action =>
  ({ macros }) =>
    macros.isRecording === on || macros.toggleRecording();

// prettier-ignore
const TABLE = {
  FILE_NEW: [41001, 'new'], FILE_OPEN: [41002, 'open'], FILE_CLOSE: [41003, 'close'],
  FILE_CLOSEALL: [41004, 'close_all'], FILE_CLOSEALL_BUT_CURRENT: [41005, 'close_others'],
  FILE_SAVE: [41006, 'save'], FILE_SAVEALL: [41007, 'save_all'], FILE_SAVEAS: [41008, 'save_as'],
  FILE_PRINT: [41010, 'print'], FILE_EXIT: [41011, 'exit'], FILE_RELOAD: [41014, 'reload'],
  FILE_RESTORELASTCLOSEDFILE: [41021, 'reopen_closed'],

  EDIT_CUT: [42001, 'cut'], EDIT_COPY: [42002, 'copy'], EDIT_UNDO: [42003, 'undo'], EDIT_REDO: [42004, 'redo'],
  EDIT_PASTE: [42005, 'paste'], EDIT_DELETE: [42006, 'delete'], EDIT_SELECTALL: [42007, 'select_all'],
  EDIT_INS_TAB: [42008, 'indent'], EDIT_RMV_TAB: [42009, 'unindent'], EDIT_DUP_LINE: [42010, 'duplicate_line'],
  EDIT_JOIN_LINES: [42013, 'join_lines'], EDIT_LINE_UP: [42014, 'move_line_up'],
  EDIT_LINE_DOWN: [42015, 'move_line_down'], EDIT_UPPERCASE: [42016, 'upper_case'],
  EDIT_LOWERCASE: [42017, 'lower_case'], EDIT_BLOCK_COMMENT: [42022, 'toggle_comment'],
  EDIT_TRIMTRAILING: [42024, 'trim_trailing'], EDIT_SETREADONLY: [42028, 'read_only'],
  EDIT_TRIMLINEHEAD: [42042, 'trim_leading'], EDIT_TRIM_BOTH: [42043, 'trim'],
  EDIT_TAB2SW: [42046, 'tabs_to_spaces'], EDIT_SW2TAB_LEADING: [42053, 'spaces_to_tabs'],
  EDIT_REMOVEEMPTYLINES: [42055, 'remove_empty_lines'], EDIT_REMOVEEMPTYLINESWITHBLANK: [42056, 'remove_blank_lines'],
  EDIT_SORTLINES_LEXICOGRAPHIC_ASCENDING: [42059, 'sort_lines'],
  EDIT_SORTLINES_LEXICOGRAPHIC_DESCENDING: [42060, 'sort_lines_descending'],
  EDIT_SORTLINES_INTEGER_ASCENDING: [42061, 'sort_lines_numerically'],
  EDIT_SORTLINES_DECIMALDOT_ASCENDING: [42065, 'sort_lines_numerically'],
  EDIT_REMOVE_ANY_DUP_LINES: [42079, 'remove_duplicate_lines'],
  EDIT_SORTLINES_LEXICO_CASE_INSENS_ASCENDING: [42080, 'sort_lines_ignoring_case'],
  EDIT_SORTLINES_REVERSE_ORDER: [42083, 'reverse_lines'], EDIT_AUTOCOMPLETE_CURRENTFILE: [50001, 'complete_word'],
  EDIT_FULLPATHTOCLIP: [42029, ({ editor, buffer }) => editor.CopyText(buffer.path ?? buffer.name)],
  EDIT_FILENAMETOCLIP: [42030, ({ editor, buffer }) => editor.CopyText(buffer.name)],

  MACRO_STARTRECORDINGMACRO: [42018, recording(true)], MACRO_STOPRECORDINGMACRO: [42019, recording(false)],
  MACRO_PLAYBACKRECORDEDMACRO: [42021, 'play_macro'], MACRO_RUNMULTIMACRODLG: [42032, 'repeat_macro'],

  SEARCH_FIND: [43001, 'find'], SEARCH_FINDNEXT: [43002, 'find_next'], SEARCH_REPLACE: [43003, 'replace'],
  SEARCH_GOTOLINE: [43004, 'go_to_line'], SEARCH_TOGGLE_BOOKMARK: [43005, 'toggle_bookmark'],
  SEARCH_NEXT_BOOKMARK: [43006, 'next_bookmark'], SEARCH_PREV_BOOKMARK: [43007, 'previous_bookmark'],
  SEARCH_CLEAR_BOOKMARKS: [43008, 'clear_bookmarks'], SEARCH_GOTOMATCHINGBRACE: [43009, 'go_to_brace'],
  SEARCH_FINDPREV: [43010, 'find_previous'], SEARCH_FINDINCREMENT: [43011, 'find'],
  SEARCH_FINDINFILES: [43013, 'find_in_files'], SEARCH_CUTMARKEDLINES: [43018, 'cut_bookmarked_lines'],
  SEARCH_COPYMARKEDLINES: [43019, 'copy_bookmarked_lines'], SEARCH_DELETEMARKEDLINES: [43021, 'remove_bookmarked_lines'],
  SEARCH_CLEARALLMARKS: [43032, 'clear_marks'], SEARCH_GOTONEXTFOUND: [43046, 'next_result'],
  SEARCH_GOTOPREVFOUND: [43047, 'previous_result'], SEARCH_SETANDFINDNEXT: [43048, 'find_selection'],
  SEARCH_INVERSEMARKS: [43050, 'invert_bookmarks'],

  VIEW_TOGGLE_FOLDALL: [44010, 'fold_all'], VIEW_FOLDALL: [44010, 'fold_all'],
  VIEW_TOGGLE_UNFOLDALL: [44029, 'unfold_all'], VIEW_UNFOLDALL: [44029, 'unfold_all'],
  VIEW_LINENUMBER: [44012, 'line_numbers'], VIEW_INDENT_GUIDE: [44020, 'indent_guides'], VIEW_WRAP: [44022, 'wrap'],
  VIEW_TAB_SPACE: [44025, 'whitespace'], VIEW_EOL: [44026, 'show_line_ends'],
  VIEW_SWITCHTO_OTHER_VIEW: [44072, 'other_view'], VIEW_TAB_NEXT: [44095, 'next_tab'],
  VIEW_TAB_PREV: [44096, 'previous_tab'], VIEW_MONITORING: [44097, 'follow'],
  VIEW_TAB_MOVEFORWARD: [44098, 'move_tab_right'], VIEW_TAB_MOVEBACKWARD: [44099, 'move_tab_left'],
  VIEW_GOTO_ANOTHER_VIEW: [10001, 'move_to_other_view'], VIEW_CLONE_TO_ANOTHER_VIEW: [10002, 'clone_to_other_view'],

  FORMAT_TODOS: [45001, 'line_ends_crlf'], FORMAT_TOUNIX: [45002, 'line_ends_lf'], FORMAT_TOMAC: [45003, 'line_ends_cr'],
  FORMAT_CONV2_ANSI: [45009, (notepad) => notepad.setEncoding(notepad.settings.legacy_encoding.replace(/^auto$/, 'Windows-1252'))],
  FORMAT_CONV2_AS_UTF_8: [45010, convertTo('UTF-8')], FORMAT_CONV2_UTF_8: [45011, convertTo('UTF-8 BOM')],
  FORMAT_CONV2_UCS_2BE: [45012, convertTo('UTF-16 BE BOM')], FORMAT_CONV2_UTF_16BE: [45012, convertTo('UTF-16 BE BOM')],
  FORMAT_CONV2_UCS_2LE: [45013, convertTo('UTF-16 LE BOM')], FORMAT_CONV2_UTF_16LE: [45013, convertTo('UTF-16 LE BOM')],

  LANG_C: [46002, language('c')], LANG_CPP: [46003, language('cpp')], LANG_JAVA: [46004, language('java')],
  LANG_HTML: [46005, language('html')], LANG_XML: [46006, language('xml')], LANG_JS: [46007, language('javascript')],
  LANG_PHP: [46008, language('php')], LANG_CSS: [46010, language('css')], LANG_PYTHON: [46012, language('python')],
  LANG_TEXT: [46016, language('text')], LANG_MAKEFILE: [46018, language('makefile')], LANG_INI: [46019, language('ini')],
  LANG_SQL: [46020, language('sql')], LANG_BATCH: [46022, language('batch')], LANG_LUA: [46024, language('lua')],
  LANG_BASH: [46027, language('shell')], LANG_DIFF: [46034, language('diff')], LANG_RUBY: [46037, language('ruby')],
  LANG_YAML: [46049, language('yaml')], LANG_JSON: [46057, language('json')],
} satisfies Record<string, [number, Action]>;

const NUMBERS = Object.fromEntries(Object.entries(TABLE).map(([name, [number]]) => [name, number]));

/** What `notepad.menuCommand` takes. A name that Notepad has no command for throws. */
export const MENUCOMMAND = new Proxy(Object.freeze(NUMBERS), {
  get(numbers, name): unknown {
    if (typeof name === 'string' && /^[A-Z][A-Z\d_]+$/.test(name) && !(name in numbers))
      throw new RangeError(`MENUCOMMAND.${name} has no command in this Notepad`);
    return Reflect.get(numbers, name);
  },
}) as Readonly<Record<keyof typeof TABLE, number>>;

/** @internal False if the command is disabled, or needs a screen and there is none. */
export function runMenuNumber(notepad: Commanded, wanted: number): boolean {
  const [, action] = Object.values(TABLE).find(([number]) => number === wanted) ?? [];
  if (action === undefined)
    throw new RangeError(`The menu command ${String(wanted)} is not one of MENUCOMMAND`);
  if (typeof action === 'string') return notepad.commands.run(`notepad.${action}`);
  action(notepad);
  return true;
}
