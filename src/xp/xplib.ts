import { nodePath } from '../system/builtins.js';
import { stateFolder } from '../system/folders.js';
import { currentScope } from '../window/scope.js';
import { checkAmount, checkWhole, show, wrongType } from './checks.js';
import { FileStore } from './file-store.js';
import { Ledger } from './ledger.js';
import { lvl2xp, lvladd, lvlset, xp2lvl, xpfrac, xpmod } from './levels.js';
import { memoryStore, type Store } from './store.js';
import type { Xplib, XplibOptions } from './types.js';

function xplibOn(store: Store): Xplib {
  const ledger = new Ledger(store);
  return {
    get_player_xp: (name) => ledger.totalOf(name),
    get_player_level: (name) => xp2lvl(ledger.totalOf(name)),
    set_player_xp(name, val, reason, disable_multiplier) {
      checkAmount(val, 'The xp');
      ledger.change(name, () => val, reason, disable_multiplier);
    },
    add_player_xp(name, val, reason, disable_multiplier) {
      checkAmount(val, 'The xp');
      ledger.change(name, (old) => old + val, reason, disable_multiplier);
    },
    set_player_level(name, level, reason) {
      checkWhole(level, 'A level');
      ledger.change(name, (old) => lvlset(old, level), reason, true);
    },
    add_player_level(name, levels, reason) {
      checkWhole(levels, 'A number of levels');
      ledger.change(name, (old) => lvladd(old, levels), reason, true);
    },
    register_on_update: (callback) => ledger.callbacks.add(callback, 'An update callback'),
    register_multiplier: (multiplier) => ledger.multipliers.add(multiplier, 'A multiplier'),
    lvl2xp,
    xp2lvl,
    xpmod,
    xpfrac,
    lvlset,
    lvladd,
  };
}

/** Makes an xplib with its own totals, callbacks and multipliers. No file is touched until it is used. */
export function create_xplib(options: XplibOptions = {}): Xplib {
  if (typeof options !== 'object' || options === null) throw wrongType('The options', 'an object', options);
  const { path, ...others } = options;
  // A misspelt `path` would otherwise lose every total at exit.
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) throw new TypeError(`There is no option ${show(unknown)}. Allowed: path`);
  if (path == null) return xplibOn(memoryStore());
  if (typeof path !== 'string' || path === '') throw wrongType('The path', "a file's name", path);
  const absolute = nodePath.resolve(path);
  return xplibOn(new FileStore(() => absolute));
}

/** An app under the test driver has an environment of its own, which keeps it from the user's totals. */
function defaultPath(): string {
  const env = currentScope()?.env ?? process.env;
  return nodePath.join(stateFolder(env), 'xp.json');
}

/** The xplib that all of a user's programs share. It keeps its totals in `xp.json`, in the state folder. */
export const xplib: Xplib = xplibOn(new FileStore(defaultPath));
