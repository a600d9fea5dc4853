import { colors, type Color } from '../render/color.js';

const { black, blue, cyan, gray, green, pink, purple, red, silver, sky, white, yellow } = colors;

/** WIN's theme colours, with its defaults. */
// prettier-ignore
const BASIC_COLORS = {
  desktop_back: black,
  wnd_text: black, wnd_back: white, wnd_focus: sky,
  frame_text: black, frame_back: silver,
  popup_text: black, popup_back: yellow,
  button_text: black, button_back: blue, button_focus: cyan,
  input_text: black, input_back: white, input_focus: sky, input_error: pink, input_banner: silver,
  selected_text: white, selected_back: blue,
  scroll_text: silver, scroll_back: gray, scroll_track: silver,
  check_text: green, check_back: white, check_focus: sky,
  task_text: silver, task_back: gray,
  home_text: silver, home_back: black, home_item_text: blue, home_item_back: black,
  home_item_selected_text: sky, home_item_selected_back: black,
  title_text: white, title_back: gray,
  close_text: white, close_back: red, close_focus: purple,
  kb_text: silver, kb_back: black, kb_key: black, kb_cmd: blue, kb_cancel: green, kb_toggle: sky,
  menu_text: black, menu_back: sky, menu_selected_text: white, menu_selected_back: blue,
};

/**
 * Our further colours, each with the basic one that it follows where a theme does not set it. A new
 * colour goes here, so that themes written before it still look whole.
 */
const DERIVED_COLORS = {
  wnd_dim: 'wnd_text',
  wnd_accent: 'selected_back',
  frame_dim: 'frame_text',
  frame_border: 'frame_text',
  frame_accent: 'selected_back',
  popup_border: 'popup_text',
  button_focus_text: 'button_text',
  disabled_text: 'scroll_back',
  selected_blur_text: 'selected_text',
  selected_blur_back: 'selected_back',
  scroll_thumb: 'scroll_back',
  task_active_text: 'selected_text',
  task_active_back: 'selected_back',
  home_dim: 'home_text',
  title_blur_text: 'title_text',
  title_blur_back: 'title_back',
  menu_dim: 'menu_text',
  menu_border: 'menu_text',
  bar_text: 'menu_text',
  bar_back: 'menu_back',
  error_text: 'close_text',
  error_back: 'close_back',
  syntax_comment: 'wnd_text',
  syntax_keyword: 'wnd_text',
  syntax_string: 'wnd_text',
  syntax_number: 'wnd_text',
  syntax_function: 'wnd_text',
  syntax_type: 'wnd_text',
  syntax_property: 'wnd_text',
  syntax_meta: 'wnd_text',
  syntax_error: 'wnd_text',
} as const satisfies Record<string, keyof typeof BASIC_COLORS>;

/** The name of a theme colour, as `[colors]` in win.ini has it. */
export type ThemeKey = keyof typeof BASIC_COLORS | keyof typeof DERIVED_COLORS;
/** A fixed colour, or the name of the theme colour to follow. */
export type Paint = Color | ThemeKey;
export type ThemeColors = Record<ThemeKey, Color>;

/** For each colour, its default or the one that it follows. */
const SOURCES: Record<ThemeKey, Color | ThemeKey> = { ...BASIC_COLORS, ...DERIVED_COLORS };

export const THEME_KEYS = Object.keys(SOURCES) as ThemeKey[];

const KNOWN_KEYS = new Set<unknown>(THEME_KEYS);

export const isThemeKey = (name: unknown): name is ThemeKey => KNOWN_KEYS.has(name);

/** A whole set of colours from some: basic ones that are missing come from `defaults`. */
export function completeColors(
  given: Partial<ThemeColors>,
  defaults: Partial<ThemeColors> = {},
): ThemeColors {
  // With every key there from the start, V8 keeps it a plain object, which is quicker to read than a hash table.
  const all: Record<ThemeKey, Color | ThemeKey> = { ...SOURCES };
  for (const key of THEME_KEYS) {
    const source = SOURCES[key];
    all[key] = given[key] ?? (typeof source === 'string' ? all[source] : (defaults[key] ?? source));
  }
  return all as ThemeColors;
}

/** The look and feel of a desktop. A new one has WIN's defaults. */
export class desktopTheme {
  /** The most seconds between the clicks of a double click. */
  double_click = 0.5;
  /** Kept for WIN's programs; a terminal has one text size. */
  text_scale = 1;
  /** Kept for WIN's programs; there is no on-screen keyboard. */
  keyboard_height = 5;
  /** The one character on close buttons. */
  close_btn = 'x';
  /** How the task bar names its buttons: in words, or with WIN's `[H] [L] [T]`. */
  task_bar: 'words' | 'letters' = 'words';
  /** Every colour, by name. */
  color: ThemeColors = completeColors({});
}
