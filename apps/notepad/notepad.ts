import * as win from 'wintui';
import { CallbackOwner, Editor, languages, SCINTILLANOTIFICATION } from 'wintui/editor';
import { standardMenus } from './commands/menus.js';
import { COMMAND_GROUPS } from './commands/standard.js';
import { CommandTable } from './commands/table.js';
import { tidying } from './editing/blanks.js';
import { paths } from './files/builtins.js';
import { checkName, isSameFile } from './files/disk.js';
import { encodingNamed } from './files/encodings.js';
import { styleOf, type FileStyle } from './files/editorconfig.js';
import type { Place } from './files/places.js';
import { RecentFiles } from './files/recent.js';
import { Finder } from './search/finder.js';
import { TextBuffer } from './model/buffer.js';
import { describeDoubt, warnOfDoubt } from './model/encoding-doubt.js';
import { Events, NOTIFICATION, Signal } from './model/events.js';
import { FilterGuard } from './model/filter-guard.js';
import { Followers } from './model/following.js';
import { loading, reloading, type OpenOptions } from './model/loading.js';
import { Macros } from './model/macros.js';
import { saving, type SaveOptions } from './model/saving.js';
import { readSettings } from './model/settings.js';
import { BOOKMARK_MASK, freeIndicators, freeMarkers } from './model/slots.js';
import { assistTyping } from './typing/assist.js';
import type { Tabs } from './model/tabs.js';
import { View } from './model/view.js';
import { complete, Work, type Task } from './model/work.js';

const cannotOpen = (path: string, error: unknown): Error =>
  new Error(`${paths.basename(path) || path} cannot be opened: ${win.fs.describe_error(error)}`, {
    cause: error,
  });

/**
 * Notepad without its windows: buffers, two views and commands. It asks nothing and awaits nothing;
 * what cannot be done throws. There is always a current buffer. Code that runs outside a command
 * calls `work.finish()` first, so as not to see a file that is half read.
 */
export class Notepad implements Tabs {
  readonly settings = readSettings(win.config.get_section('notepad'));
  readonly events = new Events();
  /** Sent for each buffer as it gets its first tab. */
  readonly added = new Signal<[buffer: TextBuffer]>();
  /** Work that must be finished, or cancelled, before the user does anything else. */
  readonly work = new Work();
  readonly indicators = freeIndicators();
  readonly markers = freeMarkers();
  readonly recent = new RecentFiles(
    paths.join(win.config.get_state_dir(), 'notepad', 'recent.json'),
    this.settings.recent_files,
  );
  /** The paths of the tabs that were closed, the latest last. */
  readonly closedPaths: string[] = [];
  readonly followers = new Followers(this);
  readonly filterGuard = new FilterGuard(this, this.events);
  readonly finder = new Finder(this);
  readonly commands = new CommandTable(this, standardMenus(this));
  readonly views: readonly [View, View];
  readonly macros: Macros;
  /** The markers that the bookmark commands visit. A script may add one of its own. */
  bookmarkMask = BOOKMARK_MASK;
  readonly #buffers = new Map<number, TextBuffer>();
  #view: View;
  #buffer: TextBuffer;
  #lastId = 0;

  /** With no editors it has no screen. */
  constructor(first = new Editor(), second = new Editor()) {
    this.views = [new View(0, first, this.settings), new View(1, second, this.settings)];
    this.#view = this.views[0];
    this.macros = new Macros(this);
    for (const { editor } of this.views) assistTyping(editor, this.settings);
    this.commands.add(COMMAND_GROUPS.flatMap((group) => group(this)));
    this.#buffer = this.create();
  }

  /** The view that has, or last had, the focus. */
  get view(): View {
    return this.#view;
  }

  get otherView(): View {
    return this.views[this.#view.index === 0 ? 1 : 0];
  }

  /** The editor of the active view. */
  get editor(): Editor {
    return this.#view.editor;
  }

  /** The buffer in the active view. */
  get buffer(): TextBuffer {
    return this.#buffer;
  }

  /** Every open buffer, once, in the order that they were opened. */
  get buffers(): TextBuffer[] {
    return [...this.#buffers.values()];
  }

  bufferWithId(id: number): TextBuffer | undefined {
    return this.#buffers.get(id);
  }

  /** The buffer of a file, under whichever of its names it was opened. */
  bufferAt(path: string): TextBuffer | undefined {
    return this.buffers.find((buffer) => buffer.path !== undefined && isSameFile(buffer.path, path));
  }

  /** Makes a buffer current: by default in the active view, unless only the other has it. */
  activate(buffer: TextBuffer, view?: View): void {
    view ??= [this.#view, this.otherView].find(({ buffers }) => buffers.includes(buffer)) ?? this.#view;
    const isNews = buffer !== this.#buffer || view !== this.#view;
    view.show(buffer);
    this.#view = view;
    this.#buffer = buffer;
    this.events.changed.send();
    // Scripts hear of a file that is still being read once they can see all of it.
    if (isNews && buffer.source !== 'loading') this.events.notify(NOTIFICATION.BUFFERACTIVATED, buffer.id);
  }

  /** Opens an empty tab. `label` names one that is about to be filled. */
  create(label?: string): TextBuffer {
    let number = 1;
    while (this.buffers.some(({ name }) => name === `new ${number}`)) number++;
    const buffer = new TextBuffer(++this.#lastId, label ?? `new ${number}`, this.settings);
    this.#add(buffer, label !== undefined);
    return buffer;
  }

  /** With `hasContent` it takes the place of a single tab that was never used. */
  #add(buffer: TextBuffer, hasContent: boolean): void {
    const only = hasContent && this.#view.buffers.length === 1 ? this.#view.current : undefined;
    this.#buffers.set(buffer.id, buffer);
    buffer.changed.on(() => this.events.changed.send());
    buffer.editor.callbackSync(
      () => this.events.outcome.send('edited'),
      [SCINTILLANOTIFICATION.SAVEPOINTLEFT],
    );
    this.filterGuard.protect(buffer);
    warnOfDoubt(this.events, buffer);
    this.added.send(buffer);
    this.activate(buffer);
    if (only?.isPristine) this.close(only);
  }

  /** Opens a file, or goes to its tab. One that does not exist is made when it is saved. */
  open(path: string, { place, encoding, inBackground }: OpenOptions = {}): TextBuffer {
    path = win.fs.resolve(path);
    if (!inBackground && this.bufferAt(path)?.source === 'loading') this.work.finish();
    const known = this.bufferAt(path);
    if (known) {
      this.activate(known);
      const view = this.#view;
      if (place) view.goToOnceRead(place, known);
      return known;
    }
    const buffer = new TextBuffer(++this.#lastId, '', this.settings);
    buffer.chosenEncoding = encoding;
    const task = this.#opening(buffer, path, place);
    if (task.next().done) return buffer;
    if (!inBackground) complete(task);
    else
      this.work
        .later(`Reading ${buffer.name}`, task, { mayCancel: () => !buffer.isModified })
        .catch((error) => this.events.warning.send(win.fs.describe_error(error)));
    return buffer;
  }

  /** The tab appears with the first piece. A file that is refused gets none. */
  *#opening(buffer: TextBuffer, path: string, place: Place | undefined): Task {
    const view = this.#view;
    const show = (): void => {
      buffer.editor.LexerLanguage = buffer.guessLanguage()?.name ?? 'null';
      this.#buffers.set(buffer.id, buffer);
      this.events.notify(NOTIFICATION.FILEBEFOREOPEN, buffer.id);
      if (!buffer.isClosed) this.#add(buffer, true);
      if (place) view.goToOnceRead(place, buffer);
    };
    let isShown = false;
    buffer.path = path;
    try {
      checkName(path);
      buffer.style = this.#styleOf(path);
      for (const progress of loading(buffer, path)) {
        if (!isShown) show();
        isShown = true;
        yield progress;
        if (buffer.isClosed) return;
      }
    } catch (error) {
      if (!isShown) buffer.dispose();
      else if (buffer.isModified && buffer.source === 'loading') return this.#keepPart(buffer, error);
      throw cannotOpen(path, error);
    } finally {
      // Part of a file must never be taken for the whole.
      if (buffer.source === 'loading') this.close(buffer);
    }
    if (!isShown) show();
    else if (buffer === this.#buffer) this.events.notify(NOTIFICATION.BUFFERACTIVATED, buffer.id);
    if (buffer.isClosed) return;
    if (buffer.diskStatus === 'changed')
      this.events.warning.send(
        `${buffer.name} changed on disk while it was being read, so this text may mix two versions. Reload it from the File menu`,
      );
    this.events.notify(NOTIFICATION.FILEOPENED, buffer.id);
  }

  /** Keeps what the user has typed into a file whose rest cannot be read. */
  #keepPart(buffer: TextBuffer, error: unknown): void {
    const { name } = buffer;
    buffer.keepAsPart();
    this.events.warning.send(
      `The rest of ${name} cannot be read: ${win.fs.describe_error(error)}. Your changes are in the tab "${buffer.name}"`,
    );
  }

  #styleOf(path: string): FileStyle {
    return this.settings.editorconfig ? styleOf(path) : {};
  }

  /** Does what `.editorconfig` asks before a save. Trimming and the final newline need the user's consent. */
  *tidying(buffer: TextBuffer, path: string): Task {
    // A script that writes a new file has given it the line ends that it wants.
    if (buffer.path === undefined && !CallbackOwner.current) yield* buffer.takingStyle(this.#styleOf(path));
    if (!this.settings.editorconfig_cleanup || buffer.editor.ReadOnly) return;
    yield* tidying(buffer === this.#buffer ? this.editor : buffer.editor, this.#styleOf(path));
  }

  /** Throws a `SaveError` if it is not saved. */
  save(buffer = this.#buffer, { path, overwrite }: SaveOptions = {}): void {
    complete(saving(this, buffer, { path: path && win.fs.resolve(path), overwrite }));
  }

  /** Saves each buffer that has changes and a file name. One failure does not stop the others. */
  saveAll(): void {
    const failures = this.buffers.flatMap((buffer) => {
      try {
        if (buffer.isUnsaved && buffer.path !== undefined) this.save(buffer);
        return [];
      } catch (error) {
        return [win.fs.describe_error(error)];
      }
    });
    if (failures.length > 0) throw new Error(failures.join('\n'));
  }

  /** To be called once a buffer has been saved under another name. */
  renamed(buffer: TextBuffer, oldPath: string | undefined): void {
    const isOtherKind = oldPath === undefined || paths.extname(oldPath) !== paths.extname(buffer.name);
    const language = isOtherKind ? buffer.guessLanguage() : undefined;
    buffer.isLocked = false;
    buffer.style = this.#styleOf(buffer.path ?? '');
    buffer.applyStyle();
    if (language) this.setLanguage(language.name, buffer);
    this.events.notify(NOTIFICATION.FILERENAMED, buffer.id);
  }

  /** Reads a buffer's file again, in place of any changes; in `encoding` if that is given. */
  reload(buffer = this.#buffer, encoding?: string): void {
    try {
      complete(reloading(this, buffer, encoding === undefined ? undefined : encodingNamed(encoding)));
    } catch (error) {
      throw cannotOpen(buffer.name, error);
    }
  }

  /** Closes a buffer, saved or not. With `view` only its tab there, and it stays open if the other has one. */
  close(buffer = this.#buffer, view?: View): void {
    if (buffer.isClosed) return;
    const isLast = this.views.every((other) => !view || other === view || !other.buffers.includes(buffer));
    if (isLast) this.events.notify(NOTIFICATION.FILEBEFORECLOSE, buffer.id);
    if (buffer.isClosed) return;
    for (const each of view ? [view] : this.views) each.remove(buffer);
    if (isLast) {
      this.followers.stop(buffer);
      this.#buffers.delete(buffer.id);
      if (buffer.disk && buffer.path !== undefined) this.closedPaths.push(buffer.path);
    }
    const next = [this.#view, this.otherView].find(({ current }) => current);
    if (next?.current) this.activate(next.current, next);
    else {
      this.#view = this.views[0];
      this.create();
    }
    if (!isLast) return;
    buffer.dispose();
    this.events.notify(NOTIFICATION.FILECLOSED, buffer.id);
  }

  /** Takes a language's name or title, in any case. `text` is plain text. */
  setLanguage(name: string, buffer = this.#buffer): void {
    const wanted = name.toLowerCase();
    const language = languages.find((each) => each.name === wanted || each.title.toLowerCase() === wanted);
    if (!language && !['text', 'plain text', 'null'].includes(wanted))
      throw new Error(
        `"${name}" is not a language. Allowed: text, ${languages.map((each) => each.name).join(', ')}`,
      );
    buffer.editor.LexerLanguage = language?.name ?? 'null';
    buffer.changed.send();
    this.events.notify(NOTIFICATION.LANGCHANGED, buffer.id);
  }

  /** Keeps the text, and changes the encoding that it will be saved in. */
  setEncoding(name: string, buffer = this.#buffer): void {
    buffer.encoding = encodingNamed(name);
    const doubt = describeDoubt(buffer);
    if (doubt && buffer.encoding !== buffer.fileEncoding) this.events.warning.send(doubt);
    this.followers.stop(buffer);
    buffer.changed.send();
  }

  /** Sends `SHUTDOWN`, calls `stopScripts`, and lets go of every buffer without a word. */
  shutDown(stopScripts: () => void): void {
    this.work.stop();
    this.events.notify(NOTIFICATION.SHUTDOWN);
    stopScripts();
    for (const buffer of this.buffers) {
      this.followers.stop(buffer);
      buffer.dispose();
    }
    // The reading of a file that had been edited can be cancelled only now.
    this.work.stop();
  }
}
