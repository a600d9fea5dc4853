/** Commands that act on all the windows. Each takes them front to back. */
import { rect } from '../../render/rect.js';
import { frameWindowOf } from '../../window/frames/parent-frame.js';
import type { AppChrome } from './chrome.js';

const showing = (apps: AppChrome[]): AppChrome[] => apps.filter((app) => app.frame.node.shown);

/** Puts the front window in front again, with the pages behind all. */
function uncover(front: AppChrome | undefined): void {
  frameWindowOf(front?.frame)?.set_active_top_frame();
}

/** Forwards, the front window goes to the back; backwards, the back one comes to the front. */
export function cycle(apps: AppChrome[], direction: 1 | -1): void {
  const [front, ...rest] = apps;
  if (!front?.frame.top.isActive || rest.length === 0) return uncover(front);
  if (direction < 0) return uncover(rest.at(-1));
  const chain = [];
  for (let link = front.frame.top; link.owner; link = link.owner) chain.push(link);
  for (const link of [...chain, front.frame]) link.node.restack(Infinity);
  uncover(rest[0]);
}

/** Shares the work area out in columns, the last of which take the extra windows. */
export function tile(all: AppChrome[]): void {
  const apps = showing(all);
  const columns = Math.ceil(Math.sqrt(apps.length));
  const waiting = [...apps];
  for (let column = 0; column < columns; column++) {
    const stack = waiting.splice(0, Math.floor(waiting.length / (columns - column)));
    stack.forEach((app, row) =>
      app.snap({
        left: column / columns,
        right: (column + 1) / columns,
        top: row / stack.length,
        bottom: (row + 1) / stack.length,
      }),
    );
  }
  uncover(apps[0]);
}

/** Steps the windows down from the top left, so that each title bar shows. */
export function cascade(all: AppChrome[], area: rect): void {
  const apps = showing(all);
  const steps = Math.max(1, Math.min(apps.length, area.height >> 1, area.width >> 3));
  const width = area.width - 2 * steps - 2;
  const height = area.height - steps - 1;
  apps
    .toReversed()
    .forEach((app, index) => app.float(new rect(2 * (index % steps), index % steps, width, height)));
  uncover(apps[0]);
}
