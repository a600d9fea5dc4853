/** What every command and every typed character goes through. */
import { typeText } from '../../document/editing.js';
import { SC_AC_FILLUP, SC_CHARACTERSOURCE_DIRECT_INPUT } from '../constants/text.js';
import type { Core } from '../core.js';

/** An open list takes some commands for itself; most others close it, and the call tip too. */
export function perform(e: Core, name: string, body: (e: Core) => void): void {
  if (e.completion.takes(name)) return;
  e.callTip.beforeCommand(name);
  // A script, or an edit in another view, may have left ranges that overlap.
  e.view.selection.mergeOverlaps();
  body(e);
  e.view.selection.mergeOverlaps();
  if (name.startsWith('DeleteBack')) e.completion.afterDeleting();
}

export function announceTyped({ notifier }: Core, text: string): void {
  for (const char of text) {
    notifier.send('CHARADDED', {
      ch: char.codePointAt(0) ?? 0,
      characterSource: SC_CHARACTERSOURCE_DIRECT_INPUT,
    });
  }
}

export function type(e: Core, text: string): void {
  const { completion, doc } = e;
  if (completion.isActive && completion.fillUps.includes(text))
    completion.complete(SC_AC_FILLUP, text.codePointAt(0));
  const { version } = doc;
  typeText(e.view, text);
  if (doc.version === version) return;
  completion.afterTyping(text);
  announceTyped(e, text);
}
