/** Where the sockets of background desktops are. Whoever can connect to one has the user's shell. */
import type { Socket } from 'node:net';
import { nodeFs, nodePath } from '../../system/builtins.js';
import { directReads } from '../../system/direct-reads.js';
import { describeError, errorCode, UsageError } from '../../system/errors.js';

const ENDING = '.sock';
const MAX_NAME_BYTES = 64;
/** The shortest limit on a socket's path among the systems. Node cuts a longer one short without a word. */
const MAX_PATH_BYTES = 103;

/** Set in the shells of a background desktop, to the path of its socket. */
export const INSIDE_VARIABLE = 'WIN_DESKTOP';

/** Not in XDG_RUNTIME_DIR, which is removed when the user's last login ends. */
function socketFolder(): string {
  const { WIN_HOME, TMPDIR } = process.env;
  if (!process.getuid)
    throw new UsageError('background desktops need Unix sockets, and so on Windows need WSL');
  return WIN_HOME
    ? nodePath.resolve(WIN_HOME, 'desktops')
    : nodePath.resolve(TMPDIR || '/tmp', `wintui-${process.getuid()}`);
}

/** Gives whether the folder exists. Throws if anyone else could reach into it. */
function checkFolder(folder: string): boolean {
  const stat = nodeFs.lstatSync(folder, { throwIfNoEntry: false });
  if (!stat) return false;
  const unsafe = (why: string): UsageError =>
    new UsageError(`${folder} is not safe for a desktop's socket: ${why}`);
  if (!stat.isDirectory())
    throw unsafe(stat.isSymbolicLink() ? 'it is a symbolic link' : 'it is not a folder');
  if (stat.uid !== process.getuid?.()) throw unsafe('it belongs to another user');
  if (stat.mode & 0o077) throw unsafe('others can enter it. Its mode must be 700');
  return true;
}

function checkName(name: string): void {
  if (/^[^\p{Cc}/\\-][^\p{Cc}/\\]*$/u.test(name) && Buffer.byteLength(name) <= MAX_NAME_BYTES) return;
  throw new UsageError(
    `${JSON.stringify(name)} cannot name a desktop. A name has 1 to ${MAX_NAME_BYTES} bytes, no slash or control character, and no "-" at its start`,
  );
}

/** The path of a desktop's socket, in a folder that exists and is safe. Throws a `UsageError` if there can be none. */
export function socketPath(name: string): string {
  checkName(name);
  const folder = socketFolder();
  if (!checkFolder(folder)) {
    try {
      nodeFs.mkdirSync(folder, { recursive: true, mode: 0o700 });
    } catch (error) {
      throw new UsageError(`${folder} cannot be made: ${describeError(error)}`);
    }
    checkFolder(folder);
  }
  return nodePath.join(folder, name + ENDING);
}

/** The names that have a socket. Some may be left from a crash. */
export function socketNames(): string[] {
  const folder = socketFolder();
  const files = checkFolder(folder) ? nodeFs.readdirSync(folder) : [];
  return files.flatMap((file) => (file.endsWith(ENDING) ? file.slice(0, -ENDING.length) : [])).sort();
}

/** The descriptor of the folder of sockets, through which Linux can reach them by a short path. */
let folderFile: number | undefined;

/** A form of `path` that is short enough to listen on or connect to. */
export function socketAddress(path: string): string {
  if (Buffer.byteLength(path) <= MAX_PATH_BYTES) return path;
  if (process.platform !== 'linux')
    throw new UsageError(`${path} is too long for a socket. Choose a shorter name, WIN_HOME or TMPDIR`);
  folderFile ??= nodeFs.openSync(nodePath.dirname(path), 'r');
  return `/proc/self/fd/${folderFile}/${nodePath.basename(path)}`;
}

/** The socket can be written to at once. */
export function openSocket(path: string): Socket {
  const onread = directReads((bytes) => socket.emit('data', bytes));
  const socket: Socket = process.getBuiltinModule('node:net').connect({ path: socketAddress(path), onread });
  return socket;
}

/** Comes to undefined if no desktop listens there. */
export function connectTo(path: string): Promise<Socket | undefined> {
  return new Promise((resolve, reject) => {
    const socket = openSocket(path).once('connect', () => resolve(socket));
    socket.once('error', (error) => {
      if (['ENOENT', 'ECONNREFUSED', 'ENOTSOCK'].includes(errorCode(error) ?? '')) resolve(undefined);
      else reject(new UsageError(`${path} cannot be opened: ${errorCode(error) ?? error.message}`));
    });
  });
}
