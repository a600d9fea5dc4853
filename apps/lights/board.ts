/** The rules of Lights Out, as a stack of layers. */
import { Block, Frame, Mask } from 'wintui/shado';

export const SIZE = 5;
export type Place = readonly [x: number, y: number];

const PLACES = Array.from({ length: SIZE * SIZE }, (_, n): Place => [
  (n % SIZE) + 1,
  Math.floor(n / SIZE) + 1,
]);

/** Each press lays a cross of FLIP lamps on a dark board, and a second press there takes it off again. */
export class Board extends Mask {
  readonly #stack: Frame;
  readonly #crosses = new Map<string, { place: Place; cross: Block }>();

  /** It is scrambled by pressing, so it can always be solved. */
  constructor(presses: number) {
    const stack = new Frame().add(new Block(SIZE, SIZE), 1, 1);
    // The mask cuts off the arms that reach over the edge.
    super(stack, 1, 1, SIZE, SIZE);
    this.#stack = stack;
    while (this.isDark) {
      const pool = [...PLACES];
      while (pool.length > 0 && PLACES.length - pool.length < presses) {
        for (const place of pool.splice(Math.floor(Math.random() * pool.length), 1)) this.toggle(place);
      }
    }
  }

  get isDark(): boolean {
    return PLACES.every((place) => this.getLamp(...place).againstBlack() === 0);
  }

  /** A press that leads towards the dark: taking every cross off is a solution. */
  get hint(): Place | undefined {
    return [...this.#crosses.values()].at(-1)?.place;
  }

  toggle(place: Place): void {
    const old = this.#crosses.get(place.join());
    if (old) {
      this.#stack.remove(old.cross);
      this.#crosses.delete(place.join());
    } else {
      const cross = new Block('./. /// ./.');
      this.#stack.add(cross, place[0] - 1, place[1] - 1);
      this.#crosses.set(place.join(), { place, cross });
    }
  }
}
