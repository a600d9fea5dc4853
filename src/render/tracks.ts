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
  /** Its share was not asked for, so its content comes before equal shares. */
  keepsContent: boolean;
  min: number;
  max: number;
  /** It gives up room when there is too little. */
  shrinks: boolean;
}

/** What a track that takes a share must be left with, before another is given more than its own. */
const LEAST_SHARE = 3;

/** Throws for a track that is none, so that a mistake shows where the layout is written. */
export function checkTrack(track: Track | undefined): void {
  const { size, min, max } = typeof track === 'object' && track ? track : { size: track, min: 0, max: 0 };
  const isCells = (value: unknown): boolean =>
    value === undefined || (typeof value === 'number' && value >= 0);
  const isShare = /^\d*\.?\d+fr$/.test(String(size)) && parseFloat(String(size)) > 0;
  if (size === Infinity || !(isCells(size) || size === 'auto' || isShare)) {
    throw new TypeError(
      `"${String(size)}" is not a track size: use a number of cells, 'auto', or a share such as '1fr'`,
    );
  }
  if (!isCells(min) || !isCells(max))
    throw new TypeError('The min and max of a track must be numbers of cells');
  if ((min ?? 0) > (max ?? Infinity))
    throw new RangeError(`A track's min (${min}) must not be above its max (${max})`);
}

/** A track with no size takes a share if its content can grow, and else fits its content. */
export function solvable(track: Track | undefined, need: Need): SolvableTrack {
  const { size: asked, min = 0, max = Infinity } = typeof track === 'object' ? track : { size: track };
  const size = asked ?? (need.grows ? '1fr' : 'auto');
  const natural = Math.floor(Math.max(min, Math.min(max, typeof size === 'number' ? size : need.cells)));
  return {
    natural,
    share: typeof size === 'string' ? parseFloat(size) || 0 : 0,
    keepsContent: asked === undefined,
    min: Math.floor(min),
    max: Math.floor(max),
    shrinks: size === 'auto',
  };
}

/** The least room in which each track gets what its content needs, also those that take shares. */
export function neededRoom(tracks: readonly SolvableTrack[]): number {
  const inProportion = tracks.filter(({ share, keepsContent }) => share > 0 && !keepsContent);
  const unit = Math.max(
    0,
    ...inProportion.map(({ natural, min, share }) => (natural > min ? natural / share : 0)),
  );
  const cellsOf = (track: SolvableTrack): number =>
    Math.max(
      track.natural,
      inProportion.includes(track) ? Math.min(track.max, Math.ceil(unit * track.share)) : 0,
    );
  return tracks.reduce((sum, track) => sum + cellsOf(track), 0);
}

/** The cells of each track. They add up to `room` if any takes a share and the limits allow. */
export function solve(tracks: readonly SolvableTrack[], room: number): number[] {
  const wanted = tracks.reduce(
    (sum, { natural, share }) => sum + Math.max(natural, share > 0 ? LEAST_SHARE : 0),
    0,
  );
  const slots = tracks.map((track) => {
    const hasContent = track.share === 0 || (track.keepsContent && wanted <= room);
    return { track, cells: hasContent ? track.natural : track.min };
  });
  const spare = (): number => slots.reduce((left, slot) => left - slot.cells, room);

  // Too little room: the largest content-sized track gives way first.
  const floorOf = ({ min }: SolvableTrack): number => Math.max(1, min);
  for (let excess = -spare(), able = slots; excess > 0;) {
    able = able.filter(({ track, cells }) => track.shrinks && cells > floorOf(track));
    if (able.length === 0) break;
    const most = able.reduce((largest, { cells }) => Math.max(largest, cells), 0);
    for (const slot of able.filter(({ cells }) => cells === most).slice(-excess)) {
      const step = able.length === 1 ? Math.min(excess, most - floorOf(slot.track)) : 1;
      slot.cells -= step;
      excess -= step;
    }
  }

  // Each cell that is left goes to the track that is furthest behind its share.
  const lag = ({ track, cells }: (typeof slots)[number]): number =>
    cells < track.max ? (cells + 0.5) / track.share : Infinity;
  const open = slots.filter(({ track }) => track.share > 0);
  for (let left = spare(); left > 0 && open.length > 0;) {
    const least = open.reduce((most, slot) => (lag(slot) < lag(most) ? slot : most));
    const step = Math.min(open.length === 1 ? left : 1, least.track.max - least.cells);
    if (step <= 0) break;
    least.cells += step;
    left -= step;
  }
  return slots.map((slot) => slot.cells);
}

/** Shares `room` out as a layout does, for a control that places things itself. An `'auto'` track gets its `min`. */
export function shareOut(tracks: readonly Track[], room: number): number[] {
  for (const track of tracks) checkTrack(track);
  return solve(
    tracks.map((track) => solvable(track, { cells: 0, grows: true })),
    room,
  );
}
