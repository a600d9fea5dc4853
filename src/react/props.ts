/** The types of props, which follow from each control's options and notifications. */
import type { ReactNode, Ref } from 'react';
import type { LayoutCell, LayoutOptions, MenuItems, Options, StyledText, window } from '../index.js';
import type { ColorProp, StyleProps } from './spans.js';

type CamelCase<Name> = Name extends `${infer First}_${infer Rest}`
  ? `${First}${Capitalize<CamelCase<Rest>>}`
  : Name & string;

type AllOptional<Shape> = { [Name in keyof Shape]?: Shape[Name] | undefined };

/** A handler gets the arguments of its notification, without the control itself. */
type Handler<Args> = Args extends [window, ...infer Rest]
  ? (...args: Rest) => unknown
  : Args extends unknown[]
    ? (...args: Args) => unknown
    : never;

type OptionProps<Window> = { [Name in keyof Options<Window> as CamelCase<Name>]?: Options<Window>[Name] };

type HandlerProps<Notifications> = {
  [Name in keyof Notifications as `on${Capitalize<CamelCase<Name>>}`]?:
    Handler<Notifications[Name]> | undefined;
};

/** What every component of a control takes. */
interface CommonProps<Window> extends Pick<LayoutCell, 'size' | 'span' | 'align' | 'valign'> {
  /** The fewest cells that it gets along its row or column. */
  minSize: number;
  /** The most cells that it gets along its row or column. */
  maxSize: number;
  /** How many rows of a grid it takes. */
  rowSpan: number;
  color: ColorProp;
  bgColor: ColorProp;
  /** It takes the focus when it is mounted. */
  autoFocus: boolean;
  tooltip: string;
  contextMenu: MenuItems;
  onFocus: (blurred: window | undefined) => unknown;
  onBlur: (focused: window | undefined) => unknown;
  onKey: (key: number, ctrl: boolean, alt: boolean, shift: boolean) => unknown;
  ref: Ref<Window>;
}

/** The props of a control: its options and notifications in camelCase, and `Own`, which replace those of the same name. */
export type Props<Window extends window, Own = unknown> = Omit<
  Omit<OptionProps<Window>, 'color' | 'bgColor'> &
    HandlerProps<Window['notifications']> &
    AllOptional<CommonProps<Window>>,
  keyof Own
> &
  AllOptional<Own>;

/** The component of a control. */
export type ControlComponent<Window extends window, Own = unknown> = (props: Props<Window, Own>) => ReactNode;

/** The props of what the user changes. */
export interface ValueProps<Value, Given = Value> {
  /** The control shows this, and takes back a change that `onChange` does not pass on. */
  value: Given;
  /** What it starts with, if it keeps its value itself. */
  defaultValue: Given;
  /** The user has changed the value. A change of props never calls it. */
  onChange: (value: Value) => unknown;
}

/** The props of a control whose children are its text. */
export interface TextProps extends StyleProps {
  children: ReactNode | StyledText | readonly (ReactNode | StyledText)[];
}

/** The props of a control whose children are controls. */
export interface ContainerProps extends LayoutOptions {
  children: ReactNode;
}
