/** What a script can ask the user. */
import { Script } from '../script.js';
import type { InputBar, InputBarOptions } from '../surface.js';

/** The buttons of `notepad.messageBox`, its default button, and its results. Icons are taken, and not drawn. */
// prettier-ignore
export const MESSAGEBOXFLAGS = Object.freeze({
  OK: 0, OKCANCEL: 1, ABORTRETRYIGNORE: 2, YESNOCANCEL: 3, YESNO: 4, RETRYCANCEL: 5, CANCELTRYCONTINUE: 6,
  ICONERROR: 0x10, ICONHAND: 0x10, ICONSTOP: 0x10, ICONQUESTION: 0x20, ICONWARNING: 0x30, ICONEXCLAMATION: 0x30,
  ICONINFORMATION: 0x40, ICONASTERISK: 0x40, DEFBUTTON1: 0, DEFBUTTON2: 0x100, DEFBUTTON3: 0x200,
  RESULTOK: 1, RESULTCANCEL: 2, RESULTABORT: 3, RESULTRETRY: 4, RESULTIGNORE: 5, RESULTYES: 6, RESULTNO: 7,
  RESULTTRYAGAIN: 10, RESULTCONTINUE: 11,
});

// prettier-ignore
const BUTTONS = [
  ['Ok'], ['Ok', 'Cancel'], ['Abort', 'Retry', 'Ignore'], ['Yes', 'No', 'Cancel'], ['Yes', 'No'],
  ['Retry', 'Cancel'], ['Cancel', 'Try Again', 'Continue'],
];
/** Each at the index of its result. */
const RESULTS = [
  '',
  'Ok',
  'Cancel',
  'Abort',
  'Retry',
  'Ignore',
  'Yes',
  'No',
  '',
  '',
  'Try Again',
  'Continue',
];

export const dialogs = {
  /**
   * Asks for a text. Comes to undefined if it is cancelled; with no terminal, to `initial`. The box has as many
   * rows as `initial` has lines, or `rows` if that is more. With several, Alt+Enter adds a line.
   */
  prompt(text: string, title?: string, initial?: string, rows = 1): Promise<string | undefined> {
    const script = Script.calling;
    const start = String(initial ?? '');
    // Anything but a number is what a method such as `reduce` passes, and is ignored.
    const height = Math.max(Number.isInteger(rows) ? rows : 1, start.split(/\r\n|\n|\r/).length);
    return script.delegate(() =>
      script.host.surface.prompt(String(text), title ?? script.name, start, height),
    );
  },

  /** Shows a message with the buttons of `MESSAGEBOXFLAGS`, and comes to a `RESULT…`. With no terminal the default button is taken. */
  async messageBox(text: string, title?: string, flags = 0): Promise<number> {
    const script = Script.calling;
    const labels = BUTTONS[flags & 0xf] ?? ['Ok'];
    const first = Math.min(labels.length - 1, (flags >> 8) & 3);
    const answer = await script.delegate(() =>
      script.host.surface.choose(String(text), title ?? script.name, labels, first),
    );
    return RESULTS.indexOf(
      answer ?? ['Cancel', 'No', 'Abort'].find((label) => labels.includes(label)) ?? 'Ok',
    );
  },

  /** Shows a box below the views, which stays while the user goes on working. */
  showInputBar({ onChange, onClose, ...options }: InputBarOptions): InputBar {
    const script = Script.calling;
    const tell = (work: () => unknown): void => void script.attempt(script.host.callbackLimit, work);
    const bar: InputBar = script.delegate(() =>
      script.host.surface.showInputBar({
        ...options,
        onChange: () => tell(() => onChange?.(bar)),
        onClose() {
          disown();
          tell(() => onClose?.());
        },
      }),
    );
    const disown = script.hold(() => bar.close());
    return bar;
  },
};
