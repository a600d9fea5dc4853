/** Gives each viewer its accessibility mode, and has the commands that go with the modes. */
import type { LinearEncoding, Narrator } from '../accessibility/index.js';
import type { Question } from '../accessibility/utterance.js';
import type { AccessibilityMode } from '../terminal/encoding.js';
import { Undecided } from '../terminal/undecided.js';
import type { Viewer } from '../terminal/viewer.js';
import type { Shell } from '../window/desktop-api.js';
import type { Stage } from '../window/stage.js';
import { accessibilityIn } from './config/accessibility.js';

export class ScreenReaders {
  readonly #stage: Stage<Shell>;
  /** What win.ini says, which holds for a viewer whose environment says nothing. */
  #configured: AccessibilityMode;
  #narrator: Narrator | undefined;
  readonly #encodings = new WeakMap<Viewer, LinearEncoding>();

  constructor(stage: Stage<Shell>, configured: AccessibilityMode) {
    this.#stage = stage;
    this.#configured = configured;
  }

  /** Sets the mode of a viewer whose terminal is about to be taken over. */
  welcome(viewer: Viewer): void {
    const { mode = this.#configured, problem } = accessibilityIn(viewer.terminal.env);
    if (problem) this.#stage.painter.beforePaint(() => this.#stage.shell.toast(problem, 10));
    this.#setMode(viewer, mode);
  }

  /** Takes up a change in win.ini. */
  configure(mode: AccessibilityMode): void {
    if (mode === this.#configured) return;
    this.#configured = mode;
    for (const viewer of this.#stage.display.viewers)
      if (!accessibilityIn(viewer.terminal.env).mode) this.#setMode(viewer, mode);
  }

  /** The mode of the viewer whose input is being handled. */
  get mode(): AccessibilityMode {
    return this.#stage.display.asker?.accessibility ?? 'off';
  }

  /** Turns a mode on or off, for the viewer whose input is being handled. */
  toggle(mode: AccessibilityMode): void {
    const { asker } = this.#stage.display;
    if (asker) this.#setMode(asker, asker.accessibility === mode ? 'off' : mode);
  }

  /** Only the viewer that asked hears the answer. */
  answer(question: Question): void {
    const { asker } = this.#stage.display;
    const encoding = asker && this.#encodings.get(asker);
    if (encoding) this.#narrator?.answer(question, encoding);
  }

  #setMode(viewer: Viewer, mode: AccessibilityMode): void {
    if (mode === viewer.accessibility) return;
    this.#encodings.delete(viewer);
    // While the code of linear mode loads, the terminal is left alone and the keys wait.
    const standIn = mode === 'linear' ? new Undecided(viewer, () => {}) : undefined;
    viewer.setAccessibility(mode, standIn);
    if (standIn) this.#stage.input.holdForStart(this.#startSpeaking(viewer, standIn));
    // Charts, spinners and the clock look different while any viewer has a mode.
    this.#stage.root.invalidate();
  }

  async #startSpeaking(viewer: Viewer, standIn: Undecided): Promise<void> {
    const { LinearEncoding, Narrator } = await import('../accessibility/index.js');
    if (viewer.accessibility !== 'linear' || this.#stage.closed) return;
    const encoding = new LinearEncoding(viewer, (this.#narrator ??= new Narrator(this.#stage)));
    this.#encodings.set(viewer, encoding);
    viewer.setAccessibility('linear', encoding);
    encoding.print(standIn.printed);
    this.#stage.root.invalidate();
  }
}
