/** From the emulator's cells to the window's. */
import type { IBufferCell, Terminal as Xterm } from '@xterm/headless';
import {
  ansi,
  ansiIndex,
  blend,
  colors,
  contrast,
  DEFAULT_COLOR,
  readableOn,
  type Color,
} from '../../render/color.js';
import type { GDI } from '../../render/gdi.js';
import type { rect } from '../../render/rect.js';
import { BOLD, DIM, INVERSE, ITALIC, SELECTION, STRIKE, UNDERLINE_SHIFT } from '../../render/style.js';
import type { StyledRun } from '../../render/styled-text.js';
import { backOf, foreOf } from '../../terminal/emulator.js';
import { get_host } from '../../window/host.js';
import type { window } from '../../window/window.js';
import type { Place } from './selection.js';

/** A program picks among the sixteen named colours without knowing the theme: dark blue on slate, say. */
const MIN_CONTRAST = 2.5;
const LIFTED_CONTRAST = 4;

/** The sixteen, with those that cannot be read on the background made lighter or darker. */
function readablePalette(back: Color): Color[] {
  const fore = readableOn(back, colors.white);
  return Array.from({ length: 16 }, (_, index) => {
    const color = ansi(index);
    if (contrast(color, back) >= MIN_CONTRAST) return color;
    const lifted = [0.2, 0.4, 0.6, 0.8].map((part) => blend(color, fore, part));
    return lifted.find((candidate) => contrast(candidate, back) >= LIFTED_CONTRAST) ?? fore;
  });
}

function styleOf(cell: IBufferCell): number {
  return (
    (cell.isBold() ? BOLD : 0) |
    (cell.isDim() ? DIM : 0) |
    (cell.isItalic() ? ITALIC : 0) |
    (cell.isInverse() ? INVERSE : 0) |
    (cell.isStrikethrough() ? STRIKE : 0) |
    (cell.isUnderline() ? 1 << UNDERLINE_SHIFT : 0)
  );
}

export function paintTerminal(
  wnd: window,
  gdi: GDI,
  bounds: rect,
  xterm: Xterm,
  selected: readonly [first: Place, last: Place] | undefined,
): void {
  const buffer = xterm.buffer.active;
  const cell = buffer.getNullCell();
  const host = get_host(wnd);
  const plainFore = wnd.get_color();
  const plainBack = wnd.get_bg_color();
  const [, top] = wnd.get_scroll_org();
  const palette = readablePalette(plainBack);
  const [first, last] = selected?.map(({ x, y }) => y * xterm.cols + x) ?? [];
  for (let row = bounds.y; row < bounds.y + bounds.height; row++) {
    // The emulator may have scrolled on since the window last followed it.
    const y = row - top + buffer.viewportY;
    const line = buffer.getLine(y);
    let run: (StyledRun & { text: string }) | undefined;
    let start = 0;
    for (let x = 0; x < xterm.cols && line?.getCell(x, cell); x++) {
      const width = cell.getWidth();
      if (width === 0) continue;
      let fore = foreOf(cell);
      let back = backOf(cell);
      let style = styleOf(cell);
      if (back === DEFAULT_COLOR) {
        fore = palette[ansiIndex(fore)] ?? fore;
        back = plainBack;
      }
      if (fore === DEFAULT_COLOR) fore = plainFore;
      if (y * xterm.cols + x >= (first ?? Infinity) && y * xterm.cols + x <= (last ?? -1)) {
        fore = host.color('selected_text');
        back = host.color('selected_back');
        style = SELECTION;
      }
      const text = cell.isInvisible() ? ' '.repeat(width) : cell.getChars() || ' ';
      // Only ASCII joins a run: other characters of neighbouring cells might fuse into one cluster.
      if (
        run?.fore === fore &&
        run.back === back &&
        run.style === style &&
        text < '\x7f' &&
        text.length === 1
      ) {
        run.text += text;
        continue;
      }
      if (run) gdi.writeRuns([run], start, row);
      run = { text, fore, back, style };
      start = x;
    }
    if (run) gdi.writeRuns([run], start, row);
  }
}
