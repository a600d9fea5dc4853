import { stripVTControlCharacters } from 'node:util';
import { clusterStart } from '../text/clusters.js';
import { textWidth } from '../text/width.js';

/** Takes so many cells from the end of a line. */
function erase(line: string, cells: number): string {
  while (cells > 0 && line !== '') {
    const start = clusterStart(line, line.length);
    cells -= textWidth(line.slice(start));
    line = line.slice(0, start);
  }
  return line;
}

/** The lines that a program in linear mode has written, however long they are and however far they have scrolled. */
export function linesSaid(output: string): string[] {
  const afterPicture = output.slice(Math.max(0, output.lastIndexOf('\x1b[?1049l')));
  const text = stripVTControlCharacters(afterPicture.replace(/\x1b\][^\x07]*\x07|\x1b\[[<>][\d;]*[mu]/g, ''));
  const lines = text.split(/\r*\n/).map((written) =>
    written
      .split(/((?:\x08 \x08)+)/)
      .reduce((line, part, index) => (index % 2 === 0 ? line + part : erase(line, part.length / 3)))
      .trimEnd(),
  );
  return lines.filter((line) => line !== '');
}
