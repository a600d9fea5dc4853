import { statSync } from 'node:fs';
import * as win from 'wintui';

/** A page shows some of win.ini, and is told when that may have changed. */
export interface Page {
  refresh(): void;
}

function stampOf(path: string): string {
  try {
    const { ino, size, mtimeMs } = statSync(path);
    return `${ino} ${size} ${mtimeMs}`;
  } catch {
    return '';
  }
}

/** The pages' way to win.ini. Each change is written at once, on top of what others have written meanwhile. */
export class Settings {
  readonly pages: Page[] = [];
  /** The desktop may have read the file before its last change, so at first this matches no file that exists. */
  #stamp = '';

  constructor(
    readonly frame: win.applicationFrame,
    /** Shows a line in the status bar. */
    readonly say: (message: string) => void,
  ) {}

  /** Takes up the file as it is now, if it is not as it was. */
  catchUp(): void {
    if (stampOf(win.config.get_path()) === this.#stamp) return;
    win.config.reload();
    this.#refresh();
  }

  #refresh(): void {
    this.#stamp = stampOf(win.config.get_path());
    for (const page of this.pages) page.refresh();
  }

  /** Gives whether `write` succeeded. If not, the user is told why, and the pages show the file again. */
  change(message: string, write: () => void): boolean {
    try {
      if (stampOf(win.config.get_path()) !== this.#stamp) win.config.reload();
      write();
      this.say(message);
      return true;
    } catch (error) {
      this.say('Nothing was changed');
      void this.frame.msgbox('Cannot save', `${win.config.get_path()}: ${win.fs.describe_error(error)}.`);
      return false;
    } finally {
      this.#refresh();
    }
  }
}
