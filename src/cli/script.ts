/** `win script`. */
import { loadBundled } from '../desktop/apps/loader.js';
import type { ConfigOptions } from '../desktop/config/config.js';
import { configureWithoutScreen } from '../desktop/globals.js';

export async function script(args: string[], options: ConfigOptions): Promise<number> {
  configureWithoutScreen(options);
  const { default: main } = loadBundled('notepad-script.cjs');
  return typeof main === 'function' ? Number(await main(args)) : 1;
}
