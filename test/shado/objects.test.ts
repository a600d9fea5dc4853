import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Block, Frame, LampState, Mask, VariableArcRenderer, VariableBlockRenderer } from 'wintui/shado';
import { cases } from '../harness.js';
import { build, picture } from './scenes.js';

const { OFF, ON, THRU, FLIP } = LampState;

function recorder() {
  const calls = [];
  return { calls, led: (...args) => calls.push(args), refresh: () => calls.push('refresh') };
}

function rendered(object, width, height) {
  const device = recorder();
  new VariableBlockRenderer(width, height, device).render(object);
  return device.calls.slice(0, -1);
}

test.each(cases('shado').map((line, index) => [index + 1, line]))(
  "scene %i has the original's lamps",
  (_, { scene, lamps }) => {
    expect(picture(build(scene), 12, 8)).toBe(lamps.join(' '));
    const lit = ([x, y]) => [x, y, '1/'.includes(lamps[y - 1][x - 1]) ? 15 : 0];
    const calls = rendered(build(scene), 12, 8);
    expect(calls).toHaveLength(96);
    expect(calls).toEqual(calls.map(lit));
  },
);

describe('LampState', () => {
  test.each([
    [ON, FLIP, 1, 0],
    [OFF, ON, 0, 0],
    [THRU, ON, 1, 0],
    [FLIP, ON, 0, 0],
    [FLIP, OFF, 1, 0],
    [FLIP, THRU, 1, -1],
    [FLIP, FLIP, 1, 1],
    [new LampState(1, 0.5), new LampState(0.5, 0.5), 0.75, 0.25],
    [new LampState(0.5, -0.5), new LampState(0.25, 1), 0.625, -0.5],
  ])('%o over %o', (upper, lower, level, blend) => {
    expect({ ...upper.cover(lower) }).toEqual({ level, blend });
  });

  test('against black', () => {
    const states = [OFF, ON, THRU, FLIP, new LampState(1, 0.75)];
    expect(states.map((state) => state.againstBlack())).toEqual([0, 1, 0, 1, 0.25]);
  });

  test('takes numbers only, and the presets cannot be changed', () => {
    expect(() => new LampState(NaN, 0)).toThrow('must be numbers, not NaN and 0');
    expect(() => new LampState(1)).toThrow('not 1 and undefined');
    expect(() => ON.cover(1)).toThrow('must be a LampState');
    expect(() => (ON.level = 0)).toThrow(TypeError);
  });
});

describe('Block', () => {
  test('of a size starts dark, and is clear around', () => {
    const block = new Block(2, 1);
    block.setLamp(2, 1, FLIP);
    expect(picture(block, 3, 2)).toBe('0/. ...');
    expect(picture(block.fill(ON), 3, 1)).toBe('11.');
    expect([block.getLamp(0, 1), block.getLamp(1.5, 1)]).toEqual([THRU, THRU]);
  });

  test('a pattern is split at any white space', () => {
    const block = new Block('\r\n  01\r\n\t./  10\n');
    expect([block.width, block.height, picture(block, 2, 3)]).toEqual([2, 3, '01 ./ 10']);
    for (const empty of [new Block(), new Block(' \n'), new Block(0, 0)]) {
      expect([empty.width, empty.height, empty.inRange(1, 1)]).toEqual([0, 0, false]);
    }
  });

  test.each([
    [() => new Block('01 0'), 'Row 2 of the pattern is 1 wide, but row 1 is 2'],
    [() => new Block('01 0x'), "Row 2 of the pattern has 'x'"],
    [() => new Block(3), "A block's height must be a whole number, not undefined"],
    [() => new Block('3', 2), "A block's width must be a whole number, not '3'"],
    [() => new Block(-1, 2), 'must not be negative'],
    [() => new Block(2, 2).setLamp(3, 1, ON), 'A 2x2 block has no lamp at 3, 1'],
    [() => new Block(2, 2).setLamp(1, 1, 1), 'must be a LampState'],
    [() => new Block(2, 2).fill(), 'must be a LampState'],
  ])('refuses %s', (action, message) => expect(action).toThrow(message));
});

describe('Frame', () => {
  test('its stack is rearranged in a chain, and hidden items stay hidden', () => {
    const [a, b, c] = [new Block('1'), new Block('0'), new Block('/')];
    const frame = new Frame().add(a, 1, 1).add(b, 1, 1).add(c, 1, 1);
    const order = () => Array.from({ length: frame.count() }, (_, n) => [a, b, c].indexOf(frame.get(n + 1)));
    expect(order()).toEqual([2, 1, 0]);
    frame.hide(a);
    expect(frame.top(a).bottom(c).moveTo(a, 2, 1)).toBe(frame);
    expect([order(), picture(frame, 2, 1)]).toEqual([[0, 1, 2], '0.']);
    frame.show(a);
    expect(picture(frame.moveTo(c, 2, 1).remove(b), 2, 1)).toBe('.1');
    expect(order()).toEqual([0, 2]);
  });

  test.each(['remove', 'top', 'bottom', 'hide', 'show', 'moveTo'])(
    '%s needs an item that is there',
    (name) => {
      const frame = new Frame().add(new Block('1'), 1, 1);
      expect(() => frame[name](new Block('1'), 1, 1)).toThrow('not in this frame');
      expect(frame.count()).toBe(1);
    },
  );

  test('refuses an item twice, itself at any depth, and wrong arguments', () => {
    const block = new Block('1');
    const frame = new Frame().add(block, 1, 1);
    const outer = new Frame().add(new Mask(frame, 1, 1, 1, 1), 1, 1);
    expect(() => frame.add(block, 2, 1)).toThrow('already in this frame');
    expect(() => frame.add(frame, 1, 1)).toThrow('inside itself');
    expect(() => frame.add(outer, 1, 1)).toThrow('inside itself');
    expect(() => frame.add(new Block('1'))).toThrow("An item's x must be a whole number");
    expect(() => frame.add({}, 1, 1)).toThrow('must be a Block, a Frame or a Mask');
    expect(() => frame.moveTo(block, 2, NaN)).toThrow("An item's y");
    for (const index of [0, 2, 0.5, '1']) expect(() => frame.get(index)).toThrow('has no item');
    expect(picture(frame, 2, 1)).toBe('1.');
  });

  test('an item may be in several frames', () => {
    const block = new Block('1');
    const frame = new Frame().add(block, 1, 1).add(new Frame().add(block, 1, 1), 3, 1);
    expect(picture(frame, 3, 1)).toBe('1.1');
  });
});

test('a mask slides over its content, and does not move it', () => {
  const mask = new Mask(new Block('100 011'), 1, 1, 2, 1);
  expect(picture(mask, 3, 2)).toBe('10. ...');
  mask.setX(2);
  mask.setY(2);
  expect([mask.getX(), mask.getY(), picture(mask, 3, 2)]).toEqual([2, 2, '... .11']);
  expect(() => mask.setX('3')).toThrow("A mask's x must be a whole number");
  expect(() => new Mask(undefined, 1, 1, 1, 1)).toThrow("A mask's content");
  expect(picture(new Mask(new Block('1'), 1, 1, 0, 1), 1, 1)).toBe('.');
});

describe('renderers', () => {
  test('a grid gets its lamps by columns, rounded down and unclamped, and one refresh', () => {
    const block = new Block('10 /.');
    block.setLamp(2, 1, new LampState(0.5, 0));
    block.setLamp(2, 2, new LampState(2, 0));
    const device = recorder();
    new VariableBlockRenderer(2, 2, device).render(block);
    expect(device.calls).toEqual([[1, 1, 15], [1, 2, 15], [2, 1, 7], [2, 2, 30], 'refresh']);
  });

  test('an arc gets the ring first', () => {
    const device = recorder();
    new VariableArcRenderer(2, device).render(new Frame().add(new Block('1'), 64, 2));
    expect(device.calls).toHaveLength(129);
    expect(device.calls.slice(-3)).toEqual([[1, 64, 0], [2, 64, 15], 'refresh']);
    expect(() => new VariableArcRenderer(2, {})).toThrow('led and refresh');
  });

  test.each([
    ['block', () => new Block(3, 1)],
    ['frame', () => new Frame()],
    ['mask', () => new Mask(new Frame(), 1, 1, 3, 1)],
  ])('a %s with a getLamp of its own is asked', (_, make) => {
    const object = Object.assign(make(), { getLamp: (x) => (x === 2 ? ON : OFF) });
    const levels = rendered(new Frame().add(object, 2, 1), 3, 1).map((call) => call[2]);
    expect(levels).toEqual([0, 0, 15]);
  });

  test('agree with getLamp on any scene, with partial levels and blends', () => {
    const position = fc.integer({ min: -1, max: 4 });
    const size = fc.integer({ min: 0, max: 6 });
    const fraction = (min) => fc.integer({ min, max: 10 }).map((tenths) => tenths / 10);
    const state = fc.tuple(fraction(0), fraction(-10)).map((pair) => new LampState(...pair));
    const kind = fc.constant;
    const { node } = fc.letrec((tie) => ({
      node: fc.oneof(
        { maxDepth: 4 },
        fc.record({
          kind: kind('block'),
          pattern: fc.constantFrom('1/.0 ./// /..1', '/. ./ // ..'),
          states: fc.array(fc.tuple(size, size, state), { minLength: 20, maxLength: 30 }),
        }),
        fc.record({
          kind: kind('mask'),
          x: position,
          y: position,
          width: size,
          height: size,
          content: tie('node'),
        }),
        fc.record({
          kind: kind('frame'),
          items: fc.array(
            fc.record({
              x: position,
              y: position,
              hidden: fc.constantFrom(false, false, true),
              node: tie('node'),
            }),
            { maxLength: 5 },
          ),
        }),
      ),
    }));
    fc.assert(
      fc.property(node, (scene) => {
        const object = build(scene);
        const calls = rendered(object, 6, 5);
        expect(calls).toEqual(
          calls.map(([x, y]) => [x, y, Math.floor(15 * object.getLamp(x, y).againstBlack())]),
        );
      }),
      { numRuns: 200 },
    );
  });
});
