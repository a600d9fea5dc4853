import { SCINTILLANOTIFICATION } from 'wintui/editor';
import type { Events } from './events.js';
import type { Current } from './tabs.js';
import type { View } from './view.js';
import { part, type Task, type Work } from './work.js';

/** Does one recorded thing again. One that may take long gives a task. */
export type MacroStep = () => Task<unknown> | void;

interface Recording extends Current {
  readonly views: readonly View[];
  readonly events: Pick<Events, 'changed'>;
  readonly work: Pick<Work, 'holdsInput'>;
}

/** Records what the user does to the text, keys and commands alike, and plays it again. */
export class Macros {
  #recording: MacroStep[] | undefined;
  #recorded: readonly MacroStep[] = [];
  /** Above 0 within a command, which is recorded in place of what it does. */
  #depth = 0;

  constructor(private readonly notepad: Recording) {
    for (const { editor } of notepad.views)
      editor.callbackSync(
        (step) => this.#add(() => notepad.editor.replay(step)),
        [SCINTILLANOTIFICATION.MACRORECORD],
      );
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

  #add(step: MacroStep): void {
    // What happens while keys have to wait is part of a command.
    if (this.#depth === 0 && !this.notepad.work.holdsInput) this.#recording?.push(step);
  }

  /** Runs `action`, and records `step` in place of all that it does. */
  recordAs<Result>(step: MacroStep | undefined, action: () => Result): Result {
    if (step) this.#add(step);
    this.#depth++;
    try {
      return action();
    } finally {
      this.#depth--;
    }
  }

  /**
   * One undo step, which is taken back if it is cancelled. `Infinity` goes on while each round brings the caret
   * nearer to the end of the text.
   */
  *playing(times: number): Task {
    const { buffer, editor } = this.notepad;
    const { version } = buffer;
    const linesLeft = (): number => editor.LineCount - editor.LineFromPosition(editor.CurrentPos);
    const lines = linesLeft();
    let isCancelled = true;
    buffer.editor.BeginUndoAction();
    try {
      for (let round = 1, progress = 0; ; round++) {
        const before = linesLeft();
        for (const step of this.#recorded) {
          const task = step();
          if (task) yield* part(progress, progress + (times === Infinity ? 0 : 1 / times), task);
        }
        const isAtEnd =
          linesLeft() >= before ||
          editor.PositionFromLine(editor.LineFromPosition(editor.CurrentPos)) === editor.Length;
        if (round === times || (times === Infinity && isAtEnd)) break;
        yield (progress = times === Infinity ? 1 - linesLeft() / lines : round / times);
      }
      isCancelled = false;
    } finally {
      buffer.editor.EndUndoAction();
      if (isCancelled && buffer.version !== version) editor.Undo();
    }
  }
}
