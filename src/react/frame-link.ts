/** What hooks know of the frame that their component is in: the app's, or a dialog's. */
import {
  get_host,
  ID_CLOSE,
  ID_TITLEBAR,
  keys,
  type applicationFrame,
  type parentFrame,
  type Text,
} from '../index.js';
import { React } from './packages.js';
import { handle } from './reconciler.js';

/** Hears a key by its name. True keeps the key from the control that has the focus. */
export type KeyHandler = (key: string) => unknown;

const NAMED_KEY =
  /^KEY_(UP|DOWN|LEFT|RIGHT|HOME|END|PAGE\w+|ENTER|ESCAPE|TAB|BACKSPACE|DELETE|INSERT|SPACE|F\d+)$/;
/** These are heard as keys. All others are heard as the characters that they type, unless Ctrl or Alt is held. */
const KEY_NAMES = new Map<number, string>(
  Object.entries(keys)
    .filter(([name]) => NAMED_KEY.test(name))
    .map(([name, code]) => [code, name.slice('KEY_'.length).toLowerCase()]),
);

export class FrameLink {
  /** A dialog's is made at the end of the commit that mounts it, before any effect runs. */
  frame: parentFrame | undefined;
  readonly keyHandlers = new Set<KeyHandler>();
  /** Whether a handler took the latest key. */
  #wasTaken = false;

  /** `app` is the frame of the app that it belongs to, and `quit` ends that. */
  constructor(
    readonly app: applicationFrame,
    readonly quit: (result?: unknown) => void,
  ) {}

  /** Takes a new frame, and gives it a title bar if it has a title. */
  connect(frame: parentFrame, title: Text | undefined): void {
    this.frame = frame;
    if (title !== undefined) frame.dress(title);
    parkFocus(frame);
    const preview = frame.on_child_key.bind(frame);
    frame.on_key = (...chord) => this.#hearKey(...chord);
    frame.on_child_key = (child, ...chord) => this.#hearKey(...chord) || preview(child, ...chord);
    frame.on_char = (char) => this.#hearCharacter(char);
    frame.on_child_char = (_child, char) => this.#hearCharacter(char);
  }

  #hearKey(key: number, ctrl: boolean, alt: boolean, shift: boolean): boolean {
    const name = KEY_NAMES.get(key) ?? String.fromCodePoint(key).toLowerCase();
    const held = `${ctrl ? 'ctrl+' : ''}${alt ? 'alt+' : ''}${shift ? 'shift+' : ''}`;
    this.#wasTaken = (ctrl || alt || KEY_NAMES.has(key)) && this.#tell(held + name);
    return this.#wasTaken;
  }

  #hearCharacter(char: string): boolean {
    // Space, Enter and Tab come as a key and then as a character.
    return char <= ' ' ? this.#wasTaken : this.#tell(char);
  }

  #tell(name: string): boolean {
    if (this.keyHandlers.size === 0) return false;
    return handle(() => [...this.keyHandlers].some((handler) => handler(name) === true));
  }
}

/** Gives the focus to the frame itself, so that keys are heard though no control can take them. */
function parkFocus(frame: parentFrame): void {
  frame.set_want_focus(true);
  frame.set_focus_wnd(frame);
}

/** If no control of a frame has the focus, gives it to the first that can have it. */
export function settleFocus(frame: parentFrame): void {
  const focused = frame.get_focus();
  let isSettled = focused !== undefined && focused !== frame;
  for (let child = frame.next_wnd(); child && !isSettled; child = frame.next_wnd(child)) {
    const isDressing = child.get_id() === ID_CLOSE || child.get_id() === ID_TITLEBAR;
    isSettled = !isDressing && (child.set_focus() || get_host(child).focus_first());
  }
  if (isSettled) frame.set_want_focus(false);
  else parkFocus(frame);
}

export const FrameContext = React.createContext<FrameLink | undefined>(undefined);

export function useFrameLink(): FrameLink {
  const link = React.useContext(FrameContext);
  if (!link) throw new Error("wintui's hooks and dialogs work only inside what `render` shows");
  return link;
}
