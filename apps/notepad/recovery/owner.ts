/** Which process a journal belongs to. Its file name says that, so taking a journal over is one atomic rename. */
import { fs, paths } from '../files/builtins.js';

/** Whether a process on another machine still runs cannot be asked, so its journals wait this long. */
const FOREIGN_WAIT_MS = 24 * 60 * 60 * 1000;
/** Stands for the process in the name of a journal that has been given up. */
const NOBODY = 0;
/** Ends the name of a journal that is still being written. */
export const UNFINISHED = '.part';
const NAME = /^(\w*)-(\d+)-(\w*)-\w+\.jsonl(\.part)?$/;

const hostName = (): string => process.getBuiltinModule('node:os').hostname().replace(/\W/g, '');

/**
 * What tells a process from a later one with the same id: when it started. Empty where the system
 * does not say, and undefined if it has ended.
 */
function birthOf(pid: number): string | undefined {
  try {
    const stat = fs.readFileSync(`/proc/${pid}/stat`, 'latin1');
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    const boot = fs.readFileSync('/proc/sys/kernel/random/boot_id', 'latin1').slice(0, 8);
    return fields[0] === 'Z' ? undefined : `${boot}${fields[19]}`;
  } catch {
    return isRunning(pid) ? '' : undefined;
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    // One that we may not signal is another user's, and so not the one that wrote here.
    return false;
  }
}

function pathFor(folder: string, pid: number, birth: string): string {
  const unique = `${Date.now().toString(36)}${Math.random().toString(36).slice(2, 10)}`;
  return paths.join(folder, `${hostName()}-${pid}-${birth}-${unique}.jsonl`);
}

/** A new path for a journal of this process. */
export function ownPath(folder: string): string {
  return pathFor(folder, process.pid, birthOf(process.pid) ?? '');
}

/** A new path for a journal that is for whichever Notepad starts next, in this process or another. */
export function unownedPath(folder: string): string {
  return pathFor(folder, NOBODY, '');
}

/** Leaves a journal to the next Notepad. */
export function giveUp(path: string): void {
  fs.renameSync(path, unownedPath(paths.dirname(path)));
}

function isOrphan(path: string): boolean {
  const [, host, pid, birth] = NAME.exec(paths.basename(path)) ?? [];
  if (pid === undefined) return false;
  if (Number(pid) === NOBODY && !path.endsWith(UNFINISHED)) return true;
  if (host !== hostName() || Number(pid) === NOBODY)
    return Date.now() - fs.statSync(path).mtimeMs > FOREIGN_WAIT_MS;
  const now = birthOf(Number(pid));
  return now === undefined || (now !== '' && birth !== '' && now !== birth);
}

/** Takes over the journals whose Notepad has ended. Gives their new paths, by the file names that they had. */
export function claimOrphans(folder: string): Map<string, string> {
  const claimed = new Map<string, string>();
  for (const name of fs.existsSync(folder) ? fs.readdirSync(folder) : []) {
    try {
      const path = paths.join(folder, name);
      if (!isOrphan(path)) continue;
      if (name.endsWith(UNFINISHED)) {
        fs.unlinkSync(path);
        continue;
      }
      const own = ownPath(folder);
      fs.renameSync(path, own);
      claimed.set(name, own);
    } catch {
      // Another Notepad was quicker.
    }
  }
  return claimed;
}
