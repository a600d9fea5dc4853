/** The host that React's reconciler drives. All apps of a process share one, as they share React's contexts. */
import type { ReactNode } from 'react';
import { run_outside_app } from '../index.js';
import type { Kind } from './kind.js';
import { ControlNode } from './nodes.js';
import { createReconciler, React } from './packages.js';
import type { Root } from './root.js';
import type { AnyProps } from './snapshot.js';
import { SpanNode, type TreeNode } from './tree-node.js';

/** The props of the element that a component makes. One with no kind is a span. */
export interface ElementProps {
  kind?: Kind | undefined;
  props: AnyProps;
}

/** What an element is inside of. */
type Place = Pick<Kind, 'name' | 'holds'>;

// From react-reconciler/constants, which would be one more file to load.
const CONCURRENT_ROOT = 1;
const NO_PRIORITY = 0;
const DISCRETE_PRIORITY = 2;
const DEFAULT_PRIORITY = 32;
/** What React takes for "no event is being handled". */
const NO_TIME_STAMP = -1.1;

const roots = new Set<Root>();
const places = new Map<string, Place>();
let priority = NO_PRIORITY;

/** The element type for a kind. A child is told only this of its parent, so it must say what the parent may hold. */
export function elementTypeOf({ name, holds }: Place): string {
  const type = `${name}:${holds ?? 'nothing'}`;
  places.set(type, { name, holds });
  return type;
}

function checkPlace(kind: Kind | undefined, what: string, { name, holds }: Place): void {
  const isText = !kind || kind.holds === 'text';
  if (!holds) throw new TypeError(`<${name}> takes no children, but has ${what}`);
  if (holds === 'text' && !isText) throw new TypeError(`<${name}> takes only text, but has ${what}`);
  if (holds !== 'text' && !kind)
    throw new TypeError(`${what} must be inside a <Text> or a <Label>, and is in <${name}>`);
  if (holds === 'tabs' && kind?.role !== 'tab')
    throw new TypeError(`<Tabs> takes only <Tab>, but has ${what}`);
  if (holds !== 'tabs' && kind?.role === 'tab') throw new TypeError('<Tab> must be directly inside <Tabs>');
}

function createInstance(type: string, { kind, props }: ElementProps, root: Root, place: Place): TreeNode {
  if (!places.has(type)) throw new TypeError(`<${type}> is no component. Import them from wintui/react`);
  checkPlace(kind, `<${kind?.name ?? 'Span'}>`, place);
  // A <Text> inside another is a span, as in Ink.
  return kind && place.holds !== 'text' ? new ControlNode(kind, props, root) : new SpanNode(props);
}

/** The app whose commit is under way. */
let committing: Root | undefined;
const quietly = (change: () => void): void => (committing ? committing.quietly(change) : change());
const nothing = (): void => {};
const never = (): boolean => false;

const reconciler = createReconciler({
  rendererPackageName: 'wintui',
  rendererVersion: '1',
  extraDevToolsConfig: null,
  supportsMutation: true,
  supportsPersistence: false,
  supportsHydration: false,
  isPrimaryRenderer: true,

  getRootHostContext: (root: Root): Place => root.node.kind,
  getChildHostContext: (outer: Place, type: string): Place => places.get(type) ?? outer,
  shouldSetTextContent: never,
  createInstance,
  createTextInstance(text: string, _root: Root, place: Place): TreeNode {
    checkPlace(undefined, `The text ${JSON.stringify(text)}`, place);
    return new SpanNode({ text });
  },
  appendInitialChild: (parent, child) => parent.insert(child),
  finalizeInitialChildren: (node) => node instanceof ControlNode,
  getPublicInstance: (node) =>
    node instanceof ControlNode && node.wnd ? (node.kind.expose?.(node.wnd) ?? node.wnd) : null,

  prepareForCommit(root) {
    committing = root;
    return null;
  },
  appendChild: (parent, child) => parent.insert(child),
  appendChildToContainer: (root, child) => root.node.insert(child),
  insertBefore: (parent, child, before: TreeNode) => parent.insert(child, before),
  insertInContainerBefore: (root, child, before: TreeNode) => root.node.insert(child, before),
  removeChild: (parent, child: TreeNode) => quietly(() => parent.remove(child)),
  removeChildFromContainer: (root, child: TreeNode) => root.quietly(() => root.node.remove(child)),
  clearContainer: nothing,
  commitUpdate: (node, _type, _before, { props }) => quietly(() => node.update(props)),
  commitTextUpdate: (node, _before, text) => node.update({ text }),
  hideInstance: (node) => quietly(() => node.hide(true)),
  unhideInstance: (node) => quietly(() => node.hide(false)),
  hideTextInstance: (node) => node.hide(true),
  unhideTextInstance: (node) => node.hide(false),
  resetAfterCommit(root) {
    committing = undefined;
    root.finishCommit();
    // React's scheduler runs the work of all apps in one chain. What effects start must belong to their own app.
    queueMicrotask(() => root.host.run(() => reconciler.flushPassiveEffects()));
  },
  commitMount(node) {
    if (node instanceof ControlNode && node.failure) throw node.failure.error;
  },

  supportsMicrotasks: true,
  scheduleMicrotask: queueMicrotask,
  scheduleTimeout: (work, delay) => run_outside_app(() => setTimeout(work, delay)),
  cancelTimeout: (timer: NodeJS.Timeout) => clearTimeout(timer),
  noTimeout: -1,
  getCurrentUpdatePriority: () => priority,
  setCurrentUpdatePriority: (next) => void (priority = next),
  resolveUpdatePriority: () =>
    priority || ([...roots].some(({ host }) => host.input) ? DISCRETE_PRIORITY : DEFAULT_PRIORITY),

  // The rest serves what only a browser has: forms, style sheets, view transitions and profiling.
  NotPendingTransition: null,
  HostTransitionContext: React.createContext(null) as never,
  bindToConsole: (_method, args: unknown[]) => () => console.error(...args),
  getInstanceFromNode: () => null,
  getInstanceFromScope: () => null,
  resolveEventType: () => null,
  resolveEventTimeStamp: () => NO_TIME_STAMP,
  shouldAttemptEagerTransition: never,
  maySuspendCommit: never,
  maySuspendCommitOnUpdate: never,
  maySuspendCommitInSyncRender: never,
  preloadInstance: () => true,
  waitForCommitToBeReady: () => null,
  getSuspendedCommitReason: () => null,
  startSuspendingCommit: nothing,
  suspendInstance: nothing,
  suspendOnActiveViewTransition: nothing,
  preparePortalMount: nothing,
  beforeActiveInstanceBlur: nothing,
  afterActiveInstanceBlur: nothing,
  prepareScopeUpdate: nothing,
  detachDeletedInstance: nothing,
  resetFormInstance: nothing,
  requestPostPaintCallback: nothing,
  trackSchedulerEvent: nothing,
});

/** Runs a handler, and renders what it has changed at once, so that the next key meets the new state. */
export const handle = <Result>(handler: () => Result): Result => reconciler.flushSyncFromReconciler(handler);

/** Gives the function that renders an element in a root, at once. The root is unmounted with its frame. */
export function attach(root: Root, onError: (error: unknown) => void): (element: ReactNode) => void {
  const container: unknown = reconciler.createContainer(
    root,
    CONCURRENT_ROOT,
    null, // hydration callbacks
    false, // strict mode
    null, // no longer used
    '', // the prefix for useId
    onError,
    nothing, // an error that a boundary has caught
    nothing, // an error that React has recovered from
    nothing, // the indicator for transitions
    null, // transition callbacks
  );
  const show = (element: ReactNode): void =>
    handle(() => void reconciler.updateContainerSync(element, container));
  roots.add(root);
  // A menu's item, or a listener on a ref, changes state outside `handle`.
  root.host.watch_input(() => reconciler.flushSyncWork());
  root.host.add_cleanup(() => {
    roots.delete(root);
    show(null);
  });
  return show;
}
