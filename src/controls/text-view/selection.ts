import { keys } from '../../terminal/keys.js';
import { get_host } from '../../window/host.js';
import type { window } from '../../window/window.js';
import { contains } from '../ancestry.js';
import {
  clampPlace,
  comparePlaces,
  copiedBetween,
  END,
  lineAt,
  placeAfter,
  START,
  textBetween,
  wordAt,
  type Place,
  type PlaceRange,
} from './rows.js';
import type { Selectable } from './selectable.js';

/** A place in one of the texts that a selection can reach. */
export interface Point extends Place {
  readonly text: Selectable;
}

/** What a selection grows by. */
export type Unit = 'character' | 'word' | 'line';

const COPY_COMMAND = 'selection.copy';

/** A frame has one selection at most. */
const byFrame = new WeakMap<window, TextSelection>();
const frameOf = (wnd: window): window => wnd.get_parent_frame() ?? wnd;

/** Selected text, which may run over several windows, such as the messages in a `scrollWindow`. */
export class TextSelection {
  /** Whether the arrow keys move a caret, from which Shift selects. */
  hasCaret = false;
  /** The column that Up and Down aim for. */
  wantedColumn: number | undefined;
  onEnd: (() => void) | undefined;
  readonly #frame: window;
  readonly #unit: Unit;
  #anchor: Point;
  #head: Point;
  #withdrawCopy: (() => void) | undefined;

  /** Ends the selection that the frame had. `texts` are those inside `reach`, in reading order. */
  constructor(
    readonly reach: window,
    readonly texts: readonly Selectable[],
    start: Point,
    unit: Unit = 'character',
  ) {
    this.#frame = frameOf(reach);
    byFrame.get(this.#frame)?.end();
    byFrame.set(this.#frame, this);
    this.#unit = unit;
    this.#anchor = start;
    this.#head = start;
    this.#show();
  }

  /** The selection that is in a window, or that can reach it. */
  static of(wnd: window): TextSelection | undefined {
    const selection = byFrame.get(frameOf(wnd));
    if (!selection) return undefined;
    const isInvolved = contains(wnd, selection.reach) || selection.texts.some((text) => text.wnd === wnd);
    return isInvolved ? selection : undefined;
  }

  /** The end that moves. */
  get head(): Point {
    return { ...clampPlace(this.#head.text.rows, this.#head), text: this.#head.text };
  }

  get isEmpty(): boolean {
    return !this.texts.some(({ range }) => range);
  }

  /** The selected text. Windows that stand apart on the screen have an empty line between them. */
  get text(): string {
    const parts: string[] = [];
    let bottom: number | undefined;
    for (const { wnd, host, rows, range } of this.texts) {
      if (!range || host.is_destroyed) continue;
      const { y, height } = wnd.get_screen_rect();
      if (bottom !== undefined) parts.push(y > bottom ? '\n\n' : '\n');
      parts.push(copiedBetween(rows, range));
      bottom = y + height;
    }
    return parts.join('');
  }

  /** Moves the head. Without `extend`, nothing is selected afterwards. */
  moveTo(head: Point, extend: boolean): void {
    this.#head = head;
    if (!extend) this.#anchor = head;
    this.#show();
  }

  /** The point nearest to a position on the screen. */
  pointAt(x: number, y: number): Point {
    let found = this.texts[0] ?? this.#anchor.text;
    for (const text of this.texts) {
      if (text.host.is_destroyed) continue;
      const area = text.wnd.get_screen_rect();
      if (area.y > y) break;
      found = text;
      if (area.contains(x, y)) break;
    }
    return { ...found.placeOnScreen(x, y), text: found };
  }

  /** The first rows of a text have gone, and the rest have moved up. */
  rowsDropped(text: Selectable, count: number): void {
    const moved = (point: Point): Point =>
      point.text !== text
        ? point
        : point.row < count
          ? { ...START, text }
          : { ...point, row: point.row - count };
    this.#anchor = moved(this.#anchor);
    this.#head = moved(this.#head);
    this.#show();
  }

  /** Runs `rewrap`, which breaks a text into other rows, and keeps the selection on its characters. */
  keepThrough(text: Selectable, rewrap: () => void): void {
    const note = (point: Point): (() => Point) => {
      if (point.text !== text || point.row === END.row) return () => point;
      const { length } = textBetween(text.rows, [START, point]);
      return () => ({ ...placeAfter(text.rows, START, length), text });
    };
    const anchor = note(this.#anchor);
    const head = note(this.#head);
    rewrap();
    this.#anchor = anchor();
    this.#head = head();
    if (this.#anchor.text === text || this.#head.text === text) this.#show();
  }

  copy(): void {
    const { text } = this;
    if (text !== '') this.reach.set_clipboard(text);
  }

  /** Lets Ctrl+C copy it though the focus is elsewhere, until another key or a click. */
  offerCopy(): void {
    const frame = this.reach.get_parent_frame();
    if (!frame || this.#withdrawCopy) return;
    frame.add_commands([
      { name: COPY_COMMAND, title: 'Copy Selection', key: ['ctrl+c', 'ctrl+insert'], run: () => this.copy() },
    ]);
    const host = get_host(this.reach);
    const withdraw = (): void => {
      for (const stop of stops) stop();
      frame.remove_command(COPY_COMMAND);
      this.#withdrawCopy = undefined;
    };
    const stops: (() => void)[] = [
      frame.on('key', (key) => (key >= keys.KEY_SHIFT && key <= keys.KEY_ALT) || withdraw()),
      host.watch_input(({ type }) => type === 'press' && withdraw()),
      host.add_cleanup(withdraw),
    ];
    this.#withdrawCopy = withdraw;
  }

  end(): void {
    if (byFrame.get(this.#frame) === this) byFrame.delete(this.#frame);
    this.#withdrawCopy?.();
    for (const text of this.texts) text.show(undefined);
    const { onEnd } = this;
    this.onEnd = undefined;
    onEnd?.();
  }

  #unitAt(point: Point): PlaceRange {
    if (this.#unit === 'character') return [point, point];
    const { rows } = point.text;
    return (this.#unit === 'word' ? wordAt : lineAt)(rows, clampPlace(rows, point));
  }

  #show(): void {
    const { texts } = this;
    const order = texts.indexOf(this.#anchor.text) - texts.indexOf(this.#head.text);
    const isForwards = (order || comparePlaces(this.#anchor, this.#head)) <= 0;
    const first = isForwards ? this.#anchor : this.#head;
    const last = isForwards ? this.#head : this.#anchor;
    let isInside = false;
    for (const text of texts) {
      isInside ||= text === first.text;
      const start = text === first.text ? this.#unitAt(first)[0] : START;
      const end = text === last.text ? this.#unitAt(last)[1] : END;
      const caret = this.hasCaret && text === this.#head.text ? this.#head : undefined;
      text.show(isInside && comparePlaces(start, end) < 0 ? [start, end] : undefined, caret);
      if (text === last.text) isInside = false;
    }
  }
}
