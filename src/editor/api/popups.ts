/** Completion lists, call tips and the context menu. */
import { SC_AC_COMMAND } from '../constants/all.js';
import type { Core } from '../core.js';
import type { Completion } from '../popups/completion.js';
import { between, bool, cells, int, str } from './arguments.js';
import { action, colourSetting, field, property, query, reading } from './members.js';

const list = (e: Core): Completion => e.completion;
const character = between(0, 0x10ffff);

export const popupMembers = {
  /** Offers words for the so many code units before the caret. `AutoCSeparator` parts them. */
  AutoCShow: action([int, str], ({ completion }, entered: number, items: string) =>
    completion.show(entered, items, 0),
  ),
  /** Offers choices that insert nothing. USERLISTSELECTION reports one, with this number above 0. */
  UserListShow: action([int, str], ({ completion }, type: number, items: string) =>
    completion.show(0, items, type),
  ),
  /** Closes the list. */
  AutoCCancel: action([], ({ completion }) => completion.cancel()),
  /** Whether a list is open. */
  AutoCActive: query([], ({ completion }) => completion.isActive),
  /** Where the caret was when it opened. */
  AutoCPosStart: query([], ({ completion }) => completion.lastCaret),
  /** Takes the selected item, as Enter does. */
  AutoCComplete: action([], ({ completion }) => completion.complete(SC_AC_COMMAND)),
  /** Selects the first item that starts with a text. */
  AutoCSelect: action([str], ({ completion }, prefix: string) => completion.select(prefix)),
  /** The index of the selected item, or -1. */
  AutoCCurrent: reading(({ completion }) => completion.list?.current ?? -1),
  /** The selected item. */
  AutoCCurrentText: reading(({ completion: { list: open } }) => open?.items[open.current] ?? ''),
  /** The characters that close the list when typed. */
  AutoCStops: query([str], ({ completion }, characters: string) => void (completion.stops = characters)),
  /** The characters that take the selected item when typed. */
  AutoCFillUps: field(str, list, 'fillUps'),
  /** The code of the character between items; a space at first. */
  AutoCSeparator: field(character, list, 'separator'),
  /** The code of the character from which on an item is left out; `?` at first. */
  AutoCTypeSeparator: field(character, list, 'typeSeparator'),
  /** Whether deleting back to where it opened closes the list. */
  AutoCCancelAtStart: field(bool, list, 'cancelsAtStart'),
  /** Whether a list of one item is taken at once. */
  AutoCChooseSingle: field(bool, list, 'choosesSingle'),
  /** Whether letter case is ignored in finding an item. */
  AutoCIgnoreCase: field(bool, list, 'ignoresCase'),
  /** An `SC_CASEINSENSITIVEBEHAVIOUR_` value: whether an item in the typed case is still preferred. */
  AutoCCaseInsensitiveBehaviour: field(int, list, 'caseBehaviour'),
  /** An `SC_MULTIAUTOC_` value: whether the item goes in at each caret. */
  AutoCMulti: field(int, list, 'multi'),
  /** An `SC_ORDER_` value: whether the items are sorted first. */
  AutoCOrder: field(int, list, 'order'),
  /** Whether the list closes when nothing matches. */
  AutoCAutoHide: field(bool, list, 'hidesItself'),
  /** Whether the item also replaces the rest of the word after the caret. */
  AutoCDropRestOfWord: field(bool, list, 'dropsRestOfWord'),
  /** The most rows of the list. */
  AutoCMaxHeight: field(between(1, 1000), list, 'maxHeight'),
  /** The most cells of an item; 0 for no limit. */
  AutoCMaxWidth: field(cells, list, 'maxWidth'),

  /** Shows a hint at a position. `\n` starts a row, and `\x01` and `\x02` are arrows to click. */
  CallTipShow: action([int, str], ({ callTip }, pos: number, text: string) => callTip.show(pos, text)),
  /** Closes the hint. */
  CallTipCancel: action([], ({ callTip }) => callTip.cancel()),
  /** Whether a hint is open. */
  CallTipActive: query([], ({ callTip }) => callTip.tip !== undefined),
  /** Highlights a range of the hint's text. */
  CallTipSetHlt: action(
    [int, int],
    ({ callTip }, start: number, end: number) => void (callTip.highlight = [start, Math.max(start, end)]),
  ),
  /** The background of the hint. */
  CallTipBack: colourSetting('tipBack', 0xffffff),
  /** Its text colour. */
  CallTipFore: colourSetting('tipFore', 0x808080),
  /** The colour of its highlighted range. */
  CallTipForeHlt: colourSetting('tipHighlight', 0x800000),
  /** Setting it gives the hint the colours of `STYLE_CALLTIP`, and tab stops at every so many cells. */
  CallTipUseStyle: property(
    cells,
    ({ callTip }) => callTip.tabSize ?? 0,
    ({ callTip }, size) => (callTip.tabSize = size),
  ),
  /** Whether the hint is above its line. */
  CallTipPosition: field(bool, (e) => e.callTip, 'isAbove'),

  /** An `SC_POPUP_` value: where a right click opens the editor's own menu. */
  UsePopUp: action([int], (e, mode: number) => e.configure('popUp', mode)),
};
