import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as win from 'wintui';
import { LinearEncoding } from '../../src/accessibility/linear.js';
import { detectCapabilities } from '../../src/terminal/capabilities.js';
import { hear, listenTo } from './listen.js';

describe('controls', () => {
  test('a list says its item and place, and a table its cell with the column', async () => {
    const { ui, press } = await listenTo((frame) => [
      new win.labelWindow(frame, { text: 'Fruit' }),
      new win.listWindow(frame, { items: ['apple', 'berry', ...Array(38).fill('other')], cur_sel: 1 }),
      new win.tableWindow(frame, {
        accessible_name: 'Planets',
        columns: ['Name', 'Moons'],
        rows: [
          ['Earth', 1],
          ['Mars', 2],
        ],
      }),
    ]);
    expect(ui.said()).toEqual(['App, window', 'Fruit, list, apple, 1 of 40']);
    expect(await press('down', 'tab', 'down', 'right')).toEqual([
      'berry, 2 of 40',
      'Planets, table, Name: Earth, 1 of 2, Moons: 1',
      'Name: Mars, 2 of 2, Moons: 2',
      'Moons: 2, 2 of 2',
    ]);
  });

  test('a menu says its items, and "where am I" leaves it open', async () => {
    const { press } = await listenTo((frame) => {
      frame.add_commands([{ name: 'a.wrap', title: '&Wrap', key: 'f2', checked: true, run() {} }]);
      const items = [{ title: '&Open', run() {} }, 'a.wrap'];
      return [
        new win.menuBarWindow(frame, { menus: [{ title: '&File', items }] }),
        new win.buttonWindow(frame, { text: 'Go' }),
      ];
    });
    expect(await press('f10', 'ctrl+alt+w', 'down', 'escape')).toEqual([
      'File, menu, Open, 1 of 2',
      'App, window',
      'File, menu, Open, 1 of 2',
      'Wrap, checked, 2 of 2, F2',
      'Go, button',
    ]);
    expect(await press('ctrl+alt+y')).toEqual(
      expect.arrayContaining(['Enter or Space presses it', 'Wrap: F2', 'Quit: Ctrl+Q']),
    );
  });

  test('the window is read from top to bottom, with charts as figures and no art', async () => {
    const { press } = await listenTo((frame) => {
      const group = new win.groupWindow(frame, { text: 'Load' });
      win.set_layout(group, win.column([new win.sparklineWindow(group, { values: [1, 9, 4] })]));
      const drawn = new win.window(frame, { want_focus: false, height: 1 });
      drawn.draw = (gdi) => gdi.write('│ 日本 ⠋⠙ drawn █', 0, 0);
      return [
        new win.labelWindow(frame, { text: 'Top' }),
        group,
        drawn,
        new win.editWindow(frame, { text: 'one\ntwo', banner: 'Notes' }),
      ];
    });
    expect(await press('ctrl+alt+a')).toEqual([
      'App, window',
      'Top',
      'Load, group',
      'Load, chart, latest 4, lowest 1, highest 9',
      '日本 drawn',
      'Notes, text box, multi-line',
      'one',
      'two',
    ]);
  });

  test('a check list says what is checked, a form what is wrong, and Markdown its links', async () => {
    const { press } = await listenTo((frame) => [
      new win.checkListWindow(frame, { items: ['Lint', 'Test'], cur_sel: 1, accessible_name: 'Steps' }),
      new win.markdownWindow(frame, { text: 'See [this](a.md).', accessible_name: 'Help' }),
      new win.formWindow(frame, { fields: { host: { label: 'Host', required: true } } }),
    ]);
    expect(await press('space', 'down', 'tab', 'right', 'tab', 'enter')).toEqual([
      'checked',
      'Test, not checked, 2 of 2',
      'Help, document, read-only',
      'link to a.md',
      'Host, text box, required:',
      'Host, invalid, This is required',
    ]);
  });

  test('a window that only draws says the rows that a key has changed', async () => {
    const { press } = await listenTo((frame) => {
      const counter = new win.window(frame);
      let count = 0;
      counter.draw = (gdi) => ['Heading', `Count ${count}`].forEach((text, y) => gdi.write(text, 0, y));
      counter.on_key = () => (count++, counter.invalidate(), true);
      return [counter];
    });
    expect(await press('up', 'up')).toEqual(['Count 1', 'Count 2']);
  });
});

describe('editing', () => {
  const editor = (text) =>
    listenTo((frame) => {
      const edit = new win.editWindow(frame, { text, banner: 'Text' });
      edit.set_sel(0);
      return [edit];
    });

  test('a move says the character, word or line, and never the page', async () => {
    const { press } = await editor(
      `a😀, word\n\n${Array.from({ length: 99 }, (_, n) => `row ${n}`).join('\n')}`,
    );
    expect(await press('right', 'right', 'right', 'ctrl+right', 'end', 'down', 'down')).toEqual([
      '😀',
      'comma',
      'space',
      'word',
      'end of line',
      'blank',
      'row 0',
    ]);
    expect(await press('pagedown')).toEqual([expect.stringMatching(/^row \d+$/)]);
  });

  test('a word that is also a property of every object is said as it is', async () => {
    const { press } = await editor('a constructor toString');
    expect(await press('ctrl+right', 'ctrl+right')).toEqual(['constructor', 'toString']);
  });

  test('selecting and deleting', async () => {
    const { press } = await editor('one two\nthree');
    expect(await press('shift+right', 'shift+end', 'shift+left', 'delete', 'delete', 'ctrl+a')).toEqual([
      'selected o',
      'selected ne two',
      'unselected o',
      'selection deleted',
      'o',
      'deleted o',
      'selected all',
    ]);
  });

  test("typing echoes: whatever is typed and erased, the terminal's last line is the field", async () => {
    const { ui, made } = await listenTo((frame) => [new win.inputWindow(frame, { banner: 'Name' })], {
      cols: 200,
    });
    const [keys] = fc.sample(
      fc.array(fc.constantFrom(...'ab é日', '\x7f'), { minLength: 60, maxLength: 80 }),
      { seed: 1, numRuns: 1 },
    );
    for (const key of keys) {
      await ui.type(key);
      const line = `Name, text box: ${made[0].get_text()}`;
      expect([ui.screen().trimEnd().split('\n').at(-1), ui.said().at(-1)]).toEqual([
        line.trimEnd(),
        line.trimEnd(),
      ]);
    }
  });

  test('Backspace at the start of a wrapped row says what went', async () => {
    const { ui } = await listenTo((frame) => [new win.inputWindow(frame, { banner: 'N' })], { cols: 16 });
    await ui.type('abc\x7f');
    expect(ui.said().slice(-2)).toEqual(['N, text box: abc', 'deleted c']);
  });

  test('text never reaches the terminal as a command', async () => {
    const { ui } = await editor('\x1b]0;title\x07\x9b2J');
    expect(ui.output()).not.toMatch(/\x1b\]|\x07|\x9b/);
    expect(ui.said().at(-1)).toContain(']0;title');
  });
});

describe('what happens by itself', () => {
  test('a toast and an announcement are said at once', async () => {
    const { ui, frame, made, news } = await listenTo((frame) => [
      new win.buttonWindow(frame, { text: 'Go' }),
    ]);
    frame.toast('Mail has come');
    win.get_host(made[0]).announce('Ready');
    await hear(ui, 'Mail');
    expect(news()).toEqual(['Ready', 'Mail has come']);
  });

  test('progress is said seldom, and its end always', async () => {
    const { ui, made, news } = await listenTo((frame) => [
      new win.progressWindow(frame, { text: 'Copying' }),
    ]);
    for (let percent = 1; percent <= 100; percent++) {
      made[0].set_value(percent / 100);
      await ui.write('');
    }
    expect(news()).toEqual(['Copying, progress, 10%', 'Copying, progress, 100%']);
  });

  test('a clock, a spinner and live figures say nothing, also after a key, while a new message is said', async () => {
    const { ui, made, press, news } = await listenTo((frame) => [
      new win.labelWindow(frame, { text: 'Time 0' }),
      new win.spinnerWindow(frame, { text: 'Working' }),
      new win.listWindow(frame, { items: ['cpu 0'], cur_sel: 1, accessible_name: 'Load' }),
      new win.statusBarWindow(frame),
    ]);
    const [clock, , list, status] = made;
    const written = ui.output();
    let ticks = 0;
    const tick = async () => {
      clock.set_text(`Time ${++ticks}`);
      list.set_items([`cpu ${ticks}`]);
      list.set_cur_sel(1);
      await sleep(20);
    };
    while (ticks < 10) await tick();
    expect(ui.output()).toBe(written);
    expect(await press('left')).toEqual([]);
    await tick();
    status.set_text('Done');
    await hear(ui, 'Done');
    expect(news()).toEqual(['Done']);
  });

  test('streamed Markdown is said once, in whole lines, however it is cut', async () => {
    const { ui, made, news } = await listenTo((frame) => [
      new win.markdownWindow(frame, { accessible_name: 'Reply' }),
    ]);
    const text = '# Plan\n\nRead **the** [docs](http://a.b).\n```js\na ** b ** c\n```\nThat is all';
    for (const piece of text.match(/[^]{1,3}/g)) {
      made[0].append(piece);
      await ui.write('');
    }
    expect(news()).toEqual(['Plan', 'Read the docs.', 'code', 'a ** b ** c', 'end of code']);
    await hear(ui, 'That is all');
    expect(news()).toEqual(['That is all']);
  });

  test('the end of one message is said before the next message', async () => {
    const { ui, made, news } = await listenTo((frame) => [
      new win.markdownWindow(frame),
      new win.markdownWindow(frame),
    ]);
    made[0].append('First, with no line break');
    await ui.write('');
    made[1].append('Second\n');
    await hear(ui, 'Second');
    expect(news()).toEqual(['First, with no line break', 'Second']);
  });

  test("a log's new lines are said", async () => {
    const { ui, made, news } = await listenTo((frame) => [
      new win.logWindow(frame, { accessible_name: 'Build' }),
    ]);
    for (let line = 1; line <= 30; line++) made[0].add_line(`step *${line}*`);
    await hear(ui, '*30*');
    expect(news()).toEqual(Array.from({ length: 30 }, (_, n) => `step *${n + 1}*`));
  });

  test('a terminal window passes on its lines, each once', async () => {
    const { ui } = await listenTo((frame) => {
      const terminal = new win.terminalWindow(frame);
      terminal.start('sh', [], { env: { PS1: '$ ', ENV: undefined } });
      return [terminal];
    });
    await hear(ui, '$');
    await ui.type('seq 400\x7f\n');
    await ui.wait_for(() => ui.said().slice(-2).join() === '40,$');
    const numbers = Array.from({ length: 40 }, (_, n) => String(n + 1));
    expect(ui.said()).toEqual(['App, window', 'Terminal', '$ seq 40', ...numbers, '$']);
  });
});

test('a terminal that has stalled gets the newest 10,000 lines, and is told of the others', () => {
  const host = { can: detectCapabilities({ TERM: 'xterm' }), terminal: { cols: 80, rows: 24 } };
  const encoding = new LinearEncoding(host, { update() {} });
  for (let frame = 0; frame < 12; frame++) {
    encoding.hear(Array.from({ length: 1000 }, (_, n) => ({ kind: 'line', text: String(frame * 1000 + n) })));
    encoding.skip();
  }
  const lines = Buffer.from(encoding.encode()).toString().split('\r\n');
  expect([lines.length, lines[0], lines[1], lines.at(-1)]).toEqual([
    10_001,
    '2000 lines were left out',
    '2000',
    '11999',
  ]);
});

test('a cut and a paste are said as such', async () => {
  const { ui, press } = await listenTo((frame) => [new win.inputWindow(frame, { accessible_name: 'Name' })]);
  await ui.type('Ada');
  await press('ctrl+a');
  expect(await press('ctrl+x')).toEqual(['cut', 'blank']);
  expect(await press('ctrl+v')).toEqual(['pasted', 'Ada']);
  await ui.paste('m');
  expect(ui.said().slice(-2)).toEqual(['pasted', 'Adam']);
});
