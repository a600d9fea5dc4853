/** What every command and every typed character goes through. */
import type { CallTip } from '../popups/call-tip.js';
import type { Completion } from '../popups/completion.js';
import type { Notifier } from '../notify/notifier.js';
import type { Document } from '../../document/document.js';
import type { TextView } from '../../document/text-view.js';
import { typeText } from '../../document/editing.js';
import { SC_AC_FILLUP, SC_CHARACTERSOURCE_DIRECT_INPUT } from '../constants/text.js';

/** What typing, and every command, concerns besides the text. */
export interface Typing {
  readonly view: TextView;
  readonly doc: Document;
  readonly notifier: Notifier;
  readonly completion: Completion;
  readonly callTip: CallTip;
}

/** An open list takes some commands for itself; most others close it, and the call tip too. */
export function perform(editor: Typing, name: string, body: () => void): void {
  if (editor.completion.takes(name)) return;
  editor.callTip.beforeCommand(name);
  // A script, or an edit in another view, may have left ranges that overlap.
  editor.view.selection.mergeOverlaps();
  body();
  editor.view.selection.mergeOverlaps();
  if (name.startsWith('DeleteBack')) editor.completion.afterDeleting();
}

export function announceTyped({ notifier }: Typing, text: string): void {
  for (const char of text) {
    notifier.send('CHARADDED', {
      ch: char.codePointAt(0) ?? 0,
      characterSource: SC_CHARACTERSOURCE_DIRECT_INPUT,
    });
  }
}

export function type(editor: Typing, text: string): void {
  const { completion, doc } = editor;
  if (completion.isActive && completion.fillUps.includes(text))
    completion.complete(SC_AC_FILLUP, text.codePointAt(0));
  const { version } = doc;
  typeText(editor.view, text);
  if (doc.version === version) return;
  completion.afterTyping(text);
  announceTyped(editor, text);
}
