import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { create_xplib } from 'wintui/xp';
import { folder } from '../harness.js';

const MAX = Number.MAX_SAFE_INTEGER;
const TOP_LEVEL = 13_421_773;

describe('the maths', () => {
  const { lvl2xp, xp2lvl, xpmod, xpfrac, lvlset, lvladd } = create_xplib();
  const startOf = (level) => 50n * BigInt(level) * BigInt(level - 1);
  const anyLevel = fc.oneof(
    fc.integer({ min: 2, max: TOP_LEVEL }),
    fc.integer({ min: 13e6, max: TOP_LEVEL }),
  );

  test('the table of levels', () => {
    const levels = [-3, 0, 0.5, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
    expect(levels.map((level) => lvl2xp(level))).toEqual([
      0, 0, 0, 0, 100, 300, 600, 1000, 1500, 2100, 2800, 3600, 4500,
    ]);
  });

  test.each([
    [0, 1, 0, 0],
    [99.5, 1, 99.5, 0.995],
    [100, 2, 0, 0],
    [450, 3, 150, 0.5],
    [-30, 1, -30, -0.3],
  ])('%d xp is level %d', (xp, level, mod, fraction) => {
    expect([xp2lvl(xp), xpmod(xp), xpfrac(xp)]).toEqual([level, mod, fraction]);
  });

  test.each([
    [50, 2, 200],
    [0, 5, 1000],
    [200, 1, 50],
    [29, 1, 29],
    [599, 1, 99],
    [50.5, 2, 201],
    [50, 0, 0],
    [-50, 2, 0],
  ])('lvlset(%d, %d) is %d', (xp, level, total) => {
    expect([lvlset(xp, level), lvladd(xp, level - xp2lvl(xp))]).toEqual([total, total]);
  });

  test('each level starts at exactly its total, up to the last safe one', () => {
    fc.assert(
      fc.property(anyLevel, (level) => {
        const start = lvl2xp(level);
        expect(BigInt(start)).toBe(startOf(level));
        expect([xp2lvl(start - 1), xp2lvl(start), xpmod(start - 1)]).toEqual([
          level - 1,
          level,
          100 * level - 101,
        ]);
      }),
      { numRuns: 1000 },
    );
    expect(xp2lvl(MAX)).toBe(TOP_LEVEL);
    expect(() => lvl2xp(TOP_LEVEL + 1)).toThrow('beyond the safe integers');
  });

  test('lvlset is exact, and stays within its level', () => {
    fc.assert(
      fc.property(anyLevel, anyLevel, fc.nat(50), (from, to, short) => {
        const xp = lvl2xp(from) - 1 - short;
        const exact = startOf(to - 1) + (BigInt(to - 1) * BigInt(xpmod(xp))) / BigInt(from - 1);
        expect(BigInt(lvlset(xp, to - 1))).toBe(exact);
        expect([xp2lvl(lvlset(xp, to - 1)), lvladd(xp, 0)]).toEqual([to - 1, xp]);
      }),
      { numRuns: 1000 },
    );
  });

  test.each([[NaN], [Infinity], ['5'], [undefined], [5n], [MAX + 1]])('%o is refused', (bad) => {
    for (const fn of [lvl2xp, xp2lvl, xpmod, xpfrac])
      expect(() => fn(bad)).toThrow(/finite number|safe integers/);
    for (const fn of [lvlset, lvladd]) {
      expect(() => fn(bad, 1)).toThrow(/finite number|safe integers/);
      expect(() => fn(1, bad)).toThrow(/finite number|safe integers/);
    }
  });
});

describe.each([
  ['in memory', () => create_xplib()],
  ['in a file', () => create_xplib({ path: join(folder(), 'xp.json') })],
])('%s', (_, create) => {
  /** Ann has 50 xp, and `updates` gets the arguments of each later update. */
  function setUp() {
    const xp = create();
    const updates = [];
    xp.set_player_xp('ann', 50);
    xp.register_on_update((...args) => updates.push(args));
    return { xp, updates };
  }
  const reason = (xpchange, lvlchange, more = {}) => ({ type: 'set_xp', xpchange, lvlchange, ...more });

  test('callbacks get what was stored', () => {
    const { xp, updates } = setUp();
    xp.add_player_xp('ann', 300.9);
    xp.add_player_xp('ann', -400, null, false);
    xp.set_player_xp('ann', -0.5, undefined, true);
    expect(updates).toEqual([
      ['ann', reason(300, 2), 50, 3, 350, false],
      ['ann', reason(-350, -2), 0, 1, 0, false],
      ['ann', reason(0, 0), 0, 1, 0, true],
    ]);
    expect([xp.get_player_xp('ann'), xp.get_player_xp('bo'), xp.get_player_level('bo')]).toEqual([0, 0, 1]);
  });

  test('levels keep their progress, and skip the multipliers', () => {
    const { xp, updates } = setUp();
    xp.register_multiplier(() => 7);
    xp.set_player_level('ann', 2);
    xp.add_player_level('ann', 2, { type: 'quest' });
    expect(xp.get_player_level('ann')).toBe(4);
    xp.add_player_level('ann', -9);
    expect(updates).toEqual([
      ['ann', reason(150, 1), 100, 2, 200, true],
      ['ann', reason(600, 2, { type: 'quest' }), 200, 4, 800, true],
      ['ann', reason(-800, -3), 0, 1, 0, true],
    ]);
  });

  test('multipliers pass the total on, while the rest describes the request', () => {
    const { xp, updates } = setUp();
    const seen = [];
    for (const answer of [(total) => total * 2, () => undefined, () => null, () => 0, (total) => total + 5]) {
      xp.register_multiplier(
        (name, why, ...numbers) => (seen.push([why.xpchange, ...numbers]), answer(numbers[2])),
      );
    }
    xp.add_player_xp('ann', 100);
    expect(seen).toEqual([150, 300, 300, 300, 0].map((total) => [100, 50, 2, total]));
    expect(updates).toEqual([['ann', reason(-45, 0), 5, 1, 5, false]]);
  });

  test("the caller's reason is left alone, and callbacks do not see what multipliers write in theirs", () => {
    const { xp, updates } = setUp();
    const given = Object.freeze({ quest: 7, xpchange: 999 });
    xp.register_multiplier((name, why) => void (why.bonus = 3));
    xp.register_multiplier((name, why, gained, level, total) => total + why.bonus);
    xp.add_player_xp('ann', 10, given);
    expect(updates[0][1]).toEqual(reason(13, 0, { quest: 7 }));
  });

  test.each(['set_player_xp', 'add_player_xp', 'set_player_level', 'add_player_level'])(
    '%s throws inside an update callback, and for wrong arguments',
    (setter) => {
      const { xp, updates } = setUp();
      for (const bad of [NaN, Infinity, -Infinity, '5', null, undefined, 5n, true]) {
        expect(() => xp[setter]('ann', bad)).toThrow('must be a finite number');
      }
      expect(() => xp[setter](7, 1)).toThrow("A player's name must be a string, not 7");
      expect(() => xp[setter]('ann', 1, 'quest')).toThrow("A reason must be an object, not 'quest'");
      expect(() => xp[setter]('ann', 1, { type: 3 })).toThrow("A reason's type");
      expect(() => xp[setter]('ann', MAX + 1)).toThrow(RangeError);
      expect([xp.get_player_xp('ann'), updates]).toEqual([50, []]);

      const stop = xp.register_on_update(() => xp[setter]('bo', 2));
      expect(() => xp.add_player_xp('ann', 1)).toThrow('cannot be changed from inside an update callback');
      stop();
      xp.add_player_xp('ann', 1);
      expect([xp.get_player_xp('ann'), xp.get_player_xp('bo'), updates.length]).toEqual([52, 0, 2]);
    },
  );

  test('other wrong arguments, and an overflow', () => {
    const { xp, updates } = setUp();
    expect(() => xp.add_player_xp('ann', 1, {}, 'yes')).toThrow('disable_multiplier must be true or false');
    expect(() => xp.add_player_xp('ann', MAX - 49)).toThrow('beyond the safe integers');
    expect(() => xp.set_player_level('ann', 1.5)).toThrow('must be a whole number');
    expect(() => xp.get_player_level()).toThrow("A player's name");
    expect(() => xp.register_multiplier(2)).toThrow('A multiplier must be a function');
    expect(updates).toEqual([]);
    xp.add_player_xp('ann', MAX - 50);
    expect(xp.get_player_xp('ann')).toBe(MAX);
  });

  test.each([[() => NaN], [() => '9'], [async () => 9], [() => JSON.parse('{')]])(
    'the multiplier %s changes nothing',
    (multiplier) => {
      const { xp, updates } = setUp();
      const stop = xp.register_multiplier(multiplier);
      expect(() => xp.add_player_xp('ann', 1)).toThrow(/A multiplier's result|JSON/);
      expect([xp.get_player_xp('ann'), updates]).toEqual([50, []]);
      stop();
      xp.add_player_xp('ann', 1);
      expect(xp.get_player_xp('ann')).toBe(51);
    },
  );

  test('a multiplier may change xp, with multipliers off only', () => {
    const { xp, updates } = setUp();
    xp.register_multiplier(() => xp.add_player_xp('guild', 5, null, true));
    xp.add_player_xp('ann', 10);
    expect(updates.map(([name, , , , total]) => [name, total])).toEqual([
      ['guild', 5],
      ['ann', 60],
    ]);
    xp.register_multiplier(() => xp.add_player_xp('ann', 1));
    expect(() => xp.add_player_xp('ann', 10)).toThrow('only with disable_multiplier');
    expect([xp.get_player_xp('ann'), xp.get_player_xp('guild')]).toEqual([60, 10]);
  });

  test('every callback is told, though some throw', () => {
    const { xp } = setUp();
    const told = [];
    for (const text of ['first', 'second']) {
      xp.register_on_update(() => {
        told.push(xp.get_player_xp('ann'));
        throw new Error(text);
      });
    }
    expect(() => xp.add_player_xp('ann', 1)).toThrow('first; second');
    expect(told).toEqual([51, 51]);
  });

  test('instances share nothing', () => {
    const { xp, updates } = setUp();
    create().set_player_xp('ann', 9);
    expect([xp.get_player_xp('ann'), updates]).toEqual([50, []]);
  });
});

test('wrong options are refused', () => {
  expect(() => create_xplib({ file: 'xp.json' })).toThrow("There is no option 'file'. Allowed: path");
  expect(() => create_xplib('xp.json')).toThrow('The options must be an object');
  expect(() => create_xplib({ path: '' })).toThrow('The path must be');
});
