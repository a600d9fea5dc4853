import type { Editor } from 'wintui/editor';

/**
 * Puts text before and after each caret that `textAt` gives some for. It goes by way of the target, which a macro
 * does not record: played back, the key that set this off does so again.
 */
export function insertAtCarets(
  editor: Editor,
  textAt: (caret: number) => [before: string, after: string],
): void {
  const { TargetStart: targetStart, TargetEnd: targetEnd } = editor;
  for (let index = 0; index < editor.Selections; index++) {
    const caret = editor.SelectionNCaret[index] ?? 0;
    const [before, after] = textAt(caret);
    if (before + after === '') continue;
    editor.SetTargetRange(caret, caret);
    editor.ReplaceTarget(before + after);
    editor.SelectionNCaret[index] = editor.SelectionNAnchor[index] = caret + before.length;
  }
  editor.SetTargetRange(targetStart, targetEnd);
  editor.ChooseCaretX();
}
