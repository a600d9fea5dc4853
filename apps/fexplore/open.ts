/** Handing a file to another app. Its path is always one argument, and no shell ever sees it. */
import { dirname } from 'node:path';
import * as win from 'wintui';
import type { Entry } from './listing.js';
import { isUnicode, quoted } from './paths.js';

/** The app for a name: that of the longest ending that `[open]` in win.ini lists, or Notepad. */
function appFor(name: string): string {
  const rules = win.config.get_section('open').entries.filter((rule) => {
    const ending = rule.name.toLowerCase().replace(/^\*?\.?/, '.');
    return rule.name === '*' || name.toLowerCase().endsWith(ending);
  });
  const length = (rule: win.Setting): number => rule.name.replace(/^\*?\.?/, '').length;
  return rules.sort((a, b) => length(a) - length(b)).at(-1)?.raw || 'notepad';
}

async function launch(frame: win.parentFrame, command: string[], path: string): Promise<void> {
  const [app = '', ...args] = command;
  if (isUnicode(path)) await frame.get_desktop().run_app(app, [...args, path]);
  else await frame.msgbox('Cannot open', `The path of ${quoted(path)} is not UTF-8. Rename it first.`);
}

export async function openFile(
  frame: win.parentFrame,
  entry: Entry,
  app = appFor(entry.name),
): Promise<void> {
  if (entry.stats?.isFile()) return launch(frame, win.parse_cmdline(app), entry.path);
  const reason = entry.stats ? 'is not a plain file' : entry.isLink ? 'is a broken link' : 'cannot be read';
  await frame.msgbox('Cannot open', `${quoted(entry.path)} ${reason}.`);
}

export async function openWith(frame: win.parentFrame, entry: Entry): Promise<void> {
  const prompt = `The app for ${quoted(entry.path)}. For a terminal program, write "cmd less" or the like.`;
  const app = await win.cmndlg.input(frame, 'Open with', prompt, appFor(entry.name));
  if (app?.trim()) await openFile(frame, entry, app);
}

export function runProgram(frame: win.parentFrame, { path }: Entry): Promise<void> {
  return launch(frame, ['cmd', dirname(path)], path);
}

export function openTerminal(frame: win.parentFrame, folder: string): Promise<void> {
  return launch(frame, ['cmd'], folder);
}
