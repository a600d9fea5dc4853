import type { GDI } from '../render/gdi.js';
import { clamp } from '../render/rect.js';
import type { InputEvent } from '../terminal/events.js';
import { chordName } from '../terminal/keys.js';
import { ellipsize } from '../text/width.js';
import type { Shell } from '../window/desktop-api.js';
import type { Handled } from '../window/handlers.js';
import { NODE, type WindowNode } from '../window/tree/node.js';
import { overlayWindow } from '../window/overlay.js';
import type { Stage } from '../window/stage.js';
import { STAGE } from '../window/window.js';

const WIDTH = 46;
const EVENTS = 6;

/** A masked input's text, and what is typed into it, must not show here. */
const isSecret = ({ face }: WindowNode): boolean =>
  'get_mask_char' in face && typeof face.get_mask_char === 'function' && Boolean(face.get_mask_char());

function describeWindow(node: WindowNode): string {
  const { face, id, x, y, width, height, text, shown, enabled } = node;
  const notes = [text && JSON.stringify(ellipsize(text, 16)), !shown && 'hidden', !enabled && 'disabled'];
  return [face.constructor.name + (id ? ` #${id}` : ''), `${x},${y} ${width}x${height}`, ...notes]
    .filter(Boolean)
    .join(' ');
}

function describeEvent(event: InputEvent): string {
  if (event.type === 'mouse') return `mouse ${event.action} ${event.button || ''} at ${event.x},${event.y}`;
  if (event.type === 'key')
    return `key ${event.key ? chordName(event) : ''} ${event.text ? JSON.stringify(event.text) : ''}`;
  return event.type === 'paste' ? `paste of ${event.text.length}` : event.reason;
}

function* treeOf(node: WindowNode, depth: number): Generator<{ node: WindowNode; depth: number }> {
  yield { node, depth };
  for (const child of node.children) if (!(child.face instanceof inspector)) yield* treeOf(child, depth + 1);
}

/** A live panel with the window tree, the focus and the last events. It takes no keys; a click changes its side. */
class inspector extends overlayWindow {
  readonly #events: string[] = [];
  #onRight = true;
  /** Rows that the wheel has added to the scroll position that shows the focus. */
  #scrolled = 0;

  constructor(stage: Stage<Shell>) {
    super(stage.shell.desktop);
    const refresh = (): void => {
      const { width, height } = stage.shell.workArea();
      this[NODE].place(this.#onRight ? Math.max(0, width - WIDTH) : 0, 0, Math.min(width, WIDTH), height);
      this.invalidate();
    };
    const record = (event: InputEvent): void => {
      const { focused } = stage.activation;
      if (event.type === 'key') this.#scrolled = 0;
      if (focused && isSecret(focused)) return;
      if (this.#events.push(describeEvent(event)) > EVENTS) this.#events.shift();
      stage.painter.beforePaint(refresh);
    };
    this[NODE].setTraits({ shadow: false });
    this.on_event = refresh;
    this.want_event('term_resize');
    stage.inputWatchers.add(record);
    stage.activation.watchers.add(refresh);
    this[NODE].onDestroy(
      () => stage.inputWatchers.delete(record) && stage.activation.watchers.delete(refresh),
    );
    refresh();
  }

  override draw(gdi: GDI): void {
    const { root, activation } = this[STAGE];
    const { width, height } = this;
    const color = this.get_colors();
    const { focused } = activation;
    const rows = Math.max(0, height - EVENTS - 5);
    const tree = [...treeOf(root, 0)];
    const wanted = Math.max(0, tree.findIndex(({ node }) => node === focused) - rows + 2);
    const top = clamp(wanted + this.#scrolled, 0, tree.length - rows);
    this.#scrolled = top - wanted;
    const write = (text: string, y: number): void => gdi.write(ellipsize(text, width - 2), 1, y);
    tree.slice(top, top + rows).forEach(({ node, depth }, row) => {
      const marked = node === focused;
      gdi.set_colors(
        marked ? color.menu_selected_text : color.menu_text,
        marked ? color.menu_selected_back : color.menu_back,
      );
      gdi.set_style({ highlight: marked ? 'selection' : undefined });
      write(' '.repeat(depth) + describeWindow(node), row + 1);
    });
    gdi.set_style();
    gdi.set_colors(color.menu_text, color.menu_back);
    write(focused ? describeWindow(focused) : 'none', rows + 2);
    this.#events.forEach((text, row) => write(text, rows + 4 + row));
    gdi.set_colors(color.menu_border);
    gdi.draw_border(0, 0, width, height, 'round');
    for (const y of [rows + 1, rows + 3]) gdi.write(`├${'─'.repeat(Math.max(0, width - 2))}┤`, 0, y);
    gdi.set_colors(color.menu_text);
    gdi.write(' Inspector: windows ', 2, 0);
    gdi.write(' Focus ', 2, rows + 1);
    gdi.write(' Events ', 2, rows + 3);
  }

  override on_left_click(): Handled {
    this.#onRight = !this.#onRight;
    return true;
  }

  override on_scroll_wheel(direction: number): Handled {
    this.#scrolled += direction * 3;
    return true;
  }
}

export function toggleInspector(stage: Stage<Shell>): void {
  const open = stage.root.children.find(({ face }) => face instanceof inspector);
  if (open) open.destroy();
  else new inspector(stage);
}
