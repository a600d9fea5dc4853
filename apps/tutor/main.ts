/** Tutor: a dozen short tasks that teach the desktop and Notepad. They count in any order. */
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import * as win from 'wintui';
import { create_xplib } from 'wintui/xp';
import { tasksFor, type Task } from './tasks.js';

const EVENTS = ['command', 'frame_activate', 'frame_move', 'notepad', 'palette_choice'];
const PRACTICE = [
  'apple pie',
  'pear tart',
  'baked apple',
  'cherry jam',
  'pear and ginger cake',
  'apple juice',
  '',
].join('\n');

class tutorFrame extends win.applicationFrame {
  readonly #tasks = tasksFor(this);
  /** Each task is a player, whose total is what it has earned. So a task cannot pay twice, even in two tutors. */
  #xplib = create_xplib({ path: join(win.config.get_state_dir(), 'tutor.json') });
  readonly #list = new win.listWindow(this, { accessible_name: 'Tasks' });
  readonly #how = new win.markdownWindow(this, { accessible_name: 'How to do it' });
  readonly #level = new win.labelWindow(this);
  readonly #bar = new win.progressWindow(this);

  override on_create(): boolean {
    this.dress('Tutor');
    const commands = [
      { name: 'tutor.notepad', title: 'Open Notepad', run: () => this.#practise() },
      { name: 'tutor.reset', title: 'Start Again', run: () => this.#reset() },
    ];
    const buttons = commands.map(({ title, run }) => {
      const button = new win.buttonWindow(this, { text: ` ${title} ` });
      button.on('btn_click', run);
      return button;
    });
    this.add_commands(commands);
    this.#how.set_want_focus(false);
    const progress = win.row([this.#level, { item: this.#bar, size: '1fr' }], { gap: 2 });
    const body = win.row(
      [
        { item: this.#list, size: 21 },
        { item: this.#how, size: '1fr' },
      ],
      { gap: 1 },
    );
    win.set_layout(
      this,
      win.column([progress, { item: body, size: '1fr' }, win.row(buttons, { gap: 1 })], {
        gap: 1,
        padding: [1, 1, 0, 1],
      }),
    );
    this.#list.on('selection_change', () => this.#explain());
    this.#list.set_focus();
    for (const event of EVENTS) this.want_event(event);
    this.#store(() => this.#total);
    this.#refresh();
    return true;
  }

  get #total(): number {
    return this.#tasks.reduce((sum, { id }) => sum + this.#xplib.get_player_xp(id), 0);
  }

  #isDone({ id }: Task): boolean {
    return this.#xplib.get_player_xp(id) > 0;
  }

  /** A file that is damaged or cannot be written is left alone, and the lessons go on in memory. */
  #store(action: () => unknown): void {
    try {
      action();
    } catch (error) {
      this.toast(`Your progress will not be kept: ${win.fs.describe_error(error)}`, 8);
      this.#xplib = create_xplib();
      action();
    }
  }

  override on_event(event: string, ...args: unknown[]): win.Handled {
    const noticed = this.#tasks.filter((task) => task.isDoneBy(event, ...args));
    if (noticed.length > 0)
      this.#store(() => noticed.forEach((task) => this.#isDone(task) || this.#award(task)));
    return false;
  }

  #award({ id, title, xp }: Task): void {
    const { xp2lvl, set_player_xp } = this.#xplib;
    const before = xp2lvl(this.#total);
    set_player_xp(id, xp, { type: 'tutor' });
    const level = xp2lvl(this.#total);
    const next = this.#refresh();
    this.toast(
      `✓ ${title}: +${xp} xp${level > before ? `, level ${level}!` : ''}${next ? `\nNext: ${next.title}` : ''}`,
      4,
    );
  }

  /** Gives the next task, which it selects. */
  #refresh(): Task | undefined {
    const { xp2lvl, xpfrac, lvl2xp } = this.#xplib;
    const total = this.#total;
    const next = this.#tasks.find((task) => !this.#isDone(task));
    this.#level.set_text(`Level ${xp2lvl(total)} · ${total} of ${lvl2xp(xp2lvl(total) + 1)} xp`);
    this.#bar.set_value(xpfrac(total));
    this.#list.set_items(this.#tasks.map((task) => ` ${this.#isDone(task) ? '✓' : '·'} ${task.title}`));
    this.#list.set_cur_sel(next ? this.#tasks.indexOf(next) + 1 : 0);
    this.#explain();
    return next;
  }

  #explain(): void {
    const task = this.#tasks[this.#list.get_cur_sel() - 1];
    const reward = task && `*${this.#isDone(task) ? 'Done:' : 'Worth'} ${task.xp} xp*`;
    this.#how.set_text(
      task
        ? `## ${task.title}\n\n${task.how}\n\n${reward}`
        : '## All done\n\nYou know your way around. The gallery shows every control.',
    );
  }

  async #practise(): Promise<void> {
    const path = join(win.config.get_state_dir(), 'practice.txt');
    mkdirSync(win.config.get_state_dir(), { recursive: true });
    if (!existsSync(path)) win.fs.write_file(path, PRACTICE);
    await this.get_desktop().run_app('notepad', [path]);
  }

  async #reset(): Promise<void> {
    if (!(await win.cmndlg.confirm(this, 'Start Again', 'Forget which tasks are done?'))) return;
    this.#store(() => this.#tasks.forEach(({ id }) => this.#xplib.set_player_xp(id, 0)));
    this.#refresh();
  }
}

export default async function main(): Promise<void> {
  await new tutorFrame().run_app();
}
