import type { WindowNode } from '../../window/node.js';
import { runInScope } from '../../window/scope.js';
import { SC_IDLESTYLING_AFTERVISIBLE } from '../constants/all.js';
import type { Core } from '../core.js';

/** Lexing holds up a frame, or the next key, for no longer than this. */
const SLICE_MS = 2;
/** Text beyond this position stays plain: lexing up to it would take minutes, and as much memory again. */
const COLOURED_LENGTH = 16 * 2 ** 20;

/** Has the lines in sight styled: at once if that is quick, and else between frames. */
export class Colouring {
  #wanted = 0;
  #timer: NodeJS.Immediate | undefined;

  constructor(
    private readonly core: Core,
    private readonly node: WindowNode,
  ) {}

  reach(line: number): void {
    const { markup, notifier, text, settings } = this.core;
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
    const { lexing } = this.core.markup;
    this.#timer = undefined;
    if (this.node.destroyed || !lexing.grammar || lexing.isDoneThrough(this.#wanted)) return;
    const step = (): void => {
      this.core.markup.lexing.styleThrough(this.#wanted, performance.now() + SLICE_MS);
      this.#schedule();
    };
    this.#timer = runInScope(this.node.scope, () => setImmediate(step));
  }
}
