/** Notepad: edits one text file. */
import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import * as win from 'wintui';

const reason = (error: unknown): string => (error instanceof Error ? error.message : String(error));

class notepadFrame extends win.applicationFrame {
  readonly #edit = new win.editWindow(this, 1);
  readonly #status = new win.labelWindow(this, 2);
  #path: string | undefined;
  /** Bytes that are not UTF-8 are read one to a character, which gives each back as it was. */
  #encoding: 'utf8' | 'latin1' = 'utf8';

  constructor(private readonly firstPath: string | undefined) {
    super();
  }

  override on_create(): boolean {
    this.dress('Notepad');
    this.add_commands([
      { name: 'notepad.open', title: '&Open…', key: 'ctrl+o', run: () => this.#open() },
      { name: 'notepad.save', title: '&Save', key: 'ctrl+s', run: () => this.#save(this.#path) },
      { name: 'notepad.save_as', title: 'Save &As…', run: () => this.#save(undefined) },
    ]);
    const items = ['notepad.open', 'notepad.save', 'notepad.save_as', '-', 'suspend', 'close'];
    const bar = new win.menuBarWindow(this, 3, 0, 0, undefined, [{ title: '&File', items }]);
    win.set_layout(this, win.column([bar, { item: this.#edit, size: '1fr' }, this.#status]));
    this.#edit.on('selection_change', () => this.#refresh());
    this.#edit.on('modified', () => this.#refresh());
    this.#edit.set_focus();
    if (this.firstPath) void this.#load(win.fs.resolve(this.firstPath));
    this.#refresh();
    return true;
  }

  override async on_quit(): Promise<boolean> {
    return !(await this.#mayDiscard());
  }

  #refresh(): void {
    const [line, column] = this.#edit.line_from_char(this.#edit.get_sel()[1]);
    this.#status.set_text(` Ln ${line + 1}, Col ${column + 1}`);
    this.set_title(`${this.#edit.get_modified() ? '*' : ''}${basename(this.#path ?? 'Untitled')} - Notepad`);
  }

  async #load(path: string): Promise<void> {
    try {
      if (existsSync(path) && !statSync(path).isFile()) throw new Error('it is not a file');
      const bytes = existsSync(path) ? readFileSync(path) : Buffer.alloc(0);
      this.#encoding = Buffer.from(bytes.toString()).equals(bytes) ? 'utf8' : 'latin1';
      this.#path = path;
      this.#edit.set_text(bytes.toString(this.#encoding));
      this.#edit.set_sel(0);
    } catch (error) {
      await this.msgbox('Open', `${path} cannot be opened: ${reason(error)}`);
    }
  }

  async #open(): Promise<void> {
    const path = (await this.#mayDiscard()) && (await win.cmndlg.open_file(this, this.#path));
    if (path) await this.#load(path);
  }

  async #save(path: string | undefined): Promise<boolean> {
    path ??= await win.cmndlg.save_file(this, this.#path);
    if (!path) return false;
    try {
      const text = this.#edit.get_exact_text();
      const bytes = Buffer.from(text, this.#encoding);
      if (bytes.toString(this.#encoding) !== text)
        throw new Error('its encoding cannot hold every character');
      win.fs.write_file(path, bytes);
    } catch (error) {
      await this.msgbox('Save', `${path} was not saved: ${reason(error)}`);
      return false;
    }
    this.#path = path;
    this.#edit.set_modified(false);
    this.#refresh();
    return true;
  }

  async #mayDiscard(): Promise<boolean> {
    if (!this.#edit.get_modified()) return true;
    const answer = await win.cmndlg.choose(this, 'Notepad', 'Save the changes?', [
      'Save',
      'Discard',
      'Cancel',
    ]);
    return answer === 'Save' ? this.#save(this.#path) : answer === 'Discard';
  }
}

export default async function main([path]: string[]): Promise<void> {
  await new notepadFrame(path).run_app();
}
