import { UsageError } from '../../system/errors.js';
import type { applicationFrame } from '../../window/frames/application-frame.js';
import { App, type AppHost } from './app.js';
import { WIND_DOWN_MS } from './app-timers.js';
import type { AppSpec } from './catalog.js';

/** The apps of one session that have not ended. */
export class AppList {
  readonly #running = new Set<App>();

  /** `onAllEnded` is given the exit code of the last app. */
  constructor(
    private readonly host: AppHost,
    private readonly onAllEnded: (code: number) => void,
  ) {}

  get frames(): applicationFrame[] {
    return [...this.#running].flatMap((app) => [...app.frames]);
  }

  /** The app that was added last. */
  get newest(): App | undefined {
    return [...this.#running].at(-1);
  }

  add(spec: AppSpec): App {
    const app = new App(this.host, spec);
    this.#running.add(app);
    void app.ended.then((code) => {
      if (this.#running.delete(app) && this.#running.size === 0) this.onAllEnded(code);
    });
    return app;
  }

  /** Gives apps whose frames are gone time to finish, and then ends them. Comes to an error that names those that had not. */
  async windDown(): Promise<Error | undefined> {
    let timer: NodeJS.Timeout | undefined;
    const timeIsUp = new Promise((resolve) => (timer = setTimeout(resolve, WIND_DOWN_MS)));
    await Promise.race([Promise.all([...this.#running].map((app) => app.ended)), timeIsUp]);
    clearTimeout(timer);
    const names = [...this.#running].flatMap((app) => (app.hasEnded ? [] : app.name));
    this.endAll();
    const late = `${names.join(', ')} had not finished ${WIND_DOWN_MS / 1000} seconds after closing, and was stopped`;
    return names.length > 0 ? new UsageError(late) : undefined;
  }

  endAll(): void {
    const apps = [...this.#running];
    this.#running.clear();
    for (const app of apps) app.end(0);
  }
}
