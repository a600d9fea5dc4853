/** Starts programs on pseudo-terminals, through the optional package node-pty. */
import { nodeFs, nodePath } from '../system/builtins.js';
import { errorMessage } from '../system/errors.js';
import { onDemand } from '../text/on-demand.js';

export interface PtyOptions {
  cols: number;
  rows: number;
  cwd: string;
  env: Record<string, string | undefined>;
}

/** As much of node-pty as is used here. It is optional, so its own types may be missing. */
interface NodePty {
  spawn(file: string, args: string[], options: PtyOptions & { name: string }): PtyProcess;
}

export interface PtyExit {
  exitCode: number;
  signal?: number;
}

export interface PtyProcess {
  readonly pid: number;
  /** The name of the program in the foreground. */
  readonly process: string;
  /** Of the master side; not on Windows. */
  readonly fd?: number;
  on(event: 'end' | 'close', listener: () => void): void;
  setEncoding(encoding: BufferEncoding): void;
  onData(listener: (data: string) => void): void;
  onExit(listener: (exit: PtyExit) => void): void;
  write(data: string): void;
  resize(cols: number, rows: number): void;
  kill(signal?: string): void;
  pause(): void;
  resume(): void;
  /** Closes the master side, which hangs up. */
  destroy(): void;
}

const nodePty = onDemand<NodePty>('node-pty');

/** The programs that have not ended yet. This process holds the master side of each one's terminal. */
const masters = new Set<PtyProcess>();

const PERL = '/usr/bin/perl';
/**
 * Takes a list of descriptors, the value that PERL_BADLANG should have after a `=`, and a command. Closes the
 * descriptors, and becomes the command. A shell would not do: dash cannot name a descriptor above 9, and
 * bash changes the environment.
 */
const CLOSE_AND_RUN = String.raw`
  for (split /,/, shift) { open(my $file, "<&=", $_) and close $file }
  if (shift =~ /^=(.*)/s) { $ENV{PERL_BADLANG} = $1 } else { delete $ENV{PERL_BADLANG} }
  exec { $ARGV[0] } @ARGV;
  print STDERR "$ARGV[0]: $!\n";
  exit 1`;

export function isRunnable(path: string): boolean {
  try {
    nodeFs.accessSync(path, nodeFs.constants.X_OK);
    return nodeFs.statSync(path).isFile();
  } catch {
    return false;
  }
}

/** On macOS node-pty starts each program through a helper, which version 1.1.0 ships without the right to run. */
export function makeHelperRunnable(packageFolder: string): void {
  for (const folder of ['build/Release', `prebuilds/darwin-${process.arch}`]) {
    const helper = nodePath.join(packageFolder, folder, 'spawn-helper');
    if (!nodeFs.existsSync(helper)) continue;
    try {
      if (!isRunnable(helper)) nodeFs.chmodSync(helper, 0o755);
      return;
    } catch (error) {
      throw new Error(`node-pty's helper is not executable. As its owner, run: chmod +x "${helper}"`, {
        cause: error,
      });
    }
  }
}

/** Throws an error that says what to do, if node-pty is missing or cannot work. */
export function loadPty(): NodePty {
  let pty: NodePty;
  try {
    pty = nodePty();
  } catch (error) {
    const reason = errorMessage(error).split('\n')[0];
    throw new Error(
      `This needs the optional package node-pty. Install a C++ compiler, make and python3, then wintui again. (${reason})`,
      { cause: error },
    );
  }
  if (process.platform === 'darwin') {
    const { resolve } = process.getBuiltinModule('node:module').createRequire(import.meta.filename);
    makeHelperRunnable(nodePath.dirname(resolve('node-pty/package.json')));
  }
  return pty;
}

/**
 * Except on macOS and Windows, node-pty lets a program inherit the master sides of the terminals that were
 * opened before, and so type into them. Node cannot mark a descriptor close-on-exec, so Perl closes them.
 */
function inheritedMasters(): string {
  if (process.platform === 'darwin' || process.platform === 'win32') return '';
  return [...masters].map(({ fd }) => fd).join();
}

export function spawnPty(file: string, args: string[], options: PtyOptions): PtyProcess {
  const name = options.env.TERM ?? '';
  const inherited = inheritedMasters();
  if (inherited !== '' && isRunnable(PERL)) {
    const { PERL_BADLANG } = options.env;
    // -t makes Perl ignore PERL5OPT. -X and PERL_BADLANG keep it from warning, of taint or of the locale.
    const perlArgs = ['-t', '-X', '-e', CLOSE_AND_RUN, inherited];
    args = [...perlArgs, PERL_BADLANG === undefined ? '' : `=${PERL_BADLANG}`, file, ...args];
    file = PERL;
    options = { ...options, env: { ...options.env, PERL_BADLANG: '0' } };
  }
  const pty = loadPty().spawn(file, args, { ...options, name });
  masters.add(pty);
  pty.onExit(() => masters.delete(pty));
  return pty;
}
