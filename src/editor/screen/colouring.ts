import type { Notifier } from '../notify/notifier.js';
import type { Markup } from '../markup/markup.js';
import type { Settings } from '../display/settings.js';
import type { TextStore } from '../../document/text-store.js';
import type { Host } from '../../window/host.js';
import { SC_IDLESTYLING_AFTERVISIBLE } from '../constants/all.js';

/** What `Colouring` needs of its editor. */
interface Lexed {
  readonly text: TextStore;
  readonly settings: Settings;
  readonly markup: Markup;
  readonly notifier: Notifier;
}

/** Lexing holds up a frame, or the next key, for no longer than this. */
const SLICE_MS = 2;
/** Text beyond this position stays plain: lexing up to it would take minutes, and as much memory again. */
const COLOURED_LENGTH = 16 * 2 ** 20;

/** Has the lines in sight styled: at once if that is quick, and else between frames. */
export class Colouring {
  #wanted = 0;
  #timer: NodeJS.Immediate | undefined;

  constructor(
    private readonly editor: Lexed,
    private readonly host: Host,
  ) {}

  reach(line: number): void {
    const { markup, notifier, text, settings } = this.editor;
    const { lexing } = markup;
    if (!lexing.grammar) {
      if (!notifier.wants('STYLENEEDED')) return;
      lexing.styleThrough(line);
      return notifier.flush();
    }
    if (text.lineStart(line) > COLOURED_LENGTH) return;
    // The next line settles whether this one heads a fold.
    this.#wanted =
      settings.idleStyling >= SC_IDLESTYLING_AFTERVISIBLE
        ? text.lineOf(text.clamp(COLOURED_LENGTH))
        : line + 1;
    if (this.#timer) return;
    if (lexing.isLoaded) lexing.styleThrough(line + 1, performance.now() + SLICE_MS);
    this.#schedule();
  }

  #schedule(): void {
    const { lexing } = this.editor.markup;
    this.#timer = undefined;
    if (this.host.is_destroyed || !lexing.grammar || lexing.isDoneThrough(this.#wanted)) return;
    const step = (): void => {
      this.editor.markup.lexing.styleThrough(this.#wanted, performance.now() + SLICE_MS);
      this.#schedule();
    };
    this.host.run(() => void (this.#timer = setImmediate(step)));
  }
}
