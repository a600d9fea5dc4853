import { rect } from '../../render/rect.js';
import { keys } from '../../terminal/keys.js';
import { get_host } from '../../window/host.js';
import { overlayWindow } from '../../window/overlay.js';
import { STAGE } from '../../window/window.js';
import { frameWindowOf } from '../../window/frames/parent-frame.js';
import type { AppChrome } from './chrome.js';

const HINT = ' Arrows move, Shift+arrows resize, Enter keeps, Esc goes back ';

/** Lets the arrow keys move and resize a window, until Enter or Escape. */
export function moveByKeys(chrome: AppChrome): void {
  const stage = frameWindowOf(chrome.frame)[STAGE];
  const wasMaximized = !chrome.isWindowed;
  if (wasMaximized) chrome.toggleMaximized();
  const before = chrome.outerRect();

  const hint = new overlayWindow(stage.shell.desktop, { text: HINT.trim() });
  get_host(hint).set_traits({ shadow: false });
  hint.move(0, stage.root.height - 1, stage.root.width, 1);
  hint.draw = (gdi) => gdi.write(HINT, 0, 0);
  hint.on_key = (key, ctrl, _alt, shift) => {
    const step = ctrl ? 5 : 1;
    const dx = key === keys.KEY_RIGHT ? step : key === keys.KEY_LEFT ? -step : 0;
    const dy = key === keys.KEY_DOWN ? step : key === keys.KEY_UP ? -step : 0;
    const { x, y, width, height } = chrome.outerRect();
    if (dx || dy)
      chrome.float(shift ? new rect(x, y, width + dx, height + dy) : new rect(x + dx, y + dy, width, height));
    if (key === keys.KEY_ESCAPE) chrome.float(before);
    if (key === keys.KEY_ESCAPE && wasMaximized) chrome.toggleMaximized();
    if (key === keys.KEY_ESCAPE || key === keys.KEY_ENTER) hint.destroy_wnd();
    return true;
  };
  hint.grab_keys();
}
