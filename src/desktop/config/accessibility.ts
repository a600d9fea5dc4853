import type { Environment } from '../../terminal/capabilities.js';
import { ACCESSIBILITY_MODES, type AccessibilityMode } from '../../terminal/encoding.js';

/** What WIN_ACCESSIBILITY says, which wins over win.ini. If it is not set, or is wrong, there is no `mode`. */
export function accessibilityIn(env: Environment): { mode?: AccessibilityMode; problem?: string } {
  const word = env.WIN_ACCESSIBILITY?.trim();
  if (!word) return {};
  const mode = ACCESSIBILITY_MODES.find((known) => known === word.toLowerCase());
  return mode
    ? { mode }
    : { problem: `WIN_ACCESSIBILITY cannot be "${word}". Allowed: ${ACCESSIBILITY_MODES.join(', ')}` };
}
