/** Notepad: a text editor with the keys of Notepad++ and micro. */
import * as win from 'wintui';
import { parseArguments } from './files/places.js';
import { showGlimpse } from './ui/glimpse.js';

export default async function main(args: string[]): Promise<void> {
  const wanted = parseArguments(args, win.fs.resolve);
  const glimpse = wanted[0] && showGlimpse(wanted[0]);
  const { notepadFrame } = await import('./ui/frame.js');
  const frame = new notepadFrame();
  const ended = frame.run_app();
  glimpse?.destroy_wnd();
  await Promise.all([ended, frame.begin(wanted)]);
}
