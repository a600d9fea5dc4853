/** The controls as React components. Every name here is a promise to keep it. */
export { component, Span, type ComponentOptions } from './component.js';
// prettier-ignore
export {
  Button, Calendar, Check, CheckList, CloseButton, DateField as Date, DropDown, Form, NumberField as Number, Radio, Slider,
} from './components/choices.js';
// prettier-ignore
export {
  Collapsible, Column, Grid, Group, Overlay, Panel, Row, Scroll, Spacer, Splitter, Tab, Tabs,
} from './components/containers.js';
export { BarChart, LineChart, List, Sparkline, Table, Tree } from './components/data.js';
export { Dialog } from './components/dialog.js';
export { Editor } from './components/editor.js';
export { Footer, Menu, MenuBar, Progress, Spinner, StatusBar } from './components/feedback.js';
export { Diff, Edit, Input, Label, Log, Markdown, Terminal, Text } from './components/text.js';
// prettier-ignore
export {
  useCommand, useDialogs, useFocus, useFrame, useKey, useQuit, useSize, useTheme, type Dialogs,
} from './hooks.js';
export type { ContainerProps, ControlComponent, Props, TextProps, ValueProps } from './props.js';
export { render, type RenderOptions } from './render.js';
