import type * as win from 'wintui';
import { Signal } from '../model/events.js';
import type { FilterGuard } from '../model/filter-guard.js';
import type { Macros, MacroStep } from '../model/macros.js';
import type { Work } from '../model/work.js';
import type { Finder } from '../search/finder.js';
import { plainTitle, type Command } from './command.js';

interface Running {
  readonly work: Work;
  readonly macros: Macros;
  readonly filterGuard: FilterGuard;
  readonly finder: Pick<Finder, 'query' | 'replacement'>;
}

/** Titles match in any case. */
const plain = (title: string): string => plainTitle(title).toLowerCase();
const isEnabled = ({ enabled }: Pick<Command, 'enabled'>): boolean =>
  typeof enabled === 'function' ? enabled() : (enabled ?? true);
const isMenu = (item: win.MenuItem): item is win.Menu => typeof item === 'object' && 'items' in item;
const itemsOf = ({ items }: win.Menu): readonly win.MenuItem[] =>
  typeof items === 'function' ? items() : items;

/** Every action by name, and the menus that offer them. The windows add those that need a screen. */
export class CommandTable {
  /** Commands have been added, or one has been removed. */
  readonly added = new Signal<[commands: readonly Command[]]>();
  readonly removed = new Signal<[name: string]>();
  readonly menusChanged = new Signal();
  readonly #byName = new Map<string, Command>();

  constructor(
    private readonly notepad: Running,
    /** The menu bar. Commands are named in it, and may be missing where there is no screen. */
    readonly menus: win.Menu[],
  ) {}

  get all(): Command[] {
    return [...this.#byName.values()];
  }

  get(name: string): Command | undefined {
    return this.#byName.get(name);
  }

  /** A command whose name is in use replaces the one that has it. */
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

  /** Starts a command as a key does, once the work that is under way is done. Long work goes on in the background. */
  start(command: Command): unknown {
    const { work, macros, filterGuard } = this.notepad;
    if (work.isInBackground && !command.interrupts && (work.holdsInput || !command.worksOnPart))
      return work.finished().then((isDone) => isDone && isEnabled(command) && this.start(command));
    const run = (): unknown => filterGuard.reporting(command.isEdit ?? false, () => command.run());
    return macros.recordAs(command.replay && this.#withQuery(command.replay), run);
  }

  /** Played back, a command searches for what it searched for when it was recorded. */
  #withQuery(replay: MacroStep): MacroStep {
    const { finder } = this.notepad;
    const { query, replacement } = finder;
    return () => {
      Object.assign(finder, { query, replacement });
      return replay();
    };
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
