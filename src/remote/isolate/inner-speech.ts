import type { Narrator } from '../../accessibility/narrator.js';
import type { Question, Utterance } from '../../accessibility/utterance.js';
import type { AccessibilityMode } from '../../terminal/encoding.js';
import type { Stage } from '../../window/stage.js';

/** Inside an isolated app's process: follows the desktop's accessibility mode, and sends it what linear mode says. */
export class InnerSpeech {
  #mode: AccessibilityMode | undefined;
  #narrator: Narrator | undefined;
  /** Defined while the narrator is listened to. */
  #stopListening: (() => void) | undefined;

  constructor(
    private readonly stage: Stage,
    private readonly send: (utterances: readonly Utterance[]) => void,
  ) {}

  hear(utterances: readonly Utterance[]): void {
    if (utterances.length > 0) this.send(utterances);
  }

  async setMode(mode: AccessibilityMode): Promise<void> {
    if (mode === this.#mode) return;
    this.#mode = mode;
    const { display, root, input } = this.stage;
    // The desktop needs the picture in every mode.
    display.leader.setAccessibility(mode === 'off' ? 'off' : 'cursor');
    root.invalidate();
    this.#stopListening?.();
    this.#stopListening = undefined;
    if (mode !== 'linear') return;
    const loading = import('../../accessibility/index.js');
    input.holdForStart(loading);
    const { Narrator } = await loading;
    if (this.#mode === 'linear')
      this.#stopListening ??= (this.#narrator ??= new Narrator(this.stage)).join(this);
    root.invalidate();
  }

  /** To be called for each frame. */
  update(): void {
    if (this.#stopListening) this.#narrator?.update();
  }

  answer(question: Question): void {
    this.#narrator?.answer(question, this);
  }
}
