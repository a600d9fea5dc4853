/** What a terminal can tell us. */
import type { Chord, Modifiers } from './keys.js';

/** `key` is 0 for text that no key code stands for. */
export interface KeyEvent extends Chord {
  readonly type: 'key';
  /** What the key types; empty if nothing. */
  readonly text: string;
  /** The other key that sends the same bytes, to try if nothing wants this one. */
  readonly otherwise?: KeyEvent;
}

export interface MouseEvent extends Modifiers {
  readonly type: 'mouse';
  readonly action: 'down' | 'up' | 'drag' | 'move' | 'wheel-up' | 'wheel-down' | 'wheel-left' | 'wheel-right';
  /** 1 left, 2 right, 3 middle; 0 for none. */
  readonly button: number;
  readonly x: number;
  readonly y: number;
}

export interface PasteEvent {
  readonly type: 'paste';
  readonly text: string;
}

/** Input that was past a limit, and dropped. */
export interface RefusedEvent {
  readonly type: 'refused';
  readonly reason: string;
}

export type InputEvent = KeyEvent | MouseEvent | PasteEvent | RefusedEvent;
