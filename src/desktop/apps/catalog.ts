/** Which apps there are, and which file a name stands for. */
import { nodeFs, nodePath } from '../../system/builtins.js';
import { UsageError } from '../../system/errors.js';
import { expandHome, packagePath } from '../../system/folders.js';
import type { Config } from '../config/config.js';

/** What a bundled app declares about itself. */
interface BundledApp {
  /** Its folder in apps/. */
  name: string;
  title: string;
  about: string;
  /** The home page shows `text` in place of `about`, until the app has written that file in the state folder. */
  invitation?: { text: string; untilStateFile: string };
}

/** In the order of the home page. */
export const BUNDLED: readonly BundledApp[] = [
  { name: 'notepad', title: 'Notepad', about: 'Edit text files' },
  { name: 'fexplore', title: 'Files', about: 'Browse, copy, move and delete' },
  { name: 'cmd', title: 'Terminal', about: 'Your shell in a window' },
  { name: 'gallery', title: 'Gallery', about: 'Every control, with its code' },
  { name: 'lights', title: 'Lights', about: 'A game of Lights Out' },
  {
    name: 'tutor',
    title: 'Tutor',
    about: 'Learn the desktop and Notepad',
    invitation: { text: 'New here? Start with this', untilStateFile: 'tutor.json' },
  },
  { name: 'manager', title: 'Settings', about: 'Theme, launchers and the log' },
  { name: 'shutdown', title: 'Shut down', about: 'Lock, restart or quit' },
];

const ENDINGS = ['', '.ts', '.js', '.mts', '.mjs', '.cjs', '.tsx', '.jsx'];
const FOLDER_ENTRIES = ['main', 'app', 'index'];

/** An app that is ready to be started. */
export interface AppSpec {
  name: string;
  path: string;
  args: string[];
  /** Where relative paths among its arguments start. */
  folder: string;
  /** `file` is loaded afresh for each start. */
  source: 'bundled' | 'file' | ((args: string[]) => unknown);
  /** Whether it runs in a process of its own. */
  isolate?: boolean;
}

function findFile(path: string): string | undefined {
  const candidates = [path, ...FOLDER_ENTRIES.map((name) => nodePath.join(path, name))];
  return candidates
    .flatMap((base) => ENDINGS.map((ending) => base + ending))
    .find((file) => nodeFs.existsSync(file) && nodeFs.statSync(file).isFile());
}

/** Finds an app by a launcher's name, a bundled name or a path, after `--isolate` or not. Throws a `UsageError` if there is none. */
export function findApp(
  config: Config,
  [name = '', ...args]: readonly string[],
  folder: string,
  launchers = config.launchers,
): AppSpec {
  if (name === '--isolate' && args.length === 0) throw new UsageError('--isolate needs an app after it');
  if (name === '--isolate') return { ...findApp(config, args, folder, launchers), isolate: true };
  const launcher = launchers.findLast(({ setting }) => setting.name.toLowerCase() === name.toLowerCase());
  if (launcher) {
    const others = launchers.filter((other) => other !== launcher);
    const spec = findApp(config, launcher.words, config.folder, others);
    if (args.length === 0) return spec;
    // Arguments that the user adds are relative to where the user is, so the launcher's own files are spelled out.
    const own = spec.args.map((arg) =>
      /[./]/.test(arg) && nodeFs.existsSync(config.resolve(arg)) ? config.resolve(arg) : arg,
    );
    return { ...spec, args: [...own, ...args], folder };
  }
  const bundled = BUNDLED.find((app) => app.name === name.toLowerCase());
  if (bundled)
    return {
      name: bundled.title,
      path: packagePath('dist', 'lib', 'apps', `${bundled.name}.cjs`),
      args,
      folder,
      source: 'bundled',
    };
  const path = findFile(nodePath.resolve(folder, expandHome(name, config.env)));
  if (path)
    return { name: nodePath.parse(path).name, path, args, folder, source: 'file', isolate: config.isolate };
  const known = [...BUNDLED.map((app) => app.name), ...config.launchers.map(({ setting }) => setting.name)];
  throw new UsageError(
    `There is no app "${name}". Allowed: ${known.join(', ')}, or the path of a .js or .ts file`,
  );
}
