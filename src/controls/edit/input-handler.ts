import { copy, cut, paste } from '../../document/clipboard.js';
import {
  deleteBack,
  deleteForward,
  deleteTo,
  newLine,
  undoOrRedo,
  typeText,
} from '../../document/editing.js';
import * as motions from '../../document/motions.js';
import {
  move,
  moveByPage,
  moveToEdge,
  moveVertically,
  selectAll,
  type Extend,
} from '../../document/movement.js';
import type { TextView } from '../../document/text-view.js';
import { chordName, type Chord, type Modifiers } from '../../terminal/keys.js';
import { MouseSelection, unitOfClicks } from './mouse-selection.js';

/** Turns the user's input into work on a view. Positions are cells of the window. */
export interface InputHandler {
  /** Whether `key` is to be asked also about keys that type, such as a plain letter. */
  readonly bindsTypingKeys?: boolean;
  /** Says whether it used the key. */
  key(chord: Chord): boolean;
  type(text: string): void;
  paste(text: string): void;
  press(x: number, y: number, count: number, held: Modifiers): void;
  drag(x: number, y: number, held: Modifiers): boolean;
  release(): void;
  /** The right button. Says whether it did anything. */
  askMenu?(x: number, y: number): boolean;
  focus?(on: boolean): void;
  /** Whether Tab, or Shift+Tab, is for the text, and does not move the focus. */
  wantsTab?(shift: boolean): boolean;
}

/** Gives false if it had nothing to do, so that the key may mean something else. */
type Action = (view: TextView) => boolean | void;

/** By the key's name, as menus show it. */
export type Keymap = Readonly<Record<string, Action>>;

/** A movement key, and the same with Shift. */
function moves(key: string, go: (view: TextView, extend: Extend) => void): Keymap {
  const shifted = key.startsWith('Ctrl+') ? key.replace('+', '+Shift+') : `Shift+${key}`;
  return { [key]: (view) => go(view, 'none'), [shifted]: (view) => go(view, 'stream') };
}

function along(key: string, motion: motions.Motion): Keymap {
  return moves(key, (view, extend) => move(view, motion, extend));
}

function withSelection(action: Action): Action {
  return (view) => !view.selection.isEmpty && action(view);
}

function deletes(motion: motions.Motion): Action {
  return (view) => (view.selection.isEmpty ? deleteTo(view, motion) : deleteForward(view));
}

const backspace: Action = (view) => view.gesture('backspace', () => deleteBack(view));

/** The keys that all text has. */
const COMMON_KEYS: Keymap = {
  ...along('Left', motions.charLeft),
  ...along('Right', motions.charRight),
  ...along('Ctrl+Left', motions.wordLeft),
  ...along('Ctrl+Right', motions.wordRight),
  ...along('Home', motions.lineStart),
  ...along('End', motions.lineEnd),
  ...moves('Ctrl+Home', (view, extend) => moveToEdge(view, -1, extend)),
  ...moves('Ctrl+End', (view, extend) => moveToEdge(view, 1, extend)),
  Backspace: backspace,
  'Shift+Backspace': backspace,
  Del: (view) => view.gesture('delete', () => deleteForward(view)),
  'Ctrl+Backspace': deletes(motions.wordLeft),
  'Alt+Backspace': deletes(motions.wordLeft),
  'Ctrl+Del': deletes(motions.wordRight),
  'Ctrl+A': selectAll,
  'Ctrl+C': withSelection(copy),
  'Ctrl+Ins': withSelection(copy),
  'Ctrl+X': withSelection(cut),
  'Shift+Del': withSelection(cut),
  'Ctrl+V': (view) => paste(view),
  'Shift+Ins': (view) => paste(view),
  'Ctrl+Z': (view) => undoOrRedo(view, 'undo'),
  'Ctrl+Y': (view) => undoOrRedo(view, 'redo'),
  'Ctrl+Shift+Z': (view) => undoOrRedo(view, 'redo'),
};

/** With no text they are left to the frame. */
function withText(action: Action): Action {
  return (view) => view.doc.text.length > 0 && action(view);
}

/** The editing keys of a shell's prompt. */
const SHELL_KEYS: Keymap = {
  'Ctrl+W': withText(deletes(motions.wordLeft)),
  'Ctrl+U': withText(deletes(motions.lineStart)),
};

/** The keys of one line of text. */
export const LINE_KEYS: Keymap = { ...COMMON_KEYS, ...SHELL_KEYS };

const enter: Action = (view) => view.gesture('type', () => newLine(view));

/** The keys of many lines. */
export const PAGE_KEYS: Keymap = {
  ...LINE_KEYS,
  ...moves('Up', (view, extend) => moveVertically(view, -1, extend)),
  ...moves('Down', (view, extend) => moveVertically(view, 1, extend)),
  ...moves('PgUp', (view, extend) => moveByPage(view, -1, extend)),
  ...moves('PgDn', (view, extend) => moveByPage(view, 1, extend)),
  'Ctrl+Up': ({ viewport }) => viewport.scrollBy(-1),
  'Ctrl+Down': ({ viewport }) => viewport.scrollBy(1),
  'Ctrl+PgUp': ({ viewport }) => viewport.scrollBy(-Math.max(1, viewport.height - 1)),
  'Ctrl+PgDn': ({ viewport }) => viewport.scrollBy(Math.max(1, viewport.height - 1)),
  Enter: enter,
  'Shift+Enter': enter,
};

/** Left to the frame where the caret has no row to go to. */
function withRowTo(direction: -1 | 1, key: string): Keymap {
  const action: Action = (view) =>
    view.viewport.neighbour(view.viewport.rowAt(view.caret), direction) !== undefined &&
    PAGE_KEYS[key]?.(view);
  return { [key]: action };
}

/** The keys of a prompt, apart from the Enter that submits it. An app may want Up for its history, and PgUp for its transcript. */
export const PROMPT_KEYS: Keymap = {
  ...PAGE_KEYS,
  ...withRowTo(-1, 'Up'),
  ...withRowTo(1, 'Down'),
  PgUp: () => false,
  PgDn: () => false,
  'Alt+Enter': enter,
  'Ctrl+Enter': enter,
  'Ctrl+J': enter,
};

/** The keys and the mouse of WIN's text controls. */
export class PlainInputHandler implements InputHandler {
  readonly #view: TextView;
  readonly #mouse: MouseSelection;

  constructor(
    view: TextView,
    public keymap: Keymap,
  ) {
    this.#view = view;
    this.#mouse = new MouseSelection(view);
  }

  key(chord: Chord): boolean {
    const view = this.#view;
    const { version } = view.doc;
    const action = this.keymap[chordName(chord)];
    if (!action || action(view) === false) return false;
    if (view.doc.version === version) view.endGesture();
    return true;
  }

  type(text: string): void {
    this.#view.gesture('type', () => typeText(this.#view, text));
  }

  paste(text: string): void {
    paste(this.#view, text);
  }

  press(x: number, y: number, count: number, held: Modifiers): void {
    this.#mouse.press(x, y, unitOfClicks(count), held);
  }

  drag(x: number, y: number): boolean {
    return this.#mouse.drag(x, y);
  }

  release(): void {
    this.#mouse.release();
  }
}
