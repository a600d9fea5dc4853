import * as win from 'wintui';
import type { FileActions } from '../commands/file.js';
import type { Command } from '../commands/command.js';
import { fs, paths } from '../files/builtins.js';
import { openPipe, type Pipe } from '../files/pipes.js';
import type { Wanted } from '../files/places.js';
import type { RecentFiles } from '../files/recent.js';
import type { TextBuffer } from '../model/buffer.js';
import { describeDoubt } from '../model/encoding-doubt.js';
import { NOTIFICATION, type Events } from '../model/events.js';
import { pipeInto, reloading, type OpenOptions } from '../model/loading.js';
import type { Tabs } from '../model/tabs.js';
import { SaveError, saving, type SaveOptions, type Saving } from '../model/saving.js';
import type { View } from '../model/view.js';
import type { Work } from '../model/work.js';

interface Files extends Tabs, Saving {
  readonly events: Events;
  readonly work: Work;
  readonly recent: RecentFiles;
  readonly closedPaths: string[];
  bufferWithId(id: number): TextBuffer | undefined;
  open(path: string, options?: OpenOptions): TextBuffer;
  setEncoding(name: string, buffer: TextBuffer): void;
}

/** Opening, saving and closing, with the questions that they raise. */
export class FileFlows implements FileActions {
  #isAskingToClose = false;
  /** Files that are not yet in the list of recent ones, the latest first. The list is written later, to keep opening fast. */
  #used: string[] = [];

  constructor(
    private readonly frame: win.applicationFrame,
    private readonly notepad: Files,
  ) {
    notepad.events.notification.on(({ code, bufferID }) => {
      const { path, disk } = notepad.bufferWithId(bufferID) ?? {};
      if ((code === NOTIFICATION.FILEOPENED || code === NOTIFICATION.FILESAVED) && disk && path)
        this.#used.unshift(path);
    });
  }

  get commands(): Command[] {
    const { notepad, frame } = this;
    const openPath = (path: string | undefined): unknown => path && this.open([{ path }]);
    const openSettings = (): unknown => {
      fs.mkdirSync(paths.dirname(win.config.get_path()), { recursive: true });
      return openPath(win.config.get_path());
    };
    return [
      {
        name: 'notepad.open',
        title: '&Open…',
        key: 'ctrl+o',
        run: async () => openPath(await win.cmndlg.open_file(frame, this.folder)),
      },
      {
        name: 'notepad.open_in_project',
        title: 'Open in Pro&ject…',
        key: ['alt+p', 'ctrl+shift+o'],
        run: () => this.#openInProject(),
      },
      {
        name: 'notepad.open_recent',
        title: 'Open &Recent…',
        key: 'ctrl+e',
        run: async () => openPath(await this.#pickRecent()),
      },
      {
        name: 'notepad.reopen_closed',
        title: 'Reopen Closed Ta&b',
        key: 'ctrl+shift+t',
        enabled: () => notepad.closedPaths.length > 0,
        run: () => openPath(notepad.closedPaths.pop()),
      },
      {
        name: 'notepad.save_as',
        title: 'Save &As…',
        key: 'ctrl+alt+s',
        run: () => this.saveAs(notepad.buffer),
      },
      { name: 'notepad.settings', title: 'Settin&gs', run: openSettings },
      { name: 'notepad.exit', title: 'E&xit', interrupts: true, run: () => frame.quit_app() },
    ];
  }

  /** Where dialogs start. */
  get folder(): string {
    const { path } = this.notepad.buffer;
    return path !== undefined && fs.existsSync(paths.dirname(path))
      ? paths.dirname(path)
      : win.fs.resolve('.');
  }

  noteRecent(): void {
    if (this.#used.length > 0) this.notepad.recent.add(this.#used.splice(0));
  }

  async #openInProject(): Promise<void> {
    const asking = import('./project-files.js').then(({ askProjectFile }) =>
      askProjectFile(this.frame, this.folder),
    );
    const wanted = await this.frame.hold_input(asking);
    if (wanted) await this.open([wanted]);
  }

  async #pickRecent(): Promise<string | undefined> {
    this.noteRecent();
    const files = this.notepad.recent
      .list()
      .filter((path) => path !== this.notepad.buffer.path && fs.existsSync(path));
    if (files.length === 0) return void this.notepad.events.message.send('There are no recent files');
    const titles = files.map((path) => `${paths.basename(path)}  (${paths.dirname(path)})`);
    const index = await win.cmndlg.pick(this.frame, 'Open Recent', [...titles, 'Clear this list']);
    if (index === files.length + 1) this.notepad.recent.clear();
    return files[(index ?? 0) - 1];
  }

  /** The first that opens is current. Those that do not are named in one message. */
  async open(wanted: readonly Wanted[]): Promise<void> {
    const refusals: string[] = [];
    const opened = wanted.flatMap(({ path, place }) => {
      try {
        const pipe = openPipe(path);
        return pipe ? this.#readPipe(pipe) : this.notepad.open(path, { place, inBackground: true });
      } catch (error) {
        refusals.push(win.fs.describe_error(error));
        return [];
      }
    });
    if (opened[0] && !opened[0].isClosed) this.notepad.activate(opened[0]);
    if (refusals.length > 0) await this.#tell('Open', refusals.join('\n'));
  }

  #readPipe({ label, stream }: Pipe): TextBuffer {
    const buffer = this.notepad.create(label);
    pipeInto(this.notepad.events, buffer, stream);
    return buffer;
  }

  async #tell(title: string, message: string): Promise<void> {
    await win.cmndlg.choose(this.frame, title, message, ['Ok']);
  }

  /** Comes to whether it was saved. */
  async save(buffer: TextBuffer, options: SaveOptions = {}): Promise<boolean> {
    const { notepad } = this;
    if ((options.path ?? buffer.path) === undefined) return this.saveAs(buffer);
    try {
      return (await notepad.work.run(`Saving ${buffer.name}`, saving(notepad, buffer, options))) ?? false;
    } catch (error) {
      if (buffer.isClosed) return false;
      notepad.activate(buffer);
      return this.#offerRemedies(
        buffer,
        options,
        error instanceof SaveError ? error : new SaveError(buffer.name, win.fs.describe_error(error)),
      );
    }
  }

  /** Says why a buffer was not saved, and offers what would let it be. */
  async #offerRemedies(
    buffer: TextBuffer,
    options: SaveOptions,
    { message, obstacle }: SaveError,
  ): Promise<boolean> {
    const { frame, notepad } = this;
    const doubt = obstacle.kind === 'unencodable' && describeDoubt(buffer);
    const ask = <const Label extends string>(
      labels: Label[],
      first = 1,
    ): Promise<Label | 'Cancel' | undefined> =>
      win.cmndlg.choose(
        frame,
        'Not Saved',
        `${message}.${doubt ? `\n\n${doubt}.` : ''}`,
        [...labels, 'Cancel'],
        first,
      );
    if (obstacle.kind === 'unencodable') {
      notepad.view.reveal(obstacle.position, notepad.editor.PositionAfter(obstacle.position));
      const { remedy } = obstacle;
      const answer = await ask(remedy ? [`Save as ${remedy}`] : [], 2);
      if (!remedy || answer !== `Save as ${remedy}`) return false;
      notepad.setEncoding(remedy, buffer);
      return this.save(buffer, options);
    }
    const answer = await (obstacle.kind === 'changed'
      ? ask(['Overwrite', 'Reload', 'Save As'], 4)
      : ask(['Save As']));
    if (answer === 'Reload') await this.reload(buffer);
    if (answer === 'Overwrite') return this.save(buffer, { ...options, overwrite: true });
    return answer === 'Save As' && this.saveAs(buffer);
  }

  async saveAs(buffer: TextBuffer): Promise<boolean> {
    this.notepad.activate(buffer);
    const start = buffer.path === undefined ? this.folder : paths.join(this.folder, buffer.name);
    const path = await win.cmndlg.save_file(this.frame, start);
    return path !== undefined && this.save(buffer, { path });
  }

  async saveAll(): Promise<void> {
    const { notepad } = this;
    const { buffer: current, view } = notepad;
    for (const buffer of notepad.buffers) if (buffer.isUnsaved && !(await this.save(buffer))) return;
    if (!current.isClosed) notepad.activate(current, view);
  }

  async reload(buffer: TextBuffer, encoding?: win.TextEncoding): Promise<void> {
    const { frame, notepad } = this;
    const question = `Read ${buffer.name} again, and lose the unsaved changes?`;
    if (buffer.editor.Modify && !(await win.cmndlg.confirm(frame, 'Reload', question))) return;
    try {
      const isDone = await notepad.work.run(`Reading ${buffer.name}`, reloading(notepad, buffer, encoding));
      if (isDone) notepad.events.message.send(`Reloaded ${buffer.name}`);
    } catch (error) {
      await this.#tell('Reload', `${buffer.name} cannot be read: ${win.fs.describe_error(error)}`);
    }
  }

  /** Asks about each that has unsaved changes, and saves those that the user wants. It closes none. */
  async mayClose(buffers: readonly TextBuffer[]): Promise<boolean> {
    const unsaved = buffers.filter(({ isUnsaved }) => isUnsaved);
    let answer: string | undefined;
    for (const [index, buffer] of unsaved.entries()) {
      if (answer !== 'Save All') {
        const forAll = index < unsaved.length - 1 ? ['Save All', 'Discard All'] : [];
        const question = buffer.isModified
          ? `Save the changes to ${buffer.name}?`
          : `${buffer.name} has been deleted on disk. Save it again?`;
        this.notepad.activate(buffer);
        answer = await win.cmndlg.choose(this.frame, 'Unsaved Changes', question, [
          'Save',
          'Discard',
          ...forAll,
          'Cancel',
        ]);
      }
      if (answer === 'Discard All') break;
      if (answer !== 'Discard' && !(answer?.startsWith('Save') && (await this.save(buffer)))) return false;
    }
    return true;
  }

  async close(buffers: readonly TextBuffer[], view?: View): Promise<void> {
    const { notepad } = this;
    const staysOpen = (buffer: TextBuffer): boolean =>
      view !== undefined && notepad.views.some((other) => other !== view && other.buffers.includes(buffer));
    const leaving = buffers.filter((buffer) => !staysOpen(buffer));
    if (leaving.some(({ isUnsaved }) => isUnsaved)) {
      // A script does not wait for the answer, and may ask again and again.
      if (this.#isAskingToClose) return;
      this.#isAskingToClose = true;
      if (!(await this.mayClose(leaving).finally(() => (this.#isAskingToClose = false)))) return;
    }
    for (const buffer of buffers) notepad.close(buffer, view);
  }
}
