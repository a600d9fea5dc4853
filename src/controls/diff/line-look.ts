/** The colours of the lines of a diff. */
import { ansi, blend, colors, contrast, rgb, type Color } from '../../render/color.js';
import { BOLD, UNDERLINE_SHIFT } from '../../render/style.js';
import { PLAIN_FORMAT, StyledText, type StyledRun, type TextFormat } from '../../render/styled-text.js';
import { get_host } from '../../window/host.js';
import type { ThemeKey } from '../../window/theme.js';
import type { window } from '../../window/window.js';
import { CodeColors, tokenizerFor, withSpacesForTabs } from '../code-colors.js';
import { canShade } from '../pens.js';
import { changedParts } from './compare.js';
import type { SourceLine } from './entries.js';

export type LineKind = 'same' | 'removed' | 'added';

/** A whole line that has changed, or the words in it that have. */
type Extent = 'line' | 'word';

/** The green or red that is mixed into the background, and how much of it. */
const HUES = { added: rgb(0, 190, 70), removed: rgb(255, 50, 60) };
const TINTS = { line: 0.18, word: 0.4 };
/** Among 256 colours the nearest to such a mix is a grey, so there the backgrounds are these. */
const OF_256 = {
  dark: { added: { line: 22, word: 28 }, removed: { line: 52, word: 88 } },
  light: { added: { line: 194, word: 157 }, removed: { line: 224, word: 217 } },
};
/** Syntax colours start afresh after so many lines, so that the end of a huge file shows at once. */
const MAX_LINES_READ = 2000;

export const colorOfKind = (kind: LineKind): ThemeKey =>
  kind === 'added' ? 'syntax_string' : 'syntax_error';

function tinted(wnd: window, kind: 'added' | 'removed', extent: Extent): Color {
  const back = wnd.get_bg_color();
  if (get_host(wnd).terminal.colors > 256) return blend(back, HUES[kind], TINTS[extent]);
  const isDark = contrast(back, colors.white) > contrast(back, colors.black);
  return ansi(OF_256[isDark ? 'dark' : 'light'][kind][extent]);
}

/** Gives the lines of a diff their colours, in the theme that its window has at the time. */
export class LineLook {
  /** Empty takes the language from the names of the files in a patch. */
  language = '';
  readonly #window: window;
  readonly #colors = new Map<string, CodeColors<SourceLine> | undefined>();

  constructor(wnd: window) {
    this.#window = wnd;
  }

  /** A changed line is tinted. Where its background cannot be, its text is green or red. */
  formatOf(kind: LineKind, extent: Extent = 'line'): TextFormat {
    if (kind === 'same') return PLAIN_FORMAT;
    if (canShade(this.#window)) return { ...PLAIN_FORMAT, back: tinted(this.#window, kind, extent) };
    return {
      fore: colorOfKind(kind),
      back: undefined,
      style: extent === 'word' ? BOLD | (1 << UNDERLINE_SHIFT) : 0,
    };
  }

  /** A line with its syntax colours, and with the words marked in which it differs from `counterpart`. */
  textOf(line: SourceLine, kind: LineKind, counterpart: SourceLine | undefined): StyledText {
    const format = this.formatOf(kind);
    const syntax = format.fore === undefined ? this.#colorsFor(this.language || line.file) : undefined;
    const first = line.index - (line.index % MAX_LINES_READ);
    const text = new StyledText(
      syntax?.runsOf(line.lines, first, line.index, format) ?? [{ ...format, text: line.text }],
    );
    const { back, style } = this.formatOf(kind, 'word');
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
