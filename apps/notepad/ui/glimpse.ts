/** Shows the top of a large file while the editor itself is still being loaded. Such a file cannot be edited until it is read anyway. */
import * as win from 'wintui';
import { buffers, fs, paths } from '../files/builtins.js';
import type { Wanted } from '../files/places.js';

const LARGE_BYTES = 8 * 2 ** 20;
const SAMPLE_BYTES = 2 ** 15;
/** The rows of the title, the menus and the tabs; and the cells between a line's number and its text. */
const [TOP, GAP] = [3, 3];

/** Undefined unless the file is large, and plain ASCII that needs no layout. */
function topOf(path: string): { lines: string[]; digits: number } | undefined {
  const bytes = Buffer.alloc(SAMPLE_BYTES);
  try {
    const stats = fs.statSync(path);
    if (!stats.isFile() || stats.size < LARGE_BYTES) return undefined;
    const file = fs.openSync(path, 'r');
    fs.readSync(file, bytes);
    fs.closeSync(file);
    const lines = bytes.toString('latin1').split(/\r?\n/);
    const digits = Math.max(4, String(Math.ceil((lines.length * stats.size) / SAMPLE_BYTES)).length);
    return buffers.isAscii(bytes) && !bytes.includes(0) && !bytes.includes('\t')
      ? { lines, digits }
      : undefined;
  } catch {
    // Opening it will say what is wrong.
    return undefined;
  }
}

/** Gives the frame, if it made one. It is on the screen when this returns. */
export function showGlimpse({ path, place }: Wanted): win.applicationFrame | undefined {
  const top = place ? undefined : topOf(path);
  if (!top) return undefined;
  const frame = win.create_app_frame();
  frame.dress(`${paths.basename(path)} - Notepad`);
  const page = new win.window(frame, 0, 0, TOP, frame.width, frame.height - TOP - 1);
  page.draw = (gdi) => {
    const { wnd_dim, wnd_text } = page.get_colors();
    for (const [y, line] of top.lines.slice(0, page.height).entries()) {
      gdi.set_colors(wnd_dim);
      gdi.write(String(y + 1).padStart(top.digits), 0, y);
      gdi.set_colors(wnd_text);
      gdi.write(line, top.digits + GAP, y);
    }
  };
  void frame.run_app();
  frame.update(true);
  return frame;
}
