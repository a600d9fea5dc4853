import type * as win from 'wintui';
import { Signal } from '../model/events.js';
import type { Notepad } from '../model/notepad.js';
import { plainTitle, type Command } from './command.js';
import { standardMenus } from './menus.js';

/** Titles match in any case. */
const plain = (title: string): string => plainTitle(title).toLowerCase();
const isEnabled = ({ enabled }: Pick<Command, 'enabled'>): boolean =>
  typeof enabled === 'function' ? enabled() : (enabled ?? true);
const isMenu = (item: win.MenuItem): item is win.Menu => typeof item === 'object' && 'items' in item;
const itemsOf = ({ items }: win.Menu): readonly win.MenuItem[] =>
  typeof items === 'function' ? items() : items;

/** Every action by name, and the menus that offer them. The windows add those that need a screen. */
export class CommandTable {
  /** The menu bar. Commands are named in it, and may be missing where there is no screen. */
  readonly menus: win.Menu[];
  /** Commands have been added, or one has been removed. */
  readonly added = new Signal<[commands: readonly Command[]]>();
  readonly removed = new Signal<[name: string]>();
  readonly menusChanged = new Signal();
  readonly #byName = new Map<string, Command>();

  constructor(private readonly notepad: Notepad) {
    this.menus = standardMenus(notepad);
  }

  get all(): Command[] {
    return [...this.#byName.values()];
  }

  get(name: string): Command | undefined {
    return this.#byName.get(name);
  }

  /** One with a name in use replaces that. */
  add(commands: readonly Command[]): void {
    for (const command of commands) this.#byName.set(command.name, command);
    this.added.send(commands);
  }

  remove(name: string): void {
    if (this.#byName.delete(name)) this.removed.send(name);
  }

  /** Adds a menu at the end of the bar. */
  addMenu(menu: win.Menu): void {
    this.menus.push(menu);
    this.menusChanged.send();
  }

  /** Starts a command as a key does, and gives what it gives. Long work goes on in the background. */
  start(command: Command): unknown {
    const { work, macros, filterGuard } = this.notepad;
    if (!command.interrupts) work.finish();
    const run = (): unknown => filterGuard.reporting(command.isEdit ?? false, () => command.run());
    return macros.recordAs(command.repeatable ? macros.stepOf(command) : undefined, run);
  }

  /** Runs a command to its end, or to its first question. False if there is none, or it is disabled. */
  run(name: string): boolean {
    const command = this.#byName.get(name);
    this.notepad.work.finish();
    if (!command || !isEnabled(command)) return false;
    this.start(command);
    this.notepad.work.finish();
    return true;
  }

  /** As `run`, by the titles of a menu or submenu and of an item anywhere below it. */
  runMenuItem(menu: string, title: string): boolean {
    const below = (item: win.MenuItem): win.MenuItem[] =>
      isMenu(item) ? [item, ...itemsOf(item).flatMap(below)] : [item];
    const menus = this.menus
      .flatMap(below)
      .filter((item) => isMenu(item) && plain(item.title) === plain(menu));
    for (const item of menus.flatMap(below)) {
      const action = typeof item === 'string' ? this.#byName.get(item) : isMenu(item) ? undefined : item;
      if (!action || plain(action.title) !== plain(title)) continue;
      if (typeof item === 'string') return this.run(item);
      this.notepad.work.finish();
      if (!isEnabled(action)) return false;
      action.run();
      return true;
    }
    return false;
  }
}
