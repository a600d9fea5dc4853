import * as win from 'wintui';

/** `[notepad]` of win.ini, under its names there. The View menu changes some for this run. */
export interface Settings {
  tab_width: number;
  use_tabs: boolean;
  detect_indent: boolean;
  auto_indent: boolean;
  auto_complete: boolean;
  close_brackets: boolean;
  mark_selected_word: boolean;
  wrap: boolean;
  line_numbers: boolean;
  folding: boolean;
  caret_line: boolean;
  match_braces: boolean;
  show_whitespace: boolean;
  show_line_ends: boolean;
  indent_guides: boolean;
  edge_column: number;
  encoding: string;
  /** The toolkit's decoder reads this one itself. It is here so that a wrong value is reported. */
  legacy_encoding: string;
  line_end: 'lf' | 'crlf' | 'cr';
  auto_reload: boolean;
  recovery: boolean;
  editorconfig: boolean;
  editorconfig_cleanup: boolean;
  restore_tabs: boolean;
  keep_unsaved: boolean;
  recent_files: number;
  script_init: 'atstartup' | 'lazy';
  script_timeout: number;
  autostart: string[];
}

function encodingSetting(section: win.configSection, name: string, otherwise: string): string {
  const setting = section.all(name).at(-1);
  if (!setting) return otherwise;
  const value = setting.value.replace(/\s+[;#].*$/, '');
  if (value.toLowerCase() === otherwise) return otherwise;
  const encoding = win.string.encoding(value);
  // Bytes of any kind must come back from the legacy encoding as they were.
  const isAllowed = encoding && !(name === 'legacy_encoding' && /^UTF-(16|32)/.test(encoding.name));
  if (!isAllowed)
    section.report(
      setting,
      `${name} cannot be "${setting.value}". Allowed: an encoding, such as ${name === 'encoding' ? otherwise : 'Windows-1252, or auto'}`,
    );
  return isAllowed ? encoding.name : otherwise;
}

/** Wrong names and values are reported to the user, and defaults stand in for them. */
export function readSettings(section: win.configSection): Settings {
  const settings: Settings = {
    tab_width: section.integer('tab_width', 4, 1, 32),
    use_tabs: section.flag('use_tabs', true),
    detect_indent: section.flag('detect_indent', true),
    auto_indent: section.flag('auto_indent', true),
    auto_complete: section.flag('auto_complete', false),
    close_brackets: section.flag('close_brackets', false),
    mark_selected_word: section.flag('mark_selected_word', true),
    wrap: section.flag('wrap', false),
    line_numbers: section.flag('line_numbers', true),
    folding: section.flag('folding', true),
    caret_line: section.flag('caret_line', true),
    match_braces: section.flag('match_braces', true),
    show_whitespace: section.flag('show_whitespace', false),
    show_line_ends: section.flag('show_line_ends', false),
    indent_guides: section.flag('indent_guides', false),
    edge_column: section.integer('edge_column', 0, 0, 1000),
    encoding: encodingSetting(section, 'encoding', 'UTF-8'),
    legacy_encoding: encodingSetting(section, 'legacy_encoding', 'auto'),
    line_end: section.choice(
      'line_end',
      process.platform === 'win32' ? ['crlf', 'lf', 'cr'] : ['lf', 'crlf', 'cr'],
    ),
    auto_reload: section.flag('auto_reload', true),
    recovery: section.flag('recovery', true),
    editorconfig: section.flag('editorconfig', true),
    editorconfig_cleanup: section.flag('editorconfig_cleanup', false),
    restore_tabs: section.flag('restore_tabs', true),
    keep_unsaved: section.flag('keep_unsaved', false),
    recent_files: section.integer('recent_files', 15, 0, 100),
    script_init: section.choice('script_init', ['atstartup', 'lazy']),
    script_timeout: section.integer('script_timeout', 5, 0, 86_400),
    autostart: section
      .all('autostart')
      .flatMap(({ value }) => value.split(',').flatMap((name) => name.trim() || [])),
  };
  section.allow(Object.keys(settings));
  return settings;
}
