import { createElement, useLayoutEffect, useState } from 'react';
import { render, useFrame } from 'wintui/react';
import { open } from '../harness.js';

export const h = createElement;

export const descendants = (wnd) =>
  Array.from({ length: wnd.children() }, (_, at) => wnd.get_child(at + 1)).flatMap((child) => [
    child,
    ...descendants(child),
  ]);

/** Runs an element as an app. `update` renders another in its place, and rejects with an error that the app gets. */
export async function mount(element, { render: renderOptions = {}, ...options } = {}) {
  let frame;
  let setShown;
  let ended = () => {};
  const errors = [];
  function Holder() {
    const [shown, set] = useState({ element });
    setShown = set;
    frame = useFrame();
    frame.on_error = (error) => void (errors.push(error), ended());
    useLayoutEffect(() => ended());
    return shown.element;
  }
  const ui = await open(() => render(h(Holder), renderOptions), { cols: 40, rows: 10, ...options });
  async function update(next) {
    await new Promise<void>((resolve) => {
      ended = resolve;
      setShown({ element: next });
    });
    await ui.write('');
    if (errors.length > 0) throw errors.pop();
  }
  return { ui, frame, update };
}

/** The screen's rows, without the empty ones at its end. */
export const picture = (ui) => ui.screen().trimEnd();
