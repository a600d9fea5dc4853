// Runs under bun.
import {
  BoxRenderable,
  FrameBufferRenderable,
  InputRenderable,
  RGBA,
  SelectRenderable,
  TextRenderable,
  createCliRenderer,
} from '@opentui/core';
import { COLS, ROWS, FORM, WINDOW, backdrop, colour, glyph, item, range } from '../content.mjs';

const renderer = await createCliRenderer({ targetFps: 1000, maxFps: 1000, consoleMode: 'disabled' });
const onKey = (name, change) => renderer.keyInput.on('keypress', (key) => key.name === name && change());

function add(parent, Kind, options) {
  const child = new Kind(renderer, options);
  parent.add(child);
  return child;
}

const scenes = {
  form() {
    const box = add(renderer.root, BoxRenderable, {
      width: FORM.width,
      height: FORM.height,
      border: true,
      title: FORM.title,
      padding: 1,
      flexDirection: 'row',
    });
    add(box, TextRenderable, { content: `${FORM.label} ` });
    add(box, InputRenderable, { width: 60 }).focus();
  },
  list(count) {
    const options = range(count, (i) => ({ name: item(i), description: '' }));
    add(renderer.root, SelectRenderable, {
      width: COLS,
      height: ROWS,
      options,
      showDescription: false,
    }).focus();
  },
  paint() {
    const canvas = add(renderer.root, FrameBufferRenderable, { width: COLS, height: ROWS });
    const colours = range(256, (index) => RGBA.fromIndex(index));
    const background = RGBA.defaultBackground();
    let frame = 0;
    const draw = () => {
      for (let y = 0; y < ROWS; y++) {
        for (let x = 0; x < COLS; x++)
          canvas.frameBuffer.setCell(x, y, glyph(x, y, frame), colours[colour(x, y, frame)], background);
      }
      frame++;
      canvas.requestRender();
    };
    onKey('right', draw);
    draw();
  },
  drag() {
    add(renderer.root, TextRenderable, { content: range(ROWS, backdrop).join('\n'), wrapMode: 'none' });
    const { text, ...place } = WINDOW;
    const window = add(renderer.root, BoxRenderable, {
      position: 'absolute',
      ...place,
      border: true,
      backgroundColor: '#000000',
    });
    add(window, TextRenderable, { content: text });
    onKey('right', () => {
      window.left += 1;
    });
  },
};

scenes[process.argv[2]](Number(process.argv[3]));
