import { askToQuit, type applicationFrame } from '../../window/frames/application-frame.js';
import { NODE } from '../../window/tree/node.js';

/** Asks each frame in turn whether the desktop may quit. It closes none, because the last one may still refuse. */
export async function allAgreeToQuit(frames: readonly applicationFrame[]): Promise<boolean> {
  const disabled: applicationFrame[] = [];
  try {
    for (const frame of frames) {
      frame.set_active_top_frame();
      if (!(await askToQuit(frame))) return false;
      // It will not be asked again, so it must take no new input while the others are asked.
      if (frame[NODE].enabled) disabled.push(frame);
      frame.enable(false);
    }
    return true;
  } finally {
    for (const frame of disabled) frame.enable();
  }
}
