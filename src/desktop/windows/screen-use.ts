import { DEFAULT_COLOR } from '../../render/color.js';
import type { InputEvent, KeyEvent } from '../../terminal/events.js';
import { fullScreen } from '../../terminal/full-screen.js';
import { Inline, type InlineContent } from '../../terminal/inline.js';
import { keys } from '../../terminal/keys.js';
import { Undecided } from '../../terminal/undecided.js';
import type { Viewer } from '../../terminal/viewer.js';
import { frameOf, type FrameState } from '../../window/activation/frame-state.js';
import { windowOf } from '../../window/window.js';
import type { Stage } from '../../window/stage.js';
import { frameWindowOf } from '../../window/frames/parent-frame.js';
import { AppChrome, WHOLE, type ChromeHost } from './chrome.js';
import { InlineChrome, type InlinePlacer } from './inline-chrome.js';

/** What was typed behind the key that closed the last inline frame, by terminal. The next inline frame gets it. */
const typedAhead = new WeakMap<object, InputEvent[]>();

export interface ScreenUseHost extends ChromeHost {
  readonly stage: Stage;
  readonly isLocked: boolean;
  /** Ends everything at once, for Ctrl+C. */
  interrupt(): void;
  /** The app has begun to be drawn below the shell's prompt, or has stopped. */
  inlineChanged(): void;
}

/**
 * How an app that runs alone uses its terminal: not at all until it has something to show, below the prompt
 * while all its frames are inline, and else the whole screen. Inline, the screen of cells still has the
 * terminal's size, so that menus and dialogs have room. Only the rows that are in use are shown.
 */
export class ScreenUse implements InlinePlacer, InlineContent {
  rows = 0;
  readonly #host: ScreenUseHost;
  readonly #viewer: Viewer;
  /** Undefined while the whole screen is used. */
  #encoding: Undecided | Inline | undefined;
  /** From top to bottom. */
  #inlineFrames: InlineChrome[] = [];
  #otherFrames = 0;
  #isPaintingLastPicture = false;

  /** Must be made before the display is opened. */
  constructor(host: ScreenUseHost) {
    this.#host = host;
    this.#viewer = host.stage.display.leader;
    this.#viewer.setEncoding((viewer) => (this.#encoding = new Undecided(viewer, () => this.#choose())));
  }

  get isInline(): boolean {
    return this.#inline !== undefined;
  }

  /** It does not name the class `Inline`, which would load the code of that for every program. */
  get #inline(): Inline | undefined {
    return this.#encoding instanceof Undecided ? undefined : this.#encoding;
  }

  /** Gives a new application frame its chrome. */
  add(frame: FrameState): AppChrome {
    const { node, inline } = frame;
    if (!inline) {
      this.#otherFrames++;
      node.onDestroy(() => this.#otherFrames--);
      this.#choose();
      return new AppChrome(frame, this.#host);
    }
    const chrome = new InlineChrome(frame, this.#host, this);
    this.#inlineFrames.push(chrome);
    node.onDestroy(() => (this.#inlineFrames = this.#inlineFrames.filter((other) => other !== chrome)));
    // These are called when a window on the desktop comes, goes or moves, or a frame's content changes size.
    this.#host.stage.root.face.on_arrange = () => this.#arrange();
    node.face.on_arrange ??= () => {};
    this.#choose();
    if (this.isInline && inline.rows !== undefined)
      node.place(0, 0, node.width, Math.min(node.height, inline.rows));
    this.arrangeSoon();
    return chrome;
  }

  #choose(): void {
    const { root } = this.#host.stage;
    const isAllInline = this.#inlineFrames.length > 0 && this.#otherFrames === 0 && !this.#host.isLocked;
    if (isAllInline) return this.#goInline();
    const hasContent = this.#otherFrames > 0 || root.children.some((child) => child.shown);
    if (!this.#encoding || !hasContent) return;
    const wasInline = this.isInline;
    this.#encoding = undefined;
    this.#viewer.setEncoding(fullScreen);
    if (wasInline) {
      root.setTraits({ bg_color: 'desktop_back' });
      for (const chrome of this.#inlineFrames) chrome.snap(WHOLE);
      this.#host.inlineChanged();
    }
    root.invalidate();
  }

  #goInline(): void {
    if (this.isInline) return;
    const { root, input } = this.#host.stage;
    const printed = this.#encoding instanceof Undecided ? this.#encoding.printed : '';
    this.#viewer.setEncoding((viewer) => (this.#encoding = new Inline(viewer, this)));
    this.#encoding?.print(printed);
    root.setTraits({ bg_color: DEFAULT_COLOR });
    this.#host.inlineChanged();
    root.invalidate();
    const events = typedAhead.get(this.#terminalKey) ?? [];
    typedAhead.delete(this.#terminalKey);
    // Not at once, as the frame is still being built.
    if (events.length > 0)
      this.#host.stage.painter.beforePaint(() => queueMicrotask(() => input.push(events)));
  }

  /** A program gets a new `Tty` for each screen that it opens. */
  get #terminalKey(): object {
    const { terminal } = this.#viewer;
    return terminal.isProcessTerminal ? process : terminal;
  }

  arrangeSoon(): void {
    this.#host.stage.root.arrangeSoon();
  }

  /** Stacks the frames, draws dialogs and toasts up to them, and counts the rows. */
  #arrange(): void {
    this.#choose();
    if (!this.isInline) return;
    const { root } = this.#host.stage;
    const frames = this.#inlineFrames.filter(({ frame }) => frame.node.shown);
    const wanted = frames.map((chrome) => chrome.wantedRows(root.width));
    let bottom = 0;
    frames.forEach(({ frame: { node } }, index) => {
      // Each frame below this one keeps a row.
      const room = Math.max(1, root.height - bottom - (frames.length - 1 - index));
      const height = Math.min(wanted[index] ?? 1, room);
      const isPlaced =
        node.x === 0 && node.y === bottom && node.width === root.width && node.height === height;
      if (!isPlaced) void node.call(() => windowOf(node).move(0, bottom, root.width, height));
      bottom += height;
    });
    const floating = root.children.filter((node) => node.shown && node.height > 0 && !frameOf(node)?.inline);
    for (const node of floating) {
      if (node.frame && node.y + node.height > bottom)
        node.place(node.x, Math.max(0, (bottom - node.height) >> 1), node.width, node.height);
    }
    for (const node of floating.sort((one, other) => one.y - other.y)) {
      if (node.y > bottom) node.place(node.x, bottom, node.width, node.height);
      bottom = Math.max(bottom, node.y + node.height);
    }
    this.rows = bottom;
  }

  /** Paints the frames as they are to stay: with no menu, dialog or toast over them. */
  #paintLastPicture(frames: readonly InlineChrome[]): void {
    const { keyboard, painter, root } = this.#host.stage;
    keyboard.dismissGrabs();
    const hidden = root.children.filter((node) => node.shown && !frameOf(node)?.inline);
    for (const node of hidden) node.shown = false;
    this.#inlineFrames = [...frames, ...this.#inlineFrames.filter((other) => !frames.includes(other))];
    this.arrangeSoon();
    root.invalidate();
    painter.flush();
    for (const node of hidden) node.shown = !node.destroyed;
    root.invalidate();
  }

  #lastingRows(frames: readonly InlineChrome[]): number {
    const lasting = frames.filter(
      ({ frame }) => frame.started && frame.node.shown && !frame.inline?.clearsOnExit,
    );
    if (lasting.length > 0) this.#paintLastPicture(lasting);
    return lasting.reduce((rows, { frame }) => rows + frame.node.height, 0);
  }

  frameClosing(chrome: InlineChrome): void {
    const encoding = this.#inline;
    const { input, closed } = this.#host.stage;
    if (!encoding || this.#isPaintingLastPicture || closed) return;
    this.#isPaintingLastPicture = true;
    encoding.keep(this.#lastingRows([chrome]));
    this.#isPaintingLastPicture = false;
    this.rows = 0;
    this.#inlineFrames = this.#inlineFrames.filter((other) => other !== chrome);
    if (this.#inlineFrames.length === 0) typedAhead.set(this.#terminalKey, input.takeUnrouted());
  }

  finish(): number {
    return this.#lastingRows(this.#inlineFrames);
  }

  /** Ctrl+C and Ctrl+Z do what they do at a shell, unless the app has a use for them. Gives whether the key was taken. */
  takeKey(event: KeyEvent): boolean {
    const { key, ctrl, alt, shift } = event;
    if (!this.#encoding || !ctrl || alt || shift || (key !== keys.KEY_C && key !== keys.KEY_Z)) return false;
    const { active, focused } = this.#host.stage.activation;
    if (focused?.wantsKeys('all') || active?.commands.withKey(event)) return false;
    if (key === keys.KEY_Z) this.#viewer.terminal.suspend();
    else {
      for (const { frame } of this.#inlineFrames)
        void frame.node.call(() => frameWindowOf(frame).get_app_frame()?.on_interrupt());
      // Linear mode has no last picture, and says only what was painted before the end.
      if (this.#viewer.accessibility === 'linear') this.#paintLastPicture(this.#inlineFrames);
      this.#host.interrupt();
    }
    return true;
  }
}
