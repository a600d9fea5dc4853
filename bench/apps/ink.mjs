import { Box, Text, render, useInput } from 'ink';
import TextInput from 'ink-text-input';
import { createElement as h, useState } from 'react';
import { COLS, ROWS, FORM, WINDOW, backdrop, colour, glyph, item, range } from '../content.mjs';

// At the terminal's full height ink clears and rewrites everything on each frame.
const HEIGHT = ROWS - 1;
const scene = process.argv[2];
const items = range(Number(process.argv[3]), item);

function usePresses(keyName) {
  const [presses, setPresses] = useState(0);
  useInput((_, key) => key[keyName] && setPresses((n) => n + 1));
  return presses;
}

const scenes = {
  form() {
    const [value, onChange] = useState('');
    return h(
      Box,
      { borderStyle: 'single', flexDirection: 'column', width: FORM.width, height: FORM.height, paddingX: 1 },
      h(Text, null, FORM.title),
      h(Box, null, h(Text, null, `${FORM.label} `), h(TextInput, { value, onChange })),
    );
  },
  // Ink has no list; the usual way is to render only the visible slice.
  list() {
    const selected = usePresses('downArrow');
    const top = Math.max(0, selected - HEIGHT + 1);
    return h(
      Box,
      { flexDirection: 'column' },
      items
        .slice(top, top + HEIGHT)
        .map((text, y) => h(Text, { key: top + y, inverse: top + y === selected }, text)),
    );
  },
  // One ready-coloured Text a row, not one a cell.
  paint() {
    const frame = usePresses('rightArrow');
    const row = (y) =>
      range(COLS, (x) => `\x1b[38;5;${colour(x, y, frame)}m${glyph(x, y, frame)}`).join('') + '\x1b[39m';
    return h(
      Box,
      { flexDirection: 'column' },
      range(HEIGHT, (y) => h(Text, { key: y }, row(y))),
    );
  },
  drag() {
    const step = usePresses('rightArrow');
    const [text] = useState(() => range(HEIGHT, backdrop).join('\n'));
    const { left, top, width, height } = WINDOW;
    return h(
      Box,
      null,
      h(Text, null, text),
      h(
        Box,
        {
          position: 'absolute',
          marginLeft: left + step,
          marginTop: top,
          width,
          height,
          borderStyle: 'single',
          backgroundColor: 'black',
        },
        h(Text, null, WINDOW.text),
      ),
    );
  },
};

// Ink 6.8.0's incremental mode moves the cursor up one row too few, which garbles the screen
// from the first update on. Correct that one number, so that the mode can be measured.
const incrementalRendering = process.env.INK_INCREMENTAL === '1';
if (incrementalRendering) {
  const write = process.stdout.write.bind(process.stdout);
  process.stdout.write = (data, ...rest) =>
    write(
      data.replace(/^\x1b\[(\d+)A/, (_, n) => `\x1b[${Number(n) + 1}A`),
      ...rest,
    );
}

render(h(scenes[scene]), { maxFps: 1000, incrementalRendering, patchConsole: false });
