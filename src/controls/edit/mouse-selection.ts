import { outsideCluster } from '../../document/characters.js';
import { compare, Range, spot, type Spot } from '../../document/range.js';
import type { TextView } from '../../document/text-view.js';
import type { Modifiers } from '../../terminal/keys.js';

/** What a press selects, and its drag goes on by. */
export type Unit = 'character' | 'word' | 'line' | 'row';

/** One click selects nothing, two a word, three a line. */
export function unitOfClicks(count: number): Unit {
  return count % 3 === 1 ? 'character' : count % 3 === 2 ? 'word' : 'line';
}

/** Selecting with the mouse. Coordinates are cells of the text area. */
export class MouseSelection {
  readonly #view: TextView;
  #press: { unit: Unit; origin: Range; isRectangle: boolean } | undefined;

  constructor(view: TextView) {
    this.#view = view;
  }

  #spotAt(x: number, y: number, isRectangle: boolean): Spot {
    const { viewport, options } = this.#view;
    const place = viewport.spotAt(x, y);
    const isVirtual = options.virtualAnywhere || (isRectangle && options.virtualInRectangle);
    return this.#view.restingPlace(isVirtual ? place : spot(place.pos), -1);
  }

  #unitAt(unit: Unit, place: Spot): Range {
    if (unit === 'character') return new Range(place);
    const { doc, layout } = this.#view;
    const { text, words } = doc;
    const line = layout.at(place.pos);
    if (unit !== 'word') {
      const row = line.rowOf(place.pos);
      const isPart = unit === 'row' && line.hasRow(row + 1);
      const end = isPart ? line.rowEnd(row) : text.lineStart(text.lineOf(place.pos) + 1);
      return new Range(spot(end), spot(unit === 'row' ? line.rowStart(row).pos : line.start));
    }
    if (line.start === line.end) return new Range(place);
    const inside = Math.min(place.pos, line.end - 1);
    const from = words.skip(inside + 1, -1);
    const to = words.skip(inside, 1);
    return new Range(spot(outsideCluster(text, to, 1)), spot(outsideCluster(text, from, -1)));
  }

  /** Shift extends the selection; Ctrl adds one, where the view allows several. */
  press(x: number, y: number, unit: Unit, { ctrl, shift }: Modifiers, isRectangle = false): void {
    const { selection, options } = this.#view;
    const place = this.#spotAt(x, y, isRectangle);
    const origin = shift ? new Range(selection.leading.anchor) : this.#unitAt(unit, place);
    const adds = ctrl && options.multiple && !shift && !isRectangle && !selection.isRectangular;
    if (!adds) selection.reset(origin.caret, origin.anchor);
    else if (unit === 'character') selection.add(new Range(place));
    this.#press = { unit, origin, isRectangle };
    this.drag(x, y);
    this.#view.endGesture();
  }

  /** Past an edge, the view scrolls. Says whether a press is under way. */
  drag(x: number, y: number, becomesRectangle = false): boolean {
    const view = this.#view;
    const press = this.#press;
    if (!press) return false;
    press.isRectangle ||= becomesRectangle && press.unit === 'character';
    const { origin } = press;
    const reached = this.#unitAt(press.unit, this.#spotAt(x, y, press.isRectangle));
    if (press.isRectangle) view.selectRectangle(reached.caret, origin.anchor);
    else if (compare(reached.start, origin.start) < 0) view.select(reached.start, origin.end);
    else view.select(reached.end, origin.start);
    const { main, ranges } = view.selection;
    if (!press.isRectangle)
      view.selection.ranges = ranges.filter((other) => other === main || !other.yieldTo(main));
    const place =
      press.unit === 'line' || press.unit === 'row' ? reached.start : view.selection.leading.caret;
    view.viewport.reveal(place, {}, {});
    view.rememberColumn();
    view.touch();
    return true;
  }

  release(): void {
    this.#press = undefined;
  }
}
