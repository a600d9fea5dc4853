/** Notepad: a text editor with the keys of Notepad++ and micro. */
import * as win from 'wintui';
import { parseArguments } from './files/places.js';
import { notepadFrame } from './ui/frame.js';

export default async function main(args: string[]): Promise<void> {
  const wanted = parseArguments(args, win.fs.resolve);
  const frame = new notepadFrame();
  await Promise.all([frame.run_app(), frame.begin(wanted)]);
}
