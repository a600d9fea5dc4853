import { nodeFs, nodePath } from '../../system/builtins.js';
import { errorMessage, UsageError } from '../../system/errors.js';
import { configFolder, expandHome, stateFolder } from '../../system/folders.js';
import { editIniFile } from '../../system/ini-file.js';
import { write_file } from '../../system/safe-write.js';
import type { Environment } from '../../terminal/capabilities.js';
import { ACCESSIBILITY_MODES, type AccessibilityMode } from '../../terminal/encoding.js';
import { parseShortcut, type Shortcut } from '../../terminal/shortcuts.js';
import { parse_cmdline } from '../../text/cmdline.js';
import type { Encoding } from '../../text/encodings/encoding.js';
import { setIniValues, unquote } from '../../text/ini.js';
import type { desktopTheme } from '../../window/theme.js';
import { SYSTEM_KEYS } from '../system-keys.js';
import type { Depth } from './color-depths.js';
import { readColors, type GivenColors } from './colors.js';
import { legacyEncodingIn, ownLegacyEncoding } from './legacy-encoding.js';
import { isNearMiss, keyword, type configSection, type Problem, type Setting } from './section.js';
import { SettingsFile } from './settings-file.js';
import { DEFAULT_INLINE_THEME_PATH, DEFAULT_THEME_PATH, ThemeLibrary, themeText } from './themes.js';

const TOP_LEVEL = [
  'theme',
  'home',
  'run',
  'password',
  'nolock',
  'fullscreen',
  'pre',
  'api',
  'accessibility',
  'isolate',
  'inline_theme',
];
const SECTIONS = ['colors', 'launchers', 'keys'];
const SAVED_THEME = 'custom';

/** What the command line says about the configuration. */
export interface ConfigOptions {
  config?: string | undefined;
  theme?: string | undefined;
}

/** A line of win.ini that names something to run or load. */
export interface CommandLine {
  setting: Setting;
  words: string[];
}

/** What win.ini says. Whatever is wrong in it goes to `onProblem`, and the default takes its place. */
export class Config {
  readonly file: SettingsFile;
  /** Where the relative paths in it start. */
  readonly folder: string;
  readonly configFolder: string;
  readonly stateFolder: string;
  readonly themes: ThemeLibrary;
  readonly themePath: string;
  /** The theme of apps and prompts that are drawn below the shell's prompt. */
  readonly inlineThemePath: string;
  readonly home: string;
  readonly password: string;
  readonly nolock: boolean;
  readonly fullscreen: boolean;
  readonly accessibility: AccessibilityMode;
  /** Whether every app from a file runs in a process of its own. */
  readonly isolate: boolean;
  readonly run: CommandLine[];
  readonly launchers: CommandLine[];
  readonly pre: Setting[];
  readonly api: Setting[];
  readonly keys = new Map<string, Shortcut[]>();
  readonly #colors: GivenColors;

  /** Throws a `UsageError` if the options name a file or theme that does not exist. */
  constructor(
    readonly env: Environment,
    readonly options: ConfigOptions,
    onProblem: (problem: Problem) => void,
  ) {
    this.configFolder = configFolder(env);
    this.stateFolder = stateFolder(env);
    const path = nodePath.resolve(options.config ?? nodePath.join(this.configFolder, 'win.ini'));
    if (options.config !== undefined && !nodeFs.existsSync(path))
      throw new UsageError(`There is no file ${path}`);
    this.folder = nodePath.dirname(path);
    this.file = new SettingsFile(path, onProblem, ownLegacyEncoding);
    const themeFolders = [...new Set([this.folder, this.configFolder])].map((folder) =>
      nodePath.join(folder, 'themes'),
    );
    this.themes = new ThemeLibrary(themeFolders, onProblem, () => this.legacyEncoding);

    const top = this.file.section('');
    top.allow(TOP_LEVEL);
    this.#checkSections();
    const theme = this.#themeNamedBy(top, 'theme');
    const inlineTheme = this.#themeNamedBy(top, 'inline_theme');
    const option = this.#themeOfOption();
    this.themePath = option ?? theme ?? DEFAULT_THEME_PATH;
    this.inlineThemePath = option ?? inlineTheme ?? theme ?? DEFAULT_INLINE_THEME_PATH;
    this.home = top.text('home', '');
    this.password = top.text('password', '');
    this.nolock = top.flag('nolock', false);
    this.fullscreen = top.flag('fullscreen', false);
    this.accessibility = top.choice('accessibility', ACCESSIBILITY_MODES);
    this.isolate = top.flag('isolate', false);
    this.pre = top.all('pre');
    this.api = top.all('api');
    this.run = this.#commandLines(top.all('run'));
    this.launchers = this.#commandLines(this.file.section('launchers').entries);
    this.#colors = readColors(this.file);
    this.#readKeys(this.file.section('keys'));
  }

  /** The encoding that the user has set for files that are not Unicode. Without one, it is guessed. */
  get legacyEncoding(): Encoding | undefined {
    return legacyEncodingIn(this.file.lines);
  }

  /** A path as win.ini gives it. */
  resolve(path: string): string {
    return nodePath.resolve(this.folder, expandHome(path, this.env));
  }

  /** A theme with `[colors]` applied; by default the one that is configured, for the whole screen or for inline apps. */
  loadTheme(name?: string | null, isInline = false, depth?: Depth): desktopTheme {
    const configured = isInline ? this.inlineThemePath : this.themePath;
    const path = name == null ? configured : this.themes.find(name, process.cwd());
    if (!path) throw new Error(this.themes.notFound(name ?? ''));
    return this.themes.load(path, this.#colors, depth);
  }

  /** Stores a theme as the user's own, and names it in win.ini. */
  saveTheme(theme: desktopTheme): void {
    const folder = nodePath.join(this.folder, 'themes');
    nodeFs.mkdirSync(folder, { recursive: true });
    write_file(nodePath.join(folder, `${SAVED_THEME}.ini`), themeText(theme));
    this.write('', 'theme', [SAVED_THEME]);
  }

  /** Changes the file, and not this object. */
  write(section: string, name: string, values: readonly string[]): void {
    this.edit((text) => setIniValues(text, section, name, values));
  }

  /** Changes the text of the file, and not this object. */
  edit(change: (text: string) => string): void {
    editIniFile(this.file.path, change, ownLegacyEncoding);
  }

  /** Any other section may be an app's, so only one that looks mistyped is reported. */
  #checkSections(): void {
    for (const { kind, section, name, line } of this.file.lines) {
      if (kind !== 'heading' || !SECTIONS.some((known) => isNearMiss(section, known))) continue;
      this.file.report(
        line,
        `[${name}] is not a section. Allowed: [${SECTIONS.join('], [')}], or an app's name`,
      );
    }
  }

  #themeNamedBy(top: configSection, setting: string): string | undefined {
    let path: string | undefined;
    for (const entry of top.all(setting)) {
      const found = this.themes.find(expandHome(keyword(entry), this.env), this.folder);
      if (!found) top.report(entry, this.themes.notFound(keyword(entry)));
      path = found ?? path;
    }
    return path;
  }

  #themeOfOption(): string | undefined {
    const option = this.options.theme;
    if (option === undefined) return undefined;
    const path = this.themes.find(option, process.cwd());
    if (!path) throw new UsageError(this.themes.notFound(option));
    return path;
  }

  #commandLines(settings: readonly Setting[]): CommandLine[] {
    return settings.flatMap((setting) => {
      // Quotes around the whole line are the ini format's, unless they hold a path with spaces together.
      const whole = unquote(setting.raw);
      const line = nodeFs.existsSync(this.resolve(whole)) ? setting.raw : whole;
      const words = parse_cmdline(line).map((word) => expandHome(word, this.env));
      if (words[0]) return [{ setting, words }];
      this.file.report(
        setting.line,
        `${setting.name} is empty. Allowed: an app's name or path, and its arguments`,
      );
      return [];
    });
  }

  #readKeys(section: configSection): void {
    const system = Object.keys(SYSTEM_KEYS);
    for (const entry of section.entries) {
      const name = entry.name.toLowerCase();
      if (!name.includes('.') && !system.includes(name) && system.some((known) => isNearMiss(name, known))) {
        section.report(
          entry,
          `"${entry.name}" is not a command. Allowed: ${system.join(', ')}, or an app's command`,
        );
      }
      const names = keyword(entry);
      try {
        this.keys.set(
          name,
          /^(none)?$/i.test(names) ? [] : names.split(/(?<=[^+\s])\s*,(?=\s*\S)/).map(parseShortcut),
        );
      } catch (error) {
        section.report(entry, errorMessage(error));
      }
    }
  }
}

/** Problems as the user is shown them: each with its file and line, and then where the files are. */
export function describeProblems(problems: readonly Problem[]): string {
  const lines = problems
    .toSorted((a, b) => a.file.localeCompare(b.file, 'en') || (a.line ?? 0) - (b.line ?? 0))
    .map(({ file, line, message }) => `${nodePath.basename(file)}${line ? `:${line}` : ''}: ${message}`);
  return [...new Set(lines), '', ...new Set(problems.map(({ file }) => `In ${file}`))].join('\n');
}
