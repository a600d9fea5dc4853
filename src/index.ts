/** The `win` API. Every name here is a promise to keep it. */
// prettier-ignore
export {
  editUndo, EU_BACKSPACE, EU_DELETE, EU_REPLACE, EU_TYPE, type UndoAction, type UndoRecord,
} from './document/edit-undo.js';
export { ansi, colors, rgb, type Color } from './render/color.js';
export { parse_color } from './render/color-names.js';
export { GDI, type BorderStyle } from './render/gdi.js';
export { rect } from './render/rect.js';
export type { TextStyle } from './render/style.js';
export { StyledText, type Text } from './render/styled-text.js';
export { keys, type Chord } from './terminal/keys.js';
export { parse_cmdline } from './text/cmdline.js';
export type { PieceDecoder } from './text/encodings/decoder.js';
export type { TextEncoding } from './text/encodings/encoding.js';

export type { Command, DeclaredCommand } from './window/commands.js';
// prettier-ignore
export {
  CB_EMPTY, CB_TEXT, ID_CLOSE, ID_TITLEBAR, KEYINPUT_EDIT, KEYINPUT_LINE, KEYINPUT_NONE, WND_BOTTOM, WND_TOP,
  HT_CLIENT, HT_LINEDOWN, HT_LINELEFT, HT_LINERIGHT, HT_LINEUP, HT_NOWHERE,
  HT_PAGEDOWN, HT_PAGELEFT, HT_PAGERIGHT, HT_PAGEUP,
} from './window/constants.js';
export type { Caret, Description } from './window/description.js';
export type { Desktop, Workspace } from './window/desktop-api.js';
export { applicationFrame, type AppFrameOptions } from './window/frames/application-frame.js';
export { parentFrame } from './window/frames/parent-frame.js';
export { popupFrame, type PopupResult } from './window/frames/popup-frame.js';
export type { Edges, Measure, Size } from './window/geometry.js';
export type { Handled, KeyKind } from './window/handlers.js';
export { get_host, type Host, type TerminalInfo, type UserInput } from './window/host.js';
// prettier-ignore
export {
  column, grid, row, set_layout,
  type GridOptions, type layout, type LayoutCell, type LayoutItem, type LayoutOptions,
} from './window/layout/layout.js';
export type { Track, TrackSize } from './render/tracks.js';
export type { Options } from './window/options.js';
export { run_outside_app } from './window/outside-app.js';
export { overlayWindow } from './window/overlay.js';
export { styled, type Span } from './window/styled.js';
export type { Traits } from './window/traits.js';
export { desktopTheme, type Paint, type ThemeColors, type ThemeKey } from './window/theme.js';
export { screen_to_wnd, window, wnd_to_screen } from './window/window.js';

export { buttonWindow, closeButtonWindow } from './controls/button.js';
export { barChartWindow, type ChartBar } from './controls/charts/bar-chart.js';
export { lineChartWindow, type ChartSeries } from './controls/charts/line-chart.js';
export { sparklineWindow } from './controls/charts/sparkline.js';
export { checkWindow } from './controls/check.js';
export { collapsibleWindow } from './controls/collapsible.js';
export { checkListWindow } from './controls/check-list.js';
export { diffWindow } from './controls/diff/diff.js';
export { calendarWindow } from './controls/dates/calendar.js';
export { dateWindow } from './controls/dates/date.js';
export type { DayRange } from './controls/dates/days.js';
export { dropDownWindow } from './controls/drop-down.js';
export { editWindow } from './controls/edit/edit.js';
export { inputWindow } from './controls/edit/input.js';
export type { InputValidator } from './controls/edit/validation.js';
export { footerWindow } from './controls/footer.js';
export type { FormField, FormFields, FormValues } from './controls/form/fields.js';
export { formWindow } from './controls/form/form.js';
export { groupWindow } from './controls/group.js';
export { labelWindow } from './controls/label.js';
export type { ListItem } from './controls/list-items.js';
export { listWindow } from './controls/list.js';
export { logWindow } from './controls/log/log.js';
export { markdownWindow } from './controls/markdown/markdown.js';
export { menuBarWindow } from './controls/menu/bar.js';
export type { Menu, MenuItem, MenuItems } from './controls/menu/items.js';
export { menuWindow } from './controls/menu/list-menu.js';
export { set_context_menu, show_menu } from './controls/menu/popup.js';
export type { NumberRange } from './controls/number-range.js';
export { numberWindow } from './controls/number.js';
export { panelWindow } from './controls/panel.js';
export { progressWindow, spinnerWindow } from './controls/progress.js';
export { radioWindow } from './controls/radio.js';
export { scrollWindow } from './controls/scroll.js';
export { sliderWindow } from './controls/slider.js';
export { splitterWindow } from './controls/splitter.js';
export { statusBarWindow } from './controls/status-bar.js';
export type { SuggestionSource } from './controls/suggestions.js';
export type { RowSource, TableCell } from './controls/table/cells.js';
export type { TableColumn } from './controls/table/columns.js';
export { tableWindow } from './controls/table/table.js';
export { tabsWindow } from './controls/tabs.js';
export type { ProgramOptions } from './controls/terminal/launch.js';
export { terminalWindow } from './controls/terminal/terminal.js';
export { textWindow } from './controls/text.js';
export { set_tooltip } from './controls/tooltip.js';
export { treeWindow, type TreeItem } from './controls/tree.js';

export { cmndlg } from './dialogs/cmndlg.js';
export { msgBoxFrame } from './dialogs/message-box.js';

export { api } from './desktop/apps/apis.js';
export type { configSection, Setting } from './desktop/config/section.js';
export { desktopWindow } from './desktop/desktop-window.js';
// prettier-ignore
export {
  config, create_app_frame, get_printers, load_api, os, recent_files, start, syslog, unload_api, version,
} from './desktop/globals.js';
export type { PickOptions, PickSource } from './desktop/prompts/pick-prompt.js';
export type { ReportProgress } from './desktop/prompts/progress-prompt.js';
export { prompt } from './desktop/prompts/prompt.js';
export type { AskOptions } from './desktop/prompts/text-prompt.js';
export { fs, string } from './desktop/libraries.js';
export type { Ini } from './system/ini-file.js';
export type { WindowState } from './window/activation/frame-state.js';
