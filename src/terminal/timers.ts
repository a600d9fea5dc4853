/**
 * Node's timer functions, as they were before the desktop gave each timer to the app that starts it.
 * An app's code may lead to a write, and the timer that finishes that write must not end with the app.
 */
export const { setTimeout, clearTimeout, setImmediate } = process.getBuiltinModule('node:timers');
