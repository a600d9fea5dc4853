import { askToQuit, type applicationFrame } from '../../window/frames/application-frame.js';
import { NODE } from '../../window/node.js';

/** Asks each frame in turn, and closes none: a quit that the last one stops must not cost the first. */
export async function allAgreeToQuit(frames: readonly applicationFrame[]): Promise<boolean> {
  const disabled: applicationFrame[] = [];
  try {
    for (const frame of frames) {
      frame.set_active_top_frame();
      if (!(await askToQuit(frame))) return false;
      // What is typed into it from now on would be lost unasked.
      if (frame[NODE].enabled) disabled.push(frame);
      frame.enable(false);
    }
    return true;
  } finally {
    for (const frame of disabled) frame.enable();
  }
}
