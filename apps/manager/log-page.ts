import { closeSync, existsSync, fstatSync, openSync, readSync, rmSync, truncateSync } from 'node:fs';
import { StringDecoder } from 'node:string_decoder';
import * as win from 'wintui';
import { addButton, layOutPage } from './buttons.js';
import type { Page, Settings } from './settings.js';

/** Of a longer log only the end is read. */
const MAX_BYTES = 500_000;
const POLL_SECONDS = 0.5;

/** win.log, followed while the page shows. */
export class LogPage implements Page {
  readonly #log: win.logWindow;
  readonly #path = win.config.get_log_path();
  /** Which file has been read, and how far. Undefined while the view shows a notice instead. */
  #read: { inode: number; bytes: number; decoder: StringDecoder } | undefined;
  #timer = 0;

  constructor(
    page: win.window,
    private readonly settings: Settings,
  ) {
    this.#log = new win.logWindow(page, { accessible_name: 'Log' });
    this.#log.on_timer = () => this.refresh();
    const open = addButton(page, 'Open in Notepad', () =>
      page.get_desktop().run_app('notepad', [this.#path]),
    );
    layOutPage(page, 'Errors, and what apps have printed.', this.#log, [
      open,
      addButton(page, 'Clear', () => this.#clear()),
    ]);
  }

  refresh(): void {
    const log = this.#log;
    log.kill_timer(this.#timer);
    if (!log.is_shown()) return;
    this.#timer = log.start_timer(POLL_SECONDS);
    try {
      if (!existsSync(this.#path) || !this.#readOn()) this.#notice('The log is empty.');
    } catch (error) {
      this.#notice(`${this.#path} cannot be read: ${win.fs.describe_error(error)}.`);
    }
  }

  #notice(text: string): void {
    this.#read = undefined;
    if (this.#log.get_text() !== text) this.#log.set_text(text);
  }

  /** Shows what has been added. Gives whether there is anything in it. */
  #readOn(): boolean {
    const file = openSync(this.#path, 'r');
    try {
      const { size, ino: inode } = fstatSync(file);
      if (size === 0) return false;
      let read = this.#read;
      if (read?.inode !== inode || size < read.bytes || size - read.bytes > MAX_BYTES) {
        read = this.#read = { inode, bytes: Math.max(0, size - MAX_BYTES), decoder: new StringDecoder() };
        this.#log.set_text();
      }
      const added = Buffer.alloc(size - read.bytes);
      const count = readSync(file, added, 0, added.length, read.bytes);
      read.bytes += count;
      if (count > 0) this.#log.append(read.decoder.write(added.subarray(0, count)));
      return true;
    } finally {
      closeSync(file);
    }
  }

  async #clear(): Promise<void> {
    const { frame, say } = this.settings;
    if (
      (await win.cmndlg.choose(
        frame,
        'Clear the log',
        'Delete all that is in the log?',
        ['Clear', 'Cancel'],
        2,
      )) !== 'Clear'
    )
      return;
    try {
      if (existsSync(this.#path)) truncateSync(this.#path);
      rmSync(`${this.#path}.old`, { force: true });
      say('The log is cleared');
    } catch (error) {
      await frame.msgbox('Cannot clear the log', `${this.#path}: ${win.fs.describe_error(error)}.`);
    }
    this.refresh();
  }
}
