import { nodeFs, nodePath } from './builtins.js';

/** A longer log becomes win.log.old, so the two never take much more than twice this. */
const MAX_LOG_BYTES = 2_000_000;

export function logPath(stateFolder: string): string {
  return nodePath.join(stateFolder, 'win.log');
}

/** Opens win.log for another process to add to. Gives nothing if it cannot be written. */
export function openLog(stateFolder: string): number | undefined {
  try {
    nodeFs.mkdirSync(stateFolder, { recursive: true, mode: 0o700 });
    return nodeFs.openSync(logPath(stateFolder), 'a', 0o600);
  } catch {
    return undefined;
  }
}

/** Adds to win.log. A log that cannot be written must not take the desktop down, so this never throws. */
export function appendToLog(stateFolder: string, data: string | Uint8Array): void {
  const path = logPath(stateFolder);
  try {
    const size = nodeFs.statSync(path, { throwIfNoEntry: false })?.size;
    if (size === undefined) nodeFs.mkdirSync(stateFolder, { recursive: true, mode: 0o700 });
    else if (size > MAX_LOG_BYTES) nodeFs.renameSync(path, `${path}.old`);
    nodeFs.appendFileSync(path, data, { mode: 0o600 });
  } catch {
    // There is nowhere left to report it.
  }
}
