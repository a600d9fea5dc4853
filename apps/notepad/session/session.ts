import * as win from 'wintui';
import { fs, paths } from '../files/builtins.js';
import type { TextBuffer } from '../model/buffer.js';
import type { Settings } from '../model/settings.js';
import type { Tabs } from '../model/tabs.js';
import type { View } from '../model/view.js';
import type { Task } from '../model/work.js';
import { readJournal } from '../recovery/format.js';
import { remove, writingJournal } from '../recovery/journal.js';
import { claimOrphans, giveUp, unownedPath } from '../recovery/owner.js';
import { restore, type Restoring } from '../recovery/restore.js';
import { readSession, writeSession, type StoredTab } from './format.js';

interface Remembering extends Restoring, Pick<Tabs, 'views' | 'buffers' | 'activate' | 'close'> {
  readonly settings: Pick<Settings, 'restore_tabs' | 'keep_unsaved'>;
}

/** Remembers the open tabs when Notepad ends, and brings them back when it is started with no file. */
export class Session {
  readonly #file: string;
  /** Where the journals of unsaved tabs wait. They are apart from recovery data, so that nobody is asked about them. */
  readonly #keptFolder: string;
  readonly #kept = new Map<TextBuffer, string>();
  /** The carets of tabs whose files are still being read. */
  readonly #unplaced = new Map<TextBuffer, StoredTab>();
  #filesGiven: number | undefined;

  constructor(
    private readonly notepad: Remembering,
    folder: string,
  ) {
    this.#file = paths.join(folder, 'session.json');
    this.#keptFolder = paths.join(folder, 'kept');
  }

  /**
   * With no files given, reopens the tabs. `secure` must put the unsaved ones into recovery data, and say whether it
   * did. Gives what the user has to be told.
   */
  begin(filesGiven: number, secure: () => boolean): string[] {
    const { notepad } = this;
    this.#filesGiven = filesGiven;
    if (filesGiven > 0) return [];
    const notes: string[] = [];
    const { view = 0, tabs = [] } = readSession(this.#file) ?? {};
    // Two Notepads may have ended one after the other, so there can be journals that the list does not name.
    const journals = claimOrphans(this.#keptFolder);
    const restored = new Map<string, TextBuffer>();
    const bringBack = (name: string, label?: string): TextBuffer | undefined => {
      const journal = journals.get(name);
      if (journal === undefined || restored.has(name)) return restored.get(name);
      try {
        notes.push(restore(notepad, readJournal(journal), label) ?? '');
        restored.set(name, notepad.buffer);
      } catch (error) {
        notes.push(`An unsaved tab in ${this.#keptFolder} cannot be used: ${win.fs.describe_error(error)}`);
        journals.delete(name);
        giveUp(journal);
      }
      return restored.get(name);
    };
    const opened = tabs.flatMap((tab) => {
      const buffer = bringBack(tab.kept ?? '', tab.name) ?? this.#reopen(tab, notes);
      return buffer ? { tab, buffer } : [];
    });
    this.#arrange(opened, view);
    for (const name of journals.keys()) bringBack(name);
    const isSecured = journals.size === 0 || secure();
    for (const journal of journals.values()) (isSecured ? remove : giveUp)(journal);
    return notes.filter(Boolean);
  }

  #reopen({ path, encoding }: StoredTab, notes: string[]): TextBuffer | undefined {
    if (!this.notepad.settings.restore_tabs || path === null || !fs.existsSync(path)) return undefined;
    try {
      return this.notepad.open(path, { inBackground: true, encoding: win.string.encoding(encoding ?? '') });
    } catch (error) {
      notes.push(win.fs.describe_error(error));
      return undefined;
    }
  }

  /** Puts tabs that have been opened in the first view into their own, and their carets where they were. */
  #arrange(opened: readonly { tab: StoredTab; buffer: TextBuffer }[], activeView: number): void {
    const { notepad } = this;
    const [first, second] = notepad.views;
    const viewOf = ({ view }: StoredTab): View => (view === 1 ? second : first);
    const inFirst = new Set(opened.flatMap(({ tab, buffer }) => (viewOf(tab) === first ? buffer : [])));
    for (const { tab, buffer } of opened) {
      this.#unplaced.set(buffer, tab);
      if (viewOf(tab) === first) continue;
      notepad.activate(buffer, second);
      if (!inFirst.has(buffer)) notepad.close(buffer, first);
    }
    const shown = opened.filter(({ tab }) => tab.isShown);
    shown.sort((a, b) => Number(a.tab.view === activeView) - Number(b.tab.view === activeView));
    for (const { tab, buffer } of shown) notepad.activate(buffer, viewOf(tab));
    for (const { tab, buffer } of opened)
      viewOf(tab).goToOnceRead(tab, buffer, () => this.#unplaced.delete(buffer));
  }

  /** Whether unsaved tabs are kept without a question. Whoever gave a file waits for that file, and so is asked. */
  get keepsUnsaved(): boolean {
    return this.notepad.settings.keep_unsaved && this.#filesGiven === 0;
  }

  /** Writes a journal of each unsaved tab for the next start. If that throws or is cancelled, none is left. */
  *keeping(): Task<true> {
    let isDone = false;
    try {
      for (const buffer of this.notepad.buffers.filter(({ isUnsaved }) => isUnsaved)) {
        const path = unownedPath(this.#keptFolder);
        yield* writingJournal(path, buffer);
        this.#kept.set(buffer, path);
      }
      return (isDone = true);
    } finally {
      if (!isDone) this.forgetKept();
    }
  }

  /** Removes the journals that `keeping` has written. */
  forgetKept(): void {
    for (const path of this.#kept.values()) remove(path);
    this.#kept.clear();
  }

  /** Notes the open tabs. A Notepad that was given one file and has opened no other, as `$EDITOR` is, leaves the list alone. */
  store(): void {
    const { settings, views, view: active, buffers } = this.notepad;
    const isVisit = this.#filesGiven === undefined || (this.#filesGiven === 1 && buffers.length === 1);
    if (isVisit || (!settings.restore_tabs && this.#kept.size === 0)) return;
    const tabs = views.flatMap((view) =>
      view.buffers.flatMap((buffer) => this.#describe(view, buffer) ?? []),
    );
    try {
      const old = readSession(this.#file);
      if (old && old.tabs.length + tabs.length > 0) writeSession(this.#file, { view: active.index, tabs });
    } catch {
      // The list is a convenience, and not worth stopping the quit for.
    }
  }

  #describe(view: View, buffer: TextBuffer): StoredTab | undefined {
    const kept = this.#kept.get(buffer);
    if (buffer.path === undefined && kept === undefined) return undefined;
    const { line, column } = this.#unplaced.get(buffer) ?? view.placeIn(buffer);
    return {
      path: buffer.path ?? null,
      name: buffer.name,
      kept: kept && paths.basename(kept),
      encoding: buffer.chosenEncoding?.name,
      view: view.index,
      isShown: buffer === view.current,
      line,
      column,
    };
  }
}
