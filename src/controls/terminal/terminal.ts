import type { GDI } from '../../render/gdi.js';
import type { rect } from '../../render/rect.js';
import { keyBytes, pasteBytes } from '../../terminal/input-bytes.js';
import { chordName, keys, type Chord } from '../../terminal/keys.js';
import { CB_TEXT, HT_CLIENT } from '../../window/constants.js';
import type { Description } from '../../window/description.js';
import type { Handled, KeyKind } from '../../window/handlers.js';
import { get_host } from '../../window/host.js';
import { idOf, startWith, type Options } from '../../window/options.js';
import type { Optional, window } from '../../window/window.js';
import { set_context_menu } from '../menu/popup.js';
import { paneWindow } from '../pane.js';
import { Child } from './child.js';
import { planLaunch, type ProgramOptions } from './launch.js';
import { TerminalMouse } from './mouse.js';
import { paintTerminal } from './paint.js';
import { TerminalScreen } from './screen.js';
import { moveSelection, startSelecting } from './select-by-keys.js';

const DEFAULT_SCROLLBACK = 5000;

/** Pasted text stays text: an Escape or a Ctrl+C in it must not act as that key. */
const CONTROLS = /[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]/g;

const scrollbackOf = (lines: Optional): number => Math.max(0, Math.floor(lines ?? DEFAULT_SCROLLBACK) || 0);
const isModifier = (key: number): boolean => key >= keys.KEY_SHIFT && key <= keys.KEY_ALT;
/** Such a key is sent by `on_char`, which also knows the characters that have no key code. */
const typesText = ({ key, ctrl, alt }: Chord): boolean =>
  !ctrl && !alt && key >= keys.KEY_SPACE && key < keys.KEY_DELETE;

/**
 * Runs a program as an xterm would, with colours, mouse, paste and scrollback. The program ends with the
 * window. It gets nearly every key; the frame's commands keep those with Ctrl+Alt or Ctrl+Shift.
 */
export class terminalWindow extends paneWindow {
  declare readonly notifications: {
    /** The program has ended, and all its output shows. A signal counts as 128 + its number. */
    terminal_exit: [terminal: terminalWindow, code: number];
    /** The program has named its window. */
    terminal_title: [terminal: terminalWindow, title: string];
    /** The program has rung the bell. */
    terminal_bell: [terminal: terminalWindow];
  };
  readonly #host = get_host(this);
  #scrollback: number;
  #screen: TerminalScreen | undefined;
  #mouse: TerminalMouse | undefined;
  #child: Child | undefined;

  /** It is empty until `start`. It keeps `scrollback` lines above the screen; 5,000 by default. */
  constructor(parent: window, options?: Options<terminalWindow>);
  constructor(
    parent: window,
    id?: Optional,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    height?: Optional,
    scrollback?: Optional,
  );
  constructor(
    parent: window,
    id?: Optional | Options<terminalWindow>,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    height?: Optional,
    scrollback?: Optional,
  ) {
    super(parent, idOf(id), x, y, width, height);
    this.#scrollback = scrollbackOf(scrollback);
    this.#host.set_traits({ focus_bg_color: 'same' });
    this.#host.add_cleanup(() => this.stop());
    set_context_menu(this, [
      { title: '&Copy', enabled: () => this.get_selected_text() !== '', run: () => this.copy() },
      { title: '&Paste', enabled: () => this.is_running(), run: () => this.paste() },
      '-',
      { title: 'Select &All', run: () => this.select_all() },
      { title: 'Select with the &Keys', run: () => this.select_by_keys() },
    ]);
    startWith(this, id);
  }

  /** Sets how many lines it keeps above the screen. Those beyond that are dropped. */
  set_scrollback(lines?: Optional): void {
    this.#scrollback = scrollbackOf(lines);
    if (!this.#screen) return;
    this.#screen.xterm.options.scrollback = this.#scrollback;
    this.#screen.show();
  }

  override on_arrange(): void {
    const screen = this.#screen;
    if (screen?.fit()) this.#child?.resize(screen.xterm.cols, screen.xterm.rows);
  }

  override on_scrolled(_dx: number, _dy: number): void {
    this.#screen?.scrolled();
  }

  override on_wants_keys(kind: KeyKind): boolean {
    return kind === 'all' ? this.#child !== undefined : super.on_wants_keys(kind);
  }

  /** Its value is the row that the cursor is on. */
  override on_describe(): Description {
    const screen = this.#screen;
    const state = this.#child ? [] : ['readonly'];
    // A full-screen program, such as vim, writes no lines one after the other. What it draws is read instead.
    if (screen?.xterm.buffer.active.type === 'alternate')
      return { role: 'application', name: 'Terminal', state };
    return {
      role: 'terminal',
      name: 'Terminal',
      value: screen?.newLines.current,
      state,
      read: () => this.get_text(),
    };
  }

  #makeScreen(): TerminalScreen {
    this.#host.settle();
    const screen = new TerminalScreen(this, this.#scrollback);
    this.#mouse = new TerminalMouse(this, screen, (bytes) => this.send(bytes));
    screen.xterm.onData((reply) => this.send(reply));
    screen.xterm.onTitleChange((title) => this.notify('terminal_title', this, title));
    screen.xterm.onBell(() => this.notify('terminal_bell', this));
    return screen;
  }

  /**
   * Runs a program, by default the user's shell, below what the last one left. No shell reads the
   * arguments. Throws if one is running, or if the program, the folder or node-pty is missing.
   */
  start(program?: string | null, args: readonly string[] = [], options: ProgramOptions = {}): void {
    if (this.#host.is_destroyed) throw new Error('A terminalWindow that is destroyed cannot start a program');
    if (this.#child) throw new Error('This terminalWindow is running a program already');
    const launch = planLaunch(this.#host.terminal.env, program, args, options);
    this.#screen?.resetModes();
    const screen = (this.#screen ??= this.#makeScreen());
    this.#setChild(
      new Child(launch, screen.xterm.cols, screen.xterm.rows, {
        output: (bytes, done) => screen.write(bytes, done),
        exit: (code) =>
          screen.write('', () => {
            this.#setChild(undefined);
            if (!this.#host.is_destroyed) this.notify('terminal_exit', this, code);
          }),
      }),
    );
  }

  #setChild(child: Child | undefined): void {
    this.#child = child;
    if (this.#screen) this.#screen.live = child !== undefined;
    this.#screen?.show();
  }

  /** Hangs up on the program, and kills it if it is still there two seconds later. `terminal_exit` follows. */
  stop(): void {
    this.#child?.hangUp();
  }

  /** True from `start` until `terminal_exit`. */
  is_running(): boolean {
    return this.#child !== undefined;
  }

  /** The id of the program's process, while it runs. */
  get_pid(): number | undefined {
    return this.#child?.pid;
  }

  /** The name of the job that a shell is running in the foreground; undefined at its prompt, and on Windows. */
  get_job(): string | undefined {
    return this.#child?.job;
  }

  /** Gives the program input as it is: `\r` is Enter, and `\x03` is Ctrl+C. */
  send(input: string): void {
    this.#child?.write(input);
  }

  /** Pastes text, by default the clipboard's. Control characters other than Tab and line breaks are left out. */
  paste(text?: string | null): void {
    const [type, data] = this.get_clipboard();
    const pasted = text ?? (type === CB_TEXT && typeof data === 'string' ? data : '');
    const bracketed = this.#screen?.xterm.modes.bracketedPasteMode ?? false;
    if (pasted !== '') this.#type(pasteBytes(pasted.replace(CONTROLS, ''), bracketed));
  }

  /** Copies the selected text, if there is any. */
  copy(): void {
    const text = this.get_selected_text();
    if (text !== '') this.set_clipboard(text);
  }

  /** Selects the scrollback and the screen. */
  select_all(): void {
    const screen = this.#screen;
    if (!screen) return;
    const [first, last] = screen.extent;
    screen.selection.begin(last, 'cell');
    screen.selection.extend(first);
    screen.show();
  }

  /** Takes the keys from the program: they move a cursor, and with Shift select. Enter copies; Escape cancels. */
  select_by_keys(): void {
    if (!this.#screen) return;
    startSelecting(this.#screen);
    this.get_parent_frame()?.toast('Shift and the arrows select. Enter copies.');
  }

  /** The selected text. Lines that were too long for the window are whole again. */
  get_selected_text(): string {
    return this.#screen?.selection.text ?? '';
  }

  /** The text of the scrollback and the screen. */
  override get_text(): string {
    return this.#screen?.selection.textBetween(...this.#screen.extent) ?? '';
  }

  override draw(gdi: GDI, bounds: rect): void {
    const screen = this.#screen;
    if (screen) paintTerminal(this, gdi, bounds, screen.xterm, screen.selection.range);
  }

  #type(input: string): void {
    if (!this.#child) return;
    this.#screen?.backToEnd();
    this.send(input);
  }

  /** The keys that a terminal keeps for itself. */
  #ownKey(name: string): boolean {
    const hasScrollback =
      this.#screen?.xterm.buffer.active.type === 'normal' && !this.#screen.selectingByKeys;
    if (name === 'Ctrl+Shift+C' || name === 'Ctrl+Ins') this.copy();
    else if (name === 'Ctrl+Shift+V' || name === 'Shift+Ins') this.paste();
    else if (name === 'Ctrl+Alt+Space') this.select_by_keys();
    else if (name === 'Ctrl+Alt+O' || name === 'Ctrl+Tab') this.#host.focus_next();
    else if (name === 'Shift+PgUp' && hasScrollback) void this.on_v_scroll(-1, true);
    else if (name === 'Shift+PgDn' && hasScrollback) void this.on_v_scroll(1, true);
    else return false;
    return true;
  }

  override on_key(key: number, ctrl: boolean, alt: boolean, shift: boolean): Handled {
    const screen = this.#screen;
    const chord = { key, ctrl, alt, shift };
    const name = chordName(chord);
    if (!screen || isModifier(key) || name === 'Shift+F10') return false;
    if (this.#ownKey(name)) return true;
    if (screen.selectingByKeys) {
      if (key === keys.KEY_ENTER) this.copy();
      if (key === keys.KEY_ENTER || key === keys.KEY_ESCAPE) screen.backToEnd();
      else moveSelection(this.#host, screen, chord);
      return true;
    }
    if (!this.#child) return super.on_key(key, ctrl, alt, shift);
    if (typesText(chord)) return true;
    const command = ctrl && (alt || shift) ? this.#host.find_command(chord) : undefined;
    if (command) command.run();
    else this.#type(keyBytes(chord, screen.keyModes));
    return true;
  }

  override on_char(char: string, _code: number): Handled {
    if (char >= ' ' && !this.#screen?.selectingByKeys) this.#type(char);
    return this.is_running();
  }

  override on_clipboard(text: string): Handled {
    this.paste(text);
    return true;
  }

  override on_focus(_blurred?: window): Handled {
    if (this.#screen?.xterm.modes.sendFocusMode) this.send('\x1b[I');
  }

  override on_blur(_focused?: window): Handled {
    if (this.#screen?.xterm.modes.sendFocusMode) this.send('\x1b[O');
  }

  override on_left_click(x: number, y: number, count: number): Handled {
    if (super.on_left_click(x, y, count) || this.hit_test(x, y) !== HT_CLIENT) return true;
    return this.#mouse?.press(1, x, y, count);
  }

  override on_right_click(x: number, y: number, count: number): Handled {
    this.set_focus();
    return this.#mouse?.press(2, x, y, count);
  }

  override on_middle_click(x: number, y: number, count: number): Handled {
    this.set_focus();
    if (!this.#mouse?.press(3, x, y, count)) this.paste();
    return true;
  }

  override on_left_drag(x: number, y: number): Handled {
    this.#mouse?.drag(1, x, y);
  }

  override on_right_drag(x: number, y: number): Handled {
    this.#mouse?.drag(2, x, y);
  }

  override on_middle_drag(x: number, y: number): Handled {
    this.#mouse?.drag(3, x, y);
  }

  /** What the mouse has selected is copied at once. */
  override on_left_up(x: number, y: number): Handled {
    if (this.#mouse?.release(1, x, y)) this.copy();
  }

  override on_right_up(x: number, y: number): Handled {
    this.#mouse?.release(2, x, y);
  }

  override on_middle_up(x: number, y: number): Handled {
    this.#mouse?.release(3, x, y);
  }

  override on_scroll_wheel(direction: number, x: number, y: number): Handled {
    return this.#mouse?.wheel(direction, x, y) || super.on_scroll_wheel(direction, x, y);
  }
}
