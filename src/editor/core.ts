import type { Change } from '../document/change.js';
import type { Rewrite } from '../document/rewrite.js';
import type { Document } from '../document/document.js';
import type { TextStore } from '../document/text-store.js';
import type { TextView } from '../document/text-view.js';
import { Keymap } from './commands/keymap.js';
import { Macros } from './commands/macros.js';
import * as sci from './constants/all.js';
import { Braces } from './display/braces.js';
import {
  Definitions,
  initialIndicators,
  initialMargins,
  Styles,
  type MarkerDefinition,
} from './display/definitions.js';
import { DocumentState } from './display/document-state.js';
import { followLevel, linesTouchedBy, unfoldTo } from './display/folds.js';
import { Gutter } from './display/gutter.js';
import { FOLDED, type LineFlags } from './display/line-flags.js';
import { Representations } from './display/representations.js';
import { Rows } from './display/rows.js';
import { Settings } from './display/settings.js';
import { Updates } from './display/updates.js';
import { Wrapper } from './display/wrapping.js';
import { Markup, type MarkupChange } from './markup/markup.js';
import { Modifications } from './notify/modifications.js';
import { Notifier } from './notify/notifier.js';
import { currentAuthor } from './notify/owner.js';
import { CallTip } from './popups/call-tip.js';
import { Completion } from './popups/completion.js';
import { Target } from './search/target.js';

/** What an editor asks of the window that shows it. */
interface EditorScreen {
  readonly hasFocus: boolean;
  focus(): void;
  /** Runs `action`, and then has the window send its own notifications. */
  run<Result>(action: () => Result): Result;
  /** The whole text is another. */
  textReplaced(): void;
  /** Does now what waits for the next frame, so that sizes can be read. */
  settle(): void;
  /** A setting has changed. */
  restyled(): void;
}

/**
 * The parts of one `Editor`, and the wiring between them and its document. Only the tables in api/ know this
 * class. Each part declares an interface with the few others that it uses.
 */
export class Core {
  readonly settings = new Settings();
  readonly styles = new Styles();
  readonly markers = new Definitions<MarkerDefinition>(sci.MARKER_MAX);
  readonly indicators = initialIndicators();
  readonly margins = initialMargins();
  readonly gutter = new Gutter(this);
  readonly representations = new Representations();
  readonly braces = new Braces(this);
  readonly rows = new Rows(this);
  readonly target = new Target(this);
  readonly keymap = new Keymap();
  readonly notifier = new Notifier();
  readonly modifications = new Modifications(this.notifier);
  readonly updates: Updates;
  readonly macros = new Macros(this);
  readonly completion: Completion = new Completion(this);
  readonly callTip: CallTip = new CallTip(this);
  /** The values of settings that have no effect, kept so that they can be read back. */
  readonly kept = { zoom: 0, encodedLength: -1, indexUses: new Map<number, number>() };
  /** Each ends an undo action that was begun here. */
  readonly openActions: (() => unknown)[] = [];
  /** Undefined for an editor with no window. */
  screen: EditorScreen | undefined;
  markup: Markup;
  flags: LineFlags;
  #states = new WeakMap<Document, DocumentState>();
  #disconnect: () => void;
  #depth = 0;
  #isFocused = false;

  constructor(readonly view: TextView) {
    this.markup = Markup.of(view.doc);
    this.flags = this.#stateIn(view.doc).flags;
    this.updates = new Updates(this);
    this.#disconnect = this.#connect();
    view.lines = this.rows;
    view.shownParts = (from, to) =>
      this.settings.sparesHiddenLines ? this.flags.unhiddenParts(from, to) : [[from, to]];
    view.layout.ruler.substitutes = this.representations;
    view.layout.ruler.ownTabStop = (pos, x) =>
      this.flags.tabStops.isEmpty ? 0 : this.nextTabStop(this.text.lineOf(pos), x);
  }

  get doc(): Document {
    return this.view.doc;
  }

  get text(): TextStore {
    return this.view.doc.text;
  }

  /** Whether this is a call from outside, and not one made on the way of another or by a callback. */
  get isIdle(): boolean {
    return this.#depth === 0 && !this.notifier.isCalling;
  }

  get hasFocus(): boolean {
    return this.screen?.hasFocus ?? this.#isFocused;
  }

  /** A window keeps the focus until another takes it. */
  setFocus(on: boolean): void {
    if (this.screen) return void (on && this.screen.focus());
    if (on === this.#isFocused) return;
    this.#isFocused = on;
    this.notifier.send(on ? 'FOCUSIN' : 'FOCUSOUT', {});
  }

  /** Runs anything that may change the editor. */
  run<Result>(action: () => Result): Result {
    const { history, version } = this.doc;
    const author = currentAuthor();
    const { applied } = history;
    this.#depth++;
    try {
      return this.screen && this.#depth === 1 ? this.screen.run(action) : action();
    } finally {
      this.#depth--;
      if (this.#depth === 0 && this.doc.version !== version) this.view.selection.mergeOverlaps();
      if (history.applied > applied) author?.noteSteps(history, applied);
      this.view.touch();
    }
  }

  /** Shows another document, as this editor last left it. */
  show(doc: Document): void {
    if (doc === this.doc) return;
    this.completion.cancel();
    this.callTip.cancel();
    this.braces.clear();
    this.#stateIn(this.doc).leave(this.view);
    this.#disconnect();
    const state = this.#stateIn(doc);
    this.markup = Markup.of(doc);
    this.flags = state.flags;
    this.view.show(doc);
    this.#disconnect = this.#connect();
    this.target.set(0, 0);
    state.resume(this.view);
    this.view.rememberColumn();
    this.screen?.textReplaced();
    this.updates.note(sci.SC_UPDATE_CONTENT | sci.SC_UPDATE_SELECTION | sci.SC_UPDATE_V_SCROLL);
  }

  /** Lets go of the document, which other editors may go on showing. */
  close(): void {
    this.notifier.clearAll();
    this.#disconnect();
    this.#stateIn(this.doc).end();
  }

  #stateIn(doc: Document): DocumentState {
    const state = this.#states.get(doc) ?? new DocumentState(doc);
    this.#states.set(doc, state);
    return state;
  }

  #connect(): () => void {
    const { doc, markup } = this;
    const onMarkup = (change: MarkupChange): void => this.#markupChanged(change);
    const askForStyles = (position: number): void => {
      this.notifier.send('STYLENEEDED', { position });
    };
    const stops = [
      doc.watch({ changing: (change) => this.#beforeChange(change), track: (change) => this.#track(change) }),
      doc.watch(this.modifications),
      () => markup.listeners.delete(onMarkup),
      () => markup.lexing.containers.delete(askForStyles),
    ];
    markup.listeners.add(onMarkup);
    markup.lexing.containers.add(askForStyles);
    this.flags.onChange = (line) => this.#rowsChanged(line);
    return () => stops.forEach((stop) => stop());
  }

  #rowsChanged(line: number): void {
    this.rows.forgetFrom(line);
    this.updates.note(sci.SC_UPDATE_V_SCROLL);
    // A fold's line may be drawn under the row before, wherever that is.
    this.view.host.damaged(this.settings.foldFlags === 0 ? this.text.lineStart(line) : 0, Infinity);
  }

  #beforeChange(change: Change | Rewrite): void {
    if (this.flags.unseenCount === 0 || change.origin === 'load' || change.kind === 'rewrite') return;
    const [first, last] = linesTouchedBy(this, change);
    if (this.settings.automaticFold & sci.SC_AUTOMATICFOLD_SHOW) {
      for (let line = first; line <= last; line++) if (this.flags.has(line, FOLDED)) unfoldTo(this, line);
    } else
      this.notifier.send('NEEDSHOWN', { position: change.pos, length: this.text.lineEnd(last) - change.pos });
  }

  #track(change: Change | Rewrite): void {
    this.rows.track(change);
    this.braces.track(change);
    this.updates.note(sci.SC_UPDATE_CONTENT);
    if (change.kind === 'rewrite' || change.clearsAll) this.screen?.textReplaced();
    // A guide in a blank line takes after the lines around it.
    if (this.settings.guides > sci.SC_IV_REAL) this.view.redraw();
  }

  #markupChanged(change: MarkupChange): void {
    const {
      modificationType: type,
      position,
      length = 0,
      line = 0,
      foldLevelNow = 0,
      foldLevelPrev = 0,
    } = change;
    if (type & sci.SC_MOD_CHANGEFOLD && this.settings.automaticFold & sci.SC_AUTOMATICFOLD_CHANGE) {
      followLevel(this, line, foldLevelNow, foldLevelPrev);
    }
    if (type & sci.SC_MOD_CHANGEANNOTATION) this.#rowsChanged(Math.max(0, line));
    else if (type & sci.SC_MOD_CHANGESTYLE && this.view.layout.ruler.conceals) this.view.remeasure();
    else if (line < 0 || type & sci.SC_MOD_CHANGEFOLD) this.view.redraw();
    else this.view.host.damaged(position, position + length);
    this.modifications.report(change);
  }

  /** The tab stop after column `x` that was set for a line, or 0. */
  nextTabStop(line: number, x: number): number {
    return this.flags.tabStops.get(line)?.find((stop) => stop > x) ?? 0;
  }

  configure<Key extends keyof Settings>(key: Key, value: Settings[Key]): void {
    const { settings, view } = this;
    if (settings[key] === value) return;
    settings[key] = value;
    if (key === 'annotations') this.#rowsChanged(0);
    if (key.startsWith('wrap') || key === 'marginRight') {
      view.layout.setWrapping(
        settings.wrapMode === sci.SC_WRAP_NONE ? undefined : new Wrapper(view, settings),
      );
      view.viewport.scrollToColumn(view.viewport.left);
      this.updates.note(sci.SC_UPDATE_V_SCROLL);
    }
    this.restyled();
  }

  /** To be called after a setting or a definition has changed. */
  restyled(): void {
    this.screen?.restyled();
    this.view.redraw();
  }

  /** To be called after a style has become, or ceased to be, invisible or unchangeable. */
  updateProtection(): void {
    const { styles, view } = this;
    const styleAt = (pos: number): ReturnType<Styles['get']> => styles.get(this.markup.styles.get(pos));
    const conceals = styles.some((style) => style.visible === false);
    const protects = conceals || styles.some((style) => style.changeable === false);
    view.layout.ruler.conceals = conceals ? (pos) => styleAt(pos).visible === false : undefined;
    view.isProtected = (from, to) => {
      for (let pos = Math.max(0, from); protects && pos < Math.min(to, this.text.length); pos++) {
        if (styleAt(pos).visible === false || styleAt(pos).changeable === false) return true;
      }
      return false;
    };
    view.remeasure();
  }
}
