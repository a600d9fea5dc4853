/** Where wintui's files are. */
import { nodeFs, nodePath } from './builtins.js';

type Environment = Readonly<Record<string, string | undefined>>;

function homeFolder(env: Environment): string {
  return env.HOME || env.USERPROFILE || process.getBuiltinModule('node:os').homedir();
}

function xdgFolder(env: Environment, variable: string, ...usual: string[]): string {
  if (env.WIN_HOME) return nodePath.resolve(env.WIN_HOME);
  const base = env[variable];
  // The XDG specification has a relative path ignored, which also keeps win.ini out of the current folder.
  return nodePath.join(
    ...(base && nodePath.isAbsolute(base) ? [base] : [homeFolder(env), ...usual]),
    'wintui',
  );
}

/** Holds win.ini, `themes/` and `scripts/`. */
export function configFolder(env: Environment): string {
  return xdgFolder(env, 'XDG_CONFIG_HOME', '.config');
}

/** Holds win.log, and what apps keep between runs. */
export function stateFolder(env: Environment): string {
  return xdgFolder(env, 'XDG_STATE_HOME', '.local', 'state');
}

/** `path` with a leading `~` replaced by the home folder. */
export function expandHome(path: string, env: Environment): string {
  return /^~(?=$|[/\\])/.test(path) ? homeFolder(env) + path.slice(1) : path;
}

/** The reverse of `expandHome`, for showing a path. */
export function abbreviateHome(path: string, env: Environment): string {
  const home = nodePath.resolve(homeFolder(env));
  return path === home || path.startsWith(home + nodePath.sep) ? `~${path.slice(home.length)}` : path;
}

/** As `path.resolve`, but a `..` behind a symbolic link leads where it does for every other program. */
export function resolvePath(folder: string, path: string): string {
  const [, head, tail = ''] = /^((?:.*\/)?\.\.)(?:\/+(.*))?$/s.exec(path) ?? [];
  const start = head && (nodePath.isAbsolute(head) ? head : `${nodePath.resolve(folder)}/${head}`);
  return start && nodeFs.existsSync(start)
    ? nodePath.resolve(nodeFs.realpathSync.native(start), tail)
    : nodePath.resolve(folder, path);
}

let root: string | undefined;

/** A path inside the installed package. */
export function packagePath(...parts: string[]): string {
  if (root === undefined) {
    root = import.meta.dirname;
    // The bundle and the source lie at different depths.
    while (!nodeFs.existsSync(nodePath.join(root, 'package.json')) && root !== nodePath.dirname(root)) {
      root = nodePath.dirname(root);
    }
  }
  return nodePath.join(root, ...parts);
}

/** The version in package.json. */
export function packageVersion(): string {
  return (JSON.parse(nodeFs.readFileSync(packagePath('package.json'), 'utf8')) as { version: string })
    .version;
}
