import type { Notifier } from '../notify/notifier.js';
import * as keys from '../constants/keys.js';
import type { MacroStep } from '../notify/notifications.js';

/** What the recorder needs of its editor. */
interface Recorded {
  readonly notifier: Notifier;
  /** Whether this is a call from outside, and not one made by another call or by a callback. */
  readonly isIdle: boolean;
}

/** The message that typed text is recorded as. */
export const REPLACE_SELECTION = 2170;

/** The calls with arguments that are recorded: their messages, and which of the two parameters they use. */
export const RECORDED_CALLS: Readonly<
  Record<string, readonly [message: number, uses: '' | 'w' | 'l' | 'wl']>
> = {
  AddText: [2001, 'l'],
  InsertText: [2003, 'wl'],
  ClearAll: [2004, ''],
  GotoLine: [2024, 'w'],
  GotoPos: [2025, 'w'],
  ReplaceSel: [REPLACE_SELECTION, 'l'],
  AppendText: [2282, 'l'],
  SearchAnchor: [2366, ''],
  SearchNext: [2367, 'wl'],
  SearchPrev: [2368, 'wl'],
  SelectionMode: [2422, 'w'],
};

/** The number of a command, which is also a method with no arguments. */
export function messageOf(command: string): number | undefined {
  const messages: Readonly<Record<string, number>> = keys;
  return messages[`SCI_${command.toUpperCase()}`];
}

/** Reports what the user and the program do, as MACRORECORD. */
export class Macros {
  isRecording = false;

  constructor(readonly editor: Recorded) {}

  /** A callback's own calls are not recorded, as the callback will make them again when the macro is played. */
  record(name: string, args: readonly unknown[]): void {
    if (!this.isRecording || !this.editor.isIdle || name === 'Undo' || name === 'Redo') return;
    const message = RECORDED_CALLS[name]?.[0] ?? messageOf(name);
    if (message === undefined) return;
    const step: MacroStep = {
      message,
      wParam: args.find((arg) => typeof arg === 'number') ?? 0,
      lParam: args.find((arg) => typeof arg === 'string') ?? 0,
    };
    this.editor.notifier.send('MACRORECORD', step);
  }
}
