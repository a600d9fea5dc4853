/** Commands as methods, their keys, and macros. */
import { commandWithMessage, COMMANDS, runCommand } from '../commands/table.js';
import { int } from './arguments.js';
import { query, type Member } from './members.js';

const methods = Object.keys(COMMANDS).map((name) => [name, query([], (e) => runCommand(e, name))]);

export const commandMembers = Object.fromEntries(methods) as {
  [Name in keyof typeof COMMANDS]: Member<() => void>;
};

export const keyMembers = {
  /** Binds a key (`SCK_` or a character's code) with `SCMOD_` flags to an `SCI_` command. */
  AssignCmdKey: query([int, int, int], ({ keymap }, key: number, modifiers: number, message: number) =>
    keymap.assign(key, modifiers, commandWithMessage(message)),
  ),
  /** Frees a key. It then goes to the frame. */
  ClearCmdKey: query([int, int], ({ keymap }, key: number, modifiers: number) =>
    keymap.assign(key, modifiers, undefined),
  ),
  /** Frees all keys. Typing still works. */
  ClearAllCmdKeys: query([], ({ keymap }) => keymap.clear()),
  /** From now on, MACRORECORD reports each command and all typing. */
  StartRecord: query([], ({ macros }) => void (macros.isRecording = true)),
  /** Ends that. */
  StopRecord: query([], ({ macros }) => void (macros.isRecording = false)),
};
