import { SCINTILLANOTIFICATION } from 'wintui/editor';
import type { Command } from '../commands/command.js';
import type { Task } from './work.js';
import type { Notepad } from './notepad.js';

/** Records what the user does to the text, keys and commands alike, and plays it again. */
export class Macros {
  #recording: (() => void)[] | undefined;
  #recorded: readonly (() => void)[] = [];
  /** Within a command only the command is recorded, and not what it does. */
  #depth = 0;

  constructor(private readonly notepad: Notepad) {
    for (const { editor } of notepad.views) {
      editor.callbackSync(
        (step) => this.#add(() => notepad.editor.replay(step)),
        [SCINTILLANOTIFICATION.MACRORECORD],
      );
    }
  }

  get isRecording(): boolean {
    return this.#recording !== undefined;
  }

  get canPlay(): boolean {
    return !this.isRecording && this.#recorded.length > 0;
  }

  /** A recording in which nothing was done leaves the one before it. */
  toggleRecording(): void {
    if (this.#recording?.length) this.#recorded = this.#recording;
    this.#recording = this.#recording ? undefined : [];
    for (const { editor } of this.notepad.views) {
      if (this.#recording) editor.StartRecord();
      else editor.StopRecord();
    }
    this.notepad.events.changed.send();
  }

  #add(step: () => void): void {
    if (this.#depth === 0) this.#recording?.push(step);
  }

  /** Played back, a command searches for what it searched for then. */
  stepOf(command: Command): () => void {
    const { finder } = this.notepad;
    const { query, replacement } = finder;
    return () => {
      Object.assign(finder, { query, replacement });
      command.run();
    };
  }

  /** Runs `action`, and records `step` in place of all that it does. */
  recordAs<Result>(step: (() => void) | undefined, action: () => Result): Result {
    if (step) this.#add(step);
    this.#depth++;
    try {
      return action();
    } finally {
      this.#depth--;
    }
  }

  /** One undo step. `Infinity` goes on while each round brings the caret nearer to the end of the text. */
  *playing(times: number): Task {
    const { editor } = this.notepad.buffer;
    const view = this.notepad.editor;
    const linesLeft = (): number => view.LineCount - view.LineFromPosition(view.CurrentPos);
    const lines = linesLeft();
    editor.BeginUndoAction();
    try {
      for (let round = 1; round <= times; round++) {
        const before = linesLeft();
        for (const step of this.#recorded) step();
        const isAtEnd =
          linesLeft() >= before ||
          view.PositionFromLine(view.LineFromPosition(view.CurrentPos)) === view.Length;
        if (round === times || (times === Infinity && isAtEnd)) return;
        yield times === Infinity ? 1 - linesLeft() / lines : round / times;
      }
    } finally {
      editor.EndUndoAction();
    }
  }
}
