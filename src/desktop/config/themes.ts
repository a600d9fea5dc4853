/** Finding, reading and writing theme files. */
import { colorName } from '../../render/color-names.js';
import { nodeFs, nodePath } from '../../system/builtins.js';
import type { LegacySetting } from '../../text/encodings/lines.js';
import { quote } from '../../text/ini.js';
import { textWidth } from '../../text/width.js';
import { completeColors, desktopTheme, THEME_KEYS } from '../../window/theme.js';
import { BUILT_IN_THEMES, builtInPath } from './built-in-themes.js';
import { colorsAt, setColorsByDepth, type Depth } from './color-depths.js';
import { COLOR_SECTIONS, readColors, type GivenColors } from './colors.js';
import { keyword, type Problem } from './section.js';
import { SettingsFile } from './settings-file.js';

export const DEFAULT_THEME_PATH = builtInPath('dark');
export const DEFAULT_INLINE_THEME_PATH = builtInPath('terminal');

const SETTINGS = ['double_click', 'close_btn', 'task_bar', 'text_scale', 'keyboard_height'] as const;

function themesIn(folder: string): [name: string, path: string][] {
  try {
    const files = nodeFs.readdirSync(folder).filter((file) => /\.ini$/i.test(file));
    return files.map((file) => [file.slice(0, -4).toLowerCase(), nodePath.join(folder, file)]);
  } catch {
    return [];
  }
}

/** The user's themes, which come first, and the bundled ones. */
export class ThemeLibrary {
  constructor(
    private readonly userFolders: readonly string[],
    private readonly onProblem: (problem: Problem) => void,
    private readonly legacy: LegacySetting,
  ) {}

  #all(): [name: string, path: string][] {
    const own = this.userFolders.filter((folder) => nodeFs.existsSync(folder)).flatMap(themesIn);
    const builtIn = [...BUILT_IN_THEMES.keys()].map((path): [string, string] => [
      nodePath.parse(path).name,
      path,
    ]);
    return [...own, ...builtIn];
  }

  get names(): string[] {
    return [...new Set(this.#all().map(([name]) => name))].sort();
  }

  /** What to say of a name that `find` does not know. */
  notFound(name: string): string {
    return `There is no theme "${name}". Allowed: ${this.names.join(', ')}, or the path of a theme file`;
  }

  /** The file for a name, or for a path that starts at `folder`. Files in `seen` are passed over. */
  find(name: string, folder: string, seen: readonly string[] = []): string | undefined {
    const named = this.#all().filter(([known]) => known === name.toLowerCase().replace(/\.ini$/, ''));
    const paths = /[/\\]|\.ini$/i.test(name) ? [nodePath.resolve(folder, name)] : [];
    return [...paths, ...named.map(([, path]) => path)].find(
      (path) => !seen.includes(path) && (BUILT_IN_THEMES.has(path) || nodeFs.existsSync(path)),
    );
  }

  /** The theme in a file, with `overrides` on top. Colours that it lacks are the default theme's. */
  load(path: string, overrides: GivenColors, firstDepth: Depth = 'full'): desktopTheme {
    const theme = new desktopTheme();
    const given = this.#read(path, theme, []);
    const defaults = BUILT_IN_THEMES.has(path)
      ? {}
      : this.#read(DEFAULT_THEME_PATH, new desktopTheme(), [])('full');
    setColorsByDepth(theme, firstDepth, (depth) =>
      completeColors({ ...given(depth), ...overrides(depth) }, defaults),
    );
    return theme;
  }

  /** Puts a file's settings in `theme`, and gives its colours; both over those of its base. */
  #read(path: string, theme: desktopTheme, outer: readonly string[]): GivenColors {
    const file = new SettingsFile(path, this.onProblem, this.legacy);
    const top = file.section('');
    top.allow(['base', ...SETTINGS]);
    for (const { kind, section, name, line } of file.lines) {
      if (kind === 'heading' && !Object.values(COLOR_SECTIONS).includes(section))
        file.report(
          line,
          `[${name}] is not a section. Allowed: [${Object.values(COLOR_SECTIONS).join('], [')}]`,
        );
    }
    let inherited: GivenColors = () => ({});
    const base = top.all('base').at(-1);
    if (base) {
      const chain = [...outer, path];
      const basePath = this.find(keyword(base), nodePath.dirname(path), chain);
      if (basePath) inherited = this.#read(basePath, theme, chain);
      else if (this.find(keyword(base), nodePath.dirname(path)))
        top.report(base, 'A theme cannot be its own base');
      else top.report(base, this.notFound(keyword(base)));
    }
    theme.double_click = top.number('double_click', theme.double_click, 0, 10);
    theme.text_scale = top.number('text_scale', theme.text_scale, 0, 100);
    theme.keyboard_height = top.integer('keyboard_height', theme.keyboard_height, 5, 100);
    // The first choice is the default, which here is the base's.
    theme.task_bar = top.choice(
      'task_bar',
      theme.task_bar === 'words' ? ['words', 'letters'] : ['letters', 'words'],
    );
    for (const entry of top.all('close_btn')) {
      if (textWidth(entry.value) === 1) theme.close_btn = entry.value;
      else top.report(entry, `close_btn cannot be "${entry.value}". Allowed: one narrow character`);
    }
    const own = readColors(file, BUILT_IN_THEMES.has(path));
    return (depth) => ({ ...inherited(depth), ...own(depth) });
  }
}

/** The text of a theme file that holds all of a theme. */
export function themeText(theme: desktopTheme): string {
  const full = colorsAt(theme, 'full');
  const section = (depth: Depth): string[] => {
    const colors = colorsAt(theme, depth);
    const keys = THEME_KEYS.filter((key) => depth === 'full' || colors[key] !== full[key]);
    if (keys.length === 0) return [];
    return ['', `[${COLOR_SECTIONS[depth]}]`, ...keys.map((key) => `${key} = ${colorName(colors[key])}`)];
  };
  return [
    ...SETTINGS.map((key) => `${key} = ${quote(String(theme[key]))}`),
    ...section('full'),
    ...section(256),
    ...section(16),
    '',
  ].join('\n');
}
