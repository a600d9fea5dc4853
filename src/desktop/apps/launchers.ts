/** Starting apps from the lines of win.ini, the home page, the start menu and the palette. */
import { nodeFs, nodePath } from '../../system/builtins.js';
import { UsageError } from '../../system/errors.js';
import type { CommandLine, Config } from '../config/config.js';
import { BUNDLED, findApp, type AppSpec } from './catalog.js';

export interface AppStarter {
  readonly config: Config;
  /** Comes to whether the app started. */
  start(spec: AppSpec): Promise<boolean>;
}

export interface Launcher {
  readonly title: string;
  readonly about: string;
  /** Gives words that invite the user to start it, for as long as the app wants that. */
  invitation?(): string | undefined;
  start(): Promise<boolean>;
}

/** Starts the app of a line of win.ini. A name that is wrong there is reported with the line. */
export function startLine(starter: AppStarter, { setting, words }: CommandLine): Promise<boolean> {
  const { config } = starter;
  const others = config.launchers.filter((other) => other.setting !== setting);
  let spec: AppSpec;
  try {
    spec = findApp(config, words, config.folder, others);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    config.file.report(setting.line, error.message);
    return Promise.resolve(false);
  }
  return starter.start(spec);
}

/** The user's launchers, then the bundled apps that those do not replace. */
export function launchersOf(starter: AppStarter): Launcher[] {
  const { config } = starter;
  const own = config.launchers.map((line) => ({
    title: line.setting.name,
    about: line.setting.raw,
    start: () => startLine(starter, line),
  }));
  const isReplaced = (name: string): boolean =>
    own.some(({ title }) => title.toLowerCase() === name.toLowerCase());
  const hasStateFile = (name: string): boolean => nodeFs.existsSync(nodePath.join(config.stateFolder, name));
  const bundled = BUNDLED.filter(({ title }) => !isReplaced(title)).map(
    ({ name, title, about, invitation }) => ({
      title,
      about,
      invitation: () =>
        invitation && !hasStateFile(invitation.untilStateFile) ? invitation.text : undefined,
      start: () => starter.start(findApp(config, [name], process.cwd(), [])),
    }),
  );
  return [...own, ...bundled];
}
