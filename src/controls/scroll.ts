import { keys } from '../terminal/keys.js';
import type { Handled } from '../window/handlers.js';
import { NODE, type Size, type WindowNode } from '../window/node.js';
import type { Optional, window } from '../window/window.js';
import { panelWindow } from './panel.js';
import { scrollByKey } from './row-keys.js';

const SCROLL_KEYS: number[] = [keys.KEY_UP, keys.KEY_DOWN, keys.KEY_PAGEUP, keys.KEY_PAGEDOWN];

const hasFocusable = (node: WindowNode): boolean =>
  node.children.some((child) => child.shown && child.enabled && (child.wantFocus || hasFocusable(child)));

/** A container whose children scroll, by its bars, the wheel, and the keys that they leave. The focus is kept in view. */
export class scrollWindow extends panelWindow {
  /** With no width or height, it takes what a layout has to spare. */
  constructor(
    parent: window,
    id?: Optional,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    height?: Optional,
  ) {
    super(parent, id, x, y, width, height);
    const node = this[NODE];
    node.scrollsChildren = true;
    // Its children cover it, so only the cursor can show that it has the focus itself.
    node.setCursor(0, 0, true);
    node.scroll.onMove = () => node.setCursor(node.scroll.x, node.scroll.y);
    node.grows = (axis) => !(axis === 'width' ? width : height);
    node.arrange = () => this.#arrange();
    node.onKeyInside = ({ key, alt }, leftover) =>
      leftover && !alt && SCROLL_KEYS.includes(key) && scrollByKey(this, key);
    node.onFocusInside = (focused) => {
      // What is clicked shows already, and must not move from under the pointer.
      if (node.stage.lastInput !== 'mouse' || !focused.visibleRect.contains(...this.#pointer))
        node.stage.painter.beforePaint(() => this.ensure_visible(focused.face));
    };
  }

  get #pointer(): [x: number, y: number] {
    const { x = -1, y = -1 } = this[NODE].stage.pointer.last ?? {};
    return [x, y];
  }

  /** Scrolls a window that is inside it into view. */
  ensure_visible(inner: window): void {
    const node = this[NODE];
    if (!node.contains(inner[NODE])) return;
    node.stage.painter.settle();
    const { x, y, width, height } = inner[NODE].screenRect;
    node.scroll.reveal(...this.wnd_to_scroll(...this.screen_to_wnd(x, y)), width, height);
  }

  /** A layout gets the width that shows, and the height that it needs at that. */
  #contentSize(): Size {
    const node = this[NODE];
    const { layout, width, height } = node;
    let needed = layout?.measure(width).height ?? 0;
    if (layout) {
      const room = needed > height ? width - 1 : width;
      if (room < width) needed = layout.measure(room).height;
      layout.arrange({ width: room, height: Math.max(height, needed) });
    }
    const shown = node.children.filter((child) => child.shown);
    return {
      width: shown.reduce((most, child) => Math.max(most, child.x + child.width), 0),
      height: shown.reduce((most, child) => Math.max(most, child.y + child.height), needed),
    };
  }

  #arrange(): void {
    const node = this[NODE];
    const { width, height } = this.#contentSize();
    node.scroll.setContentSize(width, height);
    // With nothing inside to tab to, the keys could not scroll it.
    node.wantFocus = !hasFocusable(node);
  }

  override on_key(key: number, _ctrl: boolean, alt: boolean, _shift: boolean): Handled {
    return !alt && scrollByKey(this, key);
  }
}
