import type { Desktop } from '../../window/desktop-api.js';
import { FRAME, frameWindowOf, parentFrame } from '../../window/frames/parent-frame.js';
import type { Handled } from '../../window/handlers.js';
import { NODE } from '../../window/tree/node.js';
import { STAGE } from '../../window/window.js';
import type { SystemCommand } from '../system-keys.js';
import type { ManagedWindows } from '../windows/managed-windows.js';
import type { PageItem } from './page-list.js';

/** A frame of the desktop's own, which fills the work area. It cannot be closed. */
export abstract class page extends parentFrame {
  constructor(desktop: Desktop) {
    super(desktop, 0, ...desktop.get_work_area().unpack());
    this[NODE].scope = desktop[NODE].scope;
    this[NODE].setTraits({ color: 'home_text', bg_color: 'home_back' });
    this[FRAME].kind = 'page';
    this[FRAME].started = true;
  }

  /** Places its children for the size that it has now. */
  protected abstract layOut(): void;

  /** An item for each of these commands that has a key: the key as win.ini has it, and what it does. */
  protected keyItems(meanings: Partial<Record<SystemCommand, string>>): PageItem[] {
    return Object.entries(meanings).flatMap(([name, about]) => {
      const command = this[STAGE].shell.commands.get(name);
      if (!command?.key_name) return [];
      return [{ title: command.key_name, about, choose: () => command.enabled && command.run() }];
    });
  }

  override on_resize(): Handled {
    this.move(...this.get_desktop().get_work_area().unpack());
    this.layOut();
    return true;
  }
}

/** An item for each running app, front to back. */
export function runningItems(windows: Pick<ManagedWindows, 'frontToBack'>): PageItem[] {
  return windows.frontToBack.map(({ frame }) => ({
    title: frame.node.text,
    about: frame.node.shown ? '' : 'minimised',
    choose: () => frameWindowOf(frame).set_active_top_frame(),
  }));
}
