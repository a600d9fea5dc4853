/** What the renderer must know of a control, beyond its options. */
import type { LayoutCell, window } from '../index.js';
import type { AnyProps } from './snapshot.js';

/** An option that needs more than its setter, or a prop that is set like one. */
export interface OptionRule<Window> {
  set?(wnd: Window, value: unknown): void;
  /** What it goes back to. By default that is what its getter gave before it was first set. */
  default?: unknown;
}

/** What the user changes in a control. It makes the props `value`, `defaultValue` and `onChange`. */
export interface ValueRule<Window> {
  /** The prop's name, if that is not `value`. */
  prop?: string;
  /** The notification that tells of a change. */
  event: string;
  get(wnd: Window): unknown;
  set(wnd: Window, value: unknown): void;
  /** What it goes back to. By default that is what the control started with. */
  default?: unknown;
}

/** A handler prop with a name of React's, such as `onClick`. */
export interface EventRule<Window> {
  event: string;
  /** The handler's argument. By default it gets those of the notification. */
  argument?(wnd: Window): unknown;
}

/** A child that its parent places, with what its props ask of the layout. */
export type Cell = LayoutCell & { item: window | null };

export interface Kind<Window extends window = window> {
  /** The component's name. */
  name: string;
  make(parent: window, props: AnyProps): Window;
  /** Props that only `make` and `start` read. When one changes, the window is made again. */
  fixed?: readonly string[];
  /** Copies what the user has entered from the window that this one replaces. */
  inherit?(wnd: Window, old: Window): void;
  /** Props that are not options: only `update` or `afterCommit` reads them. */
  own?: readonly string[];
  /** Called with the props as React gave them, after the options are set. */
  update?(wnd: Window, props: AnyProps, before: AnyProps): void;
  /** By the option's name. Those that have `set` are set in this order, after the others. */
  options?: Readonly<Record<string, OptionRule<Window>>>;
  value?: ValueRule<Window>;
  /** By the prop's name. */
  events?: Readonly<Record<string, EventRule<Window>>>;
  /** What its children are. By default it has none. */
  holds?: 'text' | 'windows' | 'tabs';
  /** The window that its children are made in, if that is not itself. */
  bodyOf?(wnd: Window): window;
  /** Props that `arrange` reads, beside `gap` and `padding`. */
  layoutProps?: readonly string[];
  /** Places its children. By default they form a column. */
  arrange?(wnd: Window, cells: Cell[], props: AnyProps): void;
  /** Its children cannot have positions of their own. */
  placesAll?: boolean;
  /** For one that is not an ordinary item of its parent's layout. */
  role?: 'tab' | 'dialog' | 'overlay' | 'space';
  /** Called once, when it has its children and its place. */
  start?(wnd: Window, props: AnyProps): void;
  /** Called after every commit of the app. */
  afterCommit?(wnd: Window, props: AnyProps): void;
  /** Takes the place of `destroy_wnd`. */
  destroy?(wnd: Window): void;
  /** What a ref gets, if that is not the window. */
  expose?(wnd: Window): unknown;
}
