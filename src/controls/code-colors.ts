/** Syntax colours for code that is shown and not edited: in Markdown's fences, and in diffs. */
import { blend, contrast, readableOn, type Color } from '../render/color.js';
import { StyledText, type StyledRun, type Text, type TextFormat } from '../render/styled-text.js';
import { grammarCalled, grammarNamed, languageOf } from '../syntax/languages.js';
import { TOKEN_STYLES } from '../syntax/token-styles.js';
import { Tokenizer, type TokenizerState } from '../syntax/tokenizer.js';

export const TAB_SPACES = '    ';
const MIN_CONTRAST = 3;
const SYNTAX_COLORS = new Set<unknown>(TOKEN_STYLES.map(({ color }) => color));

/** The text to copy for one that shows each tab as `TAB_SPACES`. It has a tab for each of those spaces. */
export const withWideTabs = (text: string): string => text.replaceAll('\t', '\t'.repeat(TAB_SPACES.length));

export function withSpacesForTabs(runs: readonly StyledRun[]): StyledText {
  return new StyledText(runs.map((run) => ({ ...run, text: run.text.replaceAll('\t', TAB_SPACES) })));
}

/**
 * A theme's syntax colours are chosen for its editor. Those that cannot be read on the background of a
 * fence or of a changed line are made lighter or darker.
 */
export function withReadableSyntax(text: Text, colors: Readonly<Record<string, Color>>): Text {
  const isAtRisk = (run: StyledRun): boolean => run.back !== undefined && SYNTAX_COLORS.has(run.fore);
  if (typeof text === 'string' || !text.runs.some(isAtRisk)) return text;
  const colorOf = (paint: StyledRun['fore']): Color | undefined =>
    typeof paint === 'string' ? colors[paint] : paint;
  const readable = (run: StyledRun): StyledRun => {
    const fore = colorOf(run.fore);
    const back = colorOf(run.back);
    if (fore === undefined || back === undefined || contrast(fore, back) >= MIN_CONTRAST) return run;
    const shades = [0.3, 0.5, 0.7].map((part) => blend(fore, readableOn(back, back), part));
    return { ...run, fore: shades.find((shade) => contrast(shade, back) >= MIN_CONTRAST) ?? shades.at(-1) };
  };
  return new StyledText(text.runs.map((run) => (isAtRisk(run) ? readable(run) : run)));
}

/** The tokenizer for a language's name, its usual extension, or a file's name; undefined if there is none. */
export function tokenizerFor(name: string): Tokenizer | undefined {
  if (name === '') return undefined;
  const grammar = grammarCalled(name) ?? grammarNamed(languageOf(name)?.name ?? '');
  return grammar && new Tokenizer(grammar);
}

/** The runs of a line of code, whose plain parts have `format`. It moves `state` on to the next line. */
function colorLine(
  tokenizer: Tokenizer,
  state: TokenizerState,
  line: string,
  format: TextFormat,
): StyledRun[] {
  const runs: StyledRun[] = [];
  let end = 0;
  tokenizer.read(line, state, (_from, to, style) => {
    const { color = format.fore, attributes = 0 } = TOKEN_STYLES[style] ?? {};
    runs.push({ ...format, fore: color, style: format.style | attributes, text: line.slice(end, to) });
    end = to;
  });
  runs.push({ ...format, text: line.slice(end) });
  return runs;
}

/** A tokenizer's state is kept before every so many lines, and before the lines that were asked for. */
const KEPT_EVERY = 64;

/** Colours any line of a run of code, reading no more of the lines above it than it must. */
export class CodeColors<Line extends { readonly text: string }> {
  readonly #tokenizer: Tokenizer;
  /** By the line above, as that stays the same while the last line grows. */
  readonly #stateAfter = new WeakMap<Line, TokenizerState>();

  constructor(tokenizer: Tokenizer) {
    this.#tokenizer = tokenizer;
  }

  /** The runs of `lines[index]`, in code that starts at `lines[first]`. */
  runsOf(lines: readonly Line[], first: number, index: number, format: TextFormat): StyledRun[] {
    const tokenizer = this.#tokenizer;
    let next = index;
    let known: TokenizerState | undefined;
    for (let above; next > first && (above = lines[next - 1]) && !(known = this.#stateAfter.get(above));)
      next--;
    const state = known ? tokenizer.copy(known) : tokenizer.start();
    for (const line of lines.slice(next, index)) {
      tokenizer.read(line.text, state, () => {});
      if (++next === index || next % KEPT_EVERY === 0) this.#stateAfter.set(line, tokenizer.copy(state));
    }
    return colorLine(tokenizer, state, lines[index]?.text ?? '', format);
  }
}
