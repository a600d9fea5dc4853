/** What Notepad's scripts import. Every name here is a promise to keep it. */
export * from 'wintui/editor';
export { NOTIFICATION, type Notification } from '../model/events.js';
export { scriptConsole as console } from './api/console.js';
export {
  FORMATTYPE,
  MARK_BOOKMARK,
  SCE_UNIVERSAL_FOUND_STYLE,
  SCE_UNIVERSAL_FOUND_STYLE_SMART,
} from './api/constants.js';
export { MESSAGEBOXFLAGS } from './api/dialogs.js';
export { editor, editor1, editor2, input } from './api/editors.js';
export type { Painter } from './api/marks.js';
export { MENUCOMMAND } from './api/menu-commands.js';
export { notepad } from './api/notepad.js';
export { script } from './api/script.js';
export type { InputBar, InputBarOptions } from './surface.js';
