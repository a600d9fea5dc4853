/** Says what changes away from the focus: messages, toasts, progress, and what a window draws by itself. */
import type { Cells } from '../render/cells.js';
import type { Description } from '../window/description.js';
import type { WindowNode } from '../window/tree/node.js';
import { drawnLines } from './drawn-text.js';
import { Allowance, type InputClock } from './input-clock.js';
import { describe, ownDescription } from './names.js';
import { inReadingOrder, isDocument, isMessage, isPlain, messageLines } from './reading.js';
import { differInFiguresOnly, inWords, phrase, spokenLines } from './wording.js';

/** While the user types, a change waits for a pause this long, so that it does not break into the echo. */
const TYPING_PAUSE_MS = 700;
/** A change that the user did not cause is said once it has stood for this long. */
const SETTLE_MS = 1000;
/** Progress is said no more often than this, and in steps of at least this much. Its end is always said. */
const PROGRESS_MS = 5000;
const PROGRESS_STEP = 10;
/** A window that changes more lines than this at once, as a preview does, is left for the user to read. */
const MAX_CHANGED_LINES = 3;

/** What there is to look at after a frame. */
export interface Scene {
  cells: Cells;
  frame: WindowNode;
  /** The windows that float over the frame, such as toasts. */
  overlays: WindowNode[];
  /** The window that gets the keys. */
  focus: WindowNode | undefined;
  /** Whether the user's last input was echoed. */
  isTyping: boolean;
  /** Whether a window's new text is said as it is appended. */
  isStreamed(node: WindowNode): boolean;
}

/** What is known of one window. */
interface Watched {
  /** Its lines now, and when they were last said. */
  lines: string[];
  known: string[];
  /** When to say the difference between the two. */
  dueAt: number;
  /** Its figures have changed by themselves, as a clock's do. */
  ticks: boolean;
  allowance: Allowance;
  progress: { percent: number; saidAt: number };
}

export class Surroundings {
  readonly #clock: InputClock;
  #watched = new Map<WindowNode, Watched>();
  #last: Scene | undefined;
  /** When a change that waits is to be said, as `performance.now` counts. */
  dueAt = Infinity;

  constructor(clock: InputClock) {
    this.#clock = clock;
  }

  /** Gives the windows that have appeared in the frame, and the lines to say of all the others. */
  update(scene: Scene): { appeared: WindowNode[]; changed: string[] } {
    const old = this.#watched;
    const appeared: WindowNode[] = [];
    const changed: string[] = [];
    this.#watched = new Map();
    this.dueAt = Infinity;
    for (const node of [scene.frame, ...scene.overlays.toReversed()].flatMap(inReadingOrder)) {
      const description = ownDescription(node);
      const known = old.get(node);
      const lines = this.#linesOf(node, description, scene) ?? known?.lines ?? [];
      const watched = known ?? this.#startWatching(lines, description);
      this.#watched.set(node, watched);
      if (description.role === 'progressbar') changed.push(...this.#progress(node, description, watched));
      else if (known && this.#isNoNews(node, description, scene)) watched.lines = watched.known = lines;
      else if (known) this.#change(watched, lines, scene);
      else if (scene.frame.contains(node)) appeared.push(node);
      else {
        // A toast is said at once. Offers that open under a field wait until the typing pauses.
        watched.known = node === scene.focus ? [description.name ?? ''] : [];
        watched.dueAt = scene.isTyping && !isMessage(description) ? performance.now() + TYPING_PAUSE_MS : 0;
      }
      changed.push(...this.#takeDue(watched, scene.focus?.contains(node) === true || isMessage(description)));
      this.dueAt = Math.min(this.dueAt, watched.dueAt);
    }
    this.#last = scene;
    return { appeared, changed };
  }

  /** Whether a window's lines, if they have changed, tell nothing that has not been said. */
  #isNoNews(node: WindowNode, description: Description, scene: Scene): boolean {
    if (isMessage(description) || description.state?.includes('invalid')) return false;
    const isInFocus = scene.focus?.contains(node) === true;
    // After a resize, the same text is cut into other rows.
    if (scene.cells !== this.#last?.cells || (node === this.#last.focus && !isInFocus)) return true;
    // Text that is said as it is appended is read from the screen only as the user scrolls.
    return isDocument(description) && scene.isStreamed(node) && !(isInFocus && this.#clock.isFresh);
  }

  #startWatching(lines: string[], { value = '' }: Description): Watched {
    const progress = { percent: parseInt(value, 10) || 0, saidAt: -Infinity };
    return {
      lines,
      known: lines,
      dueAt: Infinity,
      ticks: false,
      allowance: new Allowance(this.#clock),
      progress,
    };
  }

  /** The lines whose changes are said. Undefined if they cannot be told now. */
  #linesOf(node: WindowNode, description: Description, scene: Scene): string[] | undefined {
    const { role, state = [], value, position, caret } = description;
    if (isMessage(description)) return messageLines(description);
    if (isDocument(description) || isPlain(description)) {
      const area = node.visibleRect;
      const isCovered = scene.overlays.some(
        (overlay) => !overlay.contains(node) && overlay.footprint.overlap(area),
      );
      return isCovered ? undefined : drawnLines(node, scene.cells);
    }
    if (state.includes('invalid')) return [phrase(describe(node).name, 'invalid', description.detail)];
    // A field that filters a list tells of the list's current item.
    if (node === scene.focus)
      return caret ? spokenLines(inWords({ role: 'generic', value: description.detail, position })) : [];
    // A search from another field selects its match here.
    if (caret && caret.anchor !== caret.position && state.includes('multiline'))
      return [phrase(`line ${caret.line}: ${value}`)];
    // Such a check box is worked by a command's key.
    if (role === 'checkbox' && !node.wantFocus) return [inWords(description)];
    if (!value || scene.focus?.contains(node)) return [];
    // A list that takes no focus is worked from a field, as the palette's is.
    if (role === 'listbox' && !node.wantFocus)
      return [inWords({ role: 'generic', value, position, detail: description.detail })];
    return [];
  }

  /** Decides whether and when to say that a window's lines have changed. */
  #change(watched: Watched, lines: string[], { isTyping }: Scene): void {
    const now = performance.now();
    const before = watched.lines.join('\n');
    const after = lines.join('\n');
    if (after === before) {
      if (watched.dueAt < Infinity && this.#clock.isFresh && isTyping) watched.dueAt = now + TYPING_PAUSE_MS;
      return;
    }
    watched.lines = lines;
    const isFigures = before !== '' && differInFiguresOnly(before, after);
    if (isFigures && !this.#clock.isFresh && watched.dueAt === Infinity) watched.ticks = true;
    if (isFigures && watched.ticks && watched.dueAt === Infinity) watched.known = lines;
    else if (this.#clock.expectsAnswer) watched.dueAt = isTyping ? now + TYPING_PAUSE_MS : now;
    else if (watched.dueAt < Infinity || watched.allowance.take()) watched.dueAt = now + SETTLE_MS;
    else watched.known = lines;
  }

  #takeDue(watched: Watched, isUnlimited: boolean): string[] {
    if (watched.dueAt > performance.now()) return [];
    const known = new Set(watched.known);
    const added = watched.lines.filter((line) => !known.has(line));
    watched.known = watched.lines;
    watched.dueAt = Infinity;
    return isUnlimited || added.length <= MAX_CHANGED_LINES ? added : [];
  }

  /** Only a rise is said, so a gauge that goes up and down falls silent. The user's input lets it start again. */
  #progress(node: WindowNode, description: Description, { progress }: Watched): string[] {
    const percent = parseInt(description.value ?? '', 10) || 0;
    const now = performance.now();
    if (percent < progress.percent && this.#clock.expectsAnswer) progress.percent = percent;
    const isStep = percent >= progress.percent + PROGRESS_STEP && now - progress.saidAt >= PROGRESS_MS;
    if (!isStep && !(percent === 100 && progress.percent < 100)) return [];
    progress.percent = percent;
    progress.saidAt = now;
    return [inWords(describe(node))];
  }
}
