/** A picture of a screen. */
import { toHex, type Color } from '../render/color.js';
import type { Cell, Point, Screen } from './screen.js';

const WIDTH = 9;
const HEIGHT = 18;
const DEFAULT_FORE = '#d0d0d0';
const DEFAULT_BACK = '#000000';
const FONTS = "'DejaVu Sans Mono', Menlo, Consolas, monospace";

/** Fonts leave gaps between rows, so lines and blocks are drawn. Each line is the sides that it touches. */
// prettier-ignore
const LINES: Record<string, string> = {
  '─': 'lr', '│': 'ud', '┌': 'rd', '┐': 'ld', '└': 'ur', '┘': 'ul', '├': 'udr', '┤': 'udl', '┬': 'lrd', '┴': 'lru', '┼': 'udlr',
  '╭': 'rd', '╮': 'ld', '╰': 'ur', '╯': 'ul',
};
const SIDES: Record<string, [number, number]> = { l: [0, 0.5], r: [1, 0.5], u: [0.5, 0], d: [0.5, 1] };

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

const css = (color: Color | undefined, otherwise: string): string =>
  color === undefined ? otherwise : `#${toHex(color).toString(16).padStart(6, '0')}`;

function paints(cell: Cell): [fore: string, back: string] {
  const fore = css(cell.fg, DEFAULT_FORE);
  const back = css(cell.bg, DEFAULT_BACK);
  return cell.inverse ? [back, fore] : [fore, back];
}

const box = (x: number, y: number, width: number, height: number, fill: string): string =>
  `<rect x="${x * WIDTH}" y="${y * HEIGHT}" width="${width * WIDTH}" height="${height * HEIGHT}" fill="${fill}"/>`;

function shape({ char, width }: Cell, x: number, y: number, color: string): string | undefined {
  const eighths = char.charCodeAt(0) - 0x2580;
  if (eighths === 0) return box(x, y, width, 0.5, color);
  if (eighths >= 1 && eighths <= 8) return box(x, y + 1 - eighths / 8, width, eighths / 8, color);
  if (eighths > 8 && eighths <= 15) return box(x, y, (16 - eighths) / 8, 1, color);
  const at = ([dx, dy] = [0.5, 0.5]): string => `${(x + dx * width) * WIDTH} ${(y + dy) * HEIGHT}`;
  const sides = [...((char.length === 1 && LINES[char]) || '')].map((side) => at(SIDES[side]));
  if (sides.length === 0) return undefined;
  const path = '╭╮╰╯'.includes(char)
    ? `M${sides[0]}Q${at()} ${sides[1]}`
    : sides.map((side) => `M${at()}L${side}`).join('');
  return `<path d="${path}" stroke="${color}" fill="none"/>`;
}

function glyph(cell: Cell, x: number, y: number): string {
  const [fore] = paints(cell);
  const rule = (top: number): string => box(x, y + top, cell.width, 1 / HEIGHT, fore);
  const rules = (cell.underline ? rule(16 / HEIGHT) : '') + (cell.strike ? rule(0.5) : '');
  if (cell.char.trim() === '') return rules;
  const look = `${cell.bold ? ' font-weight="bold"' : ''}${cell.italic ? ' font-style="italic"' : ''}${cell.dim ? ' opacity=".6"' : ''}`;
  const text = cell.char.replace(/[&<>]/g, (char) => ENTITIES[char] ?? char);
  return (
    rules +
    (shape(cell, x, y, fore) ??
      `<text x="${x * WIDTH}" y="${y * HEIGHT + 14}" textLength="${cell.width * WIDTH}" fill="${fore}"${look}>${text}</text>`)
  );
}

/** A row's cells with their columns. ASCII words of one look become one cell, and so does a line. */
function runsOf(cells: readonly Cell[]): [Cell, number][] {
  const lookOf = (cell: Cell): string => JSON.stringify({ ...cell, char: '', width: 0 });
  const runs: [Cell, number][] = [];
  cells.forEach((cell, x) => {
    const [last] = runs.at(-1) ?? [];
    const gap =
      cell.char === ' ' &&
      /^[!-~]$/.test(cells[x + 1]?.char ?? '') &&
      lookOf(cell) === lookOf(cells[x + 1] ?? cell);
    const inWords = /^[!-~][ -~]*$/.test(last?.char ?? '') && (gap || /^[!-~]$/.test(cell.char));
    const inLine = last?.char === cell.char && /^[─▁-█]$/.test(cell.char);
    if (!last || !(inWords || inLine) || lookOf(last) !== lookOf(cell))
      return void runs.push([{ ...cell }, x]);
    last.width++;
    if (inWords) last.char += cell.char;
  });
  return runs;
}

export function toSvg(screen: Screen, cursor: Point & { visible: boolean }): string {
  const { cols, rows } = screen;
  const backs: string[] = [];
  const glyphs: string[] = [];
  for (let y = 0; y < rows; y++) {
    const cells = Array.from({ length: cols }, (_, x) => screen.cell(x, y));
    const fills = cells.map((cell) => paints(cell)[1]);
    for (let x = 0, start = 0; x < cols; x++) {
      if (fills[x + 1] === fills[x]) continue;
      backs.push(box(start, y, x + 1 - start, 1, fills[x] ?? DEFAULT_BACK));
      start = x + 1;
    }
    glyphs.push(
      runsOf(cells)
        .map(([cell, x]) => glyph(cell, x, y))
        .join(''),
    );
  }
  if (cursor.visible)
    glyphs.push(box(cursor.x, cursor.y, 2 / WIDTH, 1, paints(screen.cell(cursor.x, cursor.y))[0]));
  const size = `width="${cols * WIDTH}" height="${rows * HEIGHT}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="${FONTS}" font-size="15">`,
    `<g shape-rendering="crispEdges">${backs.join('')}</g>`,
    ...glyphs,
    '</svg>\n',
  ].join('\n');
}
