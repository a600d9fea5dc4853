import { inputWindow } from '../../controls/edit/input.js';
import { labelWindow } from '../../controls/label.js';
import { textWindow } from '../../controls/text.js';
import { ellipsize, textWidth } from '../../text/width.js';
import { applicationFrame } from '../../window/frames/application-frame.js';
import type { Handled } from '../../window/handlers.js';
import { get_host } from '../../window/host.js';
import { column, row, set_layout, type LayoutItem } from '../../window/layout/layout.js';
import type { Options } from '../../window/options.js';
import type { ThemeKey } from '../../window/theme.js';
import type { window } from '../../window/window.js';

export const ACCENT = 'frame_accent';
const GOOD = 'syntax_string';
export const BAD = 'syntax_error';

/** With less room than this beside the question, the field goes below it. */
const MIN_FIELD_WIDTH = 12;

export function colored<Window extends window>(wnd: Window, color: ThemeKey): Window {
  get_host(wnd).set_traits({ color, bg_color: 'frame_back', focus_bg_color: 'same' });
  return wnd;
}

/** An input that looks like the text around it, also while its text is wrong. */
export function plainInput(parent: window, options: Options<inputWindow>): inputWindow {
  const input = new inputWindow(parent, options);
  input.set_colors('frame_text', 'frame_back', 'frame_back', 'frame_dim', 'frame_back');
  return input;
}

const oneLine = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** A question below the shell's prompt. When it ends, one line with the answer stays. */
export class promptFrame<Answer> extends applicationFrame {
  readonly question: string;
  #outcome: { answer: Answer } | { error: unknown } | undefined;

  constructor(question: string) {
    super({ inline: true });
    this.question = question;
    this.set_title(oneLine(question));
    this.add_commands([
      { name: 'prompt.cancel', title: 'Cancel', key: 'escape', run: () => this.quit_app() },
    ]);
  }

  /** Shows the question, with a field and a note beside it and more rows below. */
  protected arrange(field: window, note: window | undefined, below: readonly LayoutItem[]): void {
    const mark = colored(new labelWindow(this, { text: '?' }), ACCENT);
    const noteWidth = note ? textWidth(note.get_text()) + 1 : 0;
    const fits = textWidth(this.question) + noteWidth + MIN_FIELD_WIDTH + 3 <= this.width;
    const answer = [{ item: field, size: '1fr' as const }, ...(note ? [note] : [])];
    const head =
      fits && !this.question.includes('\n')
        ? [row([mark, new labelWindow(this, { text: this.question }), ...answer], { gap: 1 })]
        : [
            row([mark, { item: new textWindow(this, { text: this.question }), size: '1fr' }], {
              gap: 1,
            }),
            row(answer, { gap: 1 }),
          ];
    set_layout(this, column([...head, ...below]));
    field.set_accessible_name(oneLine(this.question));
    field.set_focus();
  }

  /** Replaces all that it shows with the one line that stays. */
  #showLastLine(isGood: boolean, text: string): void {
    set_layout(this);
    for (let child = this.next_wnd(); child; child = this.next_wnd()) child.destroy_wnd();
    const mark = get_host(this).terminal.unicode ? (isGood ? '✓' : '×') : isGood ? '*' : 'x';
    const room = this.width - 3;
    const answer = ellipsize(oneLine(text), Math.max(room >> 1, room - textWidth(this.get_text())));
    const question = ellipsize(this.get_text(), room - textWidth(answer));
    const parts = [
      colored(new labelWindow(this, { text: mark }), isGood ? GOOD : BAD),
      new labelWindow(this, { text: question }),
      colored(new labelWindow(this, { text: answer }), isGood ? ACCENT : BAD),
    ];
    set_layout(this, column([row(parts, { gap: 1 })]));
  }

  /** Ends it with an answer, which the line that stays gives as `text`. */
  finish(answer: Answer, text: string): void {
    this.#end({ answer }, text);
  }

  /** Ends it so that `run` rejects. */
  fail(error: unknown): void {
    this.#end({ error }, 'failed');
  }

  #end(outcome: { answer: Answer } | { error: unknown }, text: string): void {
    if (get_host(this).is_destroyed) return;
    this.#outcome = outcome;
    this.#showLastLine('answer' in outcome, text);
    this.destroy_wnd();
  }

  override on_quit(): Handled {
    this.on_interrupt();
    return false;
  }

  override on_interrupt(): void {
    this.#showLastLine(false, 'cancelled');
  }

  /** Resolves to the answer; to undefined if the user cancelled. */
  async run(): Promise<Answer | undefined> {
    await this.run_app();
    if (this.#outcome && 'error' in this.#outcome) throw this.#outcome.error;
    return this.#outcome?.answer;
  }
}
