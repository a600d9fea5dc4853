/** One thing that linear mode says. */
export type Utterance =
  /** A line of its own. */
  | { kind: 'line'; text: string }
  /** A line that ends with a text whose caret is at its end, so that typing goes on in it as at a prompt. */
  | { kind: 'prompt'; label: string; text: string }
  | { kind: 'typed'; text: string }
  /** What Backspace took away. */
  | { kind: 'erased'; text: string }
  /** A line of a program in a terminal window. Until it has ended, the next one is the same line, changed. */
  | { kind: 'program'; text: string; ended: boolean };

export const line = (text: string): Utterance => ({ kind: 'line', text });

/** What the user can ask to hear. */
export type Question = 'whereAmI' | 'readWindow' | 'listKeys';
