import type { InputHandler } from '../../controls/edit/input-handler.js';
import { MouseSelection, unitOfClicks } from '../../controls/edit/mouse-selection.js';
import type { MenuItem } from '../../controls/menu/items.js';
import { show_menu } from '../../controls/menu/popup.js';
import { paste } from '../../document/clipboard.js';
import { withLineEnds } from '../../document/line-ends.js';
import type { Chord, Modifiers } from '../../terminal/keys.js';
import type { WindowNode } from '../../window/node.js';
import { modifierFlags } from '../commands/keymap.js';
import { type } from '../commands/perform.js';
import { runCommand } from '../commands/table.js';
import * as sci from '../constants/all.js';
import type { Core } from '../core.js';
import { foldAll, foldLine, foldTree } from '../display/folds.js';
import { positionAt } from '../display/points.js';
import type { Margin } from './gutter.js';
import type { Hover } from './hover.js';
import { hotspotAt } from './paint-text.js';

/** A run of one of these is undone as one. */
const REPEATED = new Set(['DeleteBack', 'Clear', 'NewLine']);

/** The keys and the mouse of an editor. */
export class EditorDriver implements InputHandler {
  readonly #mouse: MouseSelection;
  /** Sends what is due when the button comes up. */
  #onRelease: (() => void)[] = [];

  constructor(
    private readonly core: Core,
    private readonly node: WindowNode,
    private readonly hover: Hover,
  ) {
    this.#mouse = new MouseSelection(core.view);
  }

  /** A key with nothing to do is left to the frame: Escape may close it, and Ctrl+C names the way out. */
  #isIdle(command: string): boolean {
    const { view, completion, callTip } = this.core;
    const { isEmpty, ranges, movesExtend } = view.selection;
    if (command === 'Cancel')
      return !completion.isActive && !callTip.tip && ranges.length === 1 && !movesExtend;
    return isEmpty && (command === 'Copy' || command === 'Cut');
  }

  key(chord: Chord): boolean {
    const { core } = this;
    const command = core.keymap.commandOf(chord);
    this.hover.disturb();
    if (command === undefined || this.#isIdle(command)) return false;
    if (REPEATED.has(command)) core.view.gesture(command, () => runCommand(core, command));
    else {
      core.view.endGesture();
      runCommand(core, command);
    }
    return true;
  }

  type(text: string): void {
    const { core } = this;
    core.macros.record('ReplaceSel', [text]);
    core.view.gesture('type', () => core.run(() => type(core, text)));
  }

  paste(text: string): void {
    const { core } = this;
    this.#dismiss();
    if (core.macros.isRecording) core.macros.record('ReplaceSel', [withLineEnds(text, core.doc.lineEnd)]);
    core.run(() => paste(core.view, text));
  }

  #dismiss(): void {
    this.core.completion.cancel();
    this.core.callTip.cancel();
  }

  press(x: number, y: number, count: number, held: Modifiers): void {
    const { core } = this;
    const { gutter, notifier, settings } = core;
    const [margin, modifiers] = [gutter.at(x), modifierFlags(held)];
    this.#dismiss();
    if (margin?.sensitive) return this.#clickMargin(margin, y, held);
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
    const position = positionAt(core, x, y, { onText: true, ofCharacter: true });
    const click = (): { position: number; modifiers: number } => ({ position, modifiers });
    if (count === 2) notifier.send('DOUBLECLICK', { ...click(), line: this.#lineAt(y) });
    if (hotspotAt(core, position)) {
      notifier.send(count === 2 ? 'HOTSPOTDOUBLECLICK' : 'HOTSPOTCLICK', click());
      this.#onRelease.push(() => notifier.send('HOTSPOTRELEASECLICK', click()));
    }
    if (position >= 0 && core.markup.indicatorsAt(position) !== 0) {
      notifier.send('INDICATORCLICK', click());
      this.#onRelease.push(() => notifier.send('INDICATORRELEASE', click()));
    }
  }

  #lineAt(y: number): number {
    const { viewport } = this.core.view;
    return viewport.step(viewport.top, y).line;
  }

  #clickMargin({ number: margin, mask = 0 }: Margin, y: number, held: Modifiers): void {
    const { core } = this;
    const line = this.#lineAt(y);
    if (!(mask & sci.SC_MASK_FOLDERS && core.settings.automaticFold & sci.SC_AUTOMATICFOLD_CLICK))
      core.notifier.send('MARGINCLICK', {
        margin,
        position: core.text.lineStart(line),
        modifiers: modifierFlags(held),
      });
    else if (held.shift && held.ctrl) foldAll(core, sci.SC_FOLDACTION_TOGGLE);
    else if (!core.markup.levels.isHeader(line)) return;
    else if (held.shift || held.ctrl)
      foldTree(core, line, held.shift ? sci.SC_FOLDACTION_EXPAND : sci.SC_FOLDACTION_TOGGLE);
    else foldLine(core, line, sci.SC_FOLDACTION_TOGGLE);
  }

  drag(x: number, y: number, held: Modifiers): boolean {
    const { settings, gutter } = this.core;
    const isOutside = x < 0 || y < 0 || x >= this.node.width || y >= this.node.height;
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
    const { core, node } = this;
    const { doc, view, settings } = core;
    const margin = core.gutter.at(x);
    if (margin?.sensitive) {
      const [position, modifiers] = [
        core.text.lineStart(this.#lineAt(y)),
        modifierFlags(node.stage.modifiers),
      ];
      core.notifier.send('MARGINRIGHTCLICK', { margin: margin.number, position, modifiers });
    }
    if (
      node.contextMenu ||
      settings.popUp === sci.SC_POPUP_NEVER ||
      (margin && settings.popUp === sci.SC_POPUP_TEXT)
    )
      return false;
    const [writes, selects] = [!doc.readOnly, !view.selection.isEmpty];
    const item = (title: string, command: string, enabled: boolean): MenuItem => ({
      title,
      enabled,
      run: () => runCommand(core, command),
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
    show_menu(node.face, items, x, y);
    return true;
  }

  focus(on: boolean): void {
    if (!on) this.#dismiss();
    this.core.view.redraw();
    this.core.notifier.send(on ? 'FOCUSIN' : 'FOCUSOUT', {});
  }
}
