/** Sharing a length out between the rows, or the columns, of a layout. */

/** A number of cells, as much as the content needs, or a share of what is left (`'1fr'`, `'2fr'`). */
export type TrackSize = number | 'auto' | `${number}fr`;

/** A row or column, with limits in cells if it needs them. */
export type Track = TrackSize | { size?: TrackSize; min?: number; max?: number };

/** What the content of a track asks for. */
export interface Need {
  cells: number;
  /** It can use all the room that it gets. */
  grows: boolean;
}

export interface SolvableTrack {
  /** The size that it has when room is no concern. */
  natural: number;
  share: number;
  min: number;
  max: number;
  /** It gives up room when there is too little. */
  shrinks: boolean;
}

/** Throws for a track that is none, so that a mistake shows where the layout is written. */
export function checkTrack(track: Track | undefined): void {
  const { size, min, max } = typeof track === 'object' ? track : { size: track, min: 0, max: 0 };
  const isCells = (value: unknown): boolean =>
    value === undefined || (typeof value === 'number' && value >= 0);
  if (!isCells(size) && size !== 'auto' && !/^\d*\.?\d+fr$/.test(String(size))) {
    throw new TypeError(
      `"${String(size)}" is not a track size: use a number of cells, 'auto', or a share such as '1fr'`,
    );
  }
  if (!isCells(min) || !isCells(max))
    throw new TypeError('The min and max of a track must be numbers of cells');
}

/** A track with no size takes a share if its content can grow, and else fits its content. */
export function solvable(track: Track | undefined, need: Need): SolvableTrack {
  const {
    size = need.grows ? '1fr' : 'auto',
    min = 0,
    max = Infinity,
  } = typeof track === 'object' ? track : { size: track };
  const natural = Math.max(min, Math.min(max, typeof size === 'number' ? Math.floor(size) : need.cells));
  return {
    natural,
    share: typeof size === 'string' ? parseFloat(size) || 0 : 0,
    min,
    max,
    shrinks: size === 'auto',
  };
}

/** The cells of each track. They add up to `room` if any takes a share and the limits allow. */
export function solve(tracks: readonly SolvableTrack[], room: number): number[] {
  const slots = tracks.map((track) => ({ track, cells: track.share > 0 ? track.min : track.natural }));
  const spare = (): number => slots.reduce((left, slot) => left - slot.cells, room);

  // Too little room: the largest content-sized track gives way first.
  for (let excess = -spare(); excess > 0; excess--) {
    const able = slots.filter(({ track, cells }) => track.shrinks && cells > Math.max(1, track.min));
    if (able.length === 0) break;
    const largest = able.reduce((most, slot) => (slot.cells >= most.cells ? slot : most));
    const step = able.length === 1 ? Math.min(excess, largest.cells - Math.max(1, largest.track.min)) : 1;
    largest.cells -= step;
    excess -= step - 1;
  }
  // Each cell that is left goes to the track that is furthest behind its share.
  for (let left = spare(); left > 0; left--) {
    const open = slots.filter(({ track, cells }) => track.share > 0 && cells < track.max);
    if (open.length === 0) break;
    const lag = ({ track, cells }: (typeof slots)[number]): number => (cells + 0.5) / track.share;
    open.reduce((least, slot) => (lag(slot) < lag(least) ? slot : least)).cells++;
  }
  return slots.map((slot) => slot.cells);
}
