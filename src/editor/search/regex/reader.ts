/** A cursor in a pattern, or in a replacement. */
export class PatternReader {
  pos = 0;

  /** `kind` is what errors call the text. */
  constructor(
    readonly source: string,
    private readonly kind: 'regular expression' | 'replacement',
  ) {}

  get isAtEnd(): boolean {
    return this.pos >= this.source.length;
  }

  /** Whether a sticky expression matches here. */
  sees(form: RegExp): boolean {
    form.lastIndex = this.pos;
    return form.test(this.source);
  }

  /** Moves past what a sticky expression matches here, if it does. */
  take(form: RegExp): RegExpExecArray | undefined {
    form.lastIndex = this.pos;
    const match = form.exec(this.source) ?? undefined;
    if (match) this.pos = form.lastIndex;
    return match;
  }

  fail(reason: string): never {
    throw new SyntaxError(`${this.source} is not a valid ${this.kind}: ${reason}`);
  }
}
