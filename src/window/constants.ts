/** For `move`: in front of all siblings. */
export const WND_TOP = 0;
/** For `move`: behind all siblings. */
export const WND_BOTTOM = 100000;

/** From `hit_test`: outside the window. */
export const HT_NOWHERE = 0;
/** From `hit_test`: the client area. */
export const HT_CLIENT = 1;
/** From `hit_test`: the up arrow. */
export const HT_LINEUP = 2;
/** From `hit_test`: the down arrow. */
export const HT_LINEDOWN = 3;
/** From `hit_test`: the vertical track, above the middle of the thumb. */
export const HT_PAGEUP = 4;
/** From `hit_test`: the vertical track, below the middle of the thumb. */
export const HT_PAGEDOWN = 5;
/** From `hit_test`: the left arrow. */
export const HT_LINELEFT = 6;
/** From `hit_test`: the right arrow. */
export const HT_LINERIGHT = 7;
/** From `hit_test`: the horizontal track, left of the middle of the thumb. */
export const HT_PAGELEFT = 8;
/** From `hit_test`: the horizontal track, right of the middle of the thumb. */
export const HT_PAGERIGHT = 9;

/** The id of a dressed frame's title bar. */
export const ID_TITLEBAR = 80000;
/** The id of a close button, and the result of a popup that was dismissed. */
export const ID_CLOSE = 80001;

/** The clipboard holds nothing. */
export const CB_EMPTY = 0;
/** The clipboard holds a string. */
export const CB_TEXT = 1;

/** The window takes no typed text. */
export const KEYINPUT_NONE = 0;
/** The window takes one line of text. */
export const KEYINPUT_LINE = 1;
/** The window takes many lines of text. */
export const KEYINPUT_EDIT = 2;
