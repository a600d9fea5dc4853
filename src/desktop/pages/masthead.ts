import type { GDI } from '../../render/gdi.js';
import type { rect } from '../../render/rect.js';
import { ellipsize } from '../../text/width.js';
import type { Description } from '../../window/description.js';
import { get_host } from '../../window/host.js';
import { window } from '../../window/window.js';

/** "wintui", in square pixels. */
const LOGO = [
  '......#.......#.......#',
  '..............#........',
  '#...#.#.###..###.#..#.#',
  '#.#.#.#.#..#..#..#..#.#',
  '#.#.#.#.#..#..#..#..#.#',
  '.#.#..#.#..#..##..###.#',
];
/** The pixels of "win", which has the accent colour. */
const ACCENT_PIXELS = 13;
const HALF_BLOCKS = ' ▀▄█';
const ADVICE = 'Arrow keys choose, Enter opens. Or click.';

/** The rows that the masthead can have: for the title alone, and for the logo in each of its sizes. */
export const MASTHEAD_ROWS = { title: 1, logo: LOGO.length / 2, largeLogo: LOGO.length };

/** The logo as text. A cell is about twice as high as it is wide, so a pixel takes half a cell, or two. */
function logoLines(isLarge: boolean): string[] {
  if (isLarge) return LOGO.map((row) => row.replaceAll('#', '██').replaceAll('.', '  '));
  const isSet = (x: number, y: number): number => Number(LOGO[y]?.[x] === '#');
  return LOGO.filter((_row, y) => y % 2 === 0).map((row, line) =>
    row.replace(/./g, (_pixel, x: number) =>
      HALF_BLOCKS.charAt(isSet(x, 2 * line) + 2 * isSet(x, 2 * line + 1)),
    ),
  );
}

/** The top of the home page: its title and, if there are rows for them, the logo and a line of advice. */
export class masthead extends window {
  constructor(parent: window) {
    super(parent);
    this.set_want_focus(false);
    get_host(this).set_traits({ color: 'home_text', bg_color: 'home_back' });
  }

  /** The title is said as the page's name. */
  override on_describe(): Description {
    return { role: 'presentation' };
  }

  override draw(gdi: GDI, _bounds: rect): void {
    const { unicode, screen_reader } = get_host(this).terminal;
    const hasLogo = this.height >= MASTHEAD_ROWS.logo && unicode && !screen_reader;
    const x = hasLogo ? this.#drawLogo(gdi) + 4 : 0;
    const y = Math.max(0, this.height - 2);
    gdi.set_colors(this.get_color());
    gdi.set_style({ bold: true });
    gdi.write(ellipsize(this.get_text(), this.width - x), x, y);
    gdi.set_colors(this.get_colors().home_dim);
    gdi.set_style();
    gdi.write(ellipsize(ADVICE, this.width - x), x, y + 1);
  }

  /** Returns the width of the logo. */
  #drawLogo(gdi: GDI): number {
    const isLarge = this.height >= MASTHEAD_ROWS.largeLogo;
    const lines = logoLines(isLarge);
    lines.forEach((line, y) => {
      gdi.set_colors(this.get_color());
      gdi.write(line, 0, y);
      gdi.set_colors(this.get_colors().home_item_text);
      gdi.write(line.slice(0, ACCENT_PIXELS * (isLarge ? 2 : 1)), 0, y);
    });
    return lines[0]?.length ?? 0;
  }
}
