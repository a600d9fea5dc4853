import type { GDI } from '../render/gdi.js';
import { clamp, type rect } from '../render/rect.js';
import { asStyled, type StyledText, type Text } from '../render/styled-text.js';
import type { Handled } from '../window/handlers.js';
import type { Desktop } from '../window/desktop-api.js';
import type { Description } from '../window/description.js';
import { overlayWindow } from '../window/overlay.js';
import { styled } from '../window/styled.js';
import { withoutTabs } from './text.js';

const MAX_TOASTS = 3;
const MAX_WIDTH = 50;
const MAX_LINES = 6;

/** A message that goes by itself, or when it is clicked. */
class toastWindow extends overlayWindow {
  lines: StyledText[] = [];

  override draw(gdi: GDI, _bounds: rect): void {
    this.lines.forEach((line, row) => gdi.write(line, 2, row + 1));
    gdi.set_colors(this.get_colors().menu_border);
    gdi.draw_border(0, 0, this.width, this.height, 'round');
  }

  override on_describe(): Description {
    return { role: 'alert', name: this.get_text() };
  }

  override on_timer(): Handled {
    this.destroy_wnd();
    stackToasts(this.get_desktop());
  }

  override on_left_click(): Handled {
    return this.on_timer();
  }
}

/** Newest first. */
function toastsOf(desktop: Desktop): toastWindow[] {
  const all = Array.from({ length: desktop.children() }, (_, at) => desktop.get_child(at + 1));
  return all.filter((wnd) => wnd instanceof toastWindow);
}

/** Piles the toasts up from the bottom right of the work area. */
export function stackToasts(desktop: Desktop): void {
  const area = desktop.get_work_area();
  let bottom = area.height - 1;
  for (const toast of toastsOf(desktop)) {
    const room = Math.min(MAX_WIDTH, area.width - 6);
    const rows = clamp(area.height - 3, 1, MAX_LINES);
    const lines = asStyled(withoutTabs(toast.get_styled_text())).wrap(room);
    toast.lines = lines.slice(0, rows);
    if (lines.length > rows) toast.lines[rows - 1] = styled([lines[rows - 1] ?? '', '…']).ellipsize(room);
    const width = Math.max(...toast.lines.map((line) => line.width));
    const height = toast.lines.length;
    // The newest always shows; an older one only if all of it has room.
    toast.show(bottom === area.height - 1 || bottom >= height + 2);
    bottom -= height + 2;
    toast.move(Math.max(0, area.width - width - 6), Math.max(0, bottom), width + 4, height + 2);
  }
}

/** With no time, it stays until it is clicked or newer ones push it out. */
export function showToast(desktop: Desktop, message: Text, seconds: number): void {
  for (const old of toastsOf(desktop)) if (old.get_text() === String(message)) old.destroy_wnd();
  for (const old of toastsOf(desktop).slice(MAX_TOASTS - 1)) old.destroy_wnd();
  const toast = new toastWindow(desktop);
  toast.set_text(message);
  toast.start_timer(seconds);
  stackToasts(desktop);
}
