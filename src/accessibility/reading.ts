/** Reads a window out, from top to bottom. */
import type { Cells } from '../render/cells.js';
import type { Description } from '../window/description.js';
import type { WindowNode } from '../window/tree/node.js';
import { drawnLines } from './drawn-text.js';
import { describe, nameSource, ownDescription, shownInside } from './names.js';
import { hasWords, inWords, phrase, spokenLines } from './wording.js';

/** These are there to be read, and not to be worked. */
const MESSAGES = new Set(['label', 'alert', 'status', 'tooltip']);
const DOCUMENTS = new Set(['document', 'log']);
/** These have no text but what they draw. */
const PLAIN = new Set(['generic', 'application', 'dialog', 'alertdialog']);

/** So much is said of the text that comes with a new window or page. */
const MAX_NEW_LINES = 20;

export const isMessage = ({ role }: Description): boolean => MESSAGES.has(role);
export const isDocument = ({ role }: Description): boolean => DOCUMENTS.has(role);
export const isPlain = ({ role }: Description): boolean => PLAIN.has(role);

/** The text of a label, a status bar or the like. One that is only a mark, such as `?`, has none. */
export function messageLines({ role, name, value, state }: Description): string[] {
  if (role !== 'status') return spokenLines(value ?? name ?? '').filter(hasWords);
  return spokenLines(phrase(name, value !== name && value, state?.includes('busy') && 'busy'));
}

/** All the text of a window that is there to be read; nothing for a control that is there to be worked. */
function textLines(node: WindowNode, description: Description, cells: Cells): string[] {
  if (isMessage(description)) return messageLines(description);
  if (isDocument(description) && description.read) return spokenLines(description.read());
  if (!isDocument(description) && !isPlain(description)) return [];
  return drawnLines(node, cells);
}

/** The labels that are said as the names of fields, and so need not be said by themselves. */
function namingLabels(nodes: WindowNode[]): Set<WindowNode | undefined> {
  return new Set(nodes.map((node) => nameSource(node)));
}

/** A window, and then those inside it by rows, each followed by its own. */
export function inReadingOrder(node: WindowNode): WindowNode[] {
  const children = node.children.filter((child) => child.shown);
  const order = (one: WindowNode, other: WindowNode): number => one.y - other.y || one.x - other.x;
  return [node, ...children.sort(order).flatMap(inReadingOrder)];
}

function linesOf(node: WindowNode, cells: Cells): string[] {
  const description = describe(node);
  if (description.role === 'presentation') return [];
  if (description.role === 'status') return spokenLines(inWords(description));
  if (isMessage(description)) return messageLines(description);
  const text = textLines(node, description, cells);
  const { read } = description;
  if (isDocument(description) || isPlain(description)) {
    const isIntroduced = node.frame ?? node.wantFocus;
    return [...(isIntroduced ? spokenLines(inWords({ ...description, value: undefined })) : []), ...text];
  }
  if (description.role === 'terminal') return spokenLines(read?.() ?? '').slice(-node.height);
  if (!read) return spokenLines(inWords(description));
  return [
    inWords(description.caret ? { ...description, value: undefined } : description),
    ...spokenLines(read()),
  ];
}

/** Every control and every text of a window. */
export function readWindow(root: WindowNode, cells: Cells): string[] {
  const labels = namingLabels(shownInside(root));
  const isOnlyName = (node: WindowNode): boolean => labels.has(node) && ownDescription(node).role === 'label';
  return inReadingOrder(root).flatMap((node) => (isOnlyName(node) ? [] : linesOf(node, cells)));
}

/** The text of windows that have just appeared in a frame. Labels that stand in one row make one line. */
export function readNewText(nodes: WindowNode[], frame: WindowNode, cells: Cells): string[] {
  if (nodes.length === 0) return [];
  const labels = namingLabels(shownInside(frame));
  const lines: string[] = [];
  let labelBefore: WindowNode | undefined;
  for (const node of nodes) {
    const description = ownDescription(node);
    const text = labels.has(node) && description.role === 'label' ? [] : textLines(node, description, cells);
    const isLabel = description.role === 'label' && text.length === 1;
    const goesOn = isLabel && labelBefore?.parent === node.parent && labelBefore?.y === node.y;
    if (goesOn) lines.push(`${lines.pop()} ${text.join()}`);
    else for (const line of text) lines.push(line);
    labelBefore = isLabel ? node : undefined;
  }
  const news = lines.filter((line) => line !== frame.text);
  const rest = news.length - MAX_NEW_LINES;
  return rest > 1 ? [...news.slice(0, MAX_NEW_LINES), `and ${rest} more lines`] : news;
}
