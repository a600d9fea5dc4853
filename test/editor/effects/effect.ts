import { expect, test } from 'vitest';
import * as win from 'wintui';
import { Editor } from 'wintui/editor';

/** Colours as the editor takes them, and as cells have them. */
export const [red, blue] = ['#ff0000', '#0000ff'];
export const [RED, BLUE] = [win.rgb(255, 0, 0), win.rgb(0, 0, 255)];

/**
 * A test of what some members of `Editor` do. It must pass; and it must fail for each of them when that
 * member does nothing but keep the value that it is given.
 */
export function effect(names, body) {
  test(names, async () => {
    await body();
    for (const name of names.split(' ')) {
      const real = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(Editor.prototype), name);
      const value = 'value' in real ? () => undefined : {};
      Object.defineProperty(Editor.prototype, name, { value, writable: true, configurable: true });
      try {
        await expect((async () => body())(), `the test does not depend on ${name}`).rejects.toThrow();
      } finally {
        delete Editor.prototype[name];
      }
    }
  });
}

/** The rows of the screen, without the vertical scroll bar's column. */
export const rowsOf = (ui) =>
  ui
    .screen()
    .split('\n')
    .map((row) => row.slice(0, 29).trimEnd());
