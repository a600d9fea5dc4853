import type { Styles } from '../display/definitions.js';
import type { Settings } from '../display/settings.js';
import type { InputHandler } from '../../controls/edit/input-handler.js';
import { MouseSelection, unitOfClicks } from '../../controls/edit/mouse-selection.js';
import type { MenuItem } from '../../controls/menu/items.js';
import { show_menu } from '../../controls/menu/popup.js';
import { paste } from '../../document/clipboard.js';
import { withLineEnds } from '../../document/line-ends.js';
import { complete } from '../../text/steps.js';
import { keys, type Chord, type Modifiers } from '../../terminal/keys.js';
import { get_host } from '../../window/host.js';
import type { window } from '../../window/window.js';
import { modifierFlags, type Keymap } from '../commands/keymap.js';
import { type } from '../commands/perform.js';
import { runCommand, type CommandTarget } from '../commands/table.js';
import * as sci from '../constants/all.js';
import { foldAll, foldLine, foldTree, type Foldable } from '../display/folds.js';
import { positionAt } from '../display/points.js';
import type { Margin, Gutter } from '../display/gutter.js';
import type { Hover } from './hover.js';
import { hotspotAt } from './paint-text.js';

/** What the keys and the mouse act on. */
export interface Operated extends CommandTarget, Foldable {
  readonly keymap: Keymap;
  readonly gutter: Gutter;
  readonly settings: Settings;
  readonly styles: Styles;
}

/** A run of one of these is undone as one. */
const REPEATED = new Set(['DeleteBack', 'Clear', 'NewLine']);

/** The keys and the mouse of an editor. */
export class EditorInput implements InputHandler {
  readonly bindsTypingKeys = true;
  readonly #mouse: MouseSelection;
  /** Sends what is due when the button comes up. */
  #onRelease: (() => void)[] = [];

  constructor(
    private readonly editor: Operated,
    private readonly wnd: window,
    private readonly hover: Hover,
  ) {
    this.#mouse = new MouseSelection(editor.view);
  }

  /** A key with nothing to do is left to the frame: Escape may close it, and Ctrl+C names the way out. */
  #hasNothingToDo(command: string): boolean {
    const { view, completion, callTip } = this.editor;
    const { isEmpty, ranges, movesExtend } = view.selection;
    if (command === 'Cancel')
      return !completion.isActive && !callTip.tip && ranges.length === 1 && !movesExtend;
    return isEmpty && (command === 'Copy' || command === 'Cut');
  }

  key(chord: Chord): boolean {
    const { editor } = this;
    const command = editor.keymap.commandOf(chord);
    this.hover.disturb();
    if (command === undefined || this.#hasNothingToDo(command)) return false;
    if (REPEATED.has(command)) editor.view.gesture(command, () => runCommand(editor, command));
    else {
      editor.view.endGesture();
      runCommand(editor, command);
    }
    return true;
  }

  wantsTab(shift: boolean): boolean {
    const { doc, keymap } = this.editor;
    return (
      !doc.readOnly && keymap.commandOf({ key: keys.KEY_TAB, ctrl: false, alt: false, shift }) !== undefined
    );
  }

  type(text: string): void {
    const { editor } = this;
    editor.macros.record('ReplaceSel', [text]);
    editor.view.gesture('type', () => editor.run(() => type(editor, text)));
  }

  paste(text: string): void {
    const { editor } = this;
    this.#dismiss();
    if (editor.macros.isRecording)
      editor.macros.record('ReplaceSel', [withLineEnds(text, editor.doc.lineEnd)]);
    editor.run(() => paste(editor.view, text));
  }

  #dismiss(): void {
    this.editor.completion.cancel();
    this.editor.callTip.cancel();
  }

  press(x: number, y: number, count: number, held: Modifiers): void {
    const { editor } = this;
    const { gutter, notifier, settings } = editor;
    const margin = gutter.at(x);
    const modifiers = modifierFlags(held);
    this.#dismiss();
    if (margin?.definition.sensitive) return this.#clickMargin(margin, y, held);
    if (margin)
      return this.#mouse.press(
        0,
        y,
        settings.marginOptions & sci.SC_MARGINOPTION_SUBLINESELECT ? 'row' : 'line',
        held,
      );
    this.#mouse.press(
      x - gutter.width,
      y,
      unitOfClicks(count),
      held,
      (modifiers & settings.rectangleModifier) !== 0,
    );
    const position = positionAt(editor, x, y, { onText: true, ofCharacter: true });
    const click = (): { position: number; modifiers: number } => ({ position, modifiers });
    if (count === 2) notifier.send('DOUBLECLICK', { ...click(), line: this.#lineAt(y) });
    if (hotspotAt(editor, position)) {
      notifier.send(count === 2 ? 'HOTSPOTDOUBLECLICK' : 'HOTSPOTCLICK', click());
      this.#onRelease.push(() => notifier.send('HOTSPOTRELEASECLICK', click()));
    }
    if (position >= 0 && editor.markup.indicatorsAt(position) !== 0) {
      notifier.send('INDICATORCLICK', click());
      this.#onRelease.push(() => notifier.send('INDICATORRELEASE', click()));
    }
  }

  #lineAt(y: number): number {
    const { viewport } = this.editor.view;
    return viewport.step(viewport.top, y).line;
  }

  #clickMargin({ number: margin, definition: { mask = 0 } }: Margin, y: number, held: Modifiers): void {
    const { editor } = this;
    const line = this.#lineAt(y);
    if (!(mask & sci.SC_MASK_FOLDERS && editor.settings.automaticFold & sci.SC_AUTOMATICFOLD_CLICK))
      editor.notifier.send('MARGINCLICK', {
        margin,
        position: editor.text.lineStart(line),
        modifiers: modifierFlags(held),
      });
    else if (held.shift && held.ctrl) complete(foldAll(editor, sci.SC_FOLDACTION_TOGGLE));
    else if (!editor.markup.levels.isHeader(line)) return;
    else if (held.shift || held.ctrl)
      foldTree(editor, line, held.shift ? sci.SC_FOLDACTION_EXPAND : sci.SC_FOLDACTION_TOGGLE);
    else foldLine(editor, line, sci.SC_FOLDACTION_TOGGLE);
  }

  drag(x: number, y: number, held: Modifiers): boolean {
    const { settings, gutter } = this.editor;
    const isOutside = x < 0 || y < 0 || x >= this.wnd.width || y >= this.wnd.height;
    if (isOutside && !settings.capturesMouse) return false;
    return this.#mouse.drag(
      x - gutter.width,
      y,
      settings.switchesToRectangle && (modifierFlags(held) & settings.rectangleModifier) !== 0,
    );
  }

  release(): void {
    this.#mouse.release();
    for (const send of this.#onRelease.splice(0)) send();
  }

  askMenu(x: number, y: number): boolean {
    const { editor, wnd } = this;
    const { doc, view, settings } = editor;
    const margin = editor.gutter.at(x);
    if (margin?.definition.sensitive) {
      const held = get_host(wnd).input;
      const position = editor.text.lineStart(this.#lineAt(y));
      const modifiers = held ? modifierFlags(held) : 0;
      editor.notifier.send('MARGINRIGHTCLICK', { margin: margin.number, position, modifiers });
    }
    if (
      wnd.on_context_menu ||
      settings.popUp === sci.SC_POPUP_NEVER ||
      (margin && settings.popUp === sci.SC_POPUP_TEXT)
    )
      return false;
    const writes = !doc.readOnly;
    const selects = !view.selection.isEmpty;
    const item = (title: string, command: string, enabled: boolean): MenuItem => ({
      title,
      enabled,
      run: () => runCommand(editor, command),
    });
    const items = [
      item('&Undo', 'Undo', writes && doc.history.canUndo),
      item('&Redo', 'Redo', writes && doc.history.canRedo),
      '-',
      item('Cu&t', 'Cut', writes && selects),
      item('&Copy', 'Copy', selects),
      item('&Paste', 'Paste', writes),
      item('&Delete', 'Clear', writes && selects),
      item('Select &All', 'SelectAll', true),
    ];
    show_menu(wnd, items, x, y);
    return true;
  }

  focus(on: boolean): void {
    if (!on) this.#dismiss();
    this.editor.view.redraw();
    this.editor.notifier.send(on ? 'FOCUSIN' : 'FOCUSOUT', {});
  }
}
