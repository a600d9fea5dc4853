/** What a control is called, which it may not know itself: a field is named by the label beside it. */
import type { Description } from '../window/description.js';
import { get_host } from '../window/host.js';
import type { WindowNode } from '../window/tree/node.js';
import { windowOf } from '../window/window.js';
import { hasWords } from './wording.js';

/** The name that these give themselves is only a hint, such as a banner, so a label comes first. */
const TYPED_IN = new Set(['textbox', 'searchbox', 'combobox', 'spinbutton']);
/** These take no focus, and still need a name. */
const GAUGES = new Set(['progressbar', 'img']);
/** A label that is longer is a sentence to the user, and no field's name. */
const MAX_NAME_LENGTH = 60;

export const ownDescription = (node: WindowNode): Description => get_host(windowOf(node)).describe();

/** The windows that show inside a window, at any depth, in Tab order. */
export function shownInside(node: WindowNode, found: WindowNode[] = []): WindowNode[] {
  for (const child of node.children) {
    if (!child.shown) continue;
    found.push(child);
    shownInside(child, found);
  }
  return found;
}

const takesFocus = (node: WindowNode): boolean =>
  node.wantFocus || shownInside(node).some((inner) => inner.wantFocus);

const isLabel = (node: WindowNode | undefined): node is WindowNode => {
  const { role, name = '' } = node ? ownDescription(node) : { role: '' };
  return role === 'label' && hasWords(name) && name.length <= MAX_NAME_LENGTH;
};

const siblingsOf = (node: WindowNode): WindowNode[] =>
  node.parent?.children.filter((other) => other !== node && other.shown && other.width * other.height > 0) ??
  [];

function nearest(nodes: WindowNode[], distance: (node: WindowNode) => number): WindowNode | undefined {
  return nodes.filter((node) => distance(node) >= 0).sort((one, other) => distance(one) - distance(other))[0];
}

const shareRows = (one: WindowNode, other: WindowNode): boolean =>
  one.y < other.y + other.height && other.y < one.y + one.height;

const shareColumns = (one: WindowNode, other: WindowNode): boolean =>
  one.x < other.x + other.width && other.x < one.x + one.width;

/** The label to the left of a window, or else the one just above it that has no field of its own to its right. */
function labelBeside(node: WindowNode): WindowNode | undefined {
  const siblings = siblingsOf(node);
  const inRow = siblings.filter((other) => shareRows(other, node));
  // Of the labels beside a tall window, the one at its first row is its own.
  const left = nearest(
    inRow.toSorted((one, other) => one.y - other.y),
    (other) => node.x - other.x - other.width,
  );
  if (isLabel(left)) return left;
  const inColumn = siblings.filter((other) => shareColumns(other, node));
  const above = nearest(inColumn, (other) => node.y - other.y - other.height);
  if (!isLabel(above) || node.y - above.y - above.height > 1) return undefined;
  const afterLabel = nearest(
    siblings.filter((other) => shareRows(other, above)),
    (other) => other.x - above.x - above.width,
  );
  return afterLabel && takesFocus(afterLabel) && !shareRows(afterLabel, node) ? undefined : above;
}

/** The window that names a field: a label beside it, or a container that has a title and holds no other field. */
function namingWindow(node: WindowNode): WindowNode | undefined {
  const label = labelBeside(node);
  const { parent } = node;
  if (label || !parent || parent.frame || !parent.parent) return label;
  if (siblingsOf(node).some(takesFocus)) return undefined;
  return ownDescription(parent).name ? parent : namingWindow(parent);
}

/** The label or container that a control takes its name from, if it takes it from one. */
export function nameSource(node: WindowNode, own = ownDescription(node)): WindowNode | undefined {
  const hasOwnName = node.accessibleName !== '' || (own.name?.trim() && !TYPED_IN.has(own.role));
  return hasOwnName || node.frame || !(node.wantFocus || GAUGES.has(own.role))
    ? undefined
    : namingWindow(node);
}

/** A control's description, with the name that a user would call it by. An empty field's banner is its detail. */
export function describe(node: WindowNode): Description {
  const own = ownDescription(node);
  const source = nameSource(node, own);
  const name = source ? ownDescription(source).name?.replace(/:\s*$/, '') : own.name;
  const hint =
    source && !own.value && own.name?.trim().toLowerCase() !== name?.trim().toLowerCase()
      ? own.name
      : undefined;
  return { ...own, name: name?.trim(), detail: own.detail ?? hint };
}

/** The controls in a window that can take the focus and have no name. A mere symbol, such as `↑`, is none. */
export function unnamedControls(root: WindowNode): WindowNode[] {
  return shownInside(root).filter(
    (node) =>
      node.wantFocus &&
      !node.frame &&
      ownDescription(node).role !== 'presentation' &&
      !hasWords(describe(node).name ?? ''),
  );
}
