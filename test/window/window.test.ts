import { expect, test, vi } from 'vitest';
import * as win from 'wintui';
import { show } from '../harness.js';

/** A window filled with one character. */
function tile(parent, char, ...place) {
  const wnd = new win.window(parent, char.charCodeAt(0), ...place);
  wnd.draw = (gdi) => {
    for (let y = 0; y < wnd.height; y++) gdi.write(char.repeat(wnd.width), 0, y);
  };
  return wnd;
}

const SMALL = { cols: 12, rows: 4 };

test('a new child goes behind the others, and is clipped to its parent', async () => {
  const { ui, made } = await show((frame) => {
    const [a, b] = [tile(frame, 'a', 0, 0, 4, 2), tile(frame, 'b', 2, 1, 6, 3)];
    tile(b, 'c', 4, 1, 9, 1);
    return { a, b };
  }, SMALL);
  expect(ui.screen()).toMatchInlineSnapshot(`
    aaaa
    aaaabbbb
      bbbbcc
      bbbbbb
  `);
  made.b.move(undefined, 0, undefined, undefined, win.WND_TOP);
  made.a.move(7, 2);
  await ui.write('');
  expect(ui.screen()).toMatchInlineSnapshot(`
    bbbbbb
      bbbbcc
      bbbbbbaaa
           aaaa
  `);
});

test('the tree can be walked and changed', async () => {
  const { frame, made } = await show((frame) => [tile(frame, 'a', 1, 1, 5, 5), tile(frame, 'b')]);
  const [a, b] = made;
  const c = tile(a, 'c', 1, 2, 2, 2);
  expect([frame.children(), frame.child_index(b), frame.child_index(c), frame.get_child(3)]).toEqual([
    2,
    2,
    0,
    undefined,
  ]);
  expect(frame.get_wnd_by_id(c.get_id())).toBe(c);
  expect(frame.get_wnd_by_id(c.get_id(), false)).toBeUndefined();
  expect([
    c.get_parent_frame() === frame,
    c.get_app_frame() === frame,
    frame.get_parent() === c.get_desktop(),
  ]).toEqual([true, true, true]);
  expect([c.wnd_to_screen(1, 1), win.screen_to_wnd(c, 2, 3), c.get_screen_rect().unpack()]).toEqual([
    [3, 4],
    [0, 0],
    [2, 3, 2, 2],
  ]);
  expect(frame.wnd_from_point(2, 3)).toBe(c);

  a.enable(false);
  a.show(false);
  expect([c.is_enabled(), c.is_shown(), c.set_focus()]).toEqual([false, false, false]);
  expect(frame.wnd_at_point(2, 3, true, true)).toBe(c);
  c.set_parent(b);
  expect([c.is_enabled(), a.remove_child(c), b.remove_child(c), c.get_parent()]).toEqual([
    true,
    false,
    true,
    undefined,
  ]);
  expect(() => a.add_child(frame)).toThrow('inside itself');
});

test('bad arguments are named', async () => {
  const { frame } = await show(() => {});
  expect(() => new win.labelWindow()).toThrow('A labelWindow needs a parent window');
  expect(() => new win.window(frame, 1, NaN)).toThrow('must be numbers');
  expect(() => frame.set_color('red')).toThrow('red is not a colour');
});

test('windows nest no deeper than the limit', async () => {
  const { ui, frame } = await show(() => {});
  let inner = frame;
  expect(() => {
    for (;;) inner = new win.window(inner, 1, 0, 0, 9, 1);
  }).toThrow('200 deep');
  inner.draw = (gdi) => gdi.write('deepest', 0, 0);
  await ui.wait_for('deepest');
});

test('destroying a window ends its children, timers and subscriptions', async () => {
  const calls = [];
  const { ui, frame, made: wnd } = await show((frame) => tile(frame, 'a', 0, 0, 3, 1));
  const child = tile(wnd, 'b', 0, 0, 1, 1);
  wnd.on_destroy_wnd = () => void calls.push(`wnd with ${wnd.children()}`);
  child.on_destroy_wnd = () => void calls.push('child');
  wnd.on_timer = wnd.on_event = () => void calls.push('late');
  frame.on_timer = () => void calls.push('timer');
  wnd.start_timer(0.001);
  frame.start_timer(0.002);
  wnd.want_event('*');
  wnd.destroy_wnd();
  frame.get_desktop().broadcast('news');
  await ui.wait_for(() => calls.includes('timer'));
  expect([calls, ui.screen().trim()]).toEqual([['wnd with 1', 'child', 'timer'], '']);
});

test('timers and alarms ring once, unless killed', async () => {
  const { ui, frame } = await show(() => {});
  const rung = [];
  frame.on_timer = frame.on_alarm = (id) => void rung.push(id);
  frame.kill_timer(frame.start_timer(0.001));
  frame.kill_alarm(frame.set_alarm(Date.now() + 5));
  frame.start_timer(1e9);
  const ids = [frame.start_timer(0.001), frame.set_alarm(new Date(Date.now() + 100))];
  expect([frame.start_timer(0), frame.set_alarm(0)]).toEqual([0, 0]);
  await ui.wait_for(() => rung.length >= 2);
  expect(rung).toEqual(ids);
});

test('on_idle counts the quiet, and input starts the count again', async () => {
  const counts = [];
  const { ui } = await show((frame) => (frame.on_idle = (count) => void counts.push(count)));
  await ui.wait_for(() => counts.includes(2));
  counts.length = 0;
  await ui.press('a');
  await ui.wait_for(() => counts.length > 0);
  expect(counts[0]).toBe(1);
});

test('the clipboard is the desktop’s, and text also reaches the system’s', async () => {
  const { ui, frame } = await show(() => {});
  frame.set_clipboard('漢\x1b');
  await ui.write('');
  expect([frame.get_desktop().get_clipboard(), ui.clipboard()]).toEqual([[win.CB_TEXT, '漢\x1b'], '漢\x1b']);
  frame.set_clipboard({ own: 1 }, 7);
  expect(frame.get_clipboard()).toEqual([7, { own: 1 }]);
  frame.set_clipboard();
  expect(frame.get_clipboard()).toEqual([win.CB_EMPTY, undefined]);
});

test('scroll bars appear, and are worked by arrows, track, thumb and wheel', async () => {
  const { ui, made: wnd } = await show(
    (frame) => {
      const wnd = new win.window(frame, 1, 0, 0, 12, 8);
      wnd.draw = (gdi, { y, height }) => {
        for (let row = y; row < y + height; row++) gdi.write(`row ${row} and more`, 0, row);
      };
      wnd.set_scroll_size(15, 40);
      return wnd;
    },
    { cols: 12, rows: 8 },
  );
  expect(ui.screen()).toMatchInlineSnapshot(`
    row 0 and m▴
    row 1 and m█
    row 2 and m
    row 3 and m
    row 4 and m
    row 5 and m
    row 6 and m▾
    ◂■■■■■■■  ▸
  `);
  expect([wnd.has_scroll_bars(), wnd.get_client_size()]).toEqual([
    [true, true],
    [11, 7],
  ]);
  expect(
    [
      [0, 0],
      [11, 0],
      [11, 6],
      [11, 4],
      [0, 7],
      [10, 7],
      [12, 0],
    ].map((point) => wnd.hit_test(...point)),
  ).toEqual([
    win.HT_CLIENT,
    win.HT_LINEUP,
    win.HT_LINEDOWN,
    win.HT_PAGEDOWN,
    win.HT_LINELEFT,
    win.HT_LINERIGHT,
    win.HT_NOWHERE,
  ]);

  wnd.on_scroll = vi.fn();
  await ui.click(11, 6);
  await ui.click(11, 5);
  await ui.wheel([0, 0], 1);
  await ui.wheel([0, 7], 1);
  expect([wnd.get_scroll_org(), wnd.wnd_to_scroll(1, 1), wnd.on_scroll.mock.calls.length]).toEqual([
    [3, 10],
    [4, 11],
    4,
  ]);
  await ui.drag('█', [11, 7]);
  expect(ui.screen()).toMatchInlineSnapshot(`
    33 and mor▴
     34 and mor
     35 and mor
     36 and mor
     37 and mor
     38 and mor█
     39 and mor▾
    ◂  ■■■■■■■▸
  `);
  wnd.set_scroll_size(0, 0);
  expect([wnd.has_scroll_bars(), wnd.get_scroll_org()]).toEqual([
    [false, false],
    [0, 0],
  ]);
});

test('the real cursor follows the focus, and hides out of view', async () => {
  const { ui, made: wnd } = await show((frame) => {
    const wnd = new win.window(frame, 1, 3, 2, 6, 4);
    wnd.set_scroll_size(0, 20);
    wnd.set_cursor_pos(2, 1);
    wnd.show_cursor();
    return wnd;
  });
  expect(ui.cursor()).toEqual({ x: 5, y: 3, visible: true });
  wnd.scroll_lines(5);
  await ui.write('');
  expect(ui.cursor().visible).toBe(false);
});

test('only what is dirty and not covered is drawn', async () => {
  const { ui, made } = await show((frame) => [
    tile(frame, 'a', 0, 0, 5, 5),
    tile(frame, 'b', 1, 1, 2, 2),
    tile(frame, 'c', 9, 0, 5, 5),
  ]);
  const [a, covered, apart] = made.map((wnd) => vi.spyOn(wnd, 'draw'));
  made[0].invalidate(1, 1, 3, 2);
  made[2].invalidate();
  made[2].validate();
  await ui.write('');
  expect([a.mock.calls.map(([, bounds]) => bounds.unpack()), covered.mock.calls, apart.mock.calls]).toEqual([
    [[1, 1, 3, 2]],
    [],
    [],
  ]);
});
