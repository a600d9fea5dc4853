import * as win from 'wintui';
import { Editor, SC_POPUP_NEVER, SCINTILLANOTIFICATION } from 'wintui/editor';
import { toggleBookmark } from '../commands/bookmarks.js';
import { runTask } from '../commands/command.js';
import { clickingFold } from '../commands/view.js';
import { CONTEXT_MENU, TAB_MENU } from '../commands/menus.js';
import { bracesAtCaret } from '../commands/search.js';
import { paths } from '../files/builtins.js';
import type { TextBuffer } from '../model/buffer.js';
import type { Events } from '../model/events.js';
import type { Settings } from '../model/settings.js';
import type { Tabs } from '../model/tabs.js';
import { MARGIN, type View } from '../model/view.js';
import type { Work } from '../model/work.js';
import { BracketCloser } from '../typing/brackets.js';
import type { FileFlows } from './file-flows.js';

const { FOCUSIN, MARGINCLICK, MODIFYATTEMPTRO, UPDATEUI } = SCINTILLANOTIFICATION;
/** In a longer text, looking for the partner of a bracket that has none would hold up a key. */
const BRACE_LIMIT = 2 ** 20;

interface Showing extends Pick<Tabs, 'view' | 'buffer' | 'activate'> {
  readonly events: Pick<Events, 'message' | 'outcome'>;
  readonly work: Work;
  readonly settings: Pick<Settings, 'match_braces' | 'close_brackets'>;
}

/** Files of one name are told apart by their folders. */
function titleOf(buffer: TextBuffer, others: readonly TextBuffer[]): string {
  const { name, path, isUnsaved } = buffer;
  const hasTwin = path !== undefined && others.some((other) => other !== buffer && other.name === name);
  return `${isUnsaved ? '*' : ''}${hasTwin ? paths.join(paths.basename(paths.dirname(path)), name) : name}`;
}

function whyReadOnly({ source, name }: TextBuffer): string {
  if (source === 'following') return `${name} is being followed. View ▸ Follow the File ends that`;
  return `${name} is read-only. File ▸ Read-Only lets you edit it`;
}

/** The windows of one view: a row of tabs over an editor. */
export class Pane {
  readonly window: win.editWindow;
  readonly editor: Editor;
  /** Undefined unless brackets are to close themselves. */
  brackets: BracketCloser | undefined;
  readonly #tabs: win.tabsWindow;
  #isRefreshing = false;
  #hasBraces = false;
  #wasFiltered = false;

  constructor(private readonly panel: win.window) {
    this.#tabs = new win.tabsWindow(panel, { want_focus: false, closable: true });
    this.window = new win.editWindow(panel);
    this.editor = new Editor(this.window);
    this.editor.UsePopUp(SC_POPUP_NEVER);
    win.set_layout(
      panel,
      win.column([
        { item: this.#tabs, size: 1 },
        { item: this.window, size: '1fr' },
      ]),
    );
  }

  connect(notepad: Showing, files: Pick<FileFlows, 'close'>, view: View): void {
    const { editor } = this;
    const tabs = this.#tabs;
    win.set_context_menu(this.window, CONTEXT_MENU);
    win.set_context_menu(tabs, TAB_MENU);
    tabs.on('selection_change', () => {
      const buffer = view.buffers[tabs.get_cur_sel() - 1];
      if (!this.#isRefreshing && buffer) notepad.activate(buffer, view);
    });
    tabs.on('tab_close', (_tabs, index) => files.close(view.buffers.slice(index - 1, index), view));
    editor.callbackSync(
      () => view.current && view !== notepad.view && notepad.activate(view.current, view),
      [FOCUSIN],
    );
    editor.callbackSync(
      () => view === notepad.view && notepad.events.message.send(whyReadOnly(notepad.buffer)),
      [MODIFYATTEMPTRO],
    );
    editor.callback(
      ({ margin, position, modifiers }) => {
        const line = editor.LineFromPosition(position);
        if (margin === MARGIN.bookmarks) toggleBookmark(editor, line);
        if (margin === MARGIN.folds) void runTask(notepad, 'Folding', clickingFold(editor, line, modifiers));
      },
      [MARGINCLICK],
    );
    editor.callbackSync(() => {
      const isFiltered = editor.sparesHiddenLines && !editor.AllLinesVisible;
      if (isFiltered && !this.#wasFiltered) notepad.events.outcome.send('filtered');
      this.#wasFiltered = isFiltered;
    }, [UPDATEUI]);
    if (notepad.settings.close_brackets) this.brackets = new BracketCloser(editor);
    if (notepad.settings.match_braces) editor.callbackSync(() => this.#showBraces(), [UPDATEUI]);
  }

  #showBraces(): void {
    const { editor } = this;
    const [brace = -1, partner = -1] = (editor.Length < BRACE_LIMIT && bracesAtCaret(this)) || [];
    if (partner >= 0 || this.#hasBraces) editor.BraceHighlight(partner < 0 ? -1 : brace, partner);
    this.#hasBraces = partner >= 0;
  }

  refresh({ buffers, current }: View): void {
    const tabs = this.#tabs;
    this.#isRefreshing = true;
    while (tabs.count() > buffers.length) tabs.remove_tab(tabs.count());
    while (tabs.count() < buffers.length) tabs.add_tab('');
    buffers.forEach((buffer, index) => tabs.set_string(titleOf(buffer, buffers), index + 1));
    if (current) tabs.set_cur_sel(buffers.indexOf(current) + 1);
    this.#isRefreshing = false;
    this.window.set_accessible_name(current?.name ?? '');
    this.panel.show(current !== undefined);
  }
}
