import type { Markup } from '../markup/markup.js';
import type { Settings } from './settings.js';
import type { TextStore } from '../../document/text-store.js';
import type { TextView } from '../../document/text-view.js';
import type { Change } from '../../document/change.js';
import type { Rewrite } from '../../document/rewrite.js';

/** What `Braces` needs of its editor. */
interface BracedText {
  readonly view: TextView;
  readonly text: TextStore;
  readonly settings: Settings;
  readonly markup: Markup;
}

const PAIRS = '()[]{}<>';

/** The brackets that an editor lights up. */
export class Braces {
  positions: readonly number[] = [];
  isBad = false;
  /** The indicators that are used in place of the two styles. */
  goodIndicator: number | undefined;
  badIndicator: number | undefined;
  /** The range of `FindIndicatorShow`. */
  found: readonly [from: number, to: number] | undefined;

  constructor(readonly editor: BracedText) {}

  light(positions: readonly number[], isBad: boolean): void {
    const { view, settings } = this.editor;
    positions = positions.filter((pos) => pos >= 0);
    const isSame =
      positions.length === this.positions.length &&
      positions.every((pos, index) => pos === this.positions[index]);
    if (isSame && isBad === this.isBad) return;
    for (const pos of [...this.positions, ...positions]) view.host.damaged(pos, pos);
    if (settings.highlightedGuide > 0) view.redraw();
    this.positions = positions;
    this.isBad = isBad;
  }

  showFound(range: Braces['found']): void {
    this.found = range;
    this.editor.view.redraw();
  }

  clear(): void {
    this.positions = [];
    this.found = undefined;
  }

  track(change: Change | Rewrite): void {
    if (this.positions.length > 0) this.positions = this.positions.map((pos) => change.map(pos));
    if (this.found) this.showFound(undefined);
  }

  /** The partner of the bracket at `pos`, or -1. Where the text has styles, only brackets of its style count. */
  match(pos: number): number {
    const { text, markup } = this.editor;
    const index = PAIRS.indexOf(String.fromCharCode(text.codeAt(pos)));
    if (index < 0) return -1;
    const own = PAIRS.charCodeAt(index);
    const partner = PAIRS.charCodeAt(index ^ 1);
    const direction = index % 2 ? -1 : 1;
    const style = markup.styleAt(pos);
    for (let at = pos + direction, depth = 1; at >= 0 && at < text.length; at += direction) {
      const code = text.codeAt(at);
      if (code !== own && code !== partner) continue;
      if (markup.styleAt(at) !== style && at <= markup.endStyled) continue;
      if ((depth += code === own ? 1 : -1) === 0) return at;
    }
    return -1;
  }
}
