import type { Substitutes } from '../../document/ruler.js';

/** Where a program keeps the bytes that were not valid in a file's encoding. */
const isStrayByte = (code: number): boolean => code >= 0xdc80 && code <= 0xdcff;

/** The characters that are shown as some other text. */
export class Representations implements Substitutes {
  coverAscii = false;
  /** The character that stands for every control character, if it is 32 or more. */
  controlSymbol = 0;
  readonly #texts = new Map<string, string>();

  own(character: string): string {
    return this.#texts.get(character) ?? '';
  }

  set(character: string, text: string | undefined): void {
    if (text === undefined) this.#texts.delete(character);
    else this.#texts.set(character, text);
    this.coverAscii = [...this.#texts.keys()].some((key) => /^[\x20-\x7e]/.test(key));
  }

  /** A joiner or a mark that has a text of its own is parted from the letter that it clings to. */
  firstPart(cluster: string): string {
    if (cluster.length === 1 || this.#texts.size === 0 || this.#texts.has(cluster)) return cluster;
    let part = '';
    for (const character of cluster) {
      if (this.#texts.has(character)) return part || character;
      part += character;
    }
    return cluster;
  }

  get(cluster: string): string | undefined {
    const code = cluster.charCodeAt(0);
    const text = this.#texts.get(cluster);
    if (text !== undefined) return text;
    if (isStrayByte(code)) return `x${(code & 0xff).toString(16).toUpperCase()}`;
    return code < 0x20 && code !== 9 && this.controlSymbol >= 0x20
      ? String.fromCodePoint(this.controlSymbol)
      : undefined;
  }
}
