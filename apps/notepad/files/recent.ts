import * as win from 'wintui';
import { fs, paths } from './builtins.js';

const VERSION = 1;

/** The files that were opened last. Every running Notepad shares the list, so it is read at each use. The home page is told too. */
export class RecentFiles {
  constructor(
    private readonly path: string,
    private readonly limit: number,
  ) {}

  /** The latest first. A list that is damaged, or of another version, is empty. */
  list(): string[] {
    try {
      const { version, files } = JSON.parse(fs.readFileSync(this.path, 'utf8')) as Record<string, unknown>;
      if (version !== VERSION || !Array.isArray(files)) return [];
      return files.filter((file) => typeof file === 'string').slice(0, this.limit);
    } catch {
      return [];
    }
  }

  add(files: readonly string[]): void {
    const old = this.list();
    const all = [...new Set([...files, ...old])].slice(0, this.limit);
    if (all.some((file, index) => file !== old[index])) this.#write(all);
    if (this.limit > 0) win.recent_files.add(...files.slice(0, this.limit));
    else win.recent_files.clear();
  }

  clear(): void {
    this.#write([]);
    win.recent_files.clear();
  }

  #write(files: string[]): void {
    try {
      fs.mkdirSync(paths.dirname(this.path), { recursive: true, mode: 0o700 });
      win.fs.write_file(this.path, `${JSON.stringify({ version: VERSION, files }, undefined, 2)}\n`, 0o600);
    } catch {
      // The list is a convenience, and not worth an interruption.
    }
  }
}
