/** Watches the windows of one screen, and says what changes, to every viewer in linear mode. */
import { clearTimeout, setTimeout } from '../terminal/timers.js';
import type { InputEvent } from '../terminal/events.js';
import { announcementListeners, type Announcement } from '../window/announcements.js';
import { BAND, type WindowNode } from '../window/tree/node.js';
import type { Stage } from '../window/stage.js';
import { frameOf } from '../window/activation/frame-state.js';
import { containersEntered, FocusWatcher, introduce } from './focus-watcher.js';
import { InputClock } from './input-clock.js';
import { keysInWords } from './keys.js';
import { describe, ownDescription, shownInside } from './names.js';
import { isPlain, readNewText, readWindow } from './reading.js';
import { relays, type Relay } from './relay.js';
import { Streams } from './streams.js';
import { Surroundings } from './surroundings.js';
import { line, type Question, type Utterance } from './utterance.js';
import { differInFiguresOnly, inWords, spokenLines } from './wording.js';

export interface Listener {
  hear(utterances: readonly Utterance[]): void;
}

const titleOf = (frame: WindowNode): string => inWords({ ...ownDescription(frame), value: undefined });

/** What is typed over a selection starts a new line, and is an echo all the same. */
const isEcho = (last: Utterance | undefined, wasTyped: boolean): boolean =>
  last?.kind === 'typed' ||
  last?.kind === 'erased' ||
  (wasTyped && last?.kind === 'prompt' && last.label === '');

/** One message may reach us twice, as a validator's reason does from its field and from its label. */
const isPartOfAnother = (text: string, others: string[]): boolean =>
  others.some((other) => other.endsWith(`, ${text}`));

export class Narrator {
  readonly #stage: Stage;
  readonly #listeners = new Set<Listener>();
  readonly #clock = new InputClock();
  readonly #focus = new FocusWatcher(this.#clock);
  readonly #surroundings = new Surroundings(this.#clock);
  readonly #streams = new Streams();
  /** The frames whose text has been read, which happens only when each is first active. */
  readonly #introduced = new WeakSet<WindowNode>();
  #frame: WindowNode | undefined;
  #title = '';
  #messages: string[] = [];
  /** The line with the cursor of the focused terminal window, as it was last said. */
  #programLine = '';
  #isTyping = false;
  #timer: NodeJS.Timeout | undefined;

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  /** Has a listener hear everything, until the result is called. With no listener, nothing is watched. */
  join(listener: Listener): () => void {
    if (this.#listeners.size === 0) this.#frame = undefined;
    else if (this.#relay) this.#relay.ask('whereAmI');
    else listener.hear(this.whereAmI());
    this.#listeners.add(listener);
    this.#stage.inputWatchers.add(this.#beforeInput);
    announcementListeners.add(this.#announced);
    return () => {
      this.#listeners.delete(listener);
      if (this.#listeners.size > 0) return;
      this.#stage.inputWatchers.delete(this.#beforeInput);
      announcementListeners.delete(this.#announced);
      clearTimeout(this.#timer);
    };
  }

  /** Keys that come together get one frame. What each of them did is still said. */
  readonly #beforeInput = (event: InputEvent): void => {
    if (this.#clock.isFresh) this.#catchUp();
    this.#clock.note(event);
  };

  readonly #announced = (node: WindowNode, kind: Announcement, text: string): void => {
    if (text === '' || !this.#isHeard(node)) return;
    if (kind === 'appended') this.#streams.append(node, text);
    else this.#messages.push(...spokenLines(text));
    this.#askForFrame();
  };

  /** Only the app in front is heard, and nothing from behind the lock screen. */
  readonly #isHeard = (node: WindowNode): boolean => {
    const { activation, root } = this.#stage;
    const frame = frameOf(node);
    if (!node.isShown || !root.contains(node) || !activation.allows(node)) return false;
    return !frame || frame.bottom === activation.active?.bottom;
  };

  #askForFrame(): void {
    this.#stage.painter.cursorMoved();
  }

  /** The window that gets the keys. An overlay that has grabbed them may only hold the control that they go to. */
  get #keyTarget(): WindowNode | undefined {
    const { keyboard, activation } = this.#stage;
    const { grabber } = keyboard;
    if (!grabber) return activation.focused;
    return [grabber, ...shownInside(grabber)].find((node) => !isPlain(ownDescription(node))) ?? grabber;
  }

  /** Defined while the keys go to an app that speaks for itself. */
  get #relay(): Relay | undefined {
    const { activation, keyboard } = this.#stage;
    const relay = activation.active && relays.get(activation.active.node);
    return relay?.isLive && !keyboard.grabber ? relay : undefined;
  }

  /** Paints what is dirty, and says what has changed. */
  #catchUp(): void {
    this.#stage.painter.paint();
    this.update();
  }

  /** Says what has changed. The cells must be up to date. */
  update(): void {
    const frame = this.#stage.activation.active?.node;
    if (!frame) return;
    const utterances = this.#changes(frame);
    this.#clock.framePassed();
    for (const listener of this.#listeners) listener.hear(utterances);
    clearTimeout(this.#timer);
    const dueAt = Math.min(this.#surroundings.dueAt, this.#streams.dueAt);
    if (dueAt < Infinity)
      this.#timer = setTimeout(() => this.#askForFrame(), dueAt - performance.now() + 1).unref();
  }

  #changes(frame: WindowNode): Utterance[] {
    const { display, root, activation } = this.#stage;
    const isOtherFrame = frame !== this.#frame;
    const isFirstVisit = !this.#introduced.has(frame);
    const title = titleOf(frame);
    // A title that only gains a mark, as for unsaved changes, is not worth saying again.
    const isRenamed = this.#clock.expectsAnswer && !differInFiguresOnly(title, this.#title);
    this.#frame = frame;
    this.#title = title;
    this.#introduced.add(frame);
    if (isOtherFrame) this.#focus.forget();

    const relay = this.#relay;
    const focus = relay ? undefined : this.#keyTarget;
    const atFocus = [...this.#focus.update(focus), ...(relay?.said.splice(0) ?? [])];
    if (this.#clock.isFresh || isOtherFrame)
      this.#isTyping = !isOtherFrame && isEcho(atFocus.at(-1), this.#clock.kind === 'text');
    const overlays = root.children.filter(
      (node) => node.band === BAND.overlay && !node.frame && node.shown && activation.allows(node),
    );
    const isStreamed = (node: WindowNode): boolean => this.#streams.has(node);
    const scene = { cells: display.cells, frame, overlays, focus, isTyping: this.#isTyping, isStreamed };
    const { appeared, changed } = this.#surroundings.update(scene);
    const unheard = isOtherFrame && !isFirstVisit ? [] : appeared.filter((node) => !isStreamed(node));
    const notices = [...this.#messages.splice(0), ...changed];
    const fresh = readNewText(unheard, frame, display.cells).filter(
      (text) => !isPartOfAnother(text, notices),
    );
    const news = [
      ...this.#streams.take(this.#isHeard, fresh.length > 0),
      ...[...fresh, ...[...new Set(notices)].filter((text) => !isPartOfAnother(text, notices))].map(line),
    ];
    // A prompt's question is both its title and its field's name.
    const isOnlyField =
      isOtherFrame && focus !== undefined && describe(focus).name === frame.text && frameOf(frame)?.inline;
    const heading = (isOtherFrame || isRenamed) && !isOnlyField && !relay ? [line(title)] : [];
    // A field that has just got the focus comes last, so that typing goes on in its line.
    const isFocusLast = isOtherFrame || atFocus.at(-1)?.kind === 'prompt';
    const said = isFocusLast ? [...heading, ...news, ...atFocus] : [...heading, ...atFocus, ...news];
    return [...said, ...this.#program(focus, said.length > 0)];
  }

  /** The line that a terminal window's cursor is in, which is said again after anything else. */
  #program(focus: WindowNode | undefined, wasInterrupted: boolean): Utterance[] {
    const { role, value = '' } = focus ? ownDescription(focus) : { role: '' };
    const text = role === 'terminal' ? value : '';
    const isNews = wasInterrupted ? text !== '' : text !== this.#programLine;
    this.#programLine = text;
    return isNews && role === 'terminal' ? [{ kind: 'program', text, ended: false }] : [];
  }

  /** Has one listener hear the answer to a question of its user. */
  answer(question: Question, listener: Listener): void {
    if (this.#relay) return this.#relay.ask(question);
    this.#catchUp();
    listener.hear(this[question]());
    this.#askForFrame();
  }

  listKeys(): Utterance[] {
    const frame = this.#stage.activation.active;
    return frame ? keysInWords(frame.node, this.#keyTarget).map(line) : [];
  }

  /** The active window, the containers around the focus, and the focused control. */
  whereAmI(): Utterance[] {
    const frame = this.#stage.activation.active;
    const focus = this.#keyTarget;
    if (!frame) return [line('No window is open')];
    const titles = [...new Set([frame.bottom.node, frame.node])]
      .filter((node) => node.text !== '')
      .map(titleOf);
    if (!focus) return titles.map(line);
    const description = describe(focus);
    const place = [...titles, ...containersEntered(focus, description.name)].map(line);
    return [...place, introduce(description), ...this.#program(focus, true)];
  }

  /** All of the open menu, or else of the active window. */
  readWindow(): Utterance[] {
    const { keyboard, activation, display } = this.#stage;
    const node = keyboard.grabber ?? activation.active?.node;
    return node ? readWindow(node, display.cells).map(line) : this.whereAmI();
  }
}
