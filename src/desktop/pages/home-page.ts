import { buttonWindow } from '../../controls/button.js';
import { nodeFs, nodePath } from '../../system/builtins.js';
import type { Handled } from '../../window/handlers.js';
import { launchersOf } from '../apps/catalog.js';
import type { DesktopShell } from '../shell.js';
import { page } from './page.js';

const WELCOME = { about: 'New here? Start with this: a dozen short tasks', stressed: true };

/** The launchers, and a lock button where locking is possible. */
export class homePage extends page {
  readonly #lock: buttonWindow;

  constructor(shell: DesktopShell) {
    super(shell);
    this.#lock = new buttonWindow(this, 2, 0, 0, ' lock ');
    this.#lock.on('btn_click', () => shell.desktop.lock_screen());
    this.refresh();
  }

  /** Takes up the configuration as it is now. */
  refresh(): void {
    const { session, desktop } = this.shell;
    this.set_text(session.config.home || 'Home');
    // The tutor makes this file when its first task is done.
    const isNew = !nodeFs.existsSync(nodePath.join(session.config.stateFolder, 'tutor.json'));
    this.setItems(
      launchersOf(session.config).map(({ start, ...item }) => ({
        ...item,
        ...(isNew && item.title === 'Tutor' && WELCOME),
        choose: () => start(session),
      })),
    );
    this.#lock.show(desktop.can_lock());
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
