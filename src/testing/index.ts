/** The test driver: use a terminal program as a person would, and read its screen. */
export type { ClickOptions, Driver, Target } from './driver.js';
export { launch, type LaunchOptions } from './launch.js';
export type { Cell, Point } from './screen.js';
export { spawn, type SpawnOptions } from './spawn.js';
