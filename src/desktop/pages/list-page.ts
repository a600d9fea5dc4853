import { rect } from '../../render/rect.js';
import { keys } from '../../terminal/keys.js';
import type { Desktop } from '../../window/desktop-api.js';
import type { Handled } from '../../window/handlers.js';
import { NODE } from '../../window/tree/node.js';
import { STAGE, type window } from '../../window/window.js';
import type { ManagedWindows } from '../windows/managed-windows.js';
import { pageCard } from './card.js';
import { page, runningItems } from './page.js';

const TITLE = 'Running apps';
const NONE = 'No apps are running';
const MAX_WIDTH = 72;
const MIN_HEIGHT = 8;

/** The running apps, front to back. It is there only while it is active. */
export class listPage extends page {
  readonly #card = new pageCard(this, TITLE, NONE);

  constructor(
    desktop: Desktop,
    private readonly windows: Pick<ManagedWindows, 'frontToBack'>,
  ) {
    super(desktop);
    this[STAGE].activation.watchers.add(() => this[NODE].shown && this.refresh());
  }

  refresh(selected?: number): void {
    const items = runningItems(this.windows);
    this[NODE].text = items.length > 0 ? TITLE : NONE;
    this.#card.list.showItems(items, selected);
    this.#card.hints = this.keyItems({ home: 'Home', menu: 'Menu', palette: 'Commands', quit: 'Quit' });
    this.layOut();
  }

  protected layOut(): void {
    const width = Math.min(MAX_WIDTH, this.width);
    const height = Math.min(this.height, Math.max(MIN_HEIGHT, this.#card.list.count() + 2));
    this.#card.place(
      new rect((this.width - width) >> 1, Math.floor((this.height - height) / 3), width, height),
    );
  }

  override on_frame_activate(active: boolean): Handled {
    if (!active) this.show(false);
  }

  override on_child_key(child: window, key: number, ctrl: boolean, alt: boolean, shift: boolean): Handled {
    if (key !== keys.KEY_ESCAPE) return super.on_child_key(child, key, ctrl, alt, shift);
    this.show(false);
    return true;
  }
}
