import { buttonWindow } from '../../controls/button.js';
import { nodePath } from '../../system/builtins.js';
import { abbreviateHome } from '../../system/folders.js';
import { keys } from '../../terminal/keys.js';
import type { Desktop } from '../../window/desktop-api.js';
import type { Handled } from '../../window/handlers.js';
import { get_host } from '../../window/host.js';
import { NODE } from '../../window/tree/node.js';
import { STAGE, type window } from '../../window/window.js';
import { launchersOf, type AppStarter } from '../apps/launchers.js';
import { existingRecentFiles } from '../apps/recent-files.js';
import type { ManagedWindows } from '../windows/managed-windows.js';
import { pageCard } from './card.js';
import { homeLayout } from './home-layout.js';
import { masthead } from './masthead.js';
import type { PageItem } from './page-list.js';
import { page, runningItems } from './page.js';

/** The keys that a newcomer needs, the most important first: a short card leaves out the last ones. */
const FIRST_KEYS = {
  menu: 'Menu',
  palette: 'Find a command',
  next_window: 'Next window',
  home: 'This page',
  quit: 'Quit',
  list: 'Running apps',
  maximize: 'Maximise, restore',
  close: 'Close a window',
};
/** The cards are in a grid of so many columns, unless they are tabs. */
const COLUMNS = 2;

/** Launchers, recent files, running apps and the first keys to know, and a lock button where locking is possible. */
export class homePage extends page {
  readonly #masthead = new masthead(this);
  readonly #apps = new pageCard(this, 'Apps', '');
  readonly #recent = new pageCard(this, 'Recent', 'Files you open show here');
  readonly #running = new pageCard(this, 'Running', 'Nothing is running');
  readonly #keys = new pageCard(this, 'Keys', 'No keys are set');
  readonly #cards = [this.#apps, this.#recent, this.#running, this.#keys];
  readonly #lock = new buttonWindow(this, { id: 2, text: ' lock ' });
  #current = this.#apps;
  #areTabs = false;
  #hasBeenLeft = false;
  /** Counts the searches for recent files, so that a slow one does not overwrite a later one. */
  #searches = 0;

  constructor(
    desktop: Desktop,
    private readonly starter: AppStarter,
    private readonly windows: Pick<ManagedWindows, 'frontToBack'>,
  ) {
    super(desktop);
    this.#apps.list.hasTiles = true;
    this.#recent.list.set_accessible_name('Recent files');
    for (const card of this.#cards) {
      card.onTabClick = (clicked) => this.#goTo(clicked);
      card.on('focus', () => void (this.#current = card));
    }
    this.#lock.on('btn_click', () => desktop.lock_screen());
    // The page may show beside or behind windows, so this list is updated even while the page is not active.
    const showRunning = (): void => this.#running.list.showItems(runningItems(this.windows));
    this[STAGE].activation.watchers.add(() => this[NODE].beforePaint(showRunning));
    this.refresh();
  }

  /** Reads the configuration and the recent files again. */
  refresh(): void {
    this.set_text(this.starter.config.home || 'Home');
    this.#masthead.set_text(this.get_text());
    this.#apps.list.showItems(
      launchersOf(this.starter).map((launcher) => {
        const invitation = launcher.invitation?.();
        const about = invitation ?? launcher.about;
        return { title: launcher.title, about, stressed: invitation !== undefined, choose: launcher.start };
      }),
    );
    this.#lock.show(this.get_desktop().can_lock());
    void this.on_resize();
    get_host(this).run(() => this.#findRecentFiles());
  }

  /** Puts the focus on the launchers. */
  goToApps(): void {
    this.#goTo(this.#apps);
  }

  async #findRecentFiles(): Promise<void> {
    const search = ++this.#searches;
    // The page is shown first, so that the desktop's start does not wait for the disk.
    await new Promise((resolve) => setImmediate(resolve));
    const { stateFolder, env } = this.starter.config;
    const files = await existingRecentFiles(stateFolder);
    if (search !== this.#searches || this[NODE].destroyed) return;
    const items = files.map(({ path, app }): PageItem => ({
      title: nodePath.basename(path),
      about: abbreviateHome(nodePath.dirname(path), env),
      isInFolder: true,
      choose: () => this.get_desktop().run_app(app, [path]),
    }));
    this.#recent.list.showItems(items);
  }

  protected layOut(): void {
    const { masthead: head, cards } = homeLayout(this.width, this.height, this.#apps.list.count());
    const lockWidth = this.#lock.is_shown() ? this.#lock.width + 1 : 0;
    this.#areTabs = cards.length === 1;
    this.#masthead.move(head.x, head.y, Math.max(0, head.width - lockWidth), head.height);
    this.#lock.move(head.x + head.width - this.#lock.width, head.y + Math.max(0, head.height - 2));
    const hints = this.#areTabs ? this.keyItems({ menu: 'Menu', quit: 'Quit', palette: 'Commands' }) : [];
    this.#cards.forEach((card, index) => {
      const place = cards[this.#areTabs ? 0 : index];
      card.tabs = this.#areTabs ? this.#cards : [card];
      card.hints = hints;
      card.show(!this.#areTabs || card === this.#current);
      if (place) card.place(place);
    });
    this.#keys.list.showItems(this.keyItems(FIRST_KEYS).slice(0, Math.max(5, this.#keys.list.height)));
  }

  #goTo(card: pageCard): void {
    card.show();
    card.list.set_focus();
    this.#current = card;
    if (this.#areTabs) for (const other of this.#cards) other.show(other === card);
  }

  /** Tab goes round the cards and the lock button. */
  #tabFrom(child: window, direction: 1 | -1): void {
    const stops = [...this.#cards, ...(this.#lock.is_shown() ? [this.#lock] : [])];
    const from = stops.indexOf(child === this.#lock ? this.#lock : this.#current);
    const next = stops.at((from + direction) % stops.length);
    this[STAGE].keyboard.suppressCharacter();
    if (next instanceof pageCard) this.#goTo(next);
    else next?.set_focus();
  }

  /** The card that an arrow key leads to. Up and Down first go through the current list. */
  #cardAfter(key: number): pageCard | undefined {
    const cards = this.#cards;
    const index = cards.indexOf(this.#current);
    const across = Number(key === keys.KEY_RIGHT) - Number(key === keys.KEY_LEFT);
    if (this.#areTabs) return across === 0 ? undefined : cards.at((index + across) % cards.length);
    if (across !== 0) return (index % COLUMNS === 0) === across > 0 ? cards[index + across] : undefined;
    const { list } = this.#current;
    if (key === keys.KEY_UP && list.get_cur_sel() <= 1) return cards[index - COLUMNS];
    if (key === keys.KEY_DOWN && list.get_cur_sel() === list.count()) return cards[index + COLUMNS];
    return undefined;
  }

  override on_child_key(child: window, key: number, ctrl: boolean, alt: boolean, shift: boolean): Handled {
    if (ctrl || alt) return false;
    const card = child === this.#lock ? undefined : this.#cardAfter(key);
    if (card) this.#goTo(card);
    else if (key === keys.KEY_TAB) this.#tabFrom(child, shift ? -1 : 1);
    else return false;
    return true;
  }

  override on_frame_activate(active: boolean): Handled {
    if (!active) this.#hasBeenLeft = true;
    else if (this.#hasBeenLeft) this.refresh();
  }
}
