/** Where each command is in the menus. */
import type * as win from 'wintui';
import { languages } from 'wintui/editor';
import type { Current } from '../model/tabs.js';
import { conversionCommandName, QUICK_ENCODINGS } from './encodings.js';

export interface LanguageChoice extends Pick<Current, 'editor'> {
  setLanguage(name: string): void;
}

/** Names without their `notepad.`, between spaces. A `|` is a separator. */
function items(names: string): string[] {
  return names.split(/\s+/).map((name) => (name === '|' ? '-' : `notepad.${name}`));
}

const submenu = (title: string, names: string): win.Menu => ({ title, items: items(names) });

export const CONTEXT_MENU = items(
  'undo redo | cut copy paste delete select_all | toggle_comment toggle_bookmark',
);

export const TAB_MENU = items('save close close_others | clone_to_other_view move_to_other_view');

function languageItems(notepad: LanguageChoice): win.MenuItem[] {
  const sorted = languages.toSorted((a, b) => (a.title.toLowerCase() < b.title.toLowerCase() ? -1 : 1));
  return [{ name: 'text', title: 'Plain Text' }, ...sorted].map(({ name, title }) => ({
    title,
    checked: name === (notepad.editor.language?.name ?? 'text'),
    run: () => notepad.setLanguage(name),
  }));
}

export const LINE_END_ITEMS = items('line_ends_lf line_ends_crlf line_ends_cr');

export const ENCODING_ITEMS = [
  ...QUICK_ENCODINGS.map(conversionCommandName),
  ...items('convert_encoding | reopen_encoding'),
];

export function standardMenus(notepad: LanguageChoice): win.Menu[] {
  const file = [
    ...items(
      'new open open_in_project open_recent reopen_closed reload | save save_as save_all | close close_others close_all',
    ),
    ...items('| read_only print settings |'),
    'suspend',
    'notepad.exit',
  ];
  const edit = [
    ...items('undo redo | cut copy paste delete select_all |'),
    submenu(
      '&Line Operations',
      `duplicate_line cut_line delete_line move_line_up move_line_down join_lines |
       sort_lines sort_lines_descending sort_lines_ignoring_case sort_lines_numerically reverse_lines |
       remove_duplicate_lines remove_empty_lines remove_blank_lines`,
    ),
    submenu(
      '&Blank Operations',
      'trim_trailing trim_leading trim | indent unindent tabs_to_spaces spaces_to_tabs',
    ),
    submenu('Con&vert Case to', 'upper_case lower_case'),
    submenu(
      '&Multiple Carets',
      'select_next select_all_occurrences caret_above caret_below split_selection | column_mode',
    ),
    ...items('| toggle_comment complete_word'),
  ];
  const search = [
    ...items('find find_next find_previous find_selection replace'),
    submenu('All &Matches', 'replace_next replace_all | count mark_all bookmark_matches clear_marks'),
    submenu('&Options', 'match_case whole_word regex in_selection'),
    ...items('| find_in_files replace_in_files next_result previous_result | go_to_line go_to_brace'),
    submenu(
      '&Bookmark',
      `toggle_bookmark next_bookmark previous_bookmark clear_bookmarks invert_bookmarks |
       copy_bookmarked_lines cut_bookmarked_lines remove_bookmarked_lines`,
    ),
  ];
  const view = [
    ...items('wrap line_numbers whitespace show_line_ends indent_guides follow |'),
    submenu('F&olding', 'toggle_fold fold_all unfold_all'),
    submenu('&Tab', 'next_tab previous_tab pick_tab move_tab_right move_tab_left'),
    submenu('Com&pare', 'compare_with_file compare_with_tab'),
    ...items('| clone_to_other_view move_to_other_view other_view close_other_view |'),
    'palette',
  ];
  const format = [
    { title: '&Language', items: () => [...items('language |'), ...languageItems(notepad)] },
    { title: '&Encoding', items: ENCODING_ITEMS },
    { title: 'EOL &Conversion', items: LINE_END_ITEMS },
    ...items('indentation'),
  ];
  return [
    { title: '&File', items: file },
    { title: '&Edit', items: edit },
    { title: '&Search', items: search },
    { title: '&View', items: view },
    { title: 'F&ormat', items: format },
    submenu('&Macro', 'record_macro play_macro repeat_macro'),
  ];
}
