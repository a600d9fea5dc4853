import { errorMessage } from '../../system/errors.js';
import { readIniText } from '../../system/ini-file.js';
import { parseIni, type IniLine } from '../../text/ini.js';
import { ellipsize } from '../../text/width.js';
import { configSection, type Problem } from './section.js';

/** win.ini or a theme, read once. A file that is missing or cannot be read has no lines. */
export class SettingsFile {
  readonly lines: readonly IniLine[] = [];

  constructor(
    readonly path: string,
    private readonly onProblem: (problem: Problem) => void,
  ) {
    try {
      this.lines = parseIni(readIniText(path)?.text ?? '');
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

  report(line: number, message: string): void {
    this.onProblem({ file: this.path, line, message });
  }

  /** The lines before the first heading are the section `''`. */
  section(name: string): configSection {
    return new configSection(this.lines, name, (line, message) => this.report(line, message));
  }
}
