import type { Desktop } from '../../window/desktop-api.js';
import { FRAME } from '../../window/frames/parent-frame.js';
import { NODE } from '../../window/tree/node.js';
import type { AppStarter } from '../apps/launchers.js';
import type { ManagedWindows } from '../windows/managed-windows.js';
import { homePage } from './home-page.js';
import { listPage } from './list-page.js';
import { lockScreen } from './lock-screen.js';

/** The frames of the desktop's own. Each is made when it is first shown. */
export class Pages {
  #home: homePage | undefined;
  #list: listPage | undefined;
  #lock: lockScreen | undefined;

  constructor(
    private readonly desktop: Desktop,
    private readonly starter: AppStarter,
    private readonly windows: Pick<ManagedWindows, 'frontToBack'>,
  ) {}

  get isLocked(): boolean {
    return this.#lock?.[NODE].destroyed === false;
  }

  get isAtHome(): boolean {
    return this.#home?.[FRAME].isActive === true;
  }

  showHome(): void {
    this.#home ??= new homePage(this.desktop, this.starter, this.windows);
    this.#home.goToApps();
    this.#home.set_active_top_frame();
  }

  /** Has the home page read the settings and the recent files again. */
  refreshHome(): void {
    this.#home?.refresh();
  }

  showList(): void {
    this.#list ??= new listPage(this.desktop, this.windows);
    this.#list.show();
    this.#list.refresh(1);
    this.#list.set_active_top_frame();
  }

  lock(): void {
    if (!this.isLocked) this.#lock = new lockScreen(this.desktop, this.starter.config.password);
  }
}
