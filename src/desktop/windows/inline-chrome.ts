import type { rect } from '../../render/rect.js';
import type { FrameState } from '../../window/activation/frame-state.js';
import { grows } from '../../window/tree/natural-size.js';
import { AppChrome, type ChromeHost, type Zone } from './chrome.js';

/** A layout that takes whatever height there is, as one with a list does, gets this much more than it asks for. */
const SPARE_ROWS = 8;

/** What places the inline frames. */
export interface InlinePlacer {
  /** False while they have to be ordinary windows. */
  readonly isInline: boolean;
  arrangeSoon(): void;
  frameClosing(chrome: InlineChrome): void;
}

/** The chrome of a frame that asked to be inline. While it is, it has no border, and cannot be moved. */
export class InlineChrome extends AppChrome {
  constructor(
    frame: FrameState,
    host: ChromeHost,
    private readonly placer: InlinePlacer,
  ) {
    super(frame, host);
  }

  /** The rows that it asked for, or that its layout does. With no layout, those that its children reach. */
  wantedRows(width: number): number {
    const { node, inline } = this.frame;
    if (inline?.rows !== undefined) return inline.rows;
    const asked = node.attempt('measure', () => node.layout?.measure(width));
    if (asked) return Math.max(1, asked.height + (grows(asked, 'height') ? SPARE_ROWS : 0));
    return node.children.reduce(
      (rows, { shown, y, height }) => (shown ? Math.max(rows, y + height) : rows),
      1,
    );
  }

  closing(): void {
    this.placer.frameClosing(this);
  }

  override get isWindowed(): boolean {
    return !this.placer.isInline && super.isWindowed;
  }

  override refit(): void {
    if (this.placer.isInline) this.placer.arrangeSoon();
    else super.refit();
  }

  override snap(zone: Zone): void {
    if (!this.placer.isInline) super.snap(zone);
  }

  override float(outer: rect): void {
    if (!this.placer.isInline) super.float(outer);
  }

  override minimize(): void {
    if (!this.placer.isInline) super.minimize();
  }
}
