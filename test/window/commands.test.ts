import { expect, test } from 'vitest';
import * as win from 'wintui';
import { folder, show } from '../harness.js';

/** An app with a command for each key. `ran` collects the keys of those that run. */
async function withKeys(keys, build = (frame) => new win.buttonWindow(frame, { text: 'b' })) {
  const ran = [];
  const shown = await show((frame) => {
    frame.add_commands(keys.map((key) => ({ name: key, title: key, key, run: () => ran.push(key) })));
    const control = build(frame);
    control.set_focus();
    return control;
  });
  const names = () =>
    win
      .get_host(shown.frame)
      .get_commands()
      .slice(0, keys.length)
      .map(({ key_name }) => key_name);
  return { ...shown, ran, names };
}

test.each([
  [['g', 'G'], 'gG', ['g', 'G']],
  [['G', 'g'], 'gG', ['g', 'G']],
  [['G', 'shift+g'], 'gG', ['G', 'shift+g']],
  [['D'], 'Dd', ['D', 'D']],
  [['d'], 'Dd', ['d']],
  [['D', 'shift+d'], 'd', ['D']],
  [['g g', 'G'], 'ggG', ['g g', 'G']],
  [['g g', 'g t', 'x'], 'gtgxgg', ['g t', 'x', 'g g']],
  [['g', 'g g', 'x'], 'gggx', ['g g', 'g', 'x']],
  [['a b c'], 'ababc', ['a b c']],
])('with the keys %j, typing %s runs %j', async (keys, typed, wanted) => {
  const { ui, ran } = await withKeys(keys);
  await ui.type(typed);
  expect(ran).toEqual(wanted);
});

test('a name with a space is one key, and the case beside Ctrl does not matter', async () => {
  const { ui, ran, names } = await withKeys([
    'page up',
    'Ctrl + S',
    'ctrl+k page down',
    'D',
    'g',
    'G',
    'z Z',
  ]);
  await ui.press('pageup', 'ctrl+s', 'ctrl+k', 'pagedown');
  expect(ran).toEqual(['page up', 'Ctrl + S', 'ctrl+k page down']);
  expect(names()).toEqual(['PgUp', 'Ctrl+S', 'Ctrl+K PgDn', 'D', 'G', 'Shift+G', 'z Z']);
});

test('in a text field, letters are typed, but not the one that ends a sequence', async () => {
  const { ui, ran, made } = await withKeys(
    ['g g', 'ctrl+k s'],
    (frame) => new win.inputWindow(frame, 0, 0, 0, 9),
  );
  await ui.press('g', 'g', 'ctrl+k', 's', 'ctrl+k', 'x');
  expect([made.get_text(), ran]).toEqual(['ggx', ['ctrl+k s']]);
});

test('a click ends a sequence', async () => {
  const { ui, ran } = await withKeys(['g g']);
  await ui.type('g');
  await ui.click(9, 3);
  await ui.type('g');
  expect(ran).toEqual([]);
});

test('a key that also starts a sequence runs its own command after a wait', async () => {
  const { ui, ran } = await withKeys(['g', 'g g']);
  await ui.type('g');
  expect(ran).toEqual([]);
  await ui.wait_for(() => ran.length > 0);
  expect(ran).toEqual(['g']);
});

test("win.ini can give a sequence, also to one of the desktop's commands", async () => {
  const home = folder({ 'win.ini': '[keys]\nquit = ctrl+x ctrl+c' });
  const { ui } = await show(() => {}, { env: { WIN_HOME: home } });
  await ui.press('ctrl+x', 'ctrl+c');
  expect(await ui.wait_for_exit()).toBe(0);
});

test('what is no key is refused', async () => {
  const { frame } = await withKeys([]);
  expect(() => frame.add_commands([{ name: 'a', title: 'a', key: 'g nope', run() {} }])).toThrow(
    'is not a key',
  );
});
