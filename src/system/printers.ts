import { nodePath } from './builtins.js';
import { readIniText } from './ini-file.js';

function cupsQueues(): string {
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const { status, stdout } = spawnSync('lpstat', ['-e'], { encoding: 'utf8', timeout: 3000 });
  return status === 0 ? stdout : '';
}

/** The lines of the `printers` file in a folder, or else the system's CUPS queues. */
export function listPrinters(configFolder: string): string[] {
  const text = readIniText(nodePath.join(configFolder, 'printers'))?.text ?? cupsQueues();
  return text.split(/[\r\n]/).flatMap((line) => line.trim() || []);
}
