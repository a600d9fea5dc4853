/** `wintui/xp`: experience points and levels, with the API of xplib. It loads no windows. */
export type { FullReason, Multiplier, Reason, UpdateCallback, Xplib, XplibOptions } from './types.js';
export { create_xplib, xplib } from './xplib.js';
