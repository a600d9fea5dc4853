import { blend, contrast, DEFAULT_COLOR, readableOn, type Color } from '../render/color.js';
import type { GDI } from '../render/gdi.js';
import { get_host } from '../window/host.js';
import type { window } from '../window/window.js';
import type { LampLayout } from './lamp-layout.js';
import { BRIGHTEST } from './renderers.js';

/** A dark lamp is this much lighter than the background, so that the grid shows. */
const DARK_GLOW = 0.12;
/** The levels as characters, for terminals that have too few colours to show them. */
const SHADES = '·░░░░░▒▒▒▒▒▓▓▓▓█';
const ASCII_SHADES = '.,:;-~=+ox*%O&@#';

interface Look {
  color: Color;
  /** One row of the lamp. */
  row: string;
}

/** Draws lamps of each level, as the theme, the terminal and the layout have them now. */
export class LampPainter {
  readonly #gdi: GDI;
  readonly #layout: LampLayout;
  readonly #back: Color;
  readonly #text: Color;
  readonly #inColor: boolean;
  readonly #looks: Look[];
  /** The upper half of a row, which ends a spaced lamp. */
  readonly #foot: string;

  constructor(grid: window, gdi: GDI, layout: LampLayout) {
    const host = get_host(grid);
    const { colors, unicode } = host.terminal;
    const back = grid.get_bg_color();
    const wanted = host.looks_disabled ? host.color('disabled_text') : grid.get_color();
    // The theme's accent was chosen for its own backgrounds, and a parent may have another.
    const lit =
      typeof host.traits.color === 'number' || contrast(wanted, back) >= 2
        ? wanted
        : readableOn(back, wanted);
    const width = layout.stepX - Number(layout.spaced);
    this.#gdi = gdi;
    this.#layout = layout;
    this.#back = back;
    this.#text = lit;
    this.#inColor = colors >= 256 && back !== DEFAULT_COLOR;
    this.#foot = this.#inColor && unicode && layout.spaced ? '▀'.repeat(width) : '';
    this.#looks = [...(unicode ? SHADES : ASCII_SHADES)].map((shade, level) => {
      if (!this.#inColor) return { color: lit, row: shade.repeat(width) };
      const color = blend(back, lit, DARK_GLOW + ((1 - DARK_GLOW) * level) / BRIGHTEST);
      return { color, row: (level > 0 ? '█' : ' ').repeat(width) };
    });
  }

  /** `x` and `y` are the lamp's top left cell. `marked` adds the keyboard's cursor. */
  paint(level: number, x: number, y: number, marked: boolean): void {
    const look = this.#looks[level];
    if (!look) return;
    const gdi = this.#gdi;
    const { color, row } = look;
    const height = this.#layout.stepY - Number(this.#layout.spaced);
    // The background too, as some fonts leave a seam between full blocks.
    gdi.set_colors(color, this.#inColor ? color : this.#back);
    for (let line = 0; line < height; line++) gdi.write(row, x, y + line);
    if (marked) this.#mark(level, look, x, y + (height >> 1));
    if (this.#foot === '') return;
    gdi.set_colors(color, this.#back);
    gdi.write(this.#foot, x, y + height);
  }

  #mark(level: number, { color, row }: Look, x: number, y: number): void {
    const gdi = this.#gdi;
    const bright = level > BRIGHTEST / 2;
    if (this.#inColor) gdi.set_colors(readableOn(color, bright ? this.#back : this.#text));
    gdi.set_style({ bold: true, inverse: bright && !this.#inColor });
    gdi.write(row.length === 1 ? '+' : '[', x, y);
    if (row.length > 1) gdi.write(']', x + row.length - 1, y);
    gdi.set_style();
  }
}
