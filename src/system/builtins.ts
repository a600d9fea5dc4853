/**
 * Node's own modules, for code on the start-up path. Importing one reads each of its exports, and so
 * loads parts of Node (promises, streams) that the first frame does not need.
 */
export const nodeFs = process.getBuiltinModule('node:fs');
export const nodePath = process.getBuiltinModule('node:path');

/** `process.exit` as it was before a desktop made it end only the app that calls it. */
export const exitProcess: (code?: number) => never = process.exit.bind(process);
