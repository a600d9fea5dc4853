import type { editWindow } from '../../controls/edit/edit.js';
import { TEXT, type TextParts } from '../../controls/edit/text-control.js';
import { get_host, type Host } from '../../window/host.js';
import * as sci from '../constants/all.js';
import { Hover } from './hover.js';
import { EditorInput, type Operated } from './input.js';
import { EditorLook, type Shown } from './look.js';

/** The blinking shapes of DECSCUSR. The steady one is the next number. */
const CURSOR = { usual: 0, block: 1, underline: 3, bar: 5 };

/** Ties an editor to its `editWindow`, whose look and keys it takes over. */
export class Attachment {
  readonly #host: Host;
  readonly #parts: TextParts;
  readonly #hover: Hover;
  readonly #restyle = (): void => this.#apply();

  constructor(
    private readonly editor: Shown & Operated,
    private readonly window: editWindow,
    onDestroy: () => void,
  ) {
    this.#host = get_host(window);
    this.#parts = window[TEXT];
    this.#hover = new Hover(editor, window);
    this.#parts.screen.look = new EditorLook(editor, window, this.#hover);
    this.#parts.input = new EditorInput(editor, window, this.#hover);
    this.#parts.usePageColors();
    this.#host.add_cleanup(onDestroy);
    editor.view.redraw();
  }

  get hasFocus(): boolean {
    return this.#host.has_focus;
  }

  focus(): void {
    this.window.set_focus();
  }

  /** Runs `action`, and then has the window send its own notifications. */
  run<Result>(action: () => Result): Result {
    return this.#parts.run(action);
  }

  textReplaced(): void {
    this.#parts.screen.forgetWidths();
  }

  /** Does now what waits for the next frame, so that sizes can be read. */
  settle(): void {
    this.editor.gutter.measure();
    this.#parts.screen.sync();
  }

  restyled(): void {
    this.#host.before_paint(this.#restyle);
  }

  #apply(): void {
    if (this.#host.is_destroyed) return;
    const { hasHorizontalBar, hasVerticalBar } = this.editor.settings;
    const withVertical = hasHorizontalBar ? 'both' : 'vertical';
    const withoutVertical = hasHorizontalBar ? 'horizontal' : 'none';
    this.#host.set_traits({
      scroll_bars: hasVerticalBar ? withVertical : withoutVertical,
      cursor_shape: this.#cursorShape(),
    });
    this.window.invalidate();
    this.#hover.reconsider();
    this.editor.view.touch();
  }

  #cursorShape(): number {
    const { caretStyle, caretWidth, caretPeriod, hasOwnCaret } = this.editor.settings;
    const steady = Number(caretPeriod === 0);
    if (this.editor.view.options.overtype)
      return (caretStyle & sci.CARETSTYLE_OVERSTRIKE_BLOCK ? CURSOR.block : CURSOR.underline) + steady;
    if (!hasOwnCaret) return CURSOR.usual;
    return (
      ((caretStyle & sci.CARETSTYLE_INS_MASK) === sci.CARETSTYLE_BLOCK || caretWidth > 1
        ? CURSOR.block
        : CURSOR.bar) + steady
    );
  }
}
