/** Text that comes piece by piece, and is said in whole lines. */
import type { WindowNode } from '../window/tree/node.js';
import { ownDescription } from './names.js';
import { line, type Utterance } from './utterance.js';
import { spokenLines } from './wording.js';

/** A line that has not grown for this long is said, though it has no end yet. */
const PAUSE_MS = 1500;

interface Stream {
  /** What has not been said yet. */
  pieces: string[];
  hasWholeLine: boolean;
  grewAt: number;
  /** Whether it has grown since the last `take`. */
  isGrowing: boolean;
}

/** A line of Markdown without the marks that only give it its look. */
function withoutMarkup(source: string): string {
  if (/^[\s|:=*_-]+$/.test(source)) return '';
  return source
    .replace(/^\s*(#{1,6}|>+|[-*+])\s+/, '')
    .replace(/!?\[([^[\]]*)\]\([^()]*\)/g, '$1')
    .replace(/`([^`]+)`|(\*\*|\*|~~)(?=\S)([^*~]*\S)\2/g, '$1$3');
}

export class Streams {
  readonly #waiting = new Map<WindowNode, Stream>();
  /** The windows that have had text appended, and for each whether its Markdown is now inside a code fence. */
  readonly #inFence = new WeakMap<WindowNode, boolean>();
  #hasNewStream = false;

  append(node: WindowNode, text: string): void {
    const stream = this.#waiting.get(node) ?? { pieces: [], hasWholeLine: false, grewAt: 0, isGrowing: true };
    stream.isGrowing = true;
    stream.pieces.push(text);
    stream.hasWholeLine ||= text.includes('\n');
    stream.grewAt = performance.now();
    this.#waiting.set(node, stream);
    if (this.#inFence.has(node)) return;
    this.#inFence.set(node, false);
    this.#hasNewStream = true;
  }

  /** Whether a window's new text is said from here, and so must not be read from the screen too. */
  has(node: WindowNode): boolean {
    return this.#inFence.has(node);
  }

  /** When `take` will have a line that has paused, as `performance.now` counts. */
  get dueAt(): number {
    return Math.min(...Array.from(this.#waiting.values(), ({ grewAt }) => grewAt + PAUSE_MS));
  }

  /**
   * The lines that are ready. What waits in a window that can no longer be heard is dropped. When other text
   * comes, as the next message of a chat does, a text that has stopped growing has ended and is said first.
   */
  take(isHeard: (node: WindowNode) => boolean, hasOtherText: boolean): Utterance[] {
    const isOvertaken = hasOtherText || this.#hasNewStream;
    this.#hasNewStream = false;
    return [...this.#waiting].flatMap(([node, stream]) => {
      const hasPaused = performance.now() - stream.grewAt >= PAUSE_MS || (isOvertaken && !stream.isGrowing);
      stream.isGrowing = false;
      if (!isHeard(node)) this.#waiting.delete(node);
      if (!isHeard(node) || !(stream.hasWholeLine || hasPaused)) return [];
      const lines = stream.pieces.join('').split('\n');
      const rest = hasPaused ? '' : (lines.pop() ?? '');
      if (rest === '') this.#waiting.delete(node);
      else this.#waiting.set(node, { ...stream, pieces: [rest], hasWholeLine: false });
      return this.#inWords(node, lines);
    });
  }

  #inWords(node: WindowNode, lines: string[]): Utterance[] {
    const { role } = ownDescription(node);
    if (role === 'terminal') return lines.map((text) => ({ kind: 'program', text, ended: true }));
    const plain = role === 'document' ? lines.map((source) => this.#fromMarkdown(node, source)) : lines;
    return plain.flatMap(spokenLines).map(line);
  }

  #fromMarkdown(node: WindowNode, source: string): string {
    const inFence = this.#inFence.get(node);
    if (!/^\s*(```|~~~)/.test(source)) return inFence ? source : withoutMarkup(source);
    this.#inFence.set(node, !inFence);
    return inFence ? 'end of code' : 'code';
  }
}
