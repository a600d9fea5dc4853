// The scenes of ink.mjs, with wintui/react. Public API only, and no tuning that an ordinary app would not do.
import { createElement as h, useState } from 'react';
import { Group, Input, Label, List, Row, Text, render, useKey } from 'wintui/react';
import { styled } from 'wintui';
import { COLS, ROWS, FORM, WINDOW, backdrop, colour, glyph, item, range } from '../content.mjs';

const items = range(Number(process.argv[3]), item);

function usePresses(keyName) {
  const [presses, setPresses] = useState(0);
  useKey((key) => key === keyName && setPresses((n) => n + 1));
  return presses;
}

const scenes = {
  form() {
    const [value, onChange] = useState('');
    return h(
      Group,
      { title: FORM.title, width: FORM.width, height: FORM.height, align: 'start', padding: 1 },
      h(Row, { gap: 1 }, h(Label, null, FORM.label), h(Input, { value, onChange, size: '1fr' })),
    );
  },
  list() {
    const [value, onChange] = useState(1);
    return h(List, { items, value, onChange });
  },
  // One ready-coloured Label a row, as for Ink.
  paint() {
    const frame = usePresses('right');
    const row = (y) => range(COLS, (x) => `\x1b[38;5;${colour(x, y, frame)}m${glyph(x, y, frame)}`).join('');
    return range(ROWS, (y) => h(Label, { key: y }, styled(row(y))));
  },
  drag() {
    const step = usePresses('right');
    const [text] = useState(() => range(ROWS, backdrop).join('\n'));
    const { left, top, width, height } = WINDOW;
    return [
      h(Group, { key: 'window', x: left + step, y: top, width, height }, h(Label, null, WINDOW.text)),
      h(Text, { key: 'backdrop' }, text),
    ];
  },
};

await render(h(scenes[process.argv[2]]));
