import type { Desktop } from '../desktop-api.js';
import type { Handled } from '../handlers.js';
import { NODE } from '../tree/node.js';
import { idOf, startWith, type Options } from '../options.js';
import { STAGE, type Optional } from '../window.js';
import type { InlineWish, WindowState } from '../activation/frame-state.js';
import { FRAME, parentFrame } from './parent-frame.js';

/** The running program that an application frame belongs to. */
export interface Program {
  readonly name: string;
  readonly path: string;
  readonly desktop: Desktop;
  /** Each is told when a frame of the program is made, has been built, and is gone. */
  frameMade(frame: applicationFrame): void;
  frameStarted(frame: applicationFrame): void;
  frameGone(frame: applicationFrame): void;
}

let findProgram: () => Program = () => {
  throw new Error('There is no desktop');
};

/** Lets the desktop say which program is running, or start one. */
export function setProgramFinder(finder: () => Program): void {
  findProgram = finder;
}

const openQuestions = new WeakMap<applicationFrame, Promise<boolean>>();

/** Gives whether `on_quit` agrees. A frame that is still being asked is not asked again. */
export function askToQuit(frame: applicationFrame): boolean | Promise<boolean> {
  if (frame[NODE].destroyed) return true;
  const open = openQuestions.get(frame);
  if (open) return open;
  const veto = frame[NODE].ask(() => frame.on_quit());
  if (!(veto instanceof Promise)) return !veto;
  const answer = veto.then((isVetoed) => (openQuestions.delete(frame), !isVetoed));
  openQuestions.set(frame, answer);
  return answer;
}

/** What only `create_app_frame` and the constructor can set. */
export interface AppFrameOptions {
  /**
   * Puts it below the shell's prompt, and not over the whole screen: as high as its layout asks, or this
   * many rows. On the desktop it is an ordinary window.
   */
  inline?: boolean | number | undefined;
  /** Erases an inline frame when it ends. By default its last picture stays. */
  clear_on_exit?: boolean | undefined;
  /** False turns the inspector (F12) off while the app runs alone. */
  inspector?: boolean | undefined;
}

function inlineWish({ inline, clear_on_exit }: AppFrameOptions): InlineWish | undefined {
  if (inline == null || inline === false) return undefined;
  if (inline !== true && !(Number.isInteger(inline) && inline > 0))
    throw new TypeError(`inline must be true or a number of rows above 0, not ${String(inline)}`);
  return { rows: inline === true ? undefined : inline, clearsOnExit: Boolean(clear_on_exit) };
}

/** An app's main window. It starts by filling the work area. Make it with `create_app_frame`, or extend it. */
export class applicationFrame extends parentFrame {
  readonly #program: Program;

  /** In a program run with plain `node`, the first one starts a desktop for that program alone. */
  constructor(options?: AppFrameOptions & Options<applicationFrame>);
  constructor(id?: Optional);
  constructor(idOrOptions?: Optional | (AppFrameOptions & Options<applicationFrame>)) {
    const { inline, clear_on_exit, inspector, ...options } =
      (typeof idOrOptions === 'object' && idOrOptions) || {};
    const wish = inlineWish({ inline, clear_on_exit });
    const program = findProgram();
    super(program.desktop, idOf(idOrOptions), ...program.desktop.get_work_area().unpack());
    this.#program = program;
    this[NODE].text = program.name;
    this[NODE].onDestroy(() => program.frameGone(this));
    this[FRAME].inline = wish;
    this[FRAME].allowsInspector = inspector ?? true;
    program.frameMade(this);
    if (Object.keys(options).length > 0) startWith(this, options);
  }

  /** Calls `on_create`, shows the app, and settles when it has ended. An error in `on_create` rejects it. */
  async run_app(): Promise<void> {
    const node = this[NODE];
    try {
      let created = this.on_create();
      if (created instanceof Promise) {
        this[STAGE].input.holdFor(created);
        created = await created;
      }
      if (created === false || node.destroyed) return;
      const ended = this.run_modal();
      this.#program.frameStarted(this);
      await ended;
    } finally {
      node.destroy();
    }
  }

  /** Asks `on_quit`, then ends the app. Gives whether it ended; as a promise if `on_quit` gave one. */
  quit_app(): boolean | Promise<boolean> {
    const finish = (agrees: boolean): boolean => {
      if (agrees) this[NODE].destroy();
      return agrees;
    };
    const answer = askToQuit(this);
    return answer instanceof Promise ? answer.then(finish) : finish(answer);
  }

  /** Whether it fills the work area, is a window among others, or is put away on the task bar. */
  get_window_state(): WindowState {
    return this[FRAME].chrome?.state ?? 'maximized';
  }

  /** Maximises, restores or minimises it. `move` also makes it a window, at a place of the app's choosing. */
  set_window_state(state: WindowState): void {
    const { chrome } = this[FRAME];
    if (!['maximized', 'normal', 'minimized'].includes(state)) {
      throw new TypeError(`"${state}" is not a window state: use maximized, normal or minimized`);
    }
    if (chrome) chrome.state = state;
  }

  override move(x?: Optional, y?: Optional, width?: Optional, height?: Optional, z?: Optional): void {
    const before = this.get_wnd_rect();
    super.move(x, y, width, height, z);
    if (this.get_wnd_rect().equals(before)) return;
    const stage = this[STAGE];
    stage.painter.beforePaint(() => this[FRAME].chrome?.keepInReach());
    stage.broadcast('frame_move', [this]);
  }

  /** The path of the app's file. */
  get_app_path(): string {
    return this.#program.path;
  }

  /** Build it here. False ends the app. */
  on_create(): Handled {
    return true;
  }

  /** The app is about to end. True keeps it running. Clean up after `run_app`: another app may still stop a quit. */
  on_quit(): Handled {
    return false;
  }

  /** Ctrl+C is about to end an inline app. It cannot be stopped, but the picture that stays can be changed. */
  on_interrupt(): void {}

  /** The app's code has thrown an error that nothing caught. True says that it is dealt with; else it is logged and shown. */
  on_error(_error: unknown): boolean | void {
    return false;
  }

  /** Calls `quit_app`. The close button leads here. */
  override on_frame_close(): Handled {
    void this.quit_app();
    return true;
  }

  /** Fits it to the new work area. Lay out its children in `on_move`. */
  override on_resize(): Handled {
    this[FRAME].chrome?.refit();
    return true;
  }
}
