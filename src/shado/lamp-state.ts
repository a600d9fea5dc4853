import { show } from './checks.js';

/** The level of a lamp with `level` and `blend`, laid over one whose level is `under`. */
export function levelOver(level: number, blend: number, under: number): number {
  return blend < 0 ? (1 + blend) * level - blend * (1 - under) : (1 - blend) * level + blend * under;
}

/** What one lamp of a layer does to the lamps below it. A value: compare its numbers, not its identity. */
export class LampState {
  /** Dark, and hides what is below. */
  static readonly OFF: LampState = Object.freeze(new LampState(0, 0));
  /** Lit, and hides what is below. */
  static readonly ON: LampState = Object.freeze(new LampState(1, 0));
  /** Shows what is below. */
  static readonly THRU: LampState = Object.freeze(new LampState(0, 1));
  /** Shows the opposite of what is below. */
  static readonly FLIP: LampState = Object.freeze(new LampState(0, -1));

  /** Its brightness, from 0 to 1. */
  readonly level: number;
  /** 0 is opaque, 1 clear and -1 inverting. Anything between is a mix. */
  readonly blend: number;

  /** Any finite numbers will do. */
  constructor(level: number, blend: number) {
    if (!Number.isFinite(level) || !Number.isFinite(blend)) {
      throw new TypeError(`A lamp's level and blend must be numbers, not ${show(level)} and ${show(blend)}`);
    }
    // Adding 0 turns the -0 of "opaque times inverting" into 0.
    this.level = level + 0;
    this.blend = blend + 0;
  }

  /** The state that results from laying this one over `under`. */
  cover(under: LampState): LampState {
    checkLamp(under);
    return new LampState(levelOver(this.level, this.blend, under.level), this.blend * under.blend);
  }

  /** Its brightness when there is only darkness below. */
  againstBlack(): number {
    return levelOver(this.level, this.blend, 0);
  }
}

export function checkLamp(state: LampState): LampState {
  if (state instanceof LampState) return state;
  throw new TypeError(`A lamp's state must be a LampState, such as LampState.ON, not ${show(state)}`);
}
