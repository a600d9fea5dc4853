/** Makes components of controls. */
import type { ReactNode, Ref } from 'react';
import { StyledText, window, type Text } from '../index.js';
import type { Kind } from './kind.js';
import { React } from './packages.js';
import type { ControlComponent, ContainerProps, TextProps, ValueProps } from './props.js';
import { elementTypeOf, type ElementProps } from './reconciler.js';
import type { AnyProps } from './snapshot.js';
import type { ColorProp } from './spans.js';

type ControlClass<Window> = new (parent: window, options: Record<never, never>) => Window;

/** The props that a component itself reads. */
interface Given {
  children?: unknown;
  ref?: unknown;
}

const SPAN = elementTypeOf({ name: 'Span', holds: 'text' });

/** An element whose children are its text. A plain string, the usual case, needs no nodes of its own. */
function textElement(type: string, kind: Kind | undefined, props: Given, ref?: unknown): ReactNode {
  const { children } = props;
  if (typeof children === 'string' || typeof children === 'number' || children instanceof StyledText)
    return element(type, { kind, props: { ...props, text: children } }, ref);
  // React takes no object as a child, so styled text becomes a span.
  const pieces = (Array.isArray(children) ? children : [children]).map((child: unknown) =>
    child instanceof StyledText ? element(SPAN, { props: { text: child } }) : child,
  );
  return element(type, { kind, props: { ...props } }, ref, pieces);
}

function element(type: string, props: ElementProps, ref?: unknown, children: unknown[] = []): ReactNode {
  return React.createElement(type, { ...props, ref }, ...(children as ReactNode[]));
}

/** A ref that is new at each render, so that React sets it again after the window has been made again. */
const freshRef = (ref: Ref<unknown> | undefined): Ref<unknown> =>
  typeof ref === 'function' ? (wnd) => ref(wnd) : (wnd) => void (ref && (ref.current = wnd));

/** Makes the component for a kind of control. Its caller states the type of the props. */
export function define<Window extends window>(kind: Kind<Window>): (props: object) => ReactNode {
  const type = elementTypeOf(kind);
  function Control(props: Given): ReactNode {
    const ref = kind.fixed && props.ref ? freshRef(props.ref as Ref<unknown>) : props.ref;
    if (kind.holds === 'text') return textElement(type, kind, props, ref);
    return element(type, { kind, props: props as AnyProps }, ref, [props.children]);
  }
  return Object.assign(Control, { displayName: kind.name });
}

/** The name of a control's component, and how its window is made. */
export function kindOf<Window extends window>(control: ControlClass<Window>): Kind<Window> {
  const name = control.name.replace(/Window$/, '').replace(/^./, (first) => first.toUpperCase());
  return { name: name || 'Control', make: (parent) => new control(parent, {}) };
}

/** A piece of text with a style of its own, inside a `Text`, a `Label` or any other control whose children are text. */
export function Span(
  props: Partial<TextProps & { text: Text; color: ColorProp; bgColor: ColorProp }>,
): ReactNode {
  return textElement(SPAN, undefined, props);
}

/** What `component` cannot see from a control's class. */
export interface ComponentOptions<Window extends window, Value, Children> {
  /** Whether children are its text, or controls inside it. By default it takes none. */
  children?: Children;
  /** What the user changes, and the notification that tells of it. It gives `value`, `defaultValue` and `onChange`. */
  value?: {
    event: keyof Window['notifications'] & string;
    get(wnd: Window): Value;
    set(wnd: Window, value: Value): void;
  };
}

type ChildProps<Children> = Children extends 'text'
  ? TextProps
  : Children extends 'controls'
    ? ContainerProps
    : unknown;

/**
 * Makes a component of your own control, whose constructor takes `(parent, options)`. Each setter is a prop, and so is
 * each notification: `set_stars` is `stars`, and `rating_change` is `onRatingChange`.
 */
export function component<
  Window extends window,
  Value = never,
  Children extends 'text' | 'controls' | undefined = undefined,
>(
  control: ControlClass<Window>,
  options: ComponentOptions<Window, Value, Children> = {},
): ControlComponent<Window, ChildProps<Children> & ([Value] extends [never] ? unknown : ValueProps<Value>)> {
  const isControl = Object.is(control, window) || control?.prototype instanceof window;
  if (!isControl) throw new TypeError('component takes a class that extends window');
  const { children, value } = options;
  return define({ ...kindOf(control), value, holds: children === 'controls' ? 'windows' : children });
}
