import type { InputEvent } from '../terminal/events.js';
import { keys } from '../terminal/keys.js';

/** A change that comes this soon after the user's input is taken for the answer to it. */
const ANSWER_MS = 300;

/** `text` types. `chord` is any other key with Ctrl or Alt, as the keys are that move by words. */
export type InputKind = 'text' | 'cut' | 'paste' | 'chord' | 'other';

function kindOf(event: InputEvent): InputKind {
  if (event.type !== 'key') return event.type === 'paste' ? 'paste' : 'other';
  const isKey = (withCtrl: number, withShift: number): boolean =>
    !event.alt && (event.ctrl ? event.key === withCtrl : event.shift && event.key === withShift);
  if (isKey(keys.KEY_X, keys.KEY_DELETE)) return 'cut';
  if (isKey(keys.KEY_V, keys.KEY_INSERT)) return 'paste';
  if (event.ctrl || event.alt) return 'chord';
  return event.text >= ' ' || event.text === '\t' ? 'text' : 'other';
}

/** What the user last did, and when. It tells an answer from what happens by itself, which is seldom said. */
export class InputClock {
  /** How many events there have been. */
  count = 0;
  /** What kind the last one was. */
  kind: InputKind = 'other';
  #at = -Infinity;
  /** No frame has followed the last event yet. A slow handler's first frame is still its answer. */
  #isFresh = false;

  note(event: InputEvent): void {
    if (event.type === 'mouse' && event.action === 'move') return;
    this.count++;
    this.kind = kindOf(event);
    this.#at = performance.now();
    this.#isFresh = true;
  }

  /** To be called after each frame. */
  framePassed(): void {
    if (this.#isFresh) this.#at = performance.now();
    this.#isFresh = false;
  }

  /** Whether the last event has yet to be followed by a frame. */
  get isFresh(): boolean {
    return this.#isFresh;
  }

  /** Whether a change now is the answer to the last event. */
  get expectsAnswer(): boolean {
    return this.#isFresh || performance.now() - this.#at < ANSWER_MS;
  }
}

/** Between two inputs, one window may say this many things that the user did not ask for. */
const MAX_UNASKED = 3;

/** Keeps a window that changes by itself from talking for ever. */
export class Allowance {
  #inputs = -1;
  #used = 0;

  constructor(private readonly clock: InputClock) {}

  /** Gives whether it may speak once more. */
  take(): boolean {
    if (this.#inputs !== this.clock.count) this.#used = 0;
    this.#inputs = this.clock.count;
    return this.#used++ < MAX_UNASKED;
  }
}
