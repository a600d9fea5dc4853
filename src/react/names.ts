/** Props are in camelCase, and options and notifications in snake_case. */

export const snakeCase = (name: string): string => name.replace(/[A-Z]/g, (big) => `_${big.toLowerCase()}`);

export const camelCase = (name: string): string =>
  name.replace(/_([a-z])/g, (_, small: string) => small.toUpperCase());

export const isEventProp = (name: string): boolean => /^on[A-Z]/.test(name);

/** `onItemActivate` listens to `item_activate`. */
export const notificationOf = (prop: string): string => snakeCase(prop).slice('on_'.length);

/** `value` starts from `defaultValue`. */
export const defaultPropOf = (prop: string): string => camelCase(`default_${prop}`);
