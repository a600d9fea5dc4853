import type { GDI } from '../render/gdi.js';
import { clamp, intersection, rect } from '../render/rect.js';
import { keys } from '../terminal/keys.js';
import { HT_CLIENT } from '../window/constants.js';
import type { Description } from '../window/description.js';
import type { Measure } from '../window/geometry.js';
import type { Handled } from '../window/handlers.js';
import { get_host } from '../window/host.js';
import { idOf, startWith, type Options } from '../window/options.js';
import { window, type Optional } from '../window/window.js';
import { awaitingChange } from './changes.js';
import { checkPosition, checkSize } from './checks.js';
import { lampAt, layOutLamps, type LampLayout } from './lamp-layout.js';
import { LampPainter } from './lamp-painter.js';
import { checkObject, type ShadoObject } from './object.js';
import { PressManager } from './press-manager.js';
import { BRIGHTEST, expose } from './renderers.js';

type Place = readonly [x: number, y: number];

const MOVES = new Map<number, Place>([
  [keys.KEY_LEFT, [-1, 0]],
  [keys.KEY_RIGHT, [1, 0]],
  [keys.KEY_UP, [0, -1]],
  [keys.KEY_DOWN, [0, 1]],
  [keys.KEY_HOME, [-Infinity, 0]],
  [keys.KEY_END, [Infinity, 0]],
  [keys.KEY_PAGEUP, [0, -Infinity]],
  [keys.KEY_PAGEDOWN, [0, Infinity]],
]);

const COLUMNS = "A grid's columns";
const ROWS = "A grid's rows";

/** A grid needs its size in lamps, and what it shows. */
type GridWindowOptions = Options<gridWindow> & { columns: number; rows: number; object: ShadoObject };

/**
 * Shows a shado object as a grid of lamps, each of which is also a button. It repaints when the object
 * changes. The lamps grow with the window, and `set_color` gives them another colour than the theme's accent.
 */
export class gridWindow extends window {
  declare readonly notifications: {
    /** A lamp's button went down, and the object has been offered the press. */
    lamp_press: [grid: gridWindow, x: number, y: number];
    /** A lamp's button came up. */
    lamp_release: [grid: gridWindow, x: number, y: number];
  };
  /** The positions that it has lamps for. */
  readonly #lamps: rect;
  readonly #host = get_host(this);
  readonly #repaint = (): void => super.invalidate();
  #object: ShadoObject;
  #presses: PressManager;
  #current: Place = [1, 1];
  /** The buttons that are down, by their position as text. */
  readonly #held = new Map<string, Place>();
  #heldByMouse: Place | undefined;

  /** `columns` and `rows` count lamps. It starts two cells wide and one high for each. */
  constructor(parent: window, options: GridWindowOptions);
  constructor(
    parent: window,
    id: Optional,
    x: Optional,
    y: Optional,
    columns: number,
    rows: number,
    object: ShadoObject,
  );
  constructor(
    parent: window,
    id: Optional | GridWindowOptions,
    x?: Optional,
    y?: Optional,
    columns?: number,
    rows?: number,
    object?: ShadoObject,
  ) {
    const given = typeof id === 'object' && id !== null ? id : { columns, rows, object };
    const shown = checkObject(given.object, 'What a grid shows');
    const lamps = new rect(1, 1, checkSize(given.columns, COLUMNS), checkSize(given.rows, ROWS));
    super(parent, idOf(id), x, y, 2 * lamps.width, lamps.height);
    this.#lamps = lamps;
    this.#object = shown;
    this.#presses = new PressManager(shown);
    this.#host.set_traits({ color: 'wnd_accent', bg_color: 'parent' });
    this.#host.add_cleanup(() => {
      this.#releaseAll();
      awaitingChange.delete(this.#repaint);
    });
    this.#arrange();
    startWith(this, id);
  }

  get #layout(): LampLayout {
    return layOutLamps(this.#lamps.width, this.#lamps.height, this);
  }

  #arrange(): void {
    const { stepX, stepY } = this.#layout;
    super.set_scroll_size(this.#lamps.width * stepX, this.#lamps.height * stepY);
    this.set_cur_lamp(...this.#current);
  }

  /** Changes how many lamps it has across. */
  set_columns(columns: number): void {
    this.#setLamps(checkSize(columns, COLUMNS), this.#lamps.height);
  }

  /** Changes how many lamps it has from top to bottom. */
  set_rows(rows: number): void {
    this.#setLamps(this.#lamps.width, checkSize(rows, ROWS));
  }

  #setLamps(columns: number, rows: number): void {
    this.#releaseAll();
    this.#lamps.width = columns;
    this.#lamps.height = rows;
    this.#arrange();
  }

  /** The object that it shows. */
  get_object(): ShadoObject {
    return this.#object;
  }

  /** Shows another object. The old one first gets the releases that it is owed. */
  set_object(object: ShadoObject): void {
    checkObject(object, 'What a grid shows');
    this.#releaseAll();
    this.#object = object;
    this.#presses = new PressManager(object);
    this.#repaint();
  }

  /** The lamp that the keyboard's cursor is on. */
  get_cur_lamp(): [x: number, y: number] {
    return [...this.#current];
  }

  /** Puts the keyboard's cursor on a lamp, or the nearest that there is, and scrolls to it. */
  set_cur_lamp(x: number, y: number): void {
    x = Math.max(1, Math.min(checkPosition(x, "A lamp's x"), this.#lamps.width));
    y = Math.max(1, Math.min(checkPosition(y, "A lamp's y"), this.#lamps.height));
    this.#current = [x, y];
    const { left, top, stepX, stepY } = this.#layout;
    const cell = [left + (x - 1) * stepX, top + (y - 1) * stepY] as const;
    super.set_cursor_pos(...cell);
    this.#host.reveal(...cell);
    this.#repaint();
  }

  /** The lamp at a position in window coordinates. The gap after a lamp counts as that lamp. */
  lamp_from_point(x: number, y: number): [x: number, y: number] | undefined {
    const place = lampAt(this.#layout, ...this.wnd_to_scroll(x, y));
    return this.#lamps.contains(...place) && this.hit_test(x, y) === HT_CLIENT ? place : undefined;
  }

  override on_measure(width?: number): Measure {
    return { ...super.on_measure(width), grows: 'both' };
  }

  override on_arrange(): void {
    this.#arrange();
  }

  override on_describe(): Description {
    const [x, y] = this.#current;
    const level = clamp(expose(this.#object, new rect(x, y, 1, 1))(x, y), 0, BRIGHTEST);
    return {
      role: 'grid',
      name: this.get_text(),
      value: `column ${x}, row ${y}, level ${level} of ${BRIGHTEST}`,
      state: this.#held.has(this.#current.join()) ? ['pressed'] : [],
    };
  }

  override draw(gdi: GDI, bounds: rect): void {
    const layout = this.#layout;
    const { left, top, stepX, stepY } = layout;
    const painter = new LampPainter(this, gdi, layout);
    const [markX, markY] = this.#host.has_focus ? this.#current : [0, 0];
    const [firstX, firstY] = lampAt(layout, bounds.x, bounds.y);
    const [lastX, lastY] = lampAt(layout, bounds.x + bounds.width - 1, bounds.y + bounds.height - 1);
    const area = intersection(this.#lamps, new rect(firstX, firstY, lastX - firstX + 1, lastY - firstY + 1));
    const brightnessAt = expose(this.#object, area);
    awaitingChange.add(this.#repaint);
    for (let y = area.y; y < area.y + area.height; y++) {
      for (let x = area.x; x < area.x + area.width; x++) {
        const level = clamp(brightnessAt(x, y), 0, BRIGHTEST);
        painter.paint(level, left + (x - 1) * stepX, top + (y - 1) * stepY, x === markX && y === markY);
      }
    }
  }

  #press(place: Place): void {
    const presses = this.#presses;
    const hadFocus = this.#host.has_focus;
    this.#release(place);
    presses.press(...place);
    this.#held.set(place.join(), place);
    // For objects that work their lamps out in `getLamp`, and so announce no change.
    this.#repaint();
    this.notify('lamp_press', this, ...place);
    // A handler has opened a dialog, say. The button's coming up will go there, and not here.
    const lostInput = this.#host.has_focus !== hadFocus || !this.is_enabled() || !this.is_shown();
    if (lostInput || presses !== this.#presses) this.#release(place, presses);
  }

  #release(place: Place | undefined, presses = this.#presses): void {
    if (!place || !this.#held.delete(place.join())) return;
    // So that one handler that throws leaves no other button down.
    this.#host.run(() => presses.release(...place));
    this.#repaint();
    this.notify('lamp_release', this, ...place);
  }

  #releaseAll(): void {
    for (const place of this.#held.values()) this.#release(place);
  }

  #toggleHold(place: Place): void {
    if (this.#held.has(place.join())) this.#release(place);
    else this.#press(place);
  }

  /**
   * The movement keys move the cursor. Space and Enter press and release, as a terminal does not say when
   * a key comes up. Ctrl+Space holds a button down, or lets it go; Escape lets go of all.
   */
  override on_key(key: number, ctrl: boolean, alt: boolean, _shift: boolean): Handled {
    if (alt || this.#lamps.is_empty() || (ctrl && key !== keys.KEY_SPACE)) return false;
    const place = this.#current;
    const move = MOVES.get(key);
    if (move) {
      this.set_cur_lamp(
        clamp(place[0] + move[0], 1, this.#lamps.width),
        clamp(place[1] + move[1], 1, this.#lamps.height),
      );
    } else if (ctrl) this.#toggleHold(place);
    else if (key === keys.KEY_SPACE || key === keys.KEY_ENTER) {
      this.#press(place);
      this.#release(place);
    } else if (key === keys.KEY_ESCAPE && this.#held.size > 0) this.#releaseAll();
    else return false;
    return true;
  }

  /** Presses the lamp until the mouse button comes up. With Ctrl it stays down, or is let go. */
  override on_left_click(x: number, y: number, count: number): Handled {
    if (super.on_left_click(x, y, count)) return true;
    void this.on_left_up(x, y);
    const place = this.lamp_from_point(x, y);
    if (!place) return false;
    this.set_cur_lamp(...place);
    if (this.combo_keys(true)) this.#toggleHold(place);
    else this.#press((this.#heldByMouse = place));
    return true;
  }

  /** Releases the lamp that was clicked, wherever the pointer is now. */
  override on_left_up(_x: number, _y: number): Handled {
    const place = this.#heldByMouse;
    this.#heldByMouse = undefined;
    this.#release(place);
    return place !== undefined;
  }

  /** Releases every button that is down. */
  override on_blur(_focused?: window): Handled {
    this.#releaseAll();
    return false;
  }
}
