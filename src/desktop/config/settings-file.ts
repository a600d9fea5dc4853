import { errorMessage } from '../../system/errors.js';
import { readIniText } from '../../system/ini-file.js';
import type { DecodedLines, LegacySetting } from '../../text/encodings/lines.js';
import { parseIni, type IniLine } from '../../text/ini.js';
import { ellipsize } from '../../text/width.js';
import { BUILT_IN_THEMES } from './built-in-themes.js';
import { configSection, type Problem } from './section.js';

/** win.ini or a theme, read once. A file that is missing or cannot be read has no lines. */
export class SettingsFile {
  readonly lines: readonly IniLine[] = [];

  constructor(
    readonly path: string,
    private readonly onProblem: (problem: Problem) => void,
    legacy: LegacySetting,
  ) {
    try {
      const builtIn = BUILT_IN_THEMES.get(path);
      const decoded = builtIn ? undefined : readIniText(path, legacy);
      this.lines = parseIni(builtIn ?? decoded?.text ?? '');
      if (decoded) this.#reportDoubt(decoded);
    } catch (error) {
      onProblem({ file: path, message: `It cannot be read: ${errorMessage(error)}` });
    }
    for (const { kind, line, name } of this.lines) {
      if (kind !== 'malformed') continue;
      // What was meant as a password must not be shown.
      const shown = /^password/i.test(name) ? 'password …' : ellipsize(name, 40);
      this.report(line, `"${shown}" is not understood. Allowed: name = value, [section], ; comment`);
    }
  }

  /** An unsure guess of the encoding matters only if a setting, and not just a comment, depends on it. */
  #reportDoubt({ doubt, encoding }: DecodedLines): void {
    const affected = this.lines.find(({ line }) => doubt?.lines.includes(line));
    if (!doubt || !affected) return;
    this.report(
      affected.line,
      `This line was read as ${encoding.name}, but may be ${doubt.alternatives.join(' or ')}. ` +
        'Save the file as UTF-8, or set legacy_encoding in [notepad] of win.ini',
    );
  }

  report(line: number, message: string): void {
    this.onProblem({ file: this.path, line, message });
  }

  /** The lines before the first heading are the section `''`. */
  section(name: string): configSection {
    return new configSection(this.lines, name, (line, message) => this.report(line, message));
  }
}
