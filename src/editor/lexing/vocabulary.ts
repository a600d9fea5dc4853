import { IDENTIFIER, KEYWORD, TYPE } from '../../syntax/token-styles.js';

const FIRST_SUBSTYLE = 128;
const MAX_SUBSTYLES = 64;

/** Words that a script wants in a style of their own, beyond those that the language knows. */
export class Vocabulary {
  readonly keywordSets = new Map<number, string>();
  /** The words of each substyle. */
  readonly identifiers = new Map<number, string>();
  /** All substyles are kinds of identifier. */
  readonly substyles = { start: -1, length: 0 };
  #allocated = 0;
  #styles: Map<string, number> | undefined;

  /** To be called after either list has changed. */
  changed(): void {
    this.#styles = undefined;
  }

  /** Gives the first of the new styles, or -1. */
  allocate(base: number, count: number): number {
    if (base !== IDENTIFIER || count < 1 || this.#allocated + count > MAX_SUBSTYLES) return -1;
    Object.assign(this.substyles, { start: FIRST_SUBSTYLE + this.#allocated, length: count });
    this.#allocated += count;
    return this.substyles.start;
  }

  free(): void {
    Object.assign(this.substyles, { start: -1, length: 0 });
    this.#allocated = 0;
    this.identifiers.clear();
    this.changed();
  }

  baseOf(style: number): number {
    return style >= FIRST_SUBSTYLE && style < FIRST_SUBSTYLE + this.#allocated ? IDENTIFIER : style;
  }

  /** The style of each word. */
  get styles(): ReadonlyMap<string, number> {
    if (this.#styles) return this.#styles;
    const lists = [...this.identifiers].filter(([style]) => this.baseOf(style) !== style);
    // The styles of the keyword sets. As a constant of the module, they would load the languages at every start.
    for (const [set, style] of [KEYWORD, TYPE].entries())
      lists.push([style, this.keywordSets.get(set) ?? '']);
    const words = lists.flatMap(([style, list]) =>
      (list.match(/\S+/g) ?? []).map((word): [string, number] => [word, style]),
    );
    return (this.#styles = new Map(words));
  }
}
