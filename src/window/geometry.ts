/** A size in cells. */
export interface Size {
  width: number;
  height: number;
}

export type Axis = keyof Size;

/** The size that a window asks of a layout. */
export interface Measure extends Size {
  /** Where it can use more room than that. By default it can along each axis on which it asks for 0. */
  grows?: 'width' | 'height' | 'both' | 'none' | undefined;
}

/** A number of cells at each edge. */
export interface Edges {
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly left: number;
}

export const NO_EDGES: Edges = { top: 0, right: 0, bottom: 0, left: 0 };
