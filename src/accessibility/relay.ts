/** An app in a process of its own is narrated in that process. Its frame on the desktop only passes the words on. */
import type { WindowNode } from '../window/tree/node.js';
import type { Question, Utterance } from './utterance.js';

export interface Relay {
  /** False while the app does not respond. Its frame is then narrated as any other. */
  readonly isLive: boolean;
  /** What the app has said, for the narrator to take. */
  readonly said: Utterance[];
  ask(question: Question): void;
}

/** By the node of the frame. */
export const relays = new WeakMap<WindowNode, Relay>();
