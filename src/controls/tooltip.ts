import { wrap_size } from '../text/wrap.js';
import { NODE, type WindowNode } from '../window/node.js';
import { runInScope } from '../window/scope.js';
import type { Stage } from '../window/stage.js';
import type { window } from '../window/window.js';
import { overlayWindow } from './overlay.js';
import { wrapParagraph } from './text.js';

const DELAY_MS = 600;
const MAX_WIDTH = 44;

const managers = new WeakMap<Stage, Tooltips>();

/** The tooltips of one desktop. It has the terminal report the pointer's movement only while there are any. */
class Tooltips {
  readonly #texts = new Map<WindowNode, string>();
  #subject: WindowNode | undefined;
  #shown: overlayWindow | undefined;
  #timer: NodeJS.Timeout | undefined;
  #stopTracking: (() => void) | undefined;

  constructor(private readonly stage: Stage) {
    stage.pointer.hoverWatchers.add((node) => this.#restOn(node));
    stage.activation.watchers.add(() => this.#restOn(undefined));
    stage.inputWatchers.add((event) => {
      if (event.type === 'mouse' && event.action === 'move') return;
      const before = stage.activation.focused;
      this.#restOn(undefined);
      // A key that brings the focus to a window is the keyboard's way of pointing at it.
      if (event.type === 'key' && this.#texts.size > 0) {
        stage.painter.beforePaint(
          () => stage.activation.focused !== before && this.#restOn(stage.activation.focused),
        );
      }
    });
  }

  set(node: WindowNode, text: string): void {
    if (text !== '' && !this.#texts.has(node)) node.onDestroy(() => this.set(node, ''));
    if (text === '') this.#texts.delete(node);
    else this.#texts.set(node, text);
    if (node === this.#subject) this.#restOn(undefined);
    if (this.#texts.size > 0) this.#stopTracking ??= this.stage.display.trackMotion();
    else {
      this.#stopTracking?.();
      this.#stopTracking = undefined;
    }
  }

  #restOn(node: WindowNode | undefined): void {
    while (node && !this.#texts.has(node)) node = node.parent;
    if (node === this.#subject) return;
    const subject = (this.#subject = node);
    clearTimeout(this.#timer);
    this.#shown?.destroy_wnd();
    if (subject) this.#timer = runInScope(undefined, () => setTimeout(() => this.#show(subject), DELAY_MS));
  }

  #show(node: WindowNode): void {
    if (!node.isShown || this.stage.keyboard.grabber) return;
    const lines = wrapParagraph(this.#texts.get(node) ?? '', Math.min(MAX_WIDTH, this.stage.root.width - 2));
    const [width, height] = wrap_size(lines);
    const tip = (this.#shown = new overlayWindow(node));
    Object.assign(tip[NODE], { fore: 'selected_blur_text', back: 'selected_blur_back' });
    tip.placeNear(node.visibleRect, 'below', { width: width + 2, height });
    tip.onScreenResize(() => this.#restOn(undefined));
    tip.draw = (gdi) => {
      gdi.set_style({ highlight: 'selection' });
      gdi.clear(0, 0, tip.width, tip.height);
      lines.forEach((line, row) => gdi.write(line, 1, row));
    };
  }
}

/** Gives a window a hint that shows when the pointer rests on it, or Tab brings the focus to it. No text takes it away. */
export function set_tooltip(owner: window, text?: string | null): void {
  const node = owner[NODE];
  const tooltips = managers.get(node.stage) ?? new Tooltips(node.stage);
  managers.set(node.stage, tooltips);
  tooltips.set(node, node.destroyed ? '' : String(text ?? ''));
}
