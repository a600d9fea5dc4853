/** Annotations, and the texts of margins. */
import { indentationOf } from '../../document/indentation.js';
import { clusterEnd } from '../../text/clusters.js';
import { textWidth } from '../../text/width.js';
import * as sci from '../constants/all.js';
import { noteLines, type Note } from '../markup/markup.js';
import type { Scene } from './scene.js';

/** Writes one line of a note from `cell` on, but not past `limit`. `offset` is added to its styles. */
export function writeNote(
  { cells, palette }: Scene,
  note: Note,
  index: number,
  [cell, limit]: [number, number],
  offset: number,
): void {
  const lines = noteLines(note);
  const text = lines[index] ?? '';
  const start = lines.slice(0, index).reduce((sum, { length }) => sum + length + 1, 0);
  for (let at = 0; at < text.length;) {
    const { fore, back, attributes } = palette.cellStyle(
      offset + (note.styles?.charCodeAt(start + at) || (note.styles ? 0 : note.style)),
    );
    const cluster = text.slice(at, (at = clusterEnd(text, at)));
    if (cell + textWidth(cluster) > limit) return;
    cells.paint(cell, (cell = cells.write(cell, cluster)), fore, back, attributes);
  }
}

/** `index` counts the rows under the line's text. */
export function paintAnnotation(scene: Scene, index: number): void {
  const { editor, cells, palette, line } = scene;
  const { annotations: mode, annotationStyleOffset: offset } = editor.settings;
  const note = editor.markup.annotations.get(line);
  if (!note) return;
  let cell =
    (mode === sci.ANNOTATION_STANDARD ? 0 : indentationOf(editor.doc, line)) - editor.view.viewport.left;
  if (mode === sci.ANNOTATION_BOXED) {
    const right = cell + 1 + noteLines(note).reduce((widest, text) => Math.max(widest, textWidth(text)), 0);
    const { fore, back } = palette.cellStyle(offset + note.style);
    cells.paint(cell, right + 1, fore, back ?? palette.shade(0.1));
    cells.write(cell++, '│');
    cells.write(right, '│');
  }
  writeNote(scene, note, index, [cell, cells.width], offset);
}
