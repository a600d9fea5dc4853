import { promises as fs } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import * as win from 'wintui';
import type { FolderView } from './folder-view.js';
import { formatCount } from './format.js';
import type { Job } from './job.js';
import type { Entry } from './listing.js';
import { find, nameProblem, quoted, raw, shown } from './paths.js';
import { JobRunner } from './progress.js';
import { remove } from './remove.js';
import { transfer, type Mode } from './transfer.js';

/** The clipboard's type for files, so that they can be pasted in another window. */
const CB_FILES = 0x66696c65;
const NAMES_IN_QUESTION = 6;
const WORDS = { copy: ['Copy', 'Copying'], move: ['Move', 'Moving'] } as const;

class Clipping {
  constructor(
    readonly mode: Mode,
    readonly paths: readonly string[],
  ) {}
}

const pathsOf = (entries: readonly Entry[]): string[] => entries.map(({ path }) => path);
const subject = (paths: readonly string[]): string =>
  paths.length === 1 ? quoted(paths[0] ?? '') : formatCount(paths.length, 'item');

/** The commands that change files, with the questions that come before them. */
export class Actions {
  readonly jobs: JobRunner;

  constructor(
    private readonly frame: win.parentFrame,
    private readonly view: FolderView,
  ) {
    this.jobs = new JobRunner(frame);
  }

  /** Gives whether all of it was done. */
  #run(title: string, work: (job: Job) => Promise<void>): Promise<boolean> {
    // What is typed next is meant for the list as it will be afterwards.
    return this.frame.hold_input(this.#runAndRefresh(title, work));
  }

  async #runAndRefresh(title: string, work: (job: Job) => Promise<void>): Promise<boolean> {
    const { view } = this;
    const job = await this.jobs.run(title, work);
    if (!view.get_parent_frame()) return false;
    const { created } = job;
    const isDone = !job.cancelled && job.failures === 0;
    if (isDone) view.set_selection([]);
    else
      this.frame.toast(
        job.cancelled ? `${title} was stopped` : `${formatCount(job.failures, 'item')} had to be left out`,
      );
    await view.refresh(isDone && created && dirname(created) === view.folder ? basename(created) : undefined);
    if (isDone) win.get_host(this.frame).announce(`${title} is done`);
    return isDone;
  }

  #askName(title: string, prompt: string, name: string, mustBeFree: boolean): Promise<string | undefined> {
    const { frame, view } = this;
    return win.cmndlg.input(frame, title, prompt, name, null, null, async (text) => {
      let problem = nameProblem(text);
      if (!problem && mustBeFree && (await find(join(view.folder, text)).catch(() => undefined)))
        problem = `There is a "${shown(text)}" already.`;
      if (problem) await frame.msgbox(title, problem);
      return !problem;
    });
  }

  async create(kind: 'folder' | 'file'): Promise<void> {
    const { folder } = this.view;
    const name = await this.#askName(`New ${kind}`, 'Name:', '', true);
    if (name === undefined) return;
    const path = join(folder, name);
    const make = (): Promise<void> =>
      kind === 'folder' ? fs.mkdir(raw(path)) : fs.writeFile(raw(path), '', { flag: 'wx' });
    await this.#run('Creating', async (job) => {
      await job.attempt('create', path, make);
      job.created = path;
    });
  }

  async rename({ path, name }: Entry): Promise<void> {
    const typed = await this.#askName('Rename', `New name for ${quoted(path)}:`, shown(name), false);
    if (typed === undefined || typed === shown(name)) return;
    const to = join(dirname(path), typed);
    await this.#run('Renaming', (job) => transfer(job, 'move', [[path, to]]));
  }

  async delete(): Promise<void> {
    const entries = this.view.chosen;
    const paths = pathsOf(entries);
    const names = entries
      .slice(0, NAMES_IN_QUESTION)
      .map(({ name, isFolder }) => `${shown(name)}${isFolder ? '/' : ''}`);
    const list =
      entries.length > 1 ? `\n\n${names.join('\n')}${entries.length > names.length ? '\n…' : ''}` : '';
    const content = entries.some(({ isFolder, isLink }) => isFolder && !isLink)
      ? ', with all that is inside'
      : '';
    const question = `Delete ${subject(paths)}${content}? This cannot be undone.${list}`;
    if ((await win.cmndlg.choose(this.frame, 'Delete', question, ['Delete', 'Cancel'], 2)) === 'Delete')
      await this.#run('Deleting', (job) => remove(job, paths));
  }

  #transferInto(mode: Mode, paths: readonly string[], folder: string): Promise<boolean> {
    const pairs = paths.map((path) => [path, join(folder, basename(path))] as const);
    return this.#run(WORDS[mode][1], (job) => transfer(job, mode, pairs));
  }

  /** Asks for the folder to copy or move to. */
  async send(mode: Mode): Promise<void> {
    const paths = pathsOf(this.view.chosen);
    const title = `${WORDS[mode][0]} ${subject(paths)} to`;
    const folder = await win.cmndlg.folder(this.frame, title, this.view.folder, !this.view.showsHidden);
    if (folder !== undefined) await this.#transferInto(mode, paths, folder);
  }

  /** Nothing happens to the files until they are pasted. */
  clip(mode: Mode): void {
    const paths = pathsOf(this.view.chosen);
    this.frame.set_clipboard(new Clipping(mode, paths), CB_FILES);
    this.frame.toast(`Paste to ${mode} ${subject(paths)}`, 2);
  }

  get clipping(): Clipping | undefined {
    const [, data] = this.frame.get_clipboard();
    return data instanceof Clipping ? data : undefined;
  }

  async paste(): Promise<void> {
    const { clipping } = this;
    if (!clipping) return;
    const isDone = await this.#transferInto(clipping.mode, clipping.paths, this.view.folder);
    if (isDone && clipping.mode === 'move' && this.clipping === clipping) this.frame.set_clipboard();
  }
}
