import type { ReactNode } from 'react';
import {
  create_app_frame,
  get_host,
  type LayoutOptions,
  type parentFrame,
  type Text as TextValue,
} from '../index.js';
import { Text } from './components/text.js';
import { FrameContext, FrameLink, settleFocus } from './frame-link.js';
import type { Kind } from './kind.js';
import { React } from './packages.js';
import { attach, handle } from './reconciler.js';
import { Root } from './root.js';

/** The app's frame. `gap` and `padding` are those of the column that the outermost components form. */
export interface RenderOptions extends LayoutOptions {
  /** Gives it a title bar, with a close button. */
  title?: TextValue | undefined;
  /** Puts it below the shell's prompt: as high as its content, or this many rows. On the desktop it is an ordinary window. */
  inline?: boolean | number | undefined;
  /** Erases an inline app when it ends. By default its last picture stays. */
  clearOnExit?: boolean | undefined;
}

/**
 * Shows an element as an app, and settles when that has ended: with what `useQuit`'s function was given, if that
 * ended it. An error in the first render rejects it.
 */
export async function render<Result = unknown>(
  element: ReactNode,
  options: RenderOptions = {},
): Promise<Result | undefined> {
  if (typeof element === 'function')
    throw new TypeError('render takes an element, such as <App />, not a component');
  const { title, inline, clearOnExit, ...props } = options;
  const frame = create_app_frame({ inline, clear_on_exit: clearOnExit });
  let result: unknown;
  let isRunning = false;
  let failure: { error: unknown } | undefined;
  let shown = element;
  let show: (element: ReactNode) => void;

  // Quitting waits for the handler to end, so that the state which it sets is in an inline app's last picture.
  const link = new FrameLink(frame, (given) => queueMicrotask(() => get_host(frame).run(() => quit(given))));
  async function quit(given: unknown): Promise<void> {
    if (get_host(frame).is_destroyed) return;
    result = given;
    showInFrame();
    // If `on_quit` keeps the app open, whatever ends it later has not given this result.
    if (!(await frame.quit_app())) result = undefined;
  }
  const showInFrame = (): void => show(React.createElement(FrameContext, { value: link }, shown));

  frame.on_create = () => {
    link.connect(frame, title);
    const kind: Kind<parentFrame> = {
      name: 'App',
      make: () => frame,
      holds: 'windows',
      afterCommit: settleFocus,
    };
    const root = new Root(frame, kind, props, handle);
    show = attach(root, (error) => {
      failure = { error };
      if (!isRunning) return;
      // React has unmounted everything, and an empty frame would not say why.
      shown = React.createElement(Text, { text: `The app has stopped: ${String(error)}` });
      queueMicrotask(() => root.host.is_destroyed || showInFrame());
      root.host.run(() => {
        throw error;
      });
    });
    showInFrame();
    if (failure) throw failure.error;
    isRunning = true;
    return true;
  };
  await frame.run_app();
  return result as Result | undefined;
}
