import { keys } from '../terminal/keys.js';
import type { Handled } from '../window/handlers.js';
import { NODE, type Size, type WindowNode } from '../window/node.js';
import type { Optional, window } from '../window/window.js';
import { panelWindow } from './panel.js';
import { scrollByKey } from './rows.js';

const hasFocusable = (node: WindowNode): boolean =>
  node.children.some((child) => child.shown && (child.wantFocus || hasFocusable(child)));

/** A container whose children scroll, by its bars, the wheel and the page keys. The focused child is kept in view. */
export class scrollWindow extends panelWindow {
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
    node.grows = (axis) => !(axis === 'width' ? width : height);
    node.arrange = () => this.#arrange();
    node.onKeyInside = ({ key }, leftover) =>
      leftover && (key === keys.KEY_PAGEUP || key === keys.KEY_PAGEDOWN) && scrollByKey(node, key);
    node.onFocusInside = (focused) =>
      node.stage.painter.beforePaint(() => {
        const { scroll, screenX, screenY } = node;
        scroll.reveal(
          focused.screenX - screenX + scroll.x,
          focused.screenY - screenY + scroll.y,
          focused.width,
          focused.height,
        );
      });
  }

  /** A layout gets the width that shows, and the height that it needs at that. */
  #contentSize(): Size {
    const node = this[NODE];
    const { layout, width, height } = node;
    if (layout) {
      const room = layout.measure(width).height > height ? width - 1 : width;
      layout.arrange({ width: room, height: Math.max(height, layout.measure(room).height) });
    }
    const shown = node.children.filter((child) => child.shown);
    return {
      width: shown.reduce((most, child) => Math.max(most, child.x + child.width), 0),
      height: shown.reduce(
        (most, child) => Math.max(most, child.y + child.height),
        layout?.measure(width).height ?? 0,
      ),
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
    return !alt && scrollByKey(this[NODE], key);
  }
}
