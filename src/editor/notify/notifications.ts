/** The events of an editor, with Scintilla's numbers and fields. */

/** The codes for `Editor.callback` and `Editor.callbackSync`. */
export const SCINTILLANOTIFICATION = Object.freeze({
  STYLENEEDED: 2000,
  CHARADDED: 2001,
  SAVEPOINTREACHED: 2002,
  SAVEPOINTLEFT: 2003,
  MODIFYATTEMPTRO: 2004,
  DOUBLECLICK: 2006,
  UPDATEUI: 2007,
  MODIFIED: 2008,
  MACRORECORD: 2009,
  MARGINCLICK: 2010,
  NEEDSHOWN: 2011,
  USERLISTSELECTION: 2014,
  DWELLSTART: 2016,
  DWELLEND: 2017,
  HOTSPOTCLICK: 2019,
  HOTSPOTDOUBLECLICK: 2020,
  CALLTIPCLICK: 2021,
  AUTOCSELECTION: 2022,
  INDICATORCLICK: 2023,
  INDICATORRELEASE: 2024,
  AUTOCCANCELLED: 2025,
  AUTOCCHARDELETED: 2026,
  HOTSPOTRELEASECLICK: 2027,
  FOCUSIN: 2028,
  FOCUSOUT: 2029,
  AUTOCCOMPLETED: 2030,
  MARGINRIGHTCLICK: 2031,
});

interface Click {
  position: number;
  /** `SCMOD_` flags. */
  modifiers: number;
}

interface Choice {
  /** Where the word starts that the item completes. */
  position: number;
  text: string;
  /** The character that chose it, or 0. */
  ch: number;
  /** An `SC_AC_` value. */
  listCompletionMethod: number;
  /** What `UserListShow` was given; 0 for an auto-completion. */
  listType: number;
}

interface Dwell {
  /** -1 away from the text. */
  position: number;
  x: number;
  y: number;
}

/** What MODIFIED tells. Fields that do not apply are 0 or empty. */
export interface Modification {
  /** `SC_MOD_` and `SC_PERFORMED_` flags. Text that is being loaded has none of the second kind. */
  modificationType: number;
  position: number;
  length: number;
  text: string;
  linesAdded: number;
  line: number;
  foldLevelNow: number;
  foldLevelPrev: number;
  annotationLinesAdded: number;
  token: number;
}

/** One step of a macro: a message of Scintilla's with its two arguments. */
export interface MacroStep {
  message: number;
  wParam: number;
  lParam: number | string;
}

/** The fields of each event. */
export interface NotificationFields {
  STYLENEEDED: { position: number };
  CHARADDED: { ch: number; characterSource: number };
  SAVEPOINTREACHED: object;
  SAVEPOINTLEFT: object;
  MODIFYATTEMPTRO: object;
  DOUBLECLICK: Click & { line: number };
  UPDATEUI: { updated: number };
  MODIFIED: Modification;
  MACRORECORD: MacroStep;
  MARGINCLICK: Click & { margin: number };
  NEEDSHOWN: { position: number; length: number };
  USERLISTSELECTION: Choice;
  DWELLSTART: Dwell;
  DWELLEND: Dwell;
  HOTSPOTCLICK: Click;
  HOTSPOTDOUBLECLICK: Click;
  CALLTIPCLICK: { position: number };
  AUTOCSELECTION: Choice;
  INDICATORCLICK: Click;
  INDICATORRELEASE: Click;
  AUTOCCANCELLED: object;
  AUTOCCHARDELETED: object;
  HOTSPOTRELEASECLICK: Click;
  FOCUSIN: object;
  FOCUSOUT: object;
  AUTOCCOMPLETED: Choice;
  MARGINRIGHTCLICK: Click & { margin: number };
}

type Codes = typeof SCINTILLANOTIFICATION;

/** A value of `SCINTILLANOTIFICATION`. */
export type NotificationCode = Codes[keyof Codes];

/** What a callback gets for one of these codes. `idFrom` is the editor's `Identifier`. */
export type EditorNotification<Code extends NotificationCode = NotificationCode> = {
  [Name in keyof Codes]: Codes[Name] extends Code
    ? Readonly<{ code: Codes[Name]; idFrom: number } & NotificationFields[Name]>
    : never;
}[keyof Codes];
