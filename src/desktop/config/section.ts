import { unquote, type IniLine } from '../../text/ini.js';

/** One `name = value` line of win.ini. */
export interface Setting {
  readonly name: string;
  /** Without the quotes around it, if it has them. */
  readonly value: string;
  /** As it is written. */
  readonly raw: string;
  readonly line: number;
}

/** Something wrong in a file of settings. */
export interface Problem {
  file: string;
  line?: number;
  message: string;
}

const FLAGS = new Map([
  ...['true', 'yes', 'on', '1'].map((word) => [word, true] as const),
  ...['false', 'no', 'off', '0'].map((word) => [word, false] as const),
]);

/** A value that cannot hold a `;` or `#` after a space, so that may start a comment. */
export function keyword({ raw }: Setting): string {
  const mayHaveComment = raw.includes(';') || raw.includes('#', 1);
  return unquote(mayHaveComment ? raw.replace(/\s+[;#].*$/, '') : raw);
}

/** Whether `word` looks like a slip of the fingers for `known`. */
export function isNearMiss(word: string, known: string): boolean {
  let start = 0;
  while (start < word.length && word[start] === known[start]) start++;
  const a = word.slice(start);
  const b = known.slice(start);
  const swapped = a[0] === b[1] && a[1] === b[0] && a.slice(2) === b.slice(2);
  return a !== b && (swapped || a.slice(1) === b.slice(1) || a.slice(1) === b || a === b.slice(1));
}

/**
 * One section of win.ini. Names match in any case, and of a repeated name the last counts. A wrong
 * value is shown to the user with its file and line, and the default stands in for it.
 */
export class configSection {
  /** Its lines, in order. */
  readonly entries: readonly Setting[];
  readonly #report: (line: number, message: string) => void;

  /** @internal */
  constructor(lines: readonly IniLine[], name: string, report: (line: number, message: string) => void) {
    const wanted = name.toLowerCase();
    this.entries = lines
      .filter(({ kind, section }) => section === wanted && kind === 'entry')
      .map(({ name, value, line }) => ({ name, value: unquote(value), raw: value, line }));
    this.#report = report;
  }

  /** Every line with this name. */
  all(name: string): Setting[] {
    return this.entries.filter((entry) => entry.name.toLowerCase() === name.toLowerCase());
  }

  /** Tells the user what is wrong with a line, and what is allowed. */
  report(setting: Setting, message: string): void {
    this.#report(setting.line, message);
  }

  /** Reports each line whose name is not one of these. */
  allow(names: readonly string[]): void {
    for (const entry of this.entries) {
      if (names.some((name) => name.toLowerCase() === entry.name.toLowerCase())) continue;
      this.report(entry, `"${entry.name}" is not a setting here. Allowed: ${names.join(', ')}`);
    }
  }

  #read<Value>(
    name: string,
    otherwise: Value,
    allowed: string,
    parse: (word: string) => Value | undefined,
  ): Value {
    return this.all(name).reduce((value, entry) => {
      const parsed = parse(keyword(entry).toLowerCase());
      if (parsed === undefined)
        this.report(entry, `${entry.name} cannot be "${entry.value}". Allowed: ${allowed}`);
      return parsed ?? value;
    }, otherwise);
  }

  /** Any text. */
  text(name: string, otherwise: string): string {
    return this.all(name).at(-1)?.value ?? otherwise;
  }

  /** `true`, `yes`, `on` or `1`; `false`, `no`, `off` or `0`. */
  flag(name: string, otherwise: boolean): boolean {
    return this.#read(name, otherwise, 'true, false', (word) => FLAGS.get(word));
  }

  /** A whole number within limits. */
  integer(name: string, otherwise: number, min: number, max: number): number {
    const parse = (word: string): number | undefined =>
      /^[+-]?\d+$/.test(word) && +word >= min && +word <= max ? +word : undefined;
    return this.#read(name, otherwise, `a whole number from ${min} to ${max}`, parse);
  }

  /** A number within limits, with a decimal point or comma. */
  number(name: string, otherwise: number, min: number, max: number): number {
    return this.#read(name, otherwise, `a number from ${min} to ${max}`, (word) => {
      const value = parseFloat(word.replace(/,(?!\d{3}$)/, '.'));
      return /^[+-]?\d*([.,]\d+)?$/.test(word) && !/,\d{3}$/.test(word) && value >= min && value <= max
        ? value
        : undefined;
    });
  }

  /** One of some words; the first of them by default. */
  choice<const Word extends string>(name: string, choices: readonly [Word, ...Word[]]): Word {
    return this.#read(name, choices[0], choices.join(', '), (word) =>
      choices.find((choice) => choice.toLowerCase() === word),
    );
  }
}
