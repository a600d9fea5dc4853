import type { IBufferCell } from '@xterm/headless';
import { DEFAULT_COLOR, type Color } from '../render/color.js';
import { backOf, Emulator, foreOf } from '../terminal/emulator.js';

/** A place on the screen, from 0. */
export interface Point {
  x: number;
  y: number;
}

/** One cell of the screen. */
export interface Cell {
  /** A whole grapheme cluster; empty in the second cell of a wide one. */
  char: string;
  width: number;
  /** As `win.rgb` or `win.ansi` gives it; undefined for the terminal's default. */
  fg: Color | undefined;
  bg: Color | undefined;
  bold: boolean;
  dim: boolean;
  italic: boolean;
  underline: boolean;
  inverse: boolean;
  strike: boolean;
  /** The address that it links to. Left out if it has none. A link also counts as underlined. */
  link?: string;
}

/** Follows a path of property names, as far as it leads. */
function dig(value: unknown, ...path: string[]): unknown {
  return path.reduce((object, name): unknown => Reflect.get(Object(object), name), value);
}

/** What a user would see of a program's output. */
export class Screen extends Emulator {
  /** Whether the program has turned the kitty keyboard protocol on. */
  kitty = false;
  /** The last text that the program put on the system's clipboard. */
  clipboard: string | undefined;

  constructor(
    public cols: number,
    public rows: number,
  ) {
    super(cols, rows, 0);
    const { parser } = this.xterm;
    for (const prefix of ['>', '<']) {
      parser.registerCsiHandler({ prefix, final: 'u' }, () => {
        this.kitty = prefix === '>';
        return true;
      });
    }
    parser.registerOscHandler(52, (data) => {
      this.clipboard = Buffer.from(data.slice(data.indexOf(';') + 1), 'base64').toString();
      return true;
    });
  }

  resize(cols: number, rows: number): void {
    this.cols = cols;
    this.rows = rows;
    // xterm.js breaks if wrapping its lines anew pushes some out of a buffer that has no scrollback.
    const { options } = this.xterm;
    const { scrollback = 0 } = options;
    options.scrollback = scrollback + this.xterm.cols * this.xterm.rows;
    this.xterm.resize(cols, rows);
    options.scrollback = scrollback;
  }

  /** Settles once all that was written has been read. */
  drained(): Promise<void> {
    return new Promise((resolve) => this.xterm.write('', resolve));
  }

  line(y: number): string {
    return this.xterm.buffer.active.getLine(y)?.translateToString(false, 0, this.cols) ?? '';
  }

  get text(): string {
    return Array.from({ length: this.rows }, (_, y) => this.line(y).replace(/ +$/, '')).join('\n');
  }

  cell(x: number, y: number): Cell {
    const cell = x < this.cols ? this.xterm.buffer.active.getLine(y)?.getCell(x) : undefined;
    if (!cell) throw new RangeError(`${x}, ${y} is not on the ${this.cols}x${this.rows} screen`);
    const given = (color: Color): Color | undefined => (color === DEFAULT_COLOR ? undefined : color);
    const link = this.#linkOf(cell);
    return {
      char: cell.getChars() || (cell.getWidth() > 0 ? ' ' : ''),
      width: cell.getWidth(),
      fg: given(foreOf(cell)),
      bg: given(backOf(cell)),
      bold: cell.isBold() !== 0,
      dim: cell.isDim() !== 0,
      italic: cell.isItalic() !== 0,
      underline: cell.isUnderline() !== 0,
      inverse: cell.isInverse() !== 0,
      strike: cell.isStrikethrough() !== 0,
      ...(link !== undefined && { link }),
    };
  }

  /** The emulator keeps links, and has no public way to read them. */
  #linkOf(cell: IBufferCell): string | undefined {
    const links = dig(this.xterm, '_core', '_oscLinkService', '_dataByLinkId');
    const address = links instanceof Map && dig(links.get(dig(cell, 'extended', 'urlId')), 'data', 'uri');
    return typeof address === 'string' ? address : undefined;
  }

  /** The first cell of the first match, reading from the top. */
  find(wanted: string | RegExp): Point | undefined {
    for (let y = 0; y < this.rows; y++) {
      const index = typeof wanted === 'string' ? this.line(y).indexOf(wanted) : this.line(y).search(wanted);
      if (index < 0) continue;
      let x = 0;
      for (let length = this.cell(0, y).char.length; length <= index && x < this.cols - 1;)
        length += this.cell(++x, y).char.length;
      return { x, y };
    }
    return undefined;
  }
}
