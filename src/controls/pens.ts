/** How controls show that they are disabled, selected or focused; also where there are few colours, or none. */
import { DEFAULT_COLOR } from '../render/color.js';
import type { GDI } from '../render/gdi.js';
import { withoutColors, type Text } from '../render/styled-text.js';
import { get_host } from '../window/host.js';
import type { Paint } from '../window/theme.js';
import { window } from '../window/window.js';

/** Whether backgrounds that differ in the theme may look the same on this terminal. */
export function hasFewColors(wnd: window): boolean {
  return get_host(wnd).terminal.colors <= 16;
}

/** Whether a window's background can be shaded. The terminal's own cannot, as it may be light or dark. */
export function canShade(wnd: window): boolean {
  return !hasFewColors(wnd) && wnd.get_bg_color() !== DEFAULT_COLOR;
}

/** The window's own colours, greyed if it is disabled. */
export function plainPen(wnd: window, gdi: GDI): void {
  const host = get_host(wnd);
  const disabled = host.looks_disabled;
  gdi.set_colors(disabled ? host.color('disabled_text') : wnd.get_color(), wnd.get_bg_color());
  gdi.set_style(disabled ? { dim: hasFewColors(wnd) } : undefined);
}

/** The window's text to draw with `plainPen`: styled text loses its colours while the window is disabled. */
export function shownText(wnd: window): Text {
  const text = window.prototype.get_styled_text.call(wnd);
  return typeof text !== 'string' && get_host(wnd).looks_disabled ? withoutColors(text) : text;
}

/** As `plainPen`, for the part of a control that shows the focus. */
export function labelPen(wnd: window, gdi: GDI): void {
  plainPen(wnd, gdi);
  if (get_host(wnd).has_focus) gdi.set_style({ bold: true, highlight: 'focus' });
}

/** Sets the pen for a selected row, and fills the row. Theme colours are muted while the focus is elsewhere. */
export function paintSelection(wnd: window, gdi: GDI, row: number, fore?: Paint, back?: Paint): void {
  const host = get_host(wnd);
  const { has_focus: hasFocus, looks_disabled: disabled } = host;
  gdi.set_colors(
    host.color(disabled ? 'disabled_text' : (fore ?? (hasFocus ? 'selected_text' : 'selected_blur_text'))),
    host.color(back ?? (hasFocus ? 'selected_back' : 'selected_blur_back')),
  );
  gdi.set_style({
    highlight: hasFocus ? 'focused-selection' : 'selection',
    dim: disabled && hasFewColors(wnd),
  });
  gdi.clear(wnd.get_scroll_org()[0], row, wnd.get_client_size()[0], 1);
}

/**
 * For a pane with no selection to show the focus on: where its background cannot, its top row is
 * underlined. Gives whether `row` is that row, and has then set the style for it.
 */
export function underlineFocus(wnd: window, gdi: GDI, row: number): boolean {
  const [left, top] = wnd.get_scroll_org();
  if (row !== top || !get_host(wnd).has_focus || !hasFewColors(wnd)) return false;
  gdi.set_style({ highlight: 'focus' });
  gdi.write(' '.repeat(wnd.get_client_size()[0]), left, row);
  return true;
}
