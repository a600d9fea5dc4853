import type { Current } from '../model/tabs.js';
import type { Command } from './command.js';

export interface Converting extends Pick<Current, 'buffer'> {
  setEncoding(name: string): void;
}

/** The encodings that have a command of their own to convert to them. */
export const QUICK_ENCODINGS = ['UTF-8', 'UTF-8 BOM', 'UTF-16 LE BOM', 'UTF-16 BE BOM'];

/** `notepad.convert_to_utf8_bom` for `UTF-8 BOM`. */
export function conversionCommandName(encoding: string): string {
  return `notepad.convert_to_${encoding.toLowerCase().replace('-', '').replaceAll(' ', '_')}`;
}

export function encodingCommands(notepad: Converting): Command[] {
  return QUICK_ENCODINGS.map((name) => ({
    name: conversionCommandName(name),
    title: `Convert to ${name}`,
    checked: () => notepad.buffer.encoding.name === name,
    run: () => notepad.setEncoding(name),
  }));
}
