import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as win from 'wintui';
import { show } from '../harness.js';
import { fill } from './mount.js';

async function transcript(count, options = { follow: true }) {
  const column = win.column([], { gap: 1 });
  const app = await fill((frame) => {
    const scroller = new win.scrollWindow(frame, options);
    win.set_layout(scroller, column);
    return scroller;
  });
  const add = (text) => {
    const message = new win.markdownWindow(app.control, { text, fit_content: true, want_focus: false });
    column.add(message);
    return message;
  };
  return {
    ...app,
    add,
    column,
    messages: Array.from({ length: count }, (_, index) => add(`Message ${index + 1}`)),
  };
}

test('it follows its end until it is scrolled up, and again after End', async () => {
  const { ui, control, add, picture } = await transcript(9);
  const last = add('The last');
  await picture();
  last.append(' grows by a row or two');
  expect(await picture()).toMatchInlineSnapshot(`
    Message 8             ▴

     Message 9

     The last grows by a   █
     row or two            ▾
  `);
  await ui.press('pageup');
  const reading = control.get_scroll_org();
  add('Unseen');
  expect(await picture()).not.toContain('Unseen');
  expect([control.get_scroll_org(), control.is_following()]).toEqual([reading, false]);
  await ui.press('end');
  add('Seen');
  await ui.resize(14, 3);
  expect(ui.screen()).toContain('Seen');
});

test('without follow it stays where it is', async () => {
  const { picture } = await transcript(9, {});
  expect(await picture()).toMatch(/^ Message 1 /);
});

test('among 5,000 messages, only the one that grows is measured again', async () => {
  const { messages, add, picture } = await transcript(5000);
  await picture();
  let measured = 0;
  for (const message of messages) {
    const own = message.on_measure;
    message.on_measure = (width) => (measured++, own.call(message, width));
  }
  const last = add('');
  for (const token of ['One\n\n', 'Two\n\n', 'Three']) {
    last.append(token);
    await picture();
  }
  expect([measured, await picture()]).toEqual([0, expect.stringContaining('Three')]);
});

test('whatever happens to its messages, each is as high as its text, and they stand in order', async () => {
  const steps = fc.array(
    fc.tuple(fc.constantFrom('append', 'add', 'hide', 'destroy', 'clear', 'resize'), fc.nat(30)),
    { maxLength: 15 },
  );
  await fc.assert(
    fc.asyncProperty(steps, async (list) => {
      const { ui, messages, add, picture } = await transcript(1);
      for (const [action, number] of list) {
        const message = messages[number % messages.length];
        if (action === 'append') message.append(' word'.repeat(number % 7) + 'x'.repeat(number % 3));
        else if (action === 'add') messages.push(add('word '.repeat(number)));
        else if (action === 'hide') message.show(!message.is_shown());
        else if (action === 'destroy') message.destroy_wnd();
        else if (action === 'clear') message.set_text('Short');
        else await ui.resize(10 + number, 6);
        await picture();
        let y = 0;
        for (const shown of messages.filter((each) => each.is_shown())) {
          expect([shown.y, shown.height]).toEqual([y, shown.get_scroll_size()[1]]);
          y += shown.height + 1;
        }
      }
      await ui.close();
    }),
    { numRuns: 30 },
  );
});

test('a layout refuses to add what it could not place', async () => {
  const { frame, column, messages } = await transcript(1);
  expect(() => column.add(messages[0])).toThrow('only once');
  expect(() => column.add(new win.labelWindow(frame))).toThrow('not a child');
  expect(() => column.add(win.row([column]))).toThrow('inside itself');
});

test('a message at the end asks nothing of those above it', async () => {
  const { ui, made } = await show((frame) => {
    const scroll = new win.scrollWindow(frame, { follow: true });
    const column = win.column([]);
    win.set_layout(scroll, column);
    win.set_layout(frame, win.column([scroll]));
    const add = (text) => {
      const label = new win.labelWindow(scroll, { text });
      column.add(label);
      return label;
    };
    return { add, first: Array.from({ length: 100 }, () => add('old'))[0] };
  });
  // The layout would put it back, if it looked at it.
  made.first.move(3);
  made.add('new');
  await ui.wait_for('new');
  expect(made.first.x).toBe(3);
  await ui.resize(30, 10);
  expect(made.first.x).toBe(0);
});

test('after any changes, the messages are where a new layout would put them', async () => {
  const { ui, frame } = await show(() => {});
  const step = fc.tuple(
    fc.constantFrom('add', 'nest', 'text', 'flip', 'destroy', 'resize', 'paint'),
    fc.nat(70),
  );
  const property = fc.asyncProperty(
    fc.array(step, { maxLength: 25, size: 'max' }),
    fc.constantFrom(1, 60),
    async (steps, count) => {
      const scroll = new win.scrollWindow(frame, { width: 20, height: 6, follow: true });
      const [windows, items, column] = [[], [], win.column([], { gap: 1 })];
      win.set_layout(scroll, column);
      const add = (wrap) => {
        windows.push(new win.textWindow(scroll, { text: 'some words' }));
        items.push(wrap(windows.at(-1)));
        column.add(items.at(-1));
      };
      while (windows.length < count) add((text) => text);
      const settle = () => win.get_host(scroll).settle();
      settle();
      for (const [what, number] of steps) {
        const chosen = windows[number % windows.length];
        if (what === 'add') for (let more = 0; more < 3; more++) add((text) => text);
        if (what === 'nest') add((text) => win.column([text]));
        if (what === 'text') chosen.set_text('word '.repeat(number % 12));
        if (what === 'flip') chosen.show(!chosen.is_shown());
        if (what === 'destroy') chosen.destroy_wnd();
        if (what === 'resize') scroll.move(0, 0, 18 + (number % 4));
        if (what === 'paint' || number % 2) settle();
      }
      await ui.write('');
      const places = () =>
        windows.filter((text) => text.is_shown()).map((text) => text.get_wnd_rect().unpack());
      const kept = places();
      win.set_layout(scroll, win.column(items, { gap: 1 }));
      expect(kept).toEqual(places());
      scroll.destroy_wnd();
    },
  );
  await fc.assert(property, { seed: 14, numRuns: 60 });
});
