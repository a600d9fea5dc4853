/** Which handler each event goes to, and which preview comes first. */
import type { Handled } from './face.js';
import type { WindowNode } from './node.js';

type Handler = (...args: unknown[]) => Handled;

interface Route {
  readonly handler: string;
  /** The frame's handler that sees the event first, if there is one. */
  readonly previewer: string | undefined;
  /** The handler's arguments, where they are not the event's own. */
  readonly args?: unknown[];
  /** Which argument is a screen x, with its y behind it. */
  readonly point?: number;
}

const previewed = (name: string): Route => ({ handler: `on_${name}`, previewer: `on_child_${name}` });
const direct = (name: string): Route => ({ handler: `on_${name}`, previewer: undefined });

const BUTTONS: Record<string, string> = { 1: 'left', 2: 'right', 3: 'middle' };
const ROUTES = new Map<string, Route>([
  ...['key', 'key_up', 'char', 'clipboard', 'focus', 'blur'].map((name) => [name, previewed(name)] as const),
  ...['timer', 'alarm', 'idle', 'frame_close'].map((name) => [name, direct(name)] as const),
  ['vbar_scroll', direct('v_scroll')],
  ['hbar_scroll', direct('h_scroll')],
  ['monitor_resize', direct('resize')],
  ['mouse_scroll', { ...direct('scroll_wheel'), point: 1 }],
]);

function mouseRoute(action: string, args: unknown[], count: number): Route {
  const button = BUTTONS[String(args[count])] ?? 'left';
  return { ...previewed(`${button}_${action}`), args: args.slice(0, count), point: 0 };
}

function routeOf(event: string, args: unknown[]): Route {
  const route = ROUTES.get(event);
  if (route) return route;
  if (event === 'click') return mouseRoute('click', args, 3);
  if (event === 'mouse_up') return mouseRoute('up', args, 2);
  if (event === 'mouse_drag') return mouseRoute('drag', args, 2);
  return { handler: 'on_event', previewer: 'on_child_event', args: [event, ...args] };
}

/** Stands for every handler that `window` starts with and that only gives false. There is no need to call it. */
export function emptyHandler(): boolean {
  return false;
}

/** A window as an object whose handlers are looked up by name. */
type Handlers = Record<string, Handler | undefined>;

/** The window's handler of that name, unless it is the empty one. */
export function handlerOf({ face }: { face: object }, method: string): Handler | undefined {
  const handler = (face as Handlers)[method];
  return handler === emptyHandler ? undefined : handler;
}

/** Whether the window or its frame has a handler for an event of the keyboard. */
export function isHandled(node: WindowNode, event: 'char' | 'key_up'): boolean {
  const { handler, previewer = handler } = routeOf(event, []);
  const frame = node.parent?.nearestFrame?.node;
  return handlerOf(node, handler) !== undefined || (frame && handlerOf(frame, previewer)) !== undefined;
}

/** Calls the window's own handler for an event. */
export function deliver(node: WindowNode, event: string, args: unknown[]): Handled {
  const { handler: method, point, args: given = args } = routeOf(event, args);
  if (point !== undefined) {
    const { x, y } = node.screenRect;
    given[point] = Number(given[point]) - x;
    given[point + 1] = Number(given[point + 1]) - y;
  }
  const handler = handlerOf(node, method);
  return handler ? node.call(() => handler.apply(node.face, given)) : false;
}

/** Shows an event to the frame that the window is in. */
export function preview(node: WindowNode, event: string, args: unknown[]): Handled {
  const frame = node.parent?.nearestFrame?.node;
  const { previewer, args: given = args } = routeOf(event, args);
  const handler = frame && previewer && handlerOf(frame, previewer);
  return handler ? frame.call(() => handler.call(frame.face, node.face, ...given)) : false;
}

/** The preview and then the handler, without waiting: a preview that is still at work does not stop it. */
export function dispatchNow(node: WindowNode, event: string, args: unknown[]): void {
  if (preview(node, event, args) !== true) void deliver(node, event, args);
}

/** The routing of one input event. It yields handlers' results, and is told whether each means "handled". */
export type Routing<Result = void> = Generator<Handled, Result, boolean>;

/** The preview and then, unless that took the event, the handler. */
export function* dispatch(node: WindowNode, event: string, args: unknown[]): Routing<boolean> {
  // Each yield goes through all the generators of the routing, so only what must be waited for is yielded.
  const taken = preview(node, event, args);
  if (taken instanceof Promise ? yield taken : taken) return true;
  if (node.destroyed) return true;
  const handled = deliver(node, event, args);
  return handled instanceof Promise ? yield handled : Boolean(handled);
}
