/** Writes utterances as a shell would: line after line, with nothing but Backspace to take text back. */
import { textWidth, withoutControls } from '../text/width.js';
import type { Utterance } from './utterance.js';
import { spelled } from './wording.js';

/** What is at the end of the last line: the user's typing, a program's unfinished line, or neither. */
type Tail = { of: 'typing' | 'program'; text: string } | undefined;

/** The cursor stays at the end of the last line, where a braille display shows it, until there is more to say. */
export class Transcript {
  #tail: Tail;
  /** The cells that the last line takes; undefined before the first line. */
  #width: number | undefined;

  constructor(private readonly terminal: { readonly cols: number; readonly unicode: boolean }) {}

  /** Gives the bytes for an utterance. */
  write(utterance: Utterance): string {
    switch (utterance.kind) {
      case 'line':
        return this.#startLine(utterance.text);
      case 'prompt':
        return this.#startLine(utterance.label) + this.#extend('typing', utterance.text);
      case 'typed':
        return (
          (this.#tail?.of === 'typing' ? '' : this.#startLine('')) + this.#extend('typing', utterance.text)
        );
      case 'erased':
        return this.#erase('typing', utterance.text) ?? this.#startLine(`deleted ${spelled(utterance.text)}`);
      case 'program': {
        const bytes = this.#rewrite(utterance.text);
        if (utterance.ended) this.#tail = undefined;
        return bytes;
      }
    }
  }

  /** Gives the bytes that leave the cursor at the start of an empty line. */
  finish(): string {
    const bytes = this.#width ? '\r\n' : '';
    this.#width = this.#tail = undefined;
    return bytes;
  }

  /** The terminal may have wrapped the last line anew, so nothing in it can be erased. */
  closeLine(): void {
    this.#tail = undefined;
  }

  #printable(text: string): string {
    const safe = withoutControls(text.replaceAll('\t', ' '));
    return this.terminal.unicode ? safe : safe.replaceAll('…', '...').replace(/[^ -~]/gu, '?');
  }

  #append(text: string): string {
    const bytes = this.#printable(text);
    this.#width = (this.#width ?? 0) + textWidth(bytes);
    return bytes;
  }

  #startLine(text: string): string {
    const lineBreak = this.#width === undefined ? '' : '\r\n';
    this.#width = 0;
    this.#tail = undefined;
    return lineBreak + this.#append(text);
  }

  #extend(of: 'typing' | 'program', text: string): string {
    this.#tail = { of, text: (this.#tail?.text ?? '') + text };
    return this.#append(text);
  }

  /** Undefined if the text is not at the end of the last row: Backspace cannot go up a row. */
  #erase(of: 'typing' | 'program', text: string): string | undefined {
    const tail = this.#tail;
    const cells = textWidth(this.#printable(text));
    const width = this.#width ?? 0;
    if (tail?.of !== of || !tail.text.endsWith(text) || cells === 0 || cells > width % this.terminal.cols)
      return undefined;
    tail.text = tail.text.slice(0, -text.length);
    this.#width = width - cells;
    return '\b \b'.repeat(cells);
  }

  /** Changes a program's unfinished line into `text`, or starts a line with it. */
  #rewrite(text: string): string {
    const old = this.#tail?.of === 'program' ? this.#tail.text : undefined;
    if (old !== undefined && text.startsWith(old)) return this.#extend('program', text.slice(old.length));
    if (old?.trimEnd() === text) return this.#erase('program', old.slice(text.length)) ?? '';
    const erasure = old?.startsWith(text) ? this.#erase('program', old.slice(text.length)) : undefined;
    return erasure ?? this.#startLine('') + this.#extend('program', text);
  }
}
