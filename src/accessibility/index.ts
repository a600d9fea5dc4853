/** Linear mode. All of this folder is loaded only once a viewer asks for that mode. */
export { LinearEncoding } from './linear.js';
export { Narrator } from './narrator.js';
