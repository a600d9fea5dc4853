/** Which handler each event goes to, and which preview comes first. */
import type { Handled } from './face.js';
import type { WindowNode } from './node.js';

/** Handlers are named without their `on_` or `on_child_`. */
interface Route {
  handler: string;
  previewed: boolean;
  args: unknown[];
  /** Which argument is a screen x, with its y behind it. */
  point?: number;
}

const BUTTONS: Record<string, string> = { 1: 'left', 2: 'right', 3: 'middle' };
const PREVIEWED = new Set(['key', 'key_up', 'char', 'clipboard', 'focus', 'blur']);
const DIRECT = new Map([
  ['timer', 'timer'],
  ['alarm', 'alarm'],
  ['idle', 'idle'],
  ['vbar_scroll', 'v_scroll'],
  ['hbar_scroll', 'h_scroll'],
  ['frame_close', 'frame_close'],
  ['monitor_resize', 'resize'],
]);

function mouseRoute(action: string, args: unknown[], count: number): Route {
  const button = BUTTONS[String(args[count])] ?? 'left';
  return { handler: `${button}_${action}`, previewed: true, args: args.slice(0, count), point: 0 };
}

function routeOf(event: string, args: unknown[]): Route {
  if (PREVIEWED.has(event)) return { handler: event, previewed: true, args };
  if (event === 'click') return mouseRoute('click', args, 3);
  if (event === 'mouse_up') return mouseRoute('up', args, 2);
  if (event === 'mouse_drag') return mouseRoute('drag', args, 2);
  if (event === 'mouse_scroll') return { handler: 'scroll_wheel', previewed: false, args, point: 1 };
  const handler = DIRECT.get(event);
  return handler
    ? { handler, previewed: false, args }
    : { handler: 'event', previewed: true, args: [event, ...args] };
}

function invoke(node: WindowNode, method: string, args: unknown[]): Handled {
  const handler = Reflect.get(node.face, method) as (...args: unknown[]) => Handled;
  return node.call(() => handler.apply(node.face, args));
}

/** Calls the window's own handler for an event. */
export function deliver(node: WindowNode, event: string, args: unknown[]): Handled {
  const { handler, point, args: given } = routeOf(event, args);
  if (point !== undefined) {
    given[point] = Number(given[point]) - node.screenX;
    given[point + 1] = Number(given[point + 1]) - node.screenY;
  }
  return invoke(node, `on_${handler}`, given);
}

/** Shows an event to the frame that the window is in. */
export function preview(node: WindowNode, event: string, args: unknown[]): Handled {
  const frame = node.parent?.nearestFrame;
  const route = routeOf(event, args);
  return frame && route.previewed
    ? invoke(frame.node, `on_child_${route.handler}`, [node.face, ...route.args])
    : false;
}

/** The preview and then the handler, without waiting: a preview that is still at work does not stop it. */
export function dispatchNow(node: WindowNode, event: string, args: unknown[]): void {
  if (preview(node, event, args) !== true) void deliver(node, event, args);
}

/** The routing of one input event. It yields each handler's result, and is told whether that means "handled". */
export type Routing<Result = void> = Generator<Handled, Result, boolean>;

/** The preview and then, unless that took the event, the handler. */
export function* dispatch(node: WindowNode, event: string, args: unknown[]): Routing<boolean> {
  if (yield preview(node, event, args)) return true;
  return node.destroyed || (yield deliver(node, event, args));
}
