import { editWindow } from '../controls/edit/edit.js';
import { TEXT } from '../controls/edit/text-control.js';
import { TextView } from '../document/text-view.js';
import { clusterEnd } from '../text/clusters.js';
import { addedMembers } from './api/additions.js';
import { appearanceMembers } from './api/appearance.js';
import { func, int, optional, refuse } from './api/arguments.js';
import { commandMembers, keyMembers } from './api/commands.js';
import { documentMembers } from './api/documents.js';
import { foldingMembers } from './api/folding.js';
import { inertMembers } from './api/inert.js';
import { lexerMembers } from './api/lexer.js';
import { longWorkMembers } from './api/long-work.js';
import { marginMembers } from './api/margins.js';
import { markMembers } from './api/marks.js';
import { install, type Members } from './api/members.js';
import { popupMembers } from './api/popups.js';
import { positionMembers } from './api/positions.js';
import { scriptingMembers } from './api/scripting.js';
import { scrollingMembers } from './api/scrolling.js';
import { searchMembers } from './api/search.js';
import { selectionMembers } from './api/selection.js';
import { styleMembers } from './api/styles.js';
import { textMembers } from './api/text.js';
import { RECORDED_CALLS, REPLACE_SELECTION } from './commands/macros.js';
import { type } from './commands/perform.js';
import { commandWithMessage, runCommand } from './commands/table.js';
import { SC_WRAP_NONE, SC_WRAP_WORD } from './constants/display.js';
import { Core } from './core.js';
import {
  SCINTILLANOTIFICATION,
  type EditorNotification,
  type MacroStep,
  type NotificationCode,
} from './notify/notifications.js';
import type { Callback, CallbackOptions } from './notify/notifier.js';
import { Attachment } from './screen/attachment.js';

const CODES: readonly number[] = Object.values(SCINTILLANOTIFICATION);
/** By window, so that a second editor of a window shares everything with the first. */
const attached = new WeakMap<editWindow, Core>();

function codesOf(events: unknown, what: string): number[] {
  const isCode = (code: unknown): code is number => typeof code === 'number' && CODES.includes(code);
  return Array.isArray(events) && events.every(isCode)
    ? events
    : refuse(events, what, 'a list of SCINTILLANOTIFICATION values');
}

function optionsOf(options: CallbackOptions | undefined): CallbackOptions {
  return {
    acceptsBulkEdits: options?.acceptsBulkEdits,
    modEventMask: optional(int)(options?.modEventMask, 'modEventMask'),
  };
}

function coreFor(window: editWindow | null | undefined): Core {
  if (window == null) {
    const core = new Core(new TextView());
    core.view.host = { ...core.view.host, touched: () => core.updates.sendSoon() };
    return core;
  }
  if (!(window instanceof editWindow)) refuse(window, 'The window of an Editor', 'an editWindow');
  const known = attached.get(window);
  if (known) return known;
  const parts = window[TEXT];
  const wraps = parts.view.layout.wrapping !== undefined;
  const core = new Core(parts.view);
  core.screen = new Attachment(core, window, () => core.close());
  parts.setWrap = (on) => core.configure('wrapMode', on ? SC_WRAP_WORD : SC_WRAP_NONE);
  if (wraps) parts.setWrap(true);
  attached.set(window, core);
  return core;
}

/** Its members are rows of the tables in api/. */
// prettier-ignore
type Tables =
  typeof textMembers & typeof positionMembers & typeof selectionMembers & typeof searchMembers & typeof scriptingMembers &
  typeof scrollingMembers & typeof styleMembers & typeof appearanceMembers & typeof marginMembers & typeof markMembers &
  typeof foldingMembers & typeof popupMembers & typeof commandMembers & typeof keyMembers & typeof lexerMembers &
  typeof documentMembers & typeof addedMembers & typeof longWorkMembers & typeof inertMembers;

// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unsafe-declaration-merging
export interface Editor extends Members<Tables> {}

/**
 * A code editor with Scintilla's API. Positions are UTF-16 code units, lines count from 0, and pixels
 * are cells. A property that takes an index has it in brackets: `editor.FoldLevel[line]`.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export class Editor {
  readonly #core: Core;

  /** With no window it has no screen. A window's own methods go on working, on the same document. */
  constructor(window?: editWindow | null) {
    this.#core = coreFor(window);
  }

  static {
    // prettier-ignore
    const tables = [
      textMembers, positionMembers, selectionMembers, searchMembers, scriptingMembers, scrollingMembers, styleMembers,
      appearanceMembers, marginMembers, markMembers, foldingMembers, popupMembers, commandMembers, keyMembers,
      lexerMembers, documentMembers, addedMembers, longWorkMembers, inertMembers,
    ];
    install(Editor.prototype, tables, (editor) =>
      typeof editor === 'object' && editor && #core in editor
        ? editor.#core
        : refuse(editor, 'What a method of Editor is called on', 'an Editor'),
    );
  }

  /** Called, it gives where the caret was when the call tip opened. It is set as a property: deleting back to there closes the tip. */
  get CallTipPosStart(): () => number {
    return () => this.#core.callTip.start;
  }

  set CallTipPosStart(pos: number) {
    this.#core.callTip.start = int(pos, 'CallTipPosStart');
  }

  /** Calls `callback` after each of these events, in order. It may edit. Gives the function that ends it. */
  callback<Code extends NotificationCode>(
    callback: (notification: EditorNotification<Code>) => unknown,
    events: readonly Code[],
  ): () => void;
  /** As above, with options for MODIFIED. */
  callback<Code extends NotificationCode>(
    callback: (notification: EditorNotification<Code>) => unknown,
    events: readonly Code[],
    options: CallbackOptions | undefined,
  ): () => void;
  callback<Code extends NotificationCode>(
    callback: (notification: EditorNotification<Code>) => unknown,
    events: readonly Code[],
    options?: CallbackOptions,
  ): () => void {
    return this.#core.notifier.add(
      func(callback, 'Argument 1 of callback'),
      codesOf(events, 'Argument 2 of callback'),
      true,
      optionsOf(options),
    );
  }

  /** As `callback`, inside the event. In MODIFIED it may not edit. */
  callbackSync<Code extends NotificationCode>(
    callback: (notification: EditorNotification<Code>) => unknown,
    events: readonly Code[],
  ): () => void;
  /** As above, with options for MODIFIED. */
  callbackSync<Code extends NotificationCode>(
    callback: (notification: EditorNotification<Code>) => unknown,
    events: readonly Code[],
    options: CallbackOptions | undefined,
  ): () => void;
  callbackSync<Code extends NotificationCode>(
    callback: (notification: EditorNotification<Code>) => unknown,
    events: readonly Code[],
    options?: CallbackOptions,
  ): () => void {
    return this.#core.notifier.add(
      func(callback, 'Argument 1 of callbackSync'),
      codesOf(events, 'Argument 2 of callbackSync'),
      false,
      optionsOf(options),
    );
  }

  /** Ends the caller's own callbacks: all, or those of some events. */
  clearCallbacks(events?: readonly NotificationCode[]): void;
  /** Ends one callback, for all its events or for some. */
  clearCallbacks(callback: (notification: never) => unknown, events?: readonly NotificationCode[]): void;
  clearCallbacks(first?: Callback | readonly NotificationCode[], second?: readonly NotificationCode[]): void {
    const [callback, events] = typeof first === 'function' ? [first, second] : [undefined, first];
    this.#core.notifier.clear(
      callback,
      events == null ? undefined : codesOf(events, 'The events of clearCallbacks'),
    );
  }

  /** Does again a step that MACRORECORD reported. */
  replay({ message, wParam, lParam }: MacroStep): void {
    const core = this.#core;
    const command = commandWithMessage(message);
    const name = Object.keys(RECORDED_CALLS).find((key) => RECORDED_CALLS[key]?.[0] === message);
    const uses = RECORDED_CALLS[name ?? '']?.[1] ?? '';
    const isTyped =
      message === REPLACE_SELECTION &&
      typeof lParam === 'string' &&
      /^\P{Cc}/u.test(lParam) &&
      clusterEnd(lParam, 0) === lParam.length;
    if (command !== undefined) runCommand(core, command);
    else if (isTyped) core.run(() => type(core, lParam));
    else if (name === 'SelectionMode') this.SelectionMode = wParam;
    else if (name === undefined) refuse(message, 'The message of a step', 'one that MACRORECORD reports');
    else
      Reflect.apply(
        func(Reflect.get(this, name), name),
        this,
        [...uses].map((use) => (use === 'w' ? wParam : lParam)),
      );
  }
}
