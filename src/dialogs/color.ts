import { inputWindow } from '../controls/edit/input.js';
import { labelWindow } from '../controls/label.js';
import { colorName, parse_color } from '../render/color-names.js';
import { checkColor, colors, readableOn, type Color } from '../render/color.js';
import type { GDI } from '../render/gdi.js';
import { clamp } from '../render/rect.js';
import { keys } from '../terminal/keys.js';
import type { Description } from '../window/description.js';
import type { parentFrame } from '../window/frames/parent-frame.js';
import type { Handled } from '../window/handlers.js';
import { get_host } from '../window/host.js';
import { column, row, set_layout } from '../window/layout/layout.js';
import { window } from '../window/window.js';
import { dialog, SPACING } from './dialog.js';

const COLUMNS = 8;
const SWATCH = 4;
const STEPS: Record<number, number> = {
  [keys.KEY_LEFT]: -1,
  [keys.KEY_RIGHT]: 1,
  [keys.KEY_UP]: -COLUMNS,
  [keys.KEY_DOWN]: COLUMNS,
};

/** WIN's sixteen colours, in two rows. */
class swatches extends window {
  declare readonly notifications: { pick: [color: Color]; accept: [] };
  current: Color = colors.black;

  override on_describe(): Description {
    return { role: 'listbox', name: 'Colours', value: colorName(this.current) };
  }

  override draw(gdi: GDI): void {
    const { has_focus: hasFocus, terminal } = get_host(this);
    for (const color of Object.values(colors)) {
      const marked = color === this.current;
      const x = (color % COLUMNS) * SWATCH;
      const y = Math.floor(color / COLUMNS);
      const mark = hasFocus ? '▸  ◂' : '[  ]';
      const unmarked = terminal.colors === 0 ? ` ${String(color).padStart(2)} ` : '    ';
      gdi.set_colors(readableOn(color, colors.black), color);
      gdi.set_style({ highlight: marked && hasFocus ? 'focus' : undefined });
      gdi.write(marked ? mark : unmarked, x, y);
      if (marked) this.set_cursor_pos(x, y);
    }
  }

  override on_key(key: number): Handled {
    const step = STEPS[key];
    const next = this.current < 16 ? this.current + (step ?? 0) : 0;
    if (step && next >= 0 && next < 16) this.notify('pick', next);
    if (key === keys.KEY_ENTER) this.notify('accept');
    return step !== undefined || key === keys.KEY_ENTER;
  }

  override on_left_click(x: number, y: number, count: number): Handled {
    this.set_focus();
    this.notify('pick', clamp(Math.floor(x / SWATCH), 0, COLUMNS - 1) + clamp(y, 0, 1) * COLUMNS);
    if (count === 2) this.notify('accept');
    return true;
  }
}

/** Asks for a colour: one of WIN's sixteen, or any that is typed as win.ini has it. */
export async function color(
  owner: parentFrame,
  init_color?: Color | null,
  bgcolor?: Color | null,
): Promise<Color | undefined> {
  const first = checkColor(init_color ?? colors.black);
  const box = new dialog<Color>(owner, 'Colour', bgcolor);
  return box.ask(() => fill(box, first));
}

function fill(box: dialog<Color>, first: Color): void {
  const palette = new swatches(box, { id: 1, width: COLUMNS * SWATCH, height: 2 });
  const name = new inputWindow(box, { id: 2, width: 14, banner: '#rrggbb' });
  const sample = new labelWindow(box, { id: 3, text: ' Sample ' });
  const accept = (): void => void (name.get_error() || box.answer(palette.current));
  name.set_accessible_name('Colour');
  name.on('input_edit', () => {
    const typed = parse_color(name.get_text());
    name.set_error(typed === undefined);
    if (typed === undefined) return;
    palette.current = typed;
    palette.invalidate();
    sample.set_bg_color(typed);
    sample.set_color(readableOn(typed, colors.black));
  });
  name.on('input_enter', accept);
  name.set_text(colorName(first));
  palette.on('pick', (picked) => name.set_text(colorName(picked)));
  palette.on('accept', accept);
  palette.set_focus();
  set_layout(box, column([palette, row([name, null, sample]), box.addOkCancel(accept)], SPACING));
}
