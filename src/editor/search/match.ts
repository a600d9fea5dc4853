import type { Pattern } from './pattern.js';

/** One match of a search. Groups are named by number or by name; 0, the default, is the whole match. */
export interface Match {
  /** The group's text; undefined if it took no part. */
  group(group?: number | string): string | undefined;
  /** Where the group starts in the document; -1 if it took no part. */
  start(group?: number | string): number;
  /** Where the group ends in the document; -1 if it took no part. */
  end(group?: number | string): number;
  /** The start and the end. */
  span(group?: number | string): [start: number, end: number];
  /** Where the whole match starts. */
  readonly pos: number;
  /** The length of the whole match. */
  readonly len: number;
  /** The text of the whole match. */
  readonly text: string;
}

/** A match in a stretch of a document's text that starts at `base`. */
export class Found implements Match {
  readonly pos: number;
  readonly len: number;
  readonly #pattern: Pattern;
  readonly #result: RegExpExecArray;
  readonly #base: number;
  readonly #isCut: boolean;
  #indices: RegExpIndicesArray | undefined;

  constructor(pattern: Pattern, result: RegExpExecArray, base: number, isCut: boolean) {
    this.#pattern = pattern;
    this.#result = result;
    this.#base = base;
    this.#isCut = isCut;
    const kept = pattern.keepGroup > 0 ? this.#spans()?.[pattern.keepGroup]?.[0] : undefined;
    this.pos = base + (kept ?? result.index);
    this.len = base + result.index + result[0].length - this.pos;
  }

  /** Few callers want the positions of groups, and finding them slows a search, so it is done again here. */
  #spans(): RegExpIndicesArray | undefined {
    const regex = this.#pattern.regex('dy', this.#isCut);
    regex.lastIndex = this.#result.index;
    return (this.#indices ??= regex.exec(this.#result.input)?.indices);
  }

  #number(group: number): number {
    const { keepGroup } = this.#pattern;
    return keepGroup > 0 && group >= keepGroup ? group + 1 : group;
  }

  get text(): string {
    return this.#result[0].slice(this.#result[0].length - this.len);
  }

  group(group: number | string = 0): string | undefined {
    if (typeof group === 'string') return this.#result.groups?.[group];
    return group === 0 ? this.text : this.#result[this.#number(group)];
  }

  span(group: number | string = 0): [start: number, end: number] {
    if (group === 0) return [this.pos, this.pos + this.len];
    const span =
      typeof group === 'string' ? this.#spans()?.groups?.[group] : this.#spans()?.[this.#number(group)];
    return span ? [this.#base + span[0], this.#base + span[1]] : [-1, -1];
  }

  start(group?: number | string): number {
    return this.span(group)[0];
  }

  end(group?: number | string): number {
    return this.span(group)[1];
  }
}

const CONTROLS: Record<string, string> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  '\\': '\\',
};

/** A replacement with `\1` and `\n` filled in; with `dollars`, also `$1`, `${name}`, `$&` and `$$`. */
export function expand(template: string, match: Match | undefined, dollars: boolean): string {
  const references = dollars ? /\\[\dabfnrtv\\$]|\$(?:[1-9]\d|\d|[&$]|\{\w+\})/g : /\\[\dabfnrtv\\]/g;
  return template.replace(references, (reference) => {
    const name = reference.slice(1).replace(/[{}]/g, '').replace('&', '0');
    if (name === '$') return name;
    // `$10` is the tenth group if there is one, and else the first and a 0.
    if (/^\$\d\d$/.test(reference))
      return match?.group(Number(name)) ?? (match?.group(Number(name[0])) ?? '') + name.slice(1);
    const control = reference.startsWith('\\') ? CONTROLS[name] : undefined;
    return control ?? match?.group(/^\d+$/.test(name) ? Number(name) : name) ?? '';
  });
}
