/** Scintilla's `Editor`. Every name here is a promise to keep it. */
export type { TextEdit } from '../document/bulk-edit.js';
export * from './constants/all.js';
export type { Colour } from './display/colour.js';
export type { DocumentLoader } from './api/document-numbers.js';
export { Editor } from './editor.js';
export { languageOf, languages, type Language } from '../syntax/languages.js';
// prettier-ignore
export {
  SCINTILLANOTIFICATION, type EditorNotification, type MacroStep, type Modification, type NotificationCode,
} from './notify/notifications.js';
export { CallbackOwner, type CallbackGuard } from './notify/owner.js';
export { guardRegExp } from './search/guard.js';
export { SearchTimeoutError } from './search/time-limit.js';
export type { Match, SearchMatch } from './search/match.js';
