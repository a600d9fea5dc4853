import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as win from 'wintui';
import { show } from '../harness.js';

/** A window that is full of one letter. With no size, it takes what it gets. */
function block(parent, letter, width = 0, height = 0) {
  const made = new win.window(parent, 1, 0, 0, width, height);
  made.draw = (gdi) => {
    for (let y = 0; y < made.height; y++) gdi.write(letter.repeat(made.width), 0, y);
  };
  return made;
}

/** `build` gets a maker of blocks and the frame, and gives the frame's layout. */
const laidOut = (build, cols = 20, rows = 4) =>
  show(
    (frame) =>
      win.set_layout(
        frame,
        build((...args) => block(frame, ...args), frame),
      ),
    { cols, rows },
  );

test('fixed, content-sized and proportional tracks are redone on resize', async () => {
  const { ui } = await laidOut(
    (b) => win.row([{ item: b('f'), size: 2 }, b('c', 3), b('1'), { item: b('2'), size: '2fr' }]),
    20,
    2,
  );
  expect(ui.screen()).toMatchInlineSnapshot(`
    ffccc111112222222222
    ffccc111112222222222
  `);
  await ui.resize(11, 2);
  expect(ui.screen()).toMatchInlineSnapshot(`
    ffccc112222
    ffccc112222
  `);
});

test('limits hold, and the others take up the difference', async () => {
  const { ui } = await laidOut(
    (b) => win.row([{ item: b('a'), max: 3 }, b('b'), { item: b('c'), min: 12 }]),
    20,
    2,
  );
  expect(ui.screen()).toMatchInlineSnapshot(`
    aaabbbbbcccccccccccc
    aaabbbbbcccccccccccc
  `);
});

test('gaps, padding, empty space and alignment', async () => {
  const { ui } = await laidOut(
    (b) =>
      win.column(
        [
          win.row([b('l', 2, 1), null, b('r', 2, 1)]),
          { item: b('c', 4, 1), align: 'center' },
          { item: win.row([{ item: b('e', 2, 1), valign: 'end' }, b('g')]), size: 2 },
        ],
        { gap: 1, padding: [1, 2] },
      ),
    20,
    8,
  );
  expect(ui.screen()).toMatchInlineSnapshot(`
    ll            rr

            cccc

        gggggggggggggg
      eegggggggggggggg
  `);
});

test('the cells of a grid span columns and rows', async () => {
  const { ui } = await laidOut(
    (b) =>
      win.grid(
        [
          { item: b('a'), row_span: 2 },
          { item: b('b'), span: 2 },
          b('c'),
          b('d'),
          null,
          { item: b('e'), span: 9 },
        ],
        { columns: [4, '1fr', '1fr'], rows: [1, 2, 1, '1fr'], gap: [0, 1] },
      ),
    20,
    5,
  );
  expect(ui.screen()).toMatchInlineSnapshot(`
    aaaa bbbbbbbbbbbbbbb
    aaaa ccccccc ddddddd
    aaaa ccccccc ddddddd

    eeeeeeeeeeeeeeeeeeee
  `);
});

describe('a form', () => {
  function form(parent) {
    const label = (text) => new win.labelWindow(parent, 0, 0, 0, text);
    const parts = {
      nameLabel: label('Name'),
      name: new win.inputWindow(parent, 1, 0, 0, 12, 'Ada'),
      cityLabel: label('Home town'),
      city: new win.dropDownWindow(parent, 2, 0, 0, 0, ['Oslo']),
      ok: new win.buttonWindow(parent, 3, 0, 0, ' Ok '),
    };
    const { ok, ...fields } = parts;
    win.set_layout(
      parent,
      win.grid([...Object.values(fields), { item: ok, span: 2, align: 'end' }], {
        columns: ['auto', '1fr'],
        gap: [0, 1],
        padding: [0, 1],
      }),
    );
    return parts;
  }

  test('needs no coordinates, and a popup fits it', async () => {
    const { ui, frame } = await show(() => {}, { cols: 30, rows: 7 });
    const popup = new win.popupFrame(frame);
    popup.dress('Person');
    form(popup);
    void popup.do_modal();
    await ui.wait_for('Person');
    expect(ui.screen()).toMatchInlineSnapshot(`
      Person         x
        │ Name      Ada          │
        │ Home town  Oslo     ▾  │
        │                    Ok  │
        ╰────────────────────────╯
    `);
  });

  test('follows a new text, and closes up over what is hidden', async () => {
    const { ui, made } = await show(form, { cols: 30, rows: 4 });
    made.nameLabel.show(false);
    made.name.show(false);
    made.cityLabel.set_text('City');
    await ui.wait_for('City');
    expect(ui.screen()).toMatchInlineSnapshot(`
      City  Oslo                ▾
                                Ok
    `);
  });
});

test('text takes the rows that it needs at its width', async () => {
  const { ui } = await laidOut(
    (b, frame) => win.column([new win.textWindow(frame, 1, 0, 0, 0, 0, 'one two three four five'), b('#')]),
    12,
  );
  expect(ui.screen()).toMatchInlineSnapshot(`
    one two
    three four
    five
    ############
  `);
});

test('a container that can grow gets what its content needs before room is shared out', async () => {
  const { ui } = await laidOut((b) => win.column([win.row([b('f', 4, 6), b('g')]), b('#')]), 8, 9);
  expect(ui.screen()).toMatchInlineSnapshot(`
    ffffgggg
    ffffgggg
    ffffgggg
    ffffgggg
    ffffgggg
    ffffgggg
    ########
    ########
    ########
  `);
});

test('equal shares are measured by the larger content', async () => {
  const { ui, frame } = await show(() => {}, { cols: 30, rows: 3 });
  const popup = new win.popupFrame(frame);
  const labels = ['a', 'the longer'].map((text) => new win.labelWindow(popup, 0, 0, 0, text));
  win.set_layout(popup, win.grid(labels, { columns: ['1fr', '1fr'] }));
  void popup.do_modal();
  await ui.wait_for('│a         the longer│');
});

test('with too little room, the largest gives way, and nothing runs over a border', async () => {
  const { ui } = await laidOut((_, frame) => {
    const group = new win.groupWindow(frame);
    win.set_layout(
      group,
      win.column([
        win.row([block(group, 'a', 30, 1), block(group, 'b', 3, 1)]),
        { item: block(group, 'c'), size: 9 },
      ]),
    );
    return win.column([group]);
  }, 12);
  expect(ui.screen()).toMatchInlineSnapshot(`
    ┌──────────┐
    │aaaaaaabbb│
    │cccccccccc│
    └──────────┘
  `);
});

test('windows outside the layout, or taken out of it, keep their own positions', async () => {
  const { ui, frame, made } = await show((frame) => {
    const [gone, moved, stays] = ['a', 'b', 'c'].map((letter) => block(frame, letter));
    win.set_layout(frame, win.row([gone, moved, stays]));
    return { gone, moved, stays, free: new win.panelWindow(frame, 1, 3, 2, 5, 1) };
  });
  made.gone.destroy_wnd();
  made.moved.set_parent(made.free);
  made.moved.move(1, 0, 2, 1);
  await ui.resize(30, 6);
  expect([made.free, made.moved].map((item) => item.get_wnd_rect().unpack())).toEqual([
    [3, 2, 5, 1],
    [1, 0, 2, 1],
  ]);
  win.set_layout(frame);
  await ui.resize(30, 9);
  expect(made.stays.height).toBe(6);
});

test('containers may be nested deeply', async () => {
  const { ui } = await show((frame) => {
    let parent = frame;
    for (let depth = 0; depth < 25; depth++) {
      const inner = new win.panelWindow(parent);
      win.set_layout(parent, (depth % 2 ? win.row : win.column)([inner]));
      parent = inner;
    }
    win.set_layout(parent, win.row([new win.labelWindow(parent, 1, 0, 0, 'deep')]));
  });
  await ui.resize(20, 5);
  expect(ui.screen()).toContain('deep');
});

test('whatever the tracks, items stay in order and inside, and a free share fills the room', async () => {
  const { frame } = await show(() => {});
  const cell = fc.record(
    {
      size: fc.constantFrom(0, 3, 20, 'auto', '1fr', '2.5fr'),
      min: fc.nat(4),
      max: fc.integer({ min: 4, max: 30 }),
    },
    { requiredKeys: [] },
  );
  fc.assert(
    fc.property(
      fc.array(fc.tuple(cell, fc.nat(12)), { maxLength: 6 }),
      fc.nat(90),
      fc.nat(2),
      (specs, width, gap) => {
        const panel = new win.panelWindow(frame, 1, 0, 0, width, 1);
        const cells = [
          ...specs.map(([wishes, own]) => ({ ...wishes, item: block(panel, 'x', own) })),
          { item: block(panel, 'y') },
        ];
        win.set_layout(panel, win.row(cells, { gap }));
        let x = 0;
        for (const { item, min = 0, max = Infinity } of cells.filter((each) => each.item.width > 0)) {
          expect(item.x).toBeGreaterThanOrEqual(x);
          x = item.x + item.width;
          expect(item.width).toBeLessThanOrEqual(Math.min(max, width - item.x));
          if (x < width) expect(item.width).toBeGreaterThanOrEqual(min);
        }
        const last = cells.at(-1).item;
        expect(last.x + last.width).toBeGreaterThanOrEqual(width);
        panel.destroy_wnd();
      },
    ),
  );
});

test('a mistake is named where the layout is written', async () => {
  const { frame, made: item } = await show((frame) => block(frame, 'a'));
  for (const [make, message] of [
    [() => win.row(item), 'as an array'],
    [() => win.row([undefined]), 'must be a window, a layout, null'],
    [() => win.row([{ item, size: '50%' }]), '"50%" is not a track size'],
    [() => win.row([{ item, min: 5, max: 2 }]), 'min (5) must not be above its max (2)'],
    [() => win.row([{ item, align: 'left' }]), '"left" is not an alignment'],
    [() => win.column([item], { gap: -1 }), 'gap must be whole numbers'],
    [() => win.grid([item]), 'needs its columns'],
    [() => win.grid([{ item, span: 0 }], { columns: [1] }), 'A span must be'],
    [() => win.set_layout(frame, [item]), 'what row, column or grid gives'],
    [() => win.set_layout(frame, win.row([item, item])), 'only once'],
    [() => win.set_layout(new win.panelWindow(frame), win.row([item])), 'is not a child'],
  ])
    expect(make).toThrow(message);
});

test('a layout that is set after its window has closed does nothing', async () => {
  const { ui, made } = await show((frame) => new win.panelWindow(frame, 1, 0, 0, 10, 3));
  const label = new win.labelWindow(made, 2, 0, 0, 'late');
  made.destroy_wnd();
  win.set_layout(made, win.row([label]));
  await ui.press('tab');
  expect(ui.screen()).not.toContain('late');
});
