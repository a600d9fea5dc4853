/** Syntax colours for code that is shown and not edited: in Markdown's fences, and in diffs. */
import type { StyledRun, TextFormat } from '../render/styled-text.js';
import { grammarNamed, languageOf } from '../syntax/languages.js';
import { TOKEN_STYLES } from '../syntax/token-styles.js';
import { Tokenizer, type TokenizerState } from '../syntax/tokenizer.js';

/** The tokenizer for a language's name, its usual extension, or a file's name; undefined if there is none. */
export function tokenizerFor(name: string): Tokenizer | undefined {
  if (name === '') return undefined;
  const grammar =
    grammarNamed(name) ?? grammarNamed((languageOf(name) ?? languageOf(`.${name}`))?.name ?? '');
  return grammar && new Tokenizer(grammar);
}

/** The runs of a line of code, whose plain parts have `format`. It moves `state` on to the next line. */
export function colorLine(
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
