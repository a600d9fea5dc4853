/** Modules that are loaded once and shared between apps. */
import { nodePath } from '../../system/builtins.js';
import { loadFile, type Exports } from './loader.js';

/** The exports of each loaded api, under its file's name without the ending. */
export const api: Record<string, Exports | undefined> = Object.create(null) as Record<string, Exports>;

const loaded = new Map<
  string,
  { name: string; users: number; permanent: boolean; exports: Promise<Exports> }
>();

/** Rejects if the file cannot be loaded. */
export async function loadApi(path: string, permanent: boolean, stateFolder: string): Promise<void> {
  const { name } = nodePath.parse(path);
  const sameName = [...loaded].find(([other, entry]) => entry.name === name && other !== path);
  if (sameName) throw new Error(`The api "${name}" is already loaded from ${sameName[0]}`);
  const entry = loaded.get(path) ?? { name, users: 0, permanent, exports: loadFile(path, stateFolder) };
  loaded.set(path, entry);
  entry.users++;
  entry.permanent ||= permanent;
  try {
    const exports = await entry.exports;
    if (loaded.get(path) === entry) api[name] = exports;
  } catch (error) {
    loaded.delete(path);
    throw error;
  }
}

export function unloadApi(path: string): void {
  const entry = loaded.get(path);
  if (!entry || entry.permanent || --entry.users > 0) return;
  loaded.delete(path);
  Reflect.deleteProperty(api, entry.name);
}

/** Forgets every api, so that a desktop that restarts loads them afresh. */
export function unloadAllApis(): void {
  for (const { name } of loaded.values()) Reflect.deleteProperty(api, name);
  loaded.clear();
}
