import type * as win from 'wintui';

/** The panels below the views: the find bar, search results, the console and scripts' bars. */
export class Dock {
  readonly #panels = new Map<win.window, win.LayoutCell>();

  /** `arrange` lays the frame out around the panels. `focusText` gives the keyboard back to the active view. */
  constructor(
    readonly frame: win.applicationFrame,
    private readonly arrange: (panels: win.LayoutCell[]) => void,
    readonly focusText: () => void,
  ) {
    arrange([]);
  }

  /** Adds a child of the frame. It takes no room while it is hidden. */
  add(panel: win.window, size: win.TrackSize): void {
    this.#panels.set(panel, { item: panel, size });
    this.arrange([...this.#panels.values()]);
  }

  remove(panel: win.window): void {
    this.#panels.delete(panel);
    this.arrange([...this.#panels.values()]);
  }
}
