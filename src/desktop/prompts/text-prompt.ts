import type { AsyncValidator } from '../../controls/edit/validation.js';
import { labelWindow } from '../../controls/label.js';
import { BAD, colored, plainInput, promptFrame } from './prompt-frame.js';

/** What `prompt.ask` and `prompt.password` take. */
export interface AskOptions {
  /** The text that it starts with. */
  text?: string | undefined;
  /** A hint that shows while it is empty. */
  banner?: string | undefined;
  /** As in `inputWindow`. Enter shows its reason, until the text is right. */
  validator?: AsyncValidator | undefined;
}

interface Reading<Answer> extends AskOptions {
  isSecret?: boolean;
  /** What the text means, and how the line that stays shows that. */
  read(text: string): { answer: Answer; shown: string };
}

/** A question that is answered with a line of text. */
export class textPrompt<Answer> extends promptFrame<Answer> {
  constructor(question: string, { text, banner, validator, isSecret, read }: Reading<Answer>) {
    super(question);
    const input = plainInput(this, { text, banner, validator, show_problem: false });
    const reason = colored(new labelWindow(this), BAD);
    if (isSecret) input.set_mask_char('*');
    reason.show(false);
    this.arrange(input, undefined, [reason]);

    const submit = async (): Promise<void> => {
      const problem = await this.hold_input(input.check_text());
      if (problem === undefined) {
        const { answer, shown } = read(input.get_text());
        return this.finish(answer, shown);
      }
      reason.set_text(`  ${problem}`);
      reason.show(true);
    };
    input.on('input_enter', submit);
    input.on('input_edit', () => reason.show(false));
  }
}
