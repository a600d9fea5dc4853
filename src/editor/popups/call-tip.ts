import type { TextView } from '../../document/text-view.js';

/** What a call tip needs of its editor. */
interface TipOwner {
  readonly view: TextView;
  readonly completion: { cancel(): void };
}

/** The commands that leave a tip open, as the user is still among the arguments. */
const KEEPS_OPEN = /^(Char(Left|Right)(Extend)?|EditToggleOvertype|DeleteBack(NotLine)?)$/;

/** A hint next to the text, such as the arguments of a function. */
export class CallTip {
  tip: { readonly pos: number; readonly text: string } | undefined;
  /** Deleting back to here closes it. */
  start = 0;
  highlight: readonly [from: number, to: number] = [0, 0];
  isAbove = false;
  /** Once it is set, the tip has the colours of `STYLE_CALLTIP`. */
  tabSize: number | undefined;

  constructor(readonly editor: TipOwner) {}

  show(pos: number, text: string): void {
    this.editor.completion.cancel();
    this.tip = { pos, text };
    this.start = this.editor.view.caret;
    this.highlight = [0, 0];
  }

  cancel(): void {
    this.tip = undefined;
    this.editor.view.touch();
  }

  beforeCommand(command: string): void {
    if (!this.tip) return;
    if (
      !KEEPS_OPEN.test(command) ||
      (command.startsWith('DeleteBack') && this.editor.view.caret <= this.start)
    )
      this.cancel();
  }
}
