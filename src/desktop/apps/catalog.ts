/** Which apps there are, and which file a name stands for. */
import { nodeFs, nodePath } from '../../system/builtins.js';
import { UsageError } from '../../system/errors.js';
import { expandHome, packagePath } from '../../system/folders.js';
import type { CommandLine, Config } from '../config/config.js';
import type { Session } from '../session.js';

/** The folders of apps/, in the order of the home page. */
export const BUNDLED = [
  { name: 'notepad', title: 'Notepad', about: 'Edit text files' },
  { name: 'fexplore', title: 'Files', about: 'Browse, copy, move and delete' },
  { name: 'cmd', title: 'Terminal', about: 'Your shell in a window' },
  { name: 'gallery', title: 'Gallery', about: 'Every control, with its code' },
  { name: 'lights', title: 'Lights', about: 'A game of Lights Out' },
  { name: 'tutor', title: 'Tutor', about: 'Learn the desktop and Notepad' },
  { name: 'manager', title: 'Settings', about: 'Theme, launchers and the log' },
  { name: 'shutdown', title: 'Shut down', about: 'Lock, restart or quit' },
];

const ENDINGS = ['', '.ts', '.js', '.mts', '.mjs', '.cjs'];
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
}

function findFile(path: string): string | undefined {
  const candidates = [path, ...FOLDER_ENTRIES.map((name) => nodePath.join(path, name))];
  return candidates
    .flatMap((base) => ENDINGS.map((ending) => base + ending))
    .find((file) => nodeFs.existsSync(file) && nodeFs.statSync(file).isFile());
}

/** Finds an app by a launcher's name, a bundled name or a path. Throws a `UsageError` if there is none. */
export function findApp(
  config: Config,
  [name = '', ...args]: readonly string[],
  folder: string,
  launchers = config.launchers,
): AppSpec {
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
  if (path) return { name: nodePath.parse(path).name, path, args, folder, source: 'file' };
  const known = [...BUNDLED.map((app) => app.name), ...config.launchers.map(({ setting }) => setting.name)];
  throw new UsageError(
    `There is no app "${name}". Allowed: ${known.join(', ')}, or the path of a .js or .ts file`,
  );
}

/** Starts the app of a line of win.ini. A name that is wrong there is reported with the line. */
export function startLine(session: Session, { setting, words }: CommandLine): Promise<boolean> {
  const { config } = session;
  let spec: AppSpec;
  try {
    spec = findApp(
      config,
      words,
      config.folder,
      config.launchers.filter((other) => other.setting !== setting),
    );
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    config.file.report(setting.line, error.message);
    return Promise.resolve(false);
  }
  return session.start(spec);
}

export interface Launcher {
  title: string;
  about: string;
  start(session: Session): Promise<boolean>;
}

/** What the home page and the start menu offer: the user's launchers, then the bundled apps that those do not replace. */
export function launchersOf(config: Config): Launcher[] {
  const own = config.launchers.map((line) => ({
    title: line.setting.name,
    about: line.setting.raw,
    start: (session: Session) => startLine(session, line),
  }));
  const bundled = BUNDLED.filter(
    (app) => !own.some(({ title }) => title.toLowerCase() === app.title.toLowerCase()),
  );
  return [
    ...own,
    ...bundled.map(({ name, title, about }) => ({
      title,
      about,
      start: (session: Session) => session.start(findApp(config, [name], process.cwd(), [])),
    })),
  ];
}
