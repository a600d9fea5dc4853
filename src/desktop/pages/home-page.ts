import { buttonWindow } from '../../controls/button.js';
import type { Desktop } from '../../window/desktop-api.js';
import type { Handled } from '../../window/handlers.js';
import { launchersOf, type AppStarter } from '../apps/launchers.js';
import { page } from './page.js';

/** The launchers, and a lock button where locking is possible. */
export class homePage extends page {
  readonly #lock: buttonWindow;

  constructor(
    desktop: Desktop,
    private readonly starter: AppStarter,
  ) {
    super(desktop);
    this.#lock = new buttonWindow(this, { id: 2, text: ' lock ' });
    this.#lock.on('btn_click', () => desktop.lock_screen());
    this.refresh();
  }

  /** Takes up the configuration as it is now. */
  refresh(): void {
    this.set_text(this.starter.config.home || 'Home');
    this.setItems(
      launchersOf(this.starter).map((launcher) => {
        const invitation = launcher.invitation?.();
        const about = invitation ?? launcher.about;
        return { title: launcher.title, about, stressed: invitation !== undefined, choose: launcher.start };
      }),
    );
    this.#lock.show(this.get_desktop().can_lock());
    void this.on_resize();
  }

  override on_frame_activate(active: boolean): Handled {
    if (active) this.refresh();
  }

  override on_resize(): Handled {
    void super.on_resize();
    this.#lock.move(this.width - 8, this.height - 2);
    return true;
  }
}
