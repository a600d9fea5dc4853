import { paintTitle } from './title-bar.js';
import { clamp, encloses, rect } from '../../render/rect.js';
import type { Chrome, FrameState, WindowState } from '../../window/activation/frame-state.js';
import type { Stage } from '../../window/stage.js';
import { windowOf, STAGE } from '../../window/window.js';
import { frameWindowOf } from '../../window/frames/parent-frame.js';

/** A share of the work area, in fractions, which a window keeps when the screen is resized. */
export interface Zone {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export const WHOLE: Zone = { left: 0, top: 0, right: 1, bottom: 1 };
export const LEFT_HALF: Zone = { ...WHOLE, right: 0.5 };
export const RIGHT_HALF: Zone = { ...WHOLE, left: 0.5 };

const MIN_WIDTH = 18;
const MIN_HEIGHT = 4;
/** This many cells of a title bar always stay on the screen: more than its buttons take. */
const GRIP = 12;
/** Cells from the frame's right edge. */
const BUTTON_AT = { close: 1, maximize: 3, minimize: 5 };

export interface ChromeHost {
  /** False while one app has the screen to itself. */
  readonly managesWindows: boolean;
  workArea(): rect;
  showWindowMenu(x: number, y: number): void;
}

/** Places one application frame, and draws and works the border around it. */
export class AppChrome implements Chrome {
  #zone: Zone | undefined = WHOLE;
  /** Where it last put the frame. If the frame is elsewhere, the app has moved it, and it floats. */
  #placed: rect;
  /** The outer rectangle that it had when it last floated. */
  #floating: rect | undefined;
  #minimized = false;
  /** The work area when it was last fitted to that. */
  #area: rect;
  /** A smaller screen moved it `from` there `to` here. If it is still here when the screen grows, it goes back. */
  #displaced: { from: rect; to: rect } | undefined;

  constructor(
    readonly frame: FrameState,
    private readonly host: ChromeHost,
  ) {
    this.#placed = frame.node.screenRect;
    this.#area = host.workArea();
  }

  get #currentZone(): Zone | undefined {
    return this.frame.node.screenRect.equals(this.#placed) ? this.#zone : undefined;
  }

  get isWindowed(): boolean {
    if (this.#currentZone) return this.#zone !== WHOLE;
    return !encloses(this.frame.node.screenRect, this.#area);
  }

  get isFloating(): boolean {
    return !this.#currentZone && this.isWindowed;
  }

  get state(): WindowState {
    return this.#minimized ? 'minimized' : this.isWindowed ? 'normal' : 'maximized';
  }

  set state(state: WindowState) {
    if (state === 'minimized') this.minimize();
    else if (this.#minimized) this.#stage.activation.activate(this.frame);
    if (state !== this.state) this.toggleMaximized();
  }

  get buttons(): string {
    return this.host.managesWindows ? `_ ${this.isWindowed ? '□' : '▫'} ` : '';
  }

  /** A dressed frame's own title bar stands in for the top of the border. */
  get #titleRows(): number {
    return this.frame.dressed ? 0 : 1;
  }

  outerRect(): rect {
    const { x, y, width, height } = this.frame.node;
    const top = this.#titleRows;
    return this.isWindowed
      ? new rect(x - 1, y - top, width + 2, height + top + 1)
      : new rect(x, y, width, height);
  }

  #apply(zone: Zone | undefined, outer: rect): void {
    const { node } = this.frame;
    if (this.isFloating) this.#floating = this.outerRect();
    const top = this.#titleRows;
    const inner =
      zone === WHOLE
        ? outer
        : new rect(
            outer.x + 1,
            outer.y + top,
            Math.max(0, outer.width - 2),
            Math.max(0, outer.height - top - 1),
          );
    const moved = !inner.equals(node.screenRect);
    node.invalidateFootprint();
    this.#zone = zone;
    this.#placed = inner;
    if (moved) void node.call(() => windowOf(node).move(...inner.unpack()));
    node.invalidateFootprint();
  }

  snap(zone: Zone): void {
    const { width, height } = this.host.workArea();
    const x = Math.round(zone.left * width);
    const y = Math.round(zone.top * height);
    this.#apply(
      zone,
      new rect(x, y, Math.round(zone.right * width) - x, Math.round(zone.bottom * height) - y),
    );
  }

  /** Floats at an outer rectangle, changed as far as it takes to keep the title bar within reach. */
  float({ x, y, width, height }: rect): void {
    const area = this.host.workArea();
    width = Math.min(Math.max(width, MIN_WIDTH), area.width);
    height = Math.min(Math.max(height, MIN_HEIGHT), area.height);
    this.#apply(undefined, this.#inReach(new rect(x, y, width, height)));
  }

  #inReach({ x, y, width, height }: rect): rect {
    const area = this.host.workArea();
    const grip = Math.min(GRIP, width);
    return new rect(clamp(x, grip - width, area.width - grip), clamp(y, 0, area.height - 1), width, height);
  }

  keepInReach(): void {
    if (!this.host.managesWindows || !this.isWindowed || this.#currentZone || this.frame.node.destroyed)
      return;
    const outer = this.outerRect();
    const near = this.#inReach(outer);
    if (near.x !== outer.x || near.y !== outer.y) this.#apply(undefined, near);
  }

  #restoredRect(): rect {
    const { width, height } = this.host.workArea();
    return (
      this.#floating ?? new rect(width >> 3, height >> 3, Math.ceil(width * 0.75), Math.ceil(height * 0.75))
    );
  }

  toggleMaximized(): void {
    if (this.isWindowed) this.snap(WHOLE);
    else this.float(this.#restoredRect());
  }

  refit(): void {
    const { node } = this.frame;
    const zone = this.#currentZone;
    const before = this.#displaced?.to.equals(node.screenRect) ? this.#displaced.from : undefined;
    const from = zone ? undefined : (before ?? (this.isWindowed ? this.outerRect() : undefined));
    this.#area = this.host.workArea();
    if (from) this.float(from);
    else this.snap(zone ?? WHOLE);
    this.#displaced = from && { from, to: node.screenRect };
  }

  minimize(): void {
    this.#minimized = true;
    for (let link: FrameState | undefined = this.frame; link; link = link.popup) link.node.setShown(false);
  }

  unminimize(): void {
    if (!this.#minimized) return;
    this.#minimized = false;
    for (let link: FrameState | undefined = this.frame; link; link = link.popup) link.node.setShown(true);
  }

  get #stage(): Stage {
    return frameWindowOf(this.frame)[STAGE];
  }

  paint(): void {
    if (!this.isWindowed) return;
    const { frame } = this;
    const { node } = frame;
    const { x, y, width, height } = this.outerRect();
    const { color, close_btn } = this.#stage.theme;
    const { gdi } = this.#stage.painter.surfaceOf(node.tree.root);
    gdi.set_org(x, y);
    gdi.set_style();
    gdi.set_colors(frame.isActive ? color.frame_accent : color.frame_border, node.backColor);
    gdi.draw_border(
      0,
      0,
      width,
      height,
      frame.isActive && this.#stage.display.can.colors <= 16 ? 'double' : 'round',
    );
    paintTitle(gdi, frame, node.givenText, width, this.buttons.length + 3);
    gdi.write_wnd(this.buttons, width - 2 - this.buttons.length, 0);
    gdi.set_colors(color.close_text, color.close_back);
    gdi.write_wnd(close_btn, width - 1 - BUTTON_AT.close, 0);
    gdi.set_org(0, 0);
  }

  press(x: number, y: number, button: number, count: number): void {
    const { node, face, popup } = this.frame;
    const outer = this.outerRect();
    const fromRight = node.x + node.width - x;
    const onTitle = y === outer.y;
    if (button === 2) return this.host.showWindowMenu(x, y);
    if (button !== 1) return;
    if (!onTitle) return this.#resizeByMouse(outer, x, y);
    if (fromRight === BUTTON_AT.close) return popup ? undefined : void face.send_event('frame_close');
    if (this.host.managesWindows) {
      if (fromRight === BUTTON_AT.minimize) return this.minimize();
      if (fromRight === BUTTON_AT.maximize || count === 2) return this.toggleMaximized();
    }
    if (this.host.managesWindows || this.isWindowed) this.#moveByMouse(outer, x, y);
  }

  /** A maximised or snapped window comes loose at its old size. One dropped at a side snaps to that half. */
  #moveByMouse(outer: rect, startX: number, startY: number): void {
    const { pointer } = this.#stage;
    const { width, height } = this.#currentZone === WHOLE || !this.isWindowed ? this.#restoredRect() : outer;
    const held = Math.round(((startX - outer.x) * width) / Math.max(1, outer.width));
    let x: number | undefined;
    const move = (dx: number, dy: number): void => {
      if (dx === 0 && dy === 0 && x === undefined) return;
      x = startX + dx;
      this.float(new rect(x - held, startY + dy, width, height));
    };
    pointer.drag(this.frame.node, move, () => {
      if (x === 0) this.snap(LEFT_HALF);
      else if (x === this.host.workArea().width - 1) this.snap(RIGHT_HALF);
    });
  }

  #resizeByMouse({ x, y, width, height }: rect, startX: number, startY: number): void {
    const left = startX === x;
    const right = startX === x + width - 1;
    const bottom = startY === y + height - 1;
    this.#stage.pointer.drag(this.frame.node, (dx, dy) => {
      const wider = Math.max(left ? -dx : right ? dx : 0, MIN_WIDTH - width);
      this.float(new rect(left ? x - wider : x, y, width + wider, height + (bottom ? dy : 0)));
    });
  }
}
