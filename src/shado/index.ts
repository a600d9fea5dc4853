/** `wintui/shado`: layered grids of lamps and buttons, with the API of shado. */
export { Block } from './block.js';
export { Frame } from './frame.js';
export { gridWindow } from './grid-window.js';
export { LampState } from './lamp-state.js';
export { Mask } from './mask.js';
export type { RouteResult, ShadoObject } from './object.js';
export { PressManager } from './press-manager.js';
export { VariableArcRenderer, VariableBlockRenderer, type LampDevice } from './renderers.js';
