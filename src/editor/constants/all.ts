/** Every constant. Each file lists its own by hand. */
export * from './display.js';
export * from './keys.js';
export * from './marks.js';
export * from './text.js';
