/** Released programs subclass the controls. Their overrides are still asked, and their own methods are left alone. */
import { expect, test, vi } from 'vitest';
import * as win from 'wintui';
import { fill } from './mount.js';

test("an edit window that says it is read-only leaves letters to the frame's commands", async () => {
  class viewer extends win.editWindow {
    get_read_only() {
      return true;
    }
  }
  const { ui, frame, control } = await fill((parent) => new viewer(parent, 1));
  const run = vi.fn();
  frame.add_commands([{ name: 'next', title: 'Next', key: 'n', run }]);
  await ui.type('n');
  expect([run.mock.calls.length, control.get_text()]).toEqual([1, '']);
});

test("an input's own get_problem decides whether it is marked as wrong", async () => {
  class nameInput extends win.inputWindow {
    get_problem() {
      return this.get_text() === 'root' ? 'Reserved' : super.get_problem();
    }
  }
  const { ui, control } = await fill((parent) => new nameInput(parent, 1));
  control.set_validator(() => true);
  await ui.type('root');
  expect(control.get_error()).toBe(true);
  await ui.type('s');
  expect(control.get_error()).toBe(false);
});

test('a log scrolls over as many lines as its count says', async () => {
  class logWithEnd extends win.logWindow {
    count() {
      return super.count() + 1;
    }
    draw(gdi, bounds) {
      super.draw(gdi, bounds);
      gdi.write('The end', 0, super.count());
    }
  }
  const { control, picture } = await fill((parent) => new logWithEnd(parent, 1), { rows: 3 });
  for (const line of ['a', 'b', 'c', 'd']) control.add_line(line);
  expect(await picture()).toMatch(/^c.*\nd.*\nThe end/);
});

test.each(['textWindow', 'sparklineWindow', 'barChartWindow', 'lineChartWindow'])(
  'drawing a %s calls no method that a subclass may have had for itself',
  async (name) => {
    const called = vi.fn();
    class own extends win[name] {
      drawEmpty = called;
      drawAsFigures = called;
    }
    await fill((parent) => new own(parent, 1));
    expect(called).not.toHaveBeenCalled();
  },
);
