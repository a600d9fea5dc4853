import { readdirSync, watch } from 'node:fs';
import { dirname, join } from 'node:path';
import type { App } from '../desktop/apps/app.js';
import type { AppSpec } from '../desktop/apps/catalog.js';
import { UsageError } from '../system/errors.js';
import { preferReactWarnings } from '../system/react-copy.js';

/** An editor's save is often several changes. */
const SETTLE_MS = 60;
const MAX_FOLDERS = 200;
const SOURCE = /\.[cm]?[jt]sx?$/;

/** What `--watch` needs of a session. */
interface WatchingSession {
  readonly apps: { add(spec: AppSpec): App };
  boot(): Promise<void>;
  dismissErrors(): void;
  end(outcome: { code: number }): void;
}

/** The folder and those near the top of it. Node's recursive watch would go through node_modules. */
function sourceFolders(top: string): string[] {
  const folders = [top];
  for (const folder of folders) {
    try {
      for (const entry of readdirSync(folder, { withFileTypes: true })) {
        const wanted = entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name);
        if (wanted && folders.length < MAX_FOLDERS) folders.push(join(folder, entry.name));
      }
    } catch {
      // A folder that cannot be read holds nothing that the app could import.
    }
  }
  return folders;
}

/** Runs an app, and starts it afresh when a source file beside or below it is saved. A broken save shows its error. */
export async function runWatching(session: WatchingSession, spec: AppSpec): Promise<void> {
  if (spec.source !== 'file') throw new UsageError('--watch needs the path of an app');
  preferReactWarnings();
  let app: App | undefined;
  let timer: NodeJS.Timeout | undefined;
  const restart = (): void => {
    const old = app;
    app = undefined;
    old?.stop(0);
    session.dismissErrors();
    const started = (app = session.apps.add(spec));
    // Closing the app ends the command. Failing to start does not.
    void started.ended.then((code) => app === started && code === 0 && session.end({ code }));
    started.run();
  };
  for (const folder of sourceFolders(dirname(spec.path))) {
    try {
      watch(folder, (_event, name) => {
        if (!SOURCE.test(name ?? '')) return;
        clearTimeout(timer);
        timer = setTimeout(restart, SETTLE_MS);
      }).on('error', () => {});
    } catch (error) {
      if (folder === dirname(spec.path)) throw error;
    }
  }
  await session.boot();
  restart();
}
