/** The windows that show an editor's completion list and call tip. */
import type { Notifier } from '../notify/notifier.js';
import type { CallTip } from '../popups/call-tip.js';
import type { Completion } from '../popups/completion.js';
import type { GDI } from '../../render/gdi.js';
import { rect } from '../../render/rect.js';
import { textWidth } from '../../text/width.js';
import type { Handled } from '../../window/handlers.js';
import type { Description } from '../../window/description.js';
import { overlayWindow } from '../../window/overlay.js';
import type { window } from '../../window/window.js';
import { SC_AC_DOUBLECLICK, STYLE_CALLTIP } from '../constants/all.js';
import { pointOf, type TextArea } from '../display/points.js';
import type { Palette } from './palette.js';

/** What the overlays show of an editor, and where. */
export interface Overlaid extends TextArea {
  readonly completion: Completion;
  readonly callTip: CallTip;
  readonly notifier: Notifier;
  run(action: () => void): void;
}

/** Only so many items are measured for a list's width. */
const MEASURED = 1000;
const ARROWS: Record<string, string> = { '\x01': '▴', '\x02': '▾' };

const widest = (lines: readonly string[]): number =>
  lines.slice(0, MEASURED).reduce((most, line) => Math.max(most, textWidth(line)), 0);

class listOverlay extends overlayWindow {
  #top = 0;

  constructor(
    owner: window,
    private readonly editor: Overlaid,
  ) {
    super(owner);
  }

  override draw(gdi: GDI): void {
    const { items = [], current = -1 } = this.editor.completion.list ?? {};
    const colors = this.get_colors();
    this.#top = Math.max(0, current - this.height + 1, Math.min(this.#top, current));
    for (let y = 0; y < this.height; y++) {
      const isCurrent = this.#top + y === current;
      if (isCurrent) gdi.set_colors(colors.menu_selected_text, colors.menu_selected_back);
      else gdi.set_colors(colors.menu_text, colors.menu_back);
      gdi.set_style({ highlight: isCurrent ? 'selection' : undefined });
      gdi.clear(0, y, this.width, 1);
      gdi.write(items[this.#top + y] ?? '', 1, y);
      const more =
        y === 0 && this.#top > 0
          ? '▴'
          : y === this.height - 1 && this.#top + y < items.length - 1
            ? '▾'
            : ' ';
      gdi.write(more, this.width - 1, y);
    }
  }

  override on_describe(): Description {
    const { items = [], current = -1 } = this.editor.completion.list ?? {};
    return { role: 'listbox', name: 'Completions', value: items[current] };
  }

  override on_left_click(_x: number, y: number, count: number): Handled {
    const { completion } = this.editor;
    completion.move(this.#top + y - (completion.list?.current ?? 0));
    if (count > 1) this.editor.run(() => completion.complete(SC_AC_DOUBLECLICK));
    return true;
  }

  override on_v_scroll(direction: number): Handled {
    this.editor.completion.move(direction);
    return true;
  }
}

class tipOverlay extends overlayWindow {
  constructor(
    owner: window,
    private readonly editor: Overlaid,
    private readonly palette: Palette,
  ) {
    super(owner);
  }

  /** Each line in three parts, of which the second is highlighted. */
  get lines(): string[][] {
    const { tip, highlight, tabSize = 0 } = this.editor.callTip;
    let start = 0;
    return (tip?.text ?? '').split('\n').map((line) => {
      const [from, to] = highlight.map((edge) => Math.max(0, edge - start));
      let shown = '';
      start += line.length + 1;
      return [line.slice(0, from), line.slice(from, to), line.slice(to)].map((part) => {
        const { length } = shown;
        for (const char of part)
          shown +=
            char === '\t' && tabSize > 0
              ? ' '.repeat(tabSize - (textWidth(shown) % tabSize))
              : (ARROWS[char] ?? char);
        return shown.slice(length);
      });
    });
  }

  override draw(gdi: GDI): void {
    const { palette } = this;
    const style = this.editor.callTip.tabSize === undefined ? undefined : palette.cellStyle(STYLE_CALLTIP);
    const fore = palette.chosen('tipFore') ?? style?.fore ?? palette.themed('menu_text');
    gdi.set_colors(fore, palette.chosen('tipBack') ?? style?.back);
    gdi.clear(0, 0, this.width, this.height);
    for (const [y, parts] of this.lines.entries()) {
      let x = 1;
      for (const [index, part] of parts.entries()) {
        gdi.set_colors(index === 1 ? (palette.chosen('tipHighlight') ?? fore) : fore);
        gdi.set_style({ bold: index === 1, underline: index === 1 });
        gdi.write(part, x, y);
        x += textWidth(part);
      }
    }
  }

  override on_describe(): Description {
    return { role: 'tooltip', name: this.lines.map((parts) => parts.join('')).join(' ') };
  }

  override on_left_click(x: number, y: number): Handled {
    const char = this.lines[y]?.join('')[x - 1];
    this.editor.notifier.send('CALLTIPCLICK', { position: char === '▴' ? 1 : char === '▾' ? 2 : 0 });
    return true;
  }
}

/** Keeps the two overlays in step with the editor. They end with its window. */
export class Overlays {
  #list: listOverlay | undefined;
  #tip: tipOverlay | undefined;

  constructor(
    private readonly editor: Overlaid,
    private readonly owner: window,
    private readonly palette: Palette,
  ) {}

  /** The screen cell before a position, if that is in sight. */
  #anchor(pos: number | undefined): rect | undefined {
    if (pos === undefined || !this.owner.is_shown()) return undefined;
    const [x, y] = pointOf(this.editor, pos);
    const isInSight = y >= 0 && y < this.editor.view.viewport.height;
    const origin = this.owner.get_screen_rect();
    return isInSight ? new rect(origin.x + x - 1, origin.y + y, 1, 1) : undefined;
  }

  /** Opens, moves or closes each. */
  place(): void {
    const { editor, owner } = this;
    const { list, maxHeight, maxWidth } = editor.completion;
    if (!list && !editor.callTip.tip && !this.#list && !this.#tip) return;
    const listAt = this.#anchor(list?.wordStart);
    const tipAt = this.#anchor(editor.callTip.tip?.pos);
    if (list && listAt) {
      const width = Math.min(widest(list.items), maxWidth || Infinity) + 2;
      this.#list ??= new listOverlay(owner, editor);
      this.#list.place_near(listAt, 'below', { width, height: Math.min(maxHeight, list.items.length) });
      this.#list.invalidate();
    } else {
      this.#list?.destroy_wnd();
      this.#list = undefined;
    }
    if (tipAt) {
      const tip = (this.#tip ??= new tipOverlay(owner, editor, this.palette));
      const lines = tip.lines.map((parts) => parts.join(''));
      tip.place_near(tipAt, 'below', { width: widest(lines) + 2, height: lines.length });
      if (editor.callTip.isAbove && tipAt.y >= tip.height)
        tip.move(tip.x, tipAt.y - tip.height, tip.width, tip.height);
      tip.invalidate();
    } else {
      this.#tip?.destroy_wnd();
      this.#tip = undefined;
    }
  }
}
