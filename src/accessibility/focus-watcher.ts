/** Says where the focus is, and what changes there. */
import type { Description } from '../window/description.js';
import type { WindowNode } from '../window/tree/node.js';
import { Allowance, type InputClock } from './input-clock.js';
import { describe, ownDescription } from './names.js';
import { isDocument } from './reading.js';
import { introduceText, textChange, textStateOf } from './text-changes.js';
import { line, type Utterance } from './utterance.js';
import { changeInWords, differInFiguresOnly, inWords, phrase } from './wording.js';

/** The containers that are said as the focus enters them. */
const LANDMARKS = new Set(['group', 'region', 'tabpanel', 'form', 'toolbar']);

/** A control, as it is said when the focus comes to it. */
export function introduce(description: Description): Utterance {
  const text = textStateOf(description);
  if (text) return introduceText(description, text);
  // The text of these is said by other means.
  const hasLines = isDocument(description) || description.role === 'terminal';
  return line(inWords(hasLines ? { ...description, value: undefined } : description));
}

/** The named containers around a control, from the outside in, but for those that `from` is in too. */
export function containersEntered(node: WindowNode, name: string | undefined, from?: WindowNode): string[] {
  const { parent } = node;
  if (!parent || parent.frame || parent.contains(from)) return [];
  const description = ownDescription(parent);
  const isSaid =
    LANDMARKS.has(description.role) && description.name?.trim() && description.name.trim() !== name;
  return [...containersEntered(parent, name, from), ...(isSaid ? [inWords(description)] : [])];
}

export class FocusWatcher {
  readonly #clock: InputClock;
  readonly #allowance: Allowance;
  #last: { node: WindowNode; description: Description } | undefined;

  constructor(clock: InputClock) {
    this.#clock = clock;
    this.#allowance = new Allowance(clock);
  }

  /** The next update says the focused control in full. */
  forget(): void {
    this.#last = undefined;
  }

  /** `node` is the window that gets the keys now. */
  update(node: WindowNode | undefined): Utterance[] {
    const last = this.#last;
    this.#last = node && { node, description: describe(node) };
    if (!node || !this.#last) return [];
    const { description } = this.#last;
    if (node !== last?.node) {
      const entered = containersEntered(node, description.name, last?.node);
      return [...entered.map(line), introduce(description)];
    }
    const change = this.#change(last.description, description);
    if (change.length === 0 || this.#clock.isFresh) return change;
    const words = ({ name, value, state = [] }: Description): string => phrase(name, value, ...state);
    if (this.#clock.expectsAnswer && description.caret) return change;
    return !differInFiguresOnly(words(last.description), words(description)) && this.#allowance.take()
      ? change
      : [];
  }

  #change(before: Description, after: Description): Utterance[] {
    // The rows that come into view are said by other means. A document's detail is its current link.
    if (isDocument(after)) return after.detail && after.detail !== before.detail ? [line(after.detail)] : [];
    if (after.role === 'terminal') return [];
    const textBefore = textStateOf(before);
    const textAfter = textStateOf(after);
    // One editor may show one document after another, each under its own name.
    if (textAfter && (!textBefore || after.name !== before.name)) return [introduce(after)];
    const { kind, expectsAnswer } = this.#clock;
    // A change long after a cut or a paste is not its work.
    const isStale = !expectsAnswer && (kind === 'cut' || kind === 'paste');
    if (textBefore && textAfter) return textChange(textBefore, textAfter, isStale ? 'other' : kind);
    const words = changeInWords(before, after);
    return words === '' ? [] : [line(words)];
  }
}
