import type { Size } from '../geometry.js';

/** A window whose children scroll, as far as arranging them needs. */
interface Container extends Size {
  readonly layout: { heightAt(width: number): number; arrange(size: Size): void } | undefined;
  readonly children: readonly (Size & { x: number; y: number; shown: boolean })[];
  readonly scroll: { readonly hasVertical: boolean; setContentSize(width: number, height: number): void };
}

/** Content that is this many times too high beside the scroll bar would not fit without it, and is not measured twice. */
const FAR_TOO_HIGH = 4;

/** Gives the layout the width that shows, and the height that it needs at that. The children set the scroll size. */
export function arrangeScrolled({ layout, width, height, children, scroll }: Container): void {
  let right = 0;
  let bottom = 0;
  if (layout) {
    const besideBar = scroll.hasVertical ? layout.heightAt(width - 1) : undefined;
    bottom =
      besideBar !== undefined && besideBar > height * FAR_TOO_HIGH ? besideBar : layout.heightAt(width);
    const room = bottom > height ? width - 1 : width;
    if (room < width) bottom = besideBar ?? layout.heightAt(room);
    layout.arrange({ width: room, height: Math.max(height, bottom) });
  }
  for (const child of children) {
    if (!child.shown) continue;
    right = Math.max(right, child.x + child.width);
    bottom = Math.max(bottom, child.y + child.height);
  }
  scroll.setContentSize(right, bottom);
}
