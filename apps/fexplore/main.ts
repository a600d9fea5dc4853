/** Files: browse, preview, copy, move and delete. */
import * as win from 'wintui';
import { Explorer } from './explorer.js';

export default async function main([start = '.']: string[]): Promise<void> {
  await new Explorer(win.fs.resolve(start)).run_app();
}
