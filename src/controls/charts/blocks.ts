/** Bars of block characters, which are exact to an eighth of a cell. */
import { clamp } from '../../render/rect.js';

/** A bar that reaches `cells` to the right. */
export function barOf(cells: number): string {
  const eighths = Math.max(0, Math.round(cells * 8) || 0);
  return '█'.repeat(eighths >> 3) + ' ▏▎▍▌▋▊▉'.charAt(eighths & 7).trim();
}

/** One cell of a column that reaches `cells` up from that cell's floor. */
export function columnOf(cells: number): string {
  return ' ▁▂▃▄▅▆▇█'.charAt(clamp(Math.round(cells * 8), 0, 8));
}
