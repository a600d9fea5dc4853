/** An isolated app's screen travels as cells and not as escape sequences, so that nothing of their look is lost. */
import { deserialize, serialize } from 'node:v8';
import type { CellRow } from '../../render/canvas.js';
import { Cells, type ScrollHint } from '../../render/cells.js';
import { CODE_MASK, glyphOf, glyphText } from '../../render/glyph.js';
import { rect } from '../../render/rect.js';
import type { Cursor } from '../../terminal/encoder.js';
import type { Encoding, Frame } from '../../terminal/encoding.js';

const PARTS = ['glyphs', 'fores', 'backs', 'styles'] as const;
const LAST_CODE_POINT = 0x10ffff;

/** The cells of one row, from column `x` on. */
interface Span extends Record<(typeof PARTS)[number], Int32Array> {
  x: number;
  y: number;
  links: Cells['links'];
}

interface Update {
  width: number;
  height: number;
  spans: Span[];
  /** Each process numbers the clusters of several characters for itself. These are the sender's numbers. */
  clusters: Map<number, string>;
  cursor: Cursor;
  tracksMotion: boolean;
  scrollHint: ScrollHint | undefined;
}

/** The app's side: sends the cells that were written. */
export class CellEncoding implements Encoding {
  /** The cells of the last frame, unless something since has not been sent. */
  #sent: Cells | undefined;

  constructor(
    private readonly onFrame: () => void,
    readonly copy: (text: string) => void,
  ) {}

  enter(): string {
    return '';
  }

  leave(): string {
    return '';
  }

  forget(): void {
    this.#sent = undefined;
  }

  skip(): void {
    this.forget();
  }

  encode({ cells, cursor, tracksMotion }: Frame): Uint8Array {
    const { width, height, scrollHint } = cells;
    const update: Update = {
      width,
      height,
      spans: [],
      clusters: new Map(),
      cursor,
      tracksMotion,
      scrollHint,
    };
    const isWhole = this.#sent !== cells;
    cells.touchMoved();
    for (let y = 0; y < height; y++) {
      const x = isWhole ? 0 : (cells.touchedFrom[y] ?? 0);
      const end = isWhole ? width : (cells.touchedTo[y] ?? 0);
      if (x >= end) continue;
      const span = { x, y, ...slice(cells, y * width + x, y * width + end) };
      for (const glyph of span.glyphs)
        if ((glyph & CODE_MASK) > LAST_CODE_POINT) update.clusters.set(glyph & CODE_MASK, glyphText(glyph));
      update.spans.push(span);
    }
    this.#sent = cells;
    this.onFrame();
    return serialize(update);
  }
}

function slice(cells: Cells, start: number, end: number): Omit<Span, 'x' | 'y'> {
  return {
    glyphs: cells.glyphs.subarray(start, end),
    fores: cells.fores.subarray(start, end),
    backs: cells.backs.subarray(start, end),
    styles: cells.styles.subarray(start, end),
    links: cells.links?.slice(start, end),
  };
}

/** The desktop's side: the app's screen as it was last sent. */
export class Picture {
  cursor: Cursor = { x: 0, y: 0, visible: false };
  tracksMotion = false;
  /** Of the last update. */
  scrollHint: ScrollHint | undefined;
  #cells = new Cells(0, 0);

  get width(): number {
    return this.#cells.width;
  }

  get height(): number {
    return this.#cells.height;
  }

  /** From column `x` to its end. */
  row(y: number, x = 0): CellRow {
    const { width } = this;
    return { width: width - x, ...slice(this.#cells, y * width + x, (y + 1) * width) };
  }

  /** Takes what `CellEncoding` has sent. Gives the area that has changed. */
  update(bytes: Uint8Array): rect {
    const { width, height, spans, clusters, cursor, tracksMotion, scrollHint } = deserialize(bytes) as Update;
    const changed = new rect();
    if (width !== this.width || height !== this.height) {
      changed.bound(new rect(0, 0, this.width, this.height));
      this.#cells = new Cells(width, height);
    }
    const cells = this.#cells;
    const ownGlyph = (glyph: number): number => {
      const cluster = clusters.get(glyph & CODE_MASK);
      return cluster === undefined ? glyph : (glyph & ~CODE_MASK) | glyphOf(cluster, 1);
    };
    for (const span of spans) {
      const start = span.y * width + span.x;
      if (clusters.size > 0) span.glyphs = span.glyphs.map(ownGlyph);
      for (const part of PARTS) cells[part].set(span[part], start);
      span.links?.forEach((address, index) => cells.setLink(start + index, start + index + 1, address));
      changed.bound(new rect(span.x, span.y, span.glyphs.length, 1));
    }
    this.cursor = cursor;
    this.tracksMotion = tracksMotion;
    this.scrollHint = scrollHint;
    return changed;
  }
}
