/** How controls show that they are disabled, selected or focused; also where there are few colours, or none. */
import type { GDI } from '../render/gdi.js';
import type { Paint, WindowNode } from '../window/tree/node.js';

/** Whether backgrounds that differ in the theme may look the same on this terminal. */
export function hasFewColors(node: WindowNode): boolean {
  return node.stage.display.can.colors <= 16;
}

/** Whether it, or a container around it, is disabled. A frame that waits for its popup keeps its looks. */
export function looksDisabled(node: WindowNode | undefined): boolean {
  return node !== undefined && !node.frame && (!node.enabled || looksDisabled(node.parent));
}

/** The window's own colours, greyed if it is disabled. */
export function plainPen(node: WindowNode, gdi: GDI): void {
  const disabled = looksDisabled(node);
  gdi.set_colors(disabled ? node.resolve('disabled_text') : node.foreColor, node.backColor);
  gdi.set_style(disabled ? { dim: hasFewColors(node) } : undefined);
}

/** As `plainPen`, for the part of a control that shows the focus. */
export function labelPen(node: WindowNode, gdi: GDI): void {
  plainPen(node, gdi);
  if (node.hasFocus) gdi.set_style({ bold: true, highlight: 'focus' });
}

/** Sets the pen for a selected row, and fills the row. Theme colours are muted while the focus is elsewhere. */
export function paintSelection(node: WindowNode, gdi: GDI, row: number, fore?: Paint, back?: Paint): void {
  const { hasFocus, scroll } = node;
  const disabled = looksDisabled(node);
  gdi.set_colors(
    node.resolve(disabled ? 'disabled_text' : (fore ?? (hasFocus ? 'selected_text' : 'selected_blur_text'))),
    node.resolve(back ?? (hasFocus ? 'selected_back' : 'selected_blur_back')),
  );
  gdi.set_style({
    highlight: hasFocus ? 'focused-selection' : 'selection',
    dim: disabled && hasFewColors(node),
  });
  gdi.clear(scroll.x, row, scroll.clientWidth, 1);
}

/**
 * For a pane with no selection to show the focus on: where its background cannot, its top row is
 * underlined. Gives whether `row` is that row, and has then set the style for it.
 */
export function underlineFocus(node: WindowNode, gdi: GDI, row: number): boolean {
  const { scroll } = node;
  if (row !== scroll.y || !node.hasFocus || !hasFewColors(node)) return false;
  gdi.set_style({ highlight: 'focus' });
  gdi.write(' '.repeat(scroll.clientWidth), scroll.x, row);
  return true;
}
