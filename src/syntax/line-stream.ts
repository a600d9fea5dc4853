import { nextTabStop } from '../document/indentation.js';

type CharTest = string | RegExp | ((char: string) => boolean);

/** One line of text, with the cursor methods that CodeMirror's stream modes read it by. */
export class LineStream {
  pos = 0;
  /** Where the current token starts. */
  start = 0;

  constructor(
    /** The line. It is cut short while an embedded language reads its part. */
    public string: string,
    readonly tabSize: number,
    readonly indentUnit: number,
  ) {}

  eol(): boolean {
    return this.pos >= this.string.length;
  }

  sol(): boolean {
    return this.pos === 0;
  }

  peek(): string | undefined {
    return this.string[this.pos];
  }

  next(): string | undefined {
    return this.eol() ? undefined : this.string[this.pos++];
  }

  eat(test: CharTest): string | undefined {
    const char = this.peek();
    if (char === undefined) return undefined;
    const passes =
      typeof test === 'string' ? char === test : test instanceof RegExp ? test.test(char) : test(char);
    return passes ? this.next() : undefined;
  }

  eatWhile(test: CharTest): boolean {
    const from = this.pos;
    while (this.eat(test) !== undefined);
    return this.pos > from;
  }

  eatSpace(): boolean {
    return this.eatWhile(/\s/);
  }

  skipToEnd(): void {
    this.pos = this.string.length;
  }

  skipTo(text: string): boolean {
    const index = this.string.indexOf(text, this.pos);
    if (index >= 0) this.pos = index;
    return index >= 0;
  }

  backUp(count: number): void {
    this.pos -= count;
  }

  #columnOf(index: number): number {
    if (!this.string.includes('\t')) return index;
    let column = 0;
    for (let at = 0; at < index; at++)
      column = this.string[at] === '\t' ? nextTabStop(column, this.tabSize) : column + 1;
    return column;
  }

  column(): number {
    return this.#columnOf(this.start);
  }

  indentation(): number {
    return this.#columnOf(this.string.search(/\S|$/));
  }

  match(
    pattern: string | RegExp,
    consume?: boolean,
    ignoreCase?: boolean,
  ): boolean | RegExpMatchArray | null {
    if (typeof pattern === 'string') {
      const next = this.string.slice(this.pos, this.pos + pattern.length);
      if (ignoreCase ? next.toLowerCase() !== pattern.toLowerCase() : next !== pattern) return null;
      if (consume !== false) this.pos += pattern.length;
      return true;
    }
    const match = this.string.slice(this.pos).match(pattern);
    if (!match || match.index) return null;
    if (consume !== false) this.pos += match[0].length;
    return match;
  }

  current(): string {
    return this.string.slice(this.start, this.pos);
  }
}
