import type { editWindow } from '../../controls/edit/edit.js';
import { TEXT, type TextParts } from '../../controls/edit/text-control.js';
import { keys } from '../../terminal/keys.js';
import { NODE, type WindowNode } from '../../window/node.js';
import * as sci from '../constants/all.js';
import type { Core } from '../core.js';
import { EditorDriver } from './driver.js';
import { Hover } from './hover.js';
import { EditorLook } from './look.js';

/** The blinking shapes of DECSCUSR. The steady one is the next number. */
const CURSOR = { usual: 0, block: 1, underline: 3, bar: 5 };

/** Ties an editor to its `editWindow`, whose look and keys it takes over. */
export class Attachment {
  readonly node: WindowNode;
  readonly #parts: TextParts;
  readonly #hover: Hover;
  readonly #restyle = (): void => this.#apply();

  constructor(
    private readonly core: Core,
    window: editWindow,
  ) {
    const [node, parts] = [(this.node = window[NODE]), (this.#parts = window[TEXT])];
    this.#hover = new Hover(core, node);
    parts.screen.look = new EditorLook(core, node, this.#hover);
    parts.input = new EditorDriver(core, node, this.#hover);
    parts.usePageColors();
    node.takesTab = (shift) =>
      !core.doc.readOnly &&
      core.keymap.commandOf({ key: keys.KEY_TAB, ctrl: false, alt: false, shift }) !== undefined;
    node.onDestroy(() => core.close());
    core.view.redraw();
  }

  /** The window's own notifications follow. */
  run<Result>(action: () => Result): Result {
    return this.#parts.run(action);
  }

  textReplaced(): void {
    this.#parts.screen.forgetWidths();
  }

  /** Does now what waits for the next frame, so that sizes can be read. */
  settle(): void {
    this.core.gutter.measure();
    this.#parts.screen.sync();
  }

  restyled(): void {
    this.node.stage.painter.beforePaint(this.#restyle);
  }

  #apply(): void {
    const { node } = this;
    const { settings } = this.core;
    if (node.destroyed) return;
    node.scroll.allowHorizontal = settings.hasHorizontalBar;
    node.scroll.allowVertical = settings.hasVerticalBar;
    node.scroll.refit();
    node.cursor.shape = this.#cursorShape();
    node.stage.painter.cursorMoved();
    node.invalidate();
    this.#hover.reconsider();
    this.core.view.touch();
  }

  #cursorShape(): number {
    const { caretStyle, caretWidth, caretPeriod, hasOwnCaret } = this.core.settings;
    const steady = Number(caretPeriod === 0);
    if (this.core.view.options.overtype)
      return (caretStyle & sci.CARETSTYLE_OVERSTRIKE_BLOCK ? CURSOR.block : CURSOR.underline) + steady;
    if (!hasOwnCaret) return CURSOR.usual;
    return (
      ((caretStyle & sci.CARETSTYLE_INS_MASK) === sci.CARETSTYLE_BLOCK || caretWidth > 1
        ? CURSOR.block
        : CURSOR.bar) + steady
    );
  }
}
