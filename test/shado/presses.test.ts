import { expect, test } from 'vitest';
import { Block, Frame, Mask, PressManager } from 'wintui/shado';
import { cases } from '../harness.js';
import { build } from './scenes.js';

/** Makes `object` note its presses, and answer them with what `answer` gives. */
function listening(log, name, object, answer = () => true) {
  object.press = (x, y, how) => (log.push(`${name} ${x},${y} ${how ? 'down' : 'up'}`), answer(how));
  return object;
}

test.each(cases('shado').map((line, index) => [index + 1, line]))(
  'scene %i routes as the original, and releases where it pressed',
  (_, { scene, presses }) => {
    const log = [];
    const manager = new PressManager(build(scene, log));
    for (const [x, y, ...taker] of presses) {
      manager.press(x, y, 1);
      manager.release(x, y);
      expect(log.splice(0)).toEqual(
        taker[0] === null
          ? []
          : [
              [...taker, 1],
              [...taker, 0],
            ],
      );
    }
  },
);

test.each([[undefined], [null], [0], [''], [Promise.resolve(false)]])(
  'a result of %o takes the press',
  (result) => {
    const block = listening([], 'block', new Block(1, 1), () => result);
    const routed = new Frame().add(block, 3, 2).routePress00(3, 2);
    expect([routed.target === block, routed.x, routed.y]).toEqual([true, 1, 1]);
  },
);

test('containers are asked before what they hold, and those that decline get no release', () => {
  const log = [];
  const block = listening(log, 'block', new Block(9, 9));
  const mask = listening(log, 'mask', new Mask(block, 3, 3, 2, 2), () => false);
  const manager = new PressManager(listening(log, 'frame', new Frame().add(mask, 2, 1), () => false));
  manager.press(5, 3, 7);
  manager.press(5, 3, 0);
  manager.press(1, 1, 1);
  manager.release(1, 1);
  expect(log).toEqual([
    'frame 5,3 down',
    'mask 2,1 down',
    'block 4,3 down',
    'block 4,3 up',
    'frame 1,1 down',
  ]);
});

test('a release reaches its taker after that was moved or removed, once', () => {
  const log = [];
  const block = listening(log, 'block', new Block(2, 1));
  const frame = new Frame().add(block, 1, 1);
  const manager = new PressManager(frame);
  manager.press(1, 1, 1);
  manager.press(2, 1, 1);
  frame.moveTo(block, 2, 1);
  manager.press(2, 1, 1);
  frame.remove(block);
  manager.release(1, 1);
  manager.release(1, 1);
  expect(log).toEqual(['block 1,1 down', 'block 2,1 down', 'block 2,1 up', 'block 1,1 down', 'block 1,1 up']);
});

test.each([
  ['removes itself', (frame, [top]) => frame.remove(top)],
  ['sinks', (frame, [top]) => frame.bottom(top)],
  ['raises the lowest', (frame, [, , lowest]) => frame.top(lowest)],
  ['removes the next', (frame, [, next]) => frame.remove(next)],
  ['moves the next away', (frame, [, next]) => frame.moveTo(next, 9, 9)],
  ['adds one', (frame, _, log) => frame.add(listening(log, 'new', new Block(1, 1)), 1, 1)],
])('when the top handler %s, the press goes on through the stack as it was', (_, change) => {
  const log = [];
  const frame = new Frame();
  const blocks = [
    listening(log, 'top', new Block(1, 1), () => (change(frame, blocks, log), false)),
    listening(log, 'next', new Block(1, 1), () => false),
    listening(log, 'lowest', new Block(1, 1), () => false),
  ];
  for (const block of blocks.toReversed()) frame.add(block, 1, 1);
  expect(frame.routePress00(1, 1)).toBeUndefined();
  expect(log).toEqual(['top 1,1 down', 'next 1,1 down', 'lowest 1,1 down']);
});

test('a handler may press its own button, and each press is released', () => {
  const log = [];
  const manager = new PressManager(
    listening(log, 'a', new Block(1, 1), () => (log.length === 1 && manager.press(1, 1, 1)) || true),
  );
  manager.press(1, 1, 1);
  manager.release(1, 1);
  expect(log).toEqual(['a 1,1 down', 'a 1,1 down', 'a 1,1 up', 'a 1,1 up']);
});

test('a release that throws is not delivered again', () => {
  const log = [];
  const manager = new PressManager(listening(log, 'a', new Block(1, 1), (how) => how || JSON.parse('{')));
  manager.press(1, 1, 1);
  expect(() => manager.release(1, 1)).toThrow(SyntaxError);
  manager.release(1, 1);
  expect(log).toEqual(['a 1,1 down', 'a 1,1 up']);
});
