import * as win from 'wintui';
import { SCINTILLANOTIFICATION, type Editor } from 'wintui/editor';
import { ENCODING_ITEMS, LINE_END_ITEMS } from '../commands/menus.js';
import { lineEndOf } from '../model/conventions.js';
import { counted, type Events } from '../model/events.js';
import type { Macros } from '../model/macros.js';
import type { Current } from '../model/tabs.js';
import type { View } from '../model/view.js';
import type { Work } from '../model/work.js';

/** A longer selection, or one of more ranges, is measured in code units, which costs nothing. */
const COUNTED_LENGTH = 100_000;
const COUNTED_RANGES = 1000;
const HINT = 'F10 menu · Ctrl+Q quit';
const SOURCES = { loading: '', following: 'Following', piping: 'Reading the pipe' };
const DISK = { same: '', changed: 'Changed on disk', deleted: 'Deleted on disk' };

interface Reported extends Current {
  readonly views: readonly View[];
  readonly events: Pick<Events, 'message' | 'changed'>;
  readonly work: Work;
  readonly macros: Pick<Macros, 'isRecording'>;
}

function selectionText(editor: Editor): string {
  const carets = editor.Selections > 1 ? counted(editor.Selections, 'caret') : '';
  if (editor.SelectionEmpty) return carets;
  const ranges = editor.selectionRanges();
  const units = ranges.reduce((sum, [start, end]) => sum + end - start, 0);
  const isCounted = units <= COUNTED_LENGTH && ranges.length <= COUNTED_RANGES;
  const size = isCounted
    ? ranges.reduce((sum, [start, end]) => sum + editor.CountCharacters(start, end), 0)
    : units;
  const lines =
    editor.LineFromPosition(editor.SelectionEnd - 1) - editor.LineFromPosition(editor.SelectionStart) + 1;
  const extent = carets || (lines > 1 ? counted(lines, 'line') : '');
  return `Sel ${size}${extent && ` (${extent})`}`;
}

/** The bottom row: a message or the progress of work, and the facts about the current buffer. */
export class StatusBar {
  readonly window: win.statusBarWindow;
  #message: string;
  #shown = '';

  constructor(
    frame: win.applicationFrame,
    private readonly notepad: Reported,
  ) {
    const { events, work, views } = notepad;
    const keys = win.config.get_section('keys');
    this.window = new win.statusBarWindow(frame);
    this.#message = keys.all('quit').length + keys.all('menu').length === 0 ? HINT : '';
    const menuAt = (items: win.MenuItems) => (): void =>
      win.show_menu(this.window, items, this.window.width - 1, 0);
    const command = (name: string) => (): boolean => frame.run_command(`notepad.${name}`);
    const actions = [
      undefined,
      undefined,
      command('go_to_line'),
      undefined,
      command('language'),
      menuAt(ENCODING_ITEMS),
      menuAt(LINE_END_ITEMS),
    ];
    this.window.on('status_click', (_bar, index) => actions[index]?.());
    events.message.on((text) => {
      this.#message = text;
      this.#refresh();
    });
    for (const signal of [events.changed, work.changed]) signal.on(() => this.#refresh());
    for (const { editor } of views)
      editor.callbackSync(() => this.#refreshAfterFrame(), [SCINTILLANOTIFICATION.UPDATEUI]);
    this.#refresh();
  }

  /** A message stays until the next key. */
  clearMessage(): void {
    if (this.#message === '') return;
    this.#message = '';
    this.#refresh();
  }

  /** A typed key shows sooner if the text is sent first, and the caret's new place just after it. */
  #refreshAfterFrame(): void {
    void Promise.resolve().then(() => this.#refresh());
  }

  #refresh(): void {
    const { editor, buffer, work, macros } = this.notepad;
    if (buffer.isClosed) return;
    const caret = editor.CurrentPos;
    const column =
      (editor.Column[caret] ?? 0) + (editor.SelectionNCaretVirtualSpace[editor.MainSelection] ?? 0);
    const flags = [
      macros.isRecording && 'Recording',
      buffer.source && SOURCES[buffer.source],
      DISK[buffer.diskStatus],
      buffer.isLocked && 'Read-only',
      editor.Overtype && 'Overtype',
    ];
    const parts = [
      flags.filter(Boolean).join(', '),
      `Ln ${editor.LineFromPosition(caret) + 1}, Col ${column + 1}`,
      selectionText(editor),
      editor.language?.title ?? 'Plain Text',
      buffer.encoding.name +
        (buffer.otherEncodings.length > 0 && buffer.encoding === buffer.fileEncoding ? '?' : ''),
      lineEndOf(editor).name.toUpperCase(),
    ];
    const message = work.isBusy ? `${work.status}${work.canCancel ? ' · Esc cancels' : ''}` : this.#message;
    const shown = [message, ...parts].join('\n');
    if (shown === this.#shown) return;
    this.#shown = shown;
    this.window.set_text(message);
    this.window.set_parts(message === HINT ? parts : this.#beside(message, parts));
  }

  /** A message goes with the next key, so it may push parts out until then. */
  #beside(message: string, parts: readonly string[]): string[] {
    let room = this.window.width - win.string.width(message) - 2;
    return parts.map((part) => (part !== '' && (room -= part.length + 3) >= 0 ? part : ''));
  }
}
