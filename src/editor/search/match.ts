import type { Document } from '../../document/document.js';
import { endOf, type Matcher, type RawMatch, type Spans } from './regex/matcher.js';
import { replacerFor } from './replacement.js';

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

/** A `Match` as the editor's searches give it, which can also replace itself. */
export interface SearchMatch extends Match {
  /** The texts of the groups from 1 on; `otherwise` for one that took no part. */
  groups(otherwise?: string): (string | undefined)[];
  /** What `rereplace` would put in its place, given this replacement and these flags. */
  expand(replacement: string, flags?: number): string;
  /** Puts a text in its place in the document. The search that found it goes on after that text. */
  replace(text: string): void;
}

/** Where a search looked: what all matches in one stretch of a document share. */
export interface Searched {
  readonly doc: Document;
  readonly matcher: Matcher;
  /** The position of the stretch. */
  readonly base: number;
  /** Whether it ends in the middle of a line. */
  readonly isCut: boolean;
  /** Makes an edit as a call of the editor that searched. */
  readonly run: ((edit: () => void) => void) | undefined;
}

export class Found implements SearchMatch {
  readonly pos: number;
  readonly len: number;
  readonly #searched: Searched;
  readonly #raw: RawMatch;
  #spans: Spans | undefined;

  constructor(searched: Searched, raw: RawMatch) {
    this.#searched = searched;
    this.#raw = raw;
    let start = raw.index;
    for (const slot of searched.matcher.keepSlots) start = Math.max(start, this.#spanOf(slot)?.[0] ?? 0);
    this.pos = searched.base + start;
    this.len = endOf(raw) - start;
  }

  #spanOf(slot: number): Spans[number] {
    const { matcher, isCut } = this.#searched;
    return (this.#spans ??= matcher.spansOf(this.#raw, isCut))?.[slot];
  }

  /** -1 for a group that took no part. */
  #slotOf(group: number | string): number {
    for (const slot of this.#searched.matcher.slotsOf(group)) if (this.#raw[slot] !== undefined) return slot;
    return -1;
  }

  get text(): string {
    const whole = this.#raw[0] ?? '';
    return whole.slice(whole.length - this.len);
  }

  group(group: number | string = 0): string | undefined {
    if (group === 0) return this.text;
    const slot = this.#slotOf(group);
    return slot < 0 ? undefined : this.#raw[slot];
  }

  groups(otherwise?: string): (string | undefined)[] {
    return Array.from(
      { length: this.#searched.matcher.groupCount },
      (_, index) => this.group(index + 1) ?? otherwise,
    );
  }

  span(group: number | string = 0): [start: number, end: number] {
    if (group === 0) return [this.pos, this.pos + this.len];
    const { base } = this.#searched;
    const span = this.#spanOf(this.#slotOf(group));
    return span ? [base + span[0], base + span[1]] : [-1, -1];
  }

  start(group?: number | string): number {
    return this.span(group)[0];
  }

  end(group?: number | string): number {
    return this.span(group)[1];
  }

  expand(replacement: string, flags = 0): string {
    if (typeof replacement !== 'string') throw new TypeError('Argument 1 of expand must be a string');
    return replacerFor(replacement, flags, this.#searched.matcher)(this);
  }

  replace(text: string): void {
    const { doc, run = (edit) => edit() } = this.#searched;
    const [start, end] = this.span();
    if (typeof text !== 'string') throw new TypeError("Argument 1 of a match's replace must be a string");
    if (doc.text.slice(start, end) !== this.text)
      throw new Error('The match is no longer where it was found');
    run(() => doc.replace(start, end, text));
  }
}
