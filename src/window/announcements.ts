/** The way from a control that has something to say to whatever reads the screen aloud. */
import type { WindowNode } from './tree/node.js';

/** `message` is a whole sentence. `appended` is the next piece of a growing text, and may end in mid-line. */
export type Announcement = 'message' | 'appended';

/** Empty unless a viewer is in linear mode. */
export const announcementListeners = new Set<(node: WindowNode, kind: Announcement, text: string) => void>();

export function announce(node: WindowNode, kind: Announcement, text: string): void {
  for (const listener of announcementListeners) listener(node, kind, text);
}
