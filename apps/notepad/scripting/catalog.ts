/** Which scripts there are. */
import * as win from 'wintui';
import { fs, paths } from '../files/builtins.js';

export type Exports = Record<string, unknown>;

export interface ScriptSource {
  readonly name: string;
  /** A file, or what loads a bundled one. */
  readonly from: string | (() => Promise<Exports>);
}

const BUNDLED: readonly ScriptSource[] = [
  { name: 'line-filter', from: () => import('../scripts/line-filter.js') },
  { name: 'regex-styler', from: () => import('../scripts/regex-styler.js') },
  { name: 'invisible-chars', from: () => import('../scripts/invisible-chars.js') },
  { name: 'bracket-highlighter', from: () => import('../scripts/bracket-highlighter.js') },
];
export const STARTUP = 'startup';

export const scriptsFolder = (): string => paths.join(win.config.get_dir(), 'scripts');

export const scriptAt = (path: string): ScriptSource => ({
  name: paths.parse(path).name,
  from: win.fs.resolve(path),
});

function usersScripts(): ScriptSource[] {
  const folder = scriptsFolder();
  const isScript = (file: string): boolean => /^[^.].*(?<!\.d)\.[cm]?[jt]s$/i.test(file);
  try {
    return fs.existsSync(folder)
      ? fs
          .readdirSync(folder)
          .filter(isScript)
          .sort()
          .map((file) => scriptAt(paths.join(folder, file)))
      : [];
  } catch {
    return [];
  }
}

/** A user's script hides a bundled one of its name. */
export function listScripts(): ScriptSource[] {
  return [
    ...new Map([...BUNDLED, ...usersScripts()].map((source) => [source.name.toLowerCase(), source])).values(),
  ];
}

/** By its name in any case. Throws if there is none. */
export function scriptNamed(name: string): ScriptSource {
  const all = listScripts();
  const wanted = name.toLowerCase().replace(/\.[cm]?[jt]s$/, '');
  const source = all.find((each) => each.name.toLowerCase() === wanted);
  if (!source)
    throw new Error(`There is no script "${name}". Allowed: ${all.map((each) => each.name).join(', ')}`);
  return source;
}
