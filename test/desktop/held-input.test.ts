import { writeFileSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { appSource, desktopWith } from './apps.js';

const never = new Promise(() => {});
const textOf = (frame) => frame.get_wnd_by_id(1).get_text();

/** Stops the clock of `setTimeout`. Gives a function that moves it on, and lets input through. */
function stopClock() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => {
    vi.runOnlyPendingTimers();
    vi.useRealTimers();
  });
  return (milliseconds) => vi.advanceTimersByTimeAsync(milliseconds);
}

/** Sends input without waiting for it to be handled. */
const send = (ui, bytes) => void ui.write(bytes).catch(() => {});

test.each([
  ['in its main function', appSource().replace('const frame', 'await new Promise(() => {}); const frame')],
  ['in on_create', appSource('return new Promise(() => {});')],
])('an app that waits %s holds the keys of another for half a second', async (_where, source) => {
  const { ui, desktop, frames, home } = await desktopWith(['Calm']);
  writeFileSync(`${home}/slow.js`, source);
  const pass = stopClock();
  void desktop.run_app(`${home}/slow.js`);
  send(ui, 'hi');
  await pass(490);
  expect(textOf(frames.Calm)).toBe('');
  await pass(20);
  expect(textOf(frames.Calm)).toBe('hi');
});

test('an app that starts at once gets what was typed ahead', async () => {
  const { ui, desktop, frames, home } = await desktopWith(['Calm']);
  stopClock();
  const started = desktop.run_app(`${home}/app.js`, 'New');
  send(ui, 'hi');
  await started;
  await vi.advanceTimersByTimeAsync(1);
  expect([textOf(desktop.get_active_app_frame()), textOf(frames.Calm)]).toEqual(['hi', '']);
});

test('hold_input of an app in the background holds nothing', async () => {
  const body = "frame.want_event('go'); frame.on_event = () => void frame.hold_input(new Promise(() => {}));";
  const back = await desktopWith(['Back', 'Front'], { body: `if (title === 'Back') { ${body} }` });
  const pass = stopClock();
  back.desktop.broadcast('go');
  send(back.ui, 'hi');
  await pass(1);
  expect(textOf(back.frames.Front)).toBe('hi');
});

test("hold_input keeps an app's own keys, but not the way to another app", async () => {
  const { ui, frames } = await desktopWith(['Back', 'Front']);
  const { x, y } = ui.find(' Back ');
  const pass = stopClock();
  void frames.Front.hold_input(never);
  send(ui, 'own');
  await pass(1000);
  expect(textOf(frames.Front)).toBe('');
  send(ui, `\x1b[<0;${x + 2};${y + 1}M\x1b[<0;${x + 2};${y + 1}mother`);
  await pass(1);
  expect([textOf(frames.Front), textOf(frames.Back)]).toEqual(['own', 'other']);
});
