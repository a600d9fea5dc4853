/** The colours of the lines of a diff. */
import { blend } from '../../render/color.js';
import { BOLD, UNDERLINE_SHIFT } from '../../render/style.js';
import { PLAIN_FORMAT, StyledText, type StyledRun, type TextFormat } from '../../render/styled-text.js';
import { get_host } from '../../window/host.js';
import type { window } from '../../window/window.js';
import { CodeColors, tokenizerFor, withSpacesForTabs } from '../code-colors.js';
import { hasFewColors } from '../pens.js';
import { changedParts } from './compare.js';
import type { SourceLine } from './entries.js';

export type LineKind = 'same' | 'removed' | 'added';

/** How much green or red is mixed into the background of a changed line, and of its changed words. */
const LINE_TINT = 0.14;
const WORD_TINT = 0.36;
/** Syntax colours start afresh after so many lines, so that the end of a huge file shows at once. */
const MAX_LINES_READ = 2000;

export const colorOfKind = (kind: LineKind) => (kind === 'added' ? 'syntax_string' : 'syntax_error');

/** Gives the lines of a diff their colours, in the theme that its window has at the time. */
export class LineLook {
  /** Empty takes the language from the names of the files in a patch. */
  language = '';
  readonly #window: window;
  readonly #colors = new Map<string, CodeColors<SourceLine> | undefined>();

  constructor(wnd: window) {
    this.#window = wnd;
  }

  /** A changed line is tinted. Where the terminal has too few colours for that, its text is green or red. */
  formatOf(kind: LineKind, tint = LINE_TINT): TextFormat {
    const wnd = this.#window;
    if (kind === 'same') return PLAIN_FORMAT;
    const color = colorOfKind(kind);
    if (!hasFewColors(wnd))
      return { ...PLAIN_FORMAT, back: blend(wnd.get_bg_color(), get_host(wnd).color(color), tint) };
    return { fore: color, back: undefined, style: tint === WORD_TINT ? BOLD | (1 << UNDERLINE_SHIFT) : 0 };
  }

  /** A line with its syntax colours, and with the words marked in which it differs from `counterpart`. */
  textOf(line: SourceLine, kind: LineKind, counterpart: SourceLine | undefined): StyledText {
    const format = this.formatOf(kind);
    const colors = format.fore === undefined ? this.#colorsFor(this.language || line.file) : undefined;
    const first = line.index - (line.index % MAX_LINES_READ);
    const text = new StyledText(
      colors?.runsOf(line.lines, first, line.index, format) ?? [{ ...format, text: line.text }],
    );
    const { back, style } = this.formatOf(kind, WORD_TINT);
    const runs: StyledRun[] = [];
    let end = 0;
    for (const [from, to] of counterpart ? changedParts(line.text, counterpart.text, kind === 'added') : []) {
      runs.push(...text.slice(end, from).runs);
      runs.push(...text.slice(from, to).runs.map((run) => ({ ...run, back, style: run.style | style })));
      end = to;
    }
    return withSpacesForTabs([...runs, ...text.slice(end).runs]);
  }

  #colorsFor(name: string): CodeColors<SourceLine> | undefined {
    if (!this.#colors.has(name)) {
      const tokenizer = tokenizerFor(name);
      this.#colors.set(name, tokenizer && new CodeColors(tokenizer));
    }
    return this.#colors.get(name);
  }
}
