/** Why xp is being changed. Fields of your own reach the callbacks. */
export interface Reason {
  /** `set_xp` unless it is given. */
  type?: string;
  [field: string]: unknown;
}

/** A copy of the reason, as callbacks get it. */
export interface FullReason extends Reason {
  type: string;
  /** The new total less the old one. */
  xpchange: number;
  /** The new level less the old one. */
  lvlchange: number;
}

/** Is told the total that was stored, its level, and in `xp` the part of it that lies within that level. */
export type UpdateCallback = (
  playername: string,
  reason: FullReason,
  xp: number,
  lvl: number,
  total: number,
  disable_multiplier: boolean,
) => unknown;

/**
 * Gives the player's new total, or nothing to leave it. `total` is what the multiplier before it left;
 * `reason`, `xp` and `lvl` describe the total that was first asked for.
 */
export type Multiplier = (
  playername: string,
  reason: FullReason,
  xp: number,
  lvl: number,
  total: number,
) => number | null | undefined | void;

/** Players' experience points and levels. Any string is a name. A wrong argument throws, and changes nothing. */
export interface Xplib {
  /** A player's total; 0 for one who has none yet. */
  get_player_xp(name: string): number;
  /** A player's level, from 1. */
  get_player_level(name: string): number;
  /** Runs the multipliers, stores the total as a whole number from 0, and runs the update callbacks. */
  set_player_xp(name: string, val: number, reason?: Reason | null, disable_multiplier?: boolean | null): void;
  /** As `set_player_xp`, with `val` more than the player has. */
  add_player_xp(name: string, val: number, reason?: Reason | null, disable_multiplier?: boolean | null): void;
  /** Puts a player as far through `level` as they are through their own. Multipliers do not run. */
  set_player_level(name: string, level: number, reason?: Reason | null): void;
  /** As `set_player_level`, with `levels` more than the player has. */
  add_player_level(name: string, levels: number, reason?: Reason | null): void;
  /** Adds a callback for after each update, which may not itself change xp. Call the result to remove it. */
  register_on_update(callback: UpdateCallback): () => void;
  /** Adds a function that may alter each total before it is stored. Call the result to remove it. */
  register_multiplier(multiplier: Multiplier): () => void;
  /** The total at which a level starts: 0, 100, 300, 600 and so on. */
  lvl2xp(lvl: number): number;
  /** The level that a total has reached; at least 1. */
  xp2lvl(xp: number): number;
  /** The part of a total that was gained within its level. */
  xpmod(xp: number): number;
  /** How far a total is through its level, from 0 to just below 1. */
  xpfrac(xp: number): number;
  /** The total that is as far through level `lvl` as `xp` is through its own, rounded down. */
  lvlset(xp: number, lvl: number): number;
  /** As `lvlset`, to `lvls` levels higher; lower if that is negative. */
  lvladd(xp: number, lvls: number): number;
}

/** What `create_xplib` takes. */
export interface XplibOptions {
  /** The file that keeps the totals. With none, they are kept in memory. */
  path?: string | null | undefined;
}
