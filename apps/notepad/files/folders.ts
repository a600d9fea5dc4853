import { paths } from './builtins.js';

/** A folder and those that it is in, up to the root. */
export function foldersAbove(folder: string): string[] {
  const parent = paths.dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersAbove(parent)];
}
