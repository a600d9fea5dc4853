import type { Editor } from 'wintui/editor';

/**
 * Puts text before and after each caret that `textAt` gives some for. That is asked for the carets in the order of the
 * text, before any edit. A macro does not record these edits: played back, the key that set this off makes them again.
 */
export function insertAtCarets(
  editor: Editor,
  textAt: (caret: number) => [before: string, after: string],
): void {
  const carets = editor.SelectionNCaret;
  const insertions = Array.from({ length: editor.Selections }, (_, index) => ({
    index,
    caret: carets[index] ?? 0,
  }))
    .sort((a, b) => a.caret - b.caret)
    .flatMap(({ index, caret }) => {
      const [before, after] = textAt(caret);
      return before + after === '' ? [] : { index, caret, before, after };
    });
  if (insertions.length > 0)
    editor.applyEdits(insertions.map(({ caret, before, after }) => [caret, caret, before + after]));
  for (const { index, before } of insertions)
    carets[index] = editor.SelectionNAnchor[index] = (carets[index] ?? 0) + before.length;
  editor.ChooseCaretX();
}
