import { keys } from '../../terminal/keys.js';
import type { Desktop } from '../../window/desktop-api.js';
import type { Handled } from '../../window/handlers.js';
import { NODE } from '../../window/tree/node.js';
import { STAGE, windowOf, type window } from '../../window/window.js';
import type { ManagedWindows } from '../windows/managed-windows.js';
import { page } from './page.js';

/** The running apps, front to back. It is there only while it is active. */
export class listPage extends page {
  constructor(
    desktop: Desktop,
    private readonly windows: Pick<ManagedWindows, 'frontToBack'>,
  ) {
    super(desktop);
    this[STAGE].activation.watchers.add(() => this[NODE].shown && this.refresh());
  }

  refresh(selected?: number): void {
    const frames = this.windows.frontToBack.map((chrome) => chrome.frame);
    this[NODE].text = frames.length > 0 ? 'Running apps' : 'No apps are running';
    const items = frames.map(({ node }) => ({
      title: node.text,
      about: node.shown ? '' : 'minimised',
      choose: () => windowOf(node).get_app_frame()?.set_active_top_frame(),
    }));
    this.setItems(items, selected);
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
