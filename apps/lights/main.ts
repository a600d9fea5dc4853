/** Lights Out: a press flips a lamp and its four neighbours, and the aim is to turn them all off. */
import * as win from 'wintui';
import { gridWindow } from 'wintui/shado';
import { Board, SIZE, type Place } from './board.js';

/** No board needs more presses than this. */
const MOST_PRESSES = 15;

class lightsFrame extends win.applicationFrame {
  #level = 1;
  #board = new Board(1);
  #moves: Place[] = [];
  readonly #grid = new gridWindow(this, {
    columns: SIZE,
    rows: SIZE,
    object: this.#board,
    accessible_name: 'Lamps',
  });
  readonly #status = new win.statusBarWindow(this);

  override on_create(): boolean {
    this.dress('Lights');
    const canUndo = (): boolean => this.#moves.length > 0 && !this.#board.isDark;
    const commands: win.Command[] = [
      { name: 'lights.new', title: '&New Board', key: 'n', run: () => this.#deal() },
      {
        name: 'lights.undo',
        title: '&Undo',
        key: ['u', 'ctrl+z'],
        enabled: canUndo,
        run: () => this.#undo(1),
      },
      {
        name: 'lights.restart',
        title: '&Restart',
        key: 'r',
        enabled: canUndo,
        run: () => this.#undo(Infinity),
      },
      {
        name: 'lights.hint',
        title: '&Hint',
        key: 'h',
        enabled: () => !this.#board.isDark,
        run: () => this.#hint(),
      },
    ];
    this.add_commands(commands);
    const items = [...commands.map(({ name }) => name), '-', 'close'];
    const bar = new win.menuBarWindow(this, { menus: [{ title: '&Game', items }] });
    win.set_layout(
      this,
      win.column([bar, win.column([this.#grid], { padding: [1, 0, 0, 0] }), this.#status]),
    );
    this.#grid.set_focus();
    this.#deal();
    return true;
  }

  /** After a win, the new board is a level harder. */
  #deal(): void {
    if (this.#board.isDark) this.#level++;
    this.#board = new Board(Math.min(this.#level + 2, MOST_PRESSES));
    this.#board.press = (x, y, how) => how === 0 || this.#play([x, y]);
    this.#moves = [];
    this.#grid.set_object(this.#board);
    this.#report();
  }

  #play(place: Place): void {
    if (this.#board.isDark) return this.#deal();
    this.#board.toggle(place);
    this.#moves.push(place);
    this.#report();
  }

  #undo(steps: number): void {
    for (const place of this.#moves.splice(-steps)) this.#board.toggle(place);
    this.#report();
  }

  #hint(): void {
    const { hint } = this.#board;
    if (hint) this.#grid.set_cur_lamp(...hint);
    this.#grid.set_focus();
    this.#report('Press the marked lamp');
  }

  #report(advice = 'Turn every lamp off'): void {
    this.#status.set_text(this.#board.isDark ? 'All out! Press a lamp to go on' : advice);
    this.#status.set_parts([`Level ${this.#level}`, `Moves ${this.#moves.length}`]);
  }
}

export default async function main(): Promise<void> {
  await new lightsFrame().run_app();
}
