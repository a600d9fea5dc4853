import type { Chord } from '../terminal/keys.js';
import { emptyHandler } from './tree/events.js';
import type { Handled, KeyKind } from './tree/face.js';
import type { window } from './window.js';

export type { Handled, KeyKind };

/**
 * The handlers of a window that do nothing by default. Override one in a subclass, or assign it on an
 * instance. A window's own mouse handlers get window coordinates. The `on_child_` previews are
 * called on the nearest frame before the window itself, with screen coordinates; true stops the event.
 */
export abstract class windowHandlers {
  static {
    // Every handler of this class only gives false. As one function, they are quick to tell from an app's own.
    const { prototype } = windowHandlers;
    for (const name of Object.getOwnPropertyNames(prototype))
      if (name !== 'constructor') Reflect.set(prototype, name, emptyHandler);
  }

  /**
   * For controls, as apps replace `on_move`: its size has changed, or what a child measures. Place the
   * children that no layout places, and set the scroll size.
   */
  on_arrange?(): void;

  /**
   * For controls, as apps replace `on_scroll`: the scroll origin has moved by so much. True says that it has
   * marked what must be repainted; else all of it is.
   */
  on_scrolled?(dx: number, dy: number): boolean | void;

  /** Offered each key of a window inside it: before that window, and as `leftover` if nothing wanted it. True takes it. */
  on_key_inside?(key: Chord, leftover: boolean): boolean | void;

  /** The focus has come to a window inside it. */
  on_focus_inside?(focused: window): void;

  /** The right button, or Shift+F10, asks for its menu or that of a window inside it that has none. */
  on_context_menu?(x: number, y: number): void;

  /** A key was pressed; `key` is one of `keys`. */
  on_key(_key: number, _ctrl: boolean, _alt: boolean, _shift: boolean): Handled {
    return false;
  }

  /** Follows each `on_key` and its `on_char`: terminals do not say when a key is let go. */
  on_key_up(_key: number): Handled {
    return false;
  }

  /** A character was typed; `code` is its code point. Enter, Tab, Backspace and Escape come here too. */
  on_char(_char: string, _code: number): Handled {
    return false;
  }

  /** Text was pasted into the terminal. Its line breaks are `\n`. */
  on_clipboard(_text: string): Handled {
    return false;
  }

  /** The right button went down, for the `count`th time in a row. */
  on_right_click(_x: number, _y: number, _count: number): Handled {
    return false;
  }

  /** The middle button went down, for the `count`th time in a row. */
  on_middle_click(_x: number, _y: number, _count: number): Handled {
    return false;
  }

  /** The left button, pressed in this window, was let go; perhaps outside it. */
  on_left_up(_x: number, _y: number): Handled {
    return false;
  }

  /** As `on_left_up`, for the right button. */
  on_right_up(_x: number, _y: number): Handled {
    return false;
  }

  /** As `on_left_up`, for the middle button. */
  on_middle_up(_x: number, _y: number): Handled {
    return false;
  }

  /** The pointer moved with the left button, pressed in this window, held; perhaps outside it. */
  on_left_drag(_x: number, _y: number): Handled {
    return false;
  }

  /** As `on_left_drag`, for the right button. */
  on_right_drag(_x: number, _y: number): Handled {
    return false;
  }

  /** As `on_left_drag`, for the middle button. */
  on_middle_drag(_x: number, _y: number): Handled {
    return false;
  }

  /** The window got the focus, from `blurred` if another had it. */
  on_focus(_blurred?: window): Handled {
    return false;
  }

  /** The window lost the focus, to `focused` if another gets it. */
  on_blur(_focused?: window): Handled {
    return false;
  }

  /** A timer from `start_timer` ran out. */
  on_timer(_id: number): Handled {
    return false;
  }

  /** The time given to `set_alarm` has come. */
  on_alarm(_id: number): Handled {
    return false;
  }

  /** Called on a frame that defines it after each 0.3 s without input; `count` starts at 1. */
  on_idle(_count: number): Handled {
    return false;
  }

  /** The window was moved or resized. Lay out its children here. */
  on_move(): Handled {
    return false;
  }

  /** The scroll origin changed. */
  on_scroll(): Handled {
    return false;
  }

  /** Called on frames when the work area changes. */
  on_resize(): Handled {
    return false;
  }

  /** The user asked to close this frame. */
  on_frame_close(): Handled {
    return false;
  }

  /** The window is about to be destroyed. Its children still exist. */
  on_destroy_wnd(): Handled {
    return false;
  }

  /** Any other event, such as a control's notification, whose first argument is the control. */
  on_event(_event: string, ..._args: unknown[]): Handled {
    return false;
  }

  /** Previews `on_key`. */
  on_child_key(_child: window, _key: number, _ctrl: boolean, _alt: boolean, _shift: boolean): Handled {
    return false;
  }

  /** Previews `on_key_up`. */
  on_child_key_up(_child: window, _key: number): Handled {
    return false;
  }

  /** Previews `on_char`. */
  on_child_char(_child: window, _char: string, _code: number): Handled {
    return false;
  }

  /** Previews `on_clipboard`. */
  on_child_clipboard(_child: window, _text: string): Handled {
    return false;
  }

  /** Previews `on_left_click`. */
  on_child_left_click(_child: window, _x: number, _y: number, _count: number): Handled {
    return false;
  }

  /** Previews `on_right_click`. */
  on_child_right_click(_child: window, _x: number, _y: number, _count: number): Handled {
    return false;
  }

  /** Previews `on_middle_click`. */
  on_child_middle_click(_child: window, _x: number, _y: number, _count: number): Handled {
    return false;
  }

  /** Previews `on_left_up`. */
  on_child_left_up(_child: window, _x: number, _y: number): Handled {
    return false;
  }

  /** Previews `on_right_up`. */
  on_child_right_up(_child: window, _x: number, _y: number): Handled {
    return false;
  }

  /** Previews `on_middle_up`. */
  on_child_middle_up(_child: window, _x: number, _y: number): Handled {
    return false;
  }

  /** Previews `on_left_drag`. */
  on_child_left_drag(_child: window, _x: number, _y: number): Handled {
    return false;
  }

  /** Previews `on_right_drag`. */
  on_child_right_drag(_child: window, _x: number, _y: number): Handled {
    return false;
  }

  /** Previews `on_middle_drag`. */
  on_child_middle_drag(_child: window, _x: number, _y: number): Handled {
    return false;
  }

  /** Previews `on_focus`. */
  on_child_focus(_child: window, _blurred?: window): Handled {
    return false;
  }

  /** Previews `on_blur`. */
  on_child_blur(_child: window, _focused?: window): Handled {
    return false;
  }

  /** Previews an event that `child` subscribed to with `want_event`. */
  on_child_event(_child: window, _event: string, ..._args: unknown[]): Handled {
    return false;
  }
}
