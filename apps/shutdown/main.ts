/** Shut down: lock, restart or quit the desktop. None of them touches the machine. */
import * as win from 'wintui';

interface Choice {
  label: string;
  about: string;
  enabled?: boolean;
  act?: () => void;
}

function choicesOn(desktop: win.Desktop): Choice[] {
  const whyNot = desktop.get_lockable() ? 'Needs a password: run "win passwd"' : 'Locking is turned off';
  return [
    {
      label: 'Lock',
      about: desktop.can_lock() ? 'Hide the apps until the password is given' : whyNot,
      enabled: desktop.can_lock(),
      act: () => desktop.lock_screen(),
    },
    { label: 'Restart', about: 'Close all apps, and read win.ini again', act: win.os.reboot },
    { label: 'Quit', about: 'Close all apps, and go back to the shell', act: win.os.shutdown },
    { label: 'Cancel', about: 'Go on working' },
  ];
}

class ShutdownFrame extends win.applicationFrame {
  #buttons: win.buttonWindow[] = [];

  override on_create(): boolean {
    this.dress('Shut down');
    const rows = choicesOn(this.get_desktop()).flatMap((choice) => this.#addChoice(choice));
    const table = win.grid(rows, { columns: ['auto', 'auto'], gap: [1, 2] });
    win.set_layout(this, win.column([null, win.row([null, table, null]), null]));
    this.add_commands([
      { name: 'shutdown.close', title: 'Cancel', key: 'escape', run: () => this.quit_app() },
    ]);
    this.#buttons.at(-1)?.set_focus();
    return this.on_resize();
  }

  #addChoice({ label, about, enabled = true, act }: Choice): win.window[] {
    const run = (): void => {
      act?.();
      void this.quit_app();
    };
    const button = new win.buttonWindow(this, { text: ` ${label.padEnd(8)}` });
    button.enable(enabled);
    button.on('btn_click', run);
    if (enabled) this.#buttons.push(button);
    const key = label.charAt(0).toLowerCase();
    if (act)
      this.add_commands([{ name: `shutdown.${label.toLowerCase()}`, title: label, key, enabled, run }]);
    return [button, new win.labelWindow(this, { text: about })];
  }

  /** It is a small window in the middle, wherever there is room for one. */
  override on_resize(): boolean {
    const area = this.get_desktop().get_work_area();
    const width = 58;
    const height = 10;
    if (area.width < width + 2 || area.height < height + 2) this.set_window_state('maximized');
    else this.move((area.width - width) >> 1, (area.height - height) >> 1, width, height);
    return true;
  }

  override on_child_key(
    child: win.window,
    key: number,
    ctrl: boolean,
    alt: boolean,
    shift: boolean,
  ): win.Handled {
    const step = key === win.keys.KEY_DOWN ? 1 : key === win.keys.KEY_UP ? -1 : 0;
    if (step === 0) return super.on_child_key(child, key, ctrl, alt, shift);
    const index = this.#buttons.findIndex((button) => button === child);
    return this.#buttons.at((index + step) % this.#buttons.length)?.set_focus();
  }
}

export default async function main(): Promise<void> {
  await new ShutdownFrame().run_app();
}
