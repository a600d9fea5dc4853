/** Numbers that scripts written for Notepad++ spell out, under Notepad++'s names and with Notepad's values. */
import { SC_EOL_CR, SC_EOL_CRLF, SC_EOL_LF } from 'wintui/editor';
import { BOOKMARK, INDICATOR } from '../../model/slots.js';

/** The marker of a bookmark. */
export const MARK_BOOKMARK: number = BOOKMARK;
/** The indicator of Mark All. */
export const SCE_UNIVERSAL_FOUND_STYLE: number = INDICATOR.mark;
/** The indicator of the find bar's matches, and of the other places of the selected word. It is only on text in sight. */
export const SCE_UNIVERSAL_FOUND_STYLE_SMART: number = INDICATOR.match;
/** The line ends that `notepad.getFormatType` gives. */
export const FORMATTYPE = Object.freeze({ WIN: SC_EOL_CRLF, MAC: SC_EOL_CR, UNIX: SC_EOL_LF });
