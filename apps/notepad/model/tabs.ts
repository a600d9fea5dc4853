/** What units use of the open tabs. `Notepad` has all of it. */
import type { Editor } from 'wintui/editor';
import type { TextBuffer } from './buffer.js';
import type { View } from './view.js';

/** Where the user is: the active view, its editor, and the buffer that it shows. Each is read anew at every use. */
export interface Current {
  readonly view: View;
  readonly editor: Editor;
  readonly buffer: TextBuffer;
}

/** The open buffers, and their tabs in the two views. */
export interface Tabs extends Current {
  readonly views: readonly [View, View];
  readonly otherView: View;
  readonly buffers: readonly TextBuffer[];
  activate(buffer: TextBuffer, view?: View): void;
  create(label?: string): TextBuffer;
  close(buffer: TextBuffer, view?: View): void;
}
