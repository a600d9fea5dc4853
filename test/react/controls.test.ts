import { createRef, useState } from 'react';
import { expect, test, vi } from 'vitest';
import * as win from 'wintui';
import * as R from 'wintui/react';
import { h, mount, picture } from './mount.js';

const { Button, Column, Input, Label, List, Row, Span, Spacer, Tab, Table, Tabs, Text } = R;
const ITEMS = ['One', 'Two', 'Three'];
const numbered = (count, word = 'Row') => Array.from({ length: count }, (_, at) => `${word} ${at + 1}`);

const CONTROLS = Object.keys(win).filter((name) => /.Window$/.test(name) && name !== 'desktopWindow');
const NEEDS = { formWindow: { fields: { a: { label: 'A' } } }, terminalWindow: { program: 'true' } };

test.each(CONTROLS)('%s has a component, whose ref is the control', async (name) => {
  const component = R[name[0].toUpperCase() + name.slice(1, -'Window'.length)];
  expect(component).toBeTypeOf('function');
  const ref = createRef();
  const { update } = await mount(h(component, { ref, ...NEEDS[name] }));
  const control = ref.current;
  expect(control).toBeInstanceOf(win[name]);
  await update(null);
  expect([ref.current, win.get_host(control).is_destroyed]).toEqual([null, true]);
});

test('rows, columns and grids place their children', async () => {
  const { ui } = await mount(
    h(
      R.Group,
      { title: 'Contact', size: '1fr', padding: [0, 1] },
      h(
        R.Grid,
        { columns: ['auto', '1fr'], gap: [0, 2] },
        h(Label, null, 'Name'),
        h(Input, { defaultValue: 'Ada' }),
        h(Label, null, 'Kind'),
        h(R.DropDown, { items: ITEMS, align: 'start' }),
      ),
      h(Spacer),
      h(Row, { gap: 1 }, h(Spacer), h(Button, null, 'Save'), h(Button, null, 'Cancel')),
    ),
    { rows: 7, render: { title: 'Book' } },
  );
  expect(`\n${picture(ui)}`).toMatchInlineSnapshot(`
    Book                 x
    ┌ Contact ─────────────────────────────┐
    │ Name  Ada                            │
    │ Kind   One   ▾                       │
    │                                      │
    │                          Save Cancel │
    └──────────────────────────────────────┘
  `);
});

test('text is made of strings, numbers, spans and styled text, and a string is never markup', async () => {
  const text = (count, bold) =>
    h(
      Text,
      null,
      'A ',
      h(Span, { bold }, 'bold ', h(Text, { color: '#ff0000' }, 'red')),
      ' ',
      count,
      win.styled('\x1b[3m it'),
      '\x1b[1m!',
    );
  const { ui, update } = await mount(text(1, true));
  const cellOf = (word) => ui.cell(ui.find(word).x, 0);
  expect(ui.screen()).toContain('A bold red 1 it');
  expect([cellOf('bold').bold, cellOf('red').bold, cellOf('red').fg, cellOf('it').italic]).toEqual([
    true,
    true,
    win.parse_color('#ff0000'),
    true,
  ]);
  expect(cellOf('!').bold).toBe(false);
  await update(text(2, false));
  expect([ui.find('red 2') !== undefined, cellOf('bold').bold]).toEqual([true, false]);
});

// The component, its props, the prop of its value, a first value, the keys, and the value after them.
const VALUES = [
  ['Input', {}, 'value', 'a', ['b'], 'ab'],
  ['Edit', {}, 'value', 'a', ['end', 'b'], 'ab'],
  ['Editor', {}, 'value', 'a', ['end', 'b'], 'ab'],
  ['Check', {}, 'checked', true, ['space'], false],
  ['CheckList', { items: ITEMS }, 'checked', [2], ['home', 'space'], [1, 2]],
  ['Radio', { items: ITEMS }, 'value', 2, ['down'], 3],
  ['DropDown', { items: ITEMS }, 'value', 2, ['down'], 3],
  ['List', { items: ITEMS }, 'value', 2, ['down'], 3],
  ['Table', { columns: ['A'], rows: [[1], [2], [3]] }, 'value', 2, ['down'], 3],
  ['Number', {}, 'value', 5, ['up'], 6],
  ['Slider', { range: { min: 0, max: 9 } }, 'value', 5, ['right'], 6],
  ['Date', {}, 'value', '2031-01-05', ['up'], '2031-01-06'],
  ['Calendar', {}, 'value', '2031-01-05', ['right'], '2031-01-06'],
  ['Collapsible', { title: 'More', children: h(Label, null, 'In') }, 'expanded', true, ['space'], false],
  [
    'Tabs',
    { children: ITEMS.map((title) => h(Tab, { key: title, title }, h(Label, null, `In ${title}`))) },
    'value',
    2,
    ['right'],
    3,
  ],
  ['Form', { fields: { name: { label: 'Name' } } }, 'value', { name: 'a' }, ['b'], { name: 'ab' }],
] as const;
const look = (ui) => ui.screenshot();

test.each(VALUES)(
  'an uncontrolled %s starts from its default, and tells each change',
  async (name, props, prop, first, keys, next) => {
    const onChange = vi.fn();
    const element = () =>
      h(R[name], {
        ...props,
        [`default${prop[0].toUpperCase()}${prop.slice(1)}`]: first,
        onChange,
        autoFocus: true,
      });
    const { ui, update } = await mount(element());
    await ui.press(...keys);
    const changed = look(ui);
    await update(element());
    expect(onChange.mock.calls).toEqual([[next]]);
    expect(look(ui)).toBe(changed);
  },
);

test.each(VALUES)(
  'a controlled %s shows only its prop, whose change calls no onChange',
  async (name, props, prop, first, keys, next) => {
    const onChange = vi.fn();
    const element = (value) => h(R[name], { ...props, [prop]: value, onChange, autoFocus: true });
    const { ui, update } = await mount(element(first));
    await ui.press(...keys);
    await ui.press(...keys);
    expect(onChange.mock.calls).toEqual([[next], [next]]);
    const refused = look(ui);
    await update(element(next));
    expect(onChange).toHaveBeenCalledTimes(2);
    expect(look(ui)).not.toBe(refused);
  },
);

function Filtered({ control = Input, filter }) {
  const [value, setValue] = useState('');
  return h(control, { value, onChange: (text) => setValue(filter(text)), autoFocus: true });
}

test.each(['Input', 'Edit', 'Editor'])(
  'the caret of %s stays where the app changes or refuses what is typed',
  async (name) => {
    const { ui } = await mount(
      h(Filtered, { control: R[name], filter: (text) => text.toUpperCase().replace(/\d/g, '') }),
    );
    await ui.write('ad\x1b[Db1c😀');
    expect(picture(ui).trim()).toBe('ABC😀D');
  },
);

test('keys that come in one piece are all kept, also across Enter', async () => {
  function Chat() {
    const [draft, setDraft] = useState('');
    const [sent, setSent] = useState([]);
    const onSubmit = () => (setSent([...sent, draft]), setDraft(''));
    return h(
      Column,
      null,
      h(Input, { value: draft, onChange: setDraft, onSubmit }),
      h(Text, null, sent.join('|')),
    );
  }
  const { ui } = await mount(h(Chat));
  await ui.write('one\rtwo\rthree\rfou');
  expect(picture(ui)).toBe('fou\none|two|three');
});

test('onClick, onSubmit and the notifications by their own names', async () => {
  const heard = [];
  const hear =
    (name) =>
    (...args) =>
      heard.push([name, ...args]);
  const { ui } = await mount(
    h(
      Column,
      null,
      h(Button, { onClick: hear('click'), onBlur: () => heard.push(['blur']) }, 'Go'),
      h(Input, { onSubmit: hear('input') }),
      h(List, { items: ITEMS, onSubmit: hear('list'), onItemActivate: hear('activate') }),
      h(R.Form, { fields: { n: { label: 'N', type: 'number', value: 3 } }, onSubmit: hear('form') }),
    ),
  );
  await ui.press('enter', 'tab', 'x', 'enter', 'tab', 'down', 'enter', 'tab', 'enter');
  await ui.wait_for(() => heard.length === 6);
  expect(heard).toEqual([
    ['click'],
    ['blur'],
    ['input', 'x'],
    ['list', 1],
    ['activate', 1],
    ['form', { n: 3 }],
  ]);
});

test.each([
  ['List', (word) => ({ items: numbered(50, word) })],
  ['CheckList', (word) => ({ items: numbered(50, word) })],
  ['Table', (word) => ({ columns: [{ title: word }], rows: numbered(50, word).map((text) => [text]) })],
  ['Table', (word) => ({ columns: ['A'], rowCount: 50, getRow: (row) => [`${word} ${row}`] })],
  ['Tree', (word) => ({ items: numbered(50, word).map((text) => ({ text, children: () => [] })) })],
  ['Radio', (word) => ({ items: numbered(9, word) })],
  ['Markdown', (word) => ({ children: numbered(50, word).join('\n\n') })],
  ['Edit', (word) => ({ value: numbered(50, word).join('\n') })],
])('a render leaves the selection and the scroll position of a %s alone', async (name, propsFor) => {
  const element = (word) => h(R[name], { ...propsFor(word), autoFocus: true });
  const { ui, update } = await mount(element('Row'));
  await ui.press('ctrl+home', 'pagedown', 'pagedown', 'pagedown', 'up');
  await ui.wheel({ x: 2, y: 3 }, 1);
  const before = [look(ui), ui.cursor()];
  await update(element('Row'));
  expect([look(ui), ui.cursor()]).toEqual(before);
  const text = ui.screen();
  await update(element('Job'));
  expect([ui.screen(), ui.cursor()]).toEqual([text.replaceAll('Row', 'Job'), before[1]]);
});

test('a table keeps its sort when its columns change, and sees a row that was changed in place', async () => {
  const rows = [['b'], ['a']];
  const table = (title) => h(Table, { columns: [title], rows: [...rows] });
  const { ui, update } = await mount(table('Name'));
  await ui.click('Name');
  rows[0][0] = 'c';
  await update(table('Word'));
  expect(ui.screen()).toMatch(/Word.*\n *a.*\n *c/);
});

test('a function inside a prop is that of the latest render, and its menu stays open', async () => {
  const ran = [];
  const bar = (count) =>
    h(R.MenuBar, { menus: [{ title: '&File', items: [{ title: 'Count', run: () => ran.push(count) }] }] });
  const { ui, update } = await mount(bar(1));
  await ui.press('alt+f');
  await update(bar(2));
  await ui.click('Count');
  expect(ran).toEqual([2]);
});

test('a form whose fields change keeps what was typed, and the caret', async () => {
  const ref = createRef();
  const form = (more) =>
    h(R.Form, { ref, fields: { name: { label: 'Name', validator: () => true }, ...more } });
  const { ui, update } = await mount(h(Column, null, form({}), h(Button, null, 'Ok')));
  await ui.press('a', 'c', 'left');
  await update(h(Column, null, form({ age: { label: 'Age', type: 'number' } }), h(Button, null, 'Ok')));
  await ui.press('b', 'tab', 'up');
  expect(ref.current.get_values()).toEqual({ name: 'abc', age: 1 });
});

test('keyed children move without being made again, and Tab follows them', async () => {
  const fields = (names) =>
    h(
      Column,
      null,
      names.map((name) => h(Input, { key: name, banner: name })),
    );
  const { ui, update } = await mount(fields(['a', 'b', 'c']));
  await ui.type('1');
  await update(fields(['c', 'new', 'a', 'b']));
  await ui.type('2\t3\t4\t5');
  expect(picture(ui)).toBe('4\n5\n12\n3');
});

test('keyed tabs move with their pages, and the panes of a splitter come and go', async () => {
  const pages = (names) =>
    h(
      Tabs,
      { key: 'tabs' },
      names.map((title) => h(Tab, { key: title, title }, h(Input, { autoFocus: title === 'A' }))),
    );
  const { ui, update } = await mount(h(R.Splitter, null, [pages(['A', 'B'])]));
  await ui.type('in');
  await update(h(R.Splitter, null, [h(Label, { key: 'side' }, 'Side'), pages(['C', 'B', 'A'])]));
  await ui.type(' A');
  expect(ui.screen()).toMatch(/^Side +│ C │ B +A\n +│in A\n/);
});

test("an editor's ref has Scintilla's API, and an edit through it is a change", async () => {
  const ref = createRef();
  const onChange = vi.fn();
  const { ui } = await mount(
    h(R.Editor, {
      ref,
      language: 'javascript',
      lineNumbers: true,
      defaultValue: 'const a = 1;\r\n',
      onChange,
    }),
  );
  expect(ui.screen()).toMatch(/^ *1 +const a/);
  await ui.wait_for(() => ui.cell(ui.find('const').x, 0).fg !== ui.cell(ui.find('a =').x, 0).fg);
  ref.current.AppendText('b');
  await ui.wait_for(() => onChange.mock.calls.length > 0);
  expect(onChange.mock.calls).toEqual([['const a = 1;\r\nb']]);
});

test('a terminal runs its program while it is mounted', async () => {
  const onExit = vi.fn();
  const terminal = (word) =>
    h(R.Terminal, { program: 'sh', args: ['-c', `echo ${word}; stty size; read a; exit 3`], onExit });
  const { ui, update } = await mount(terminal('first'));
  await ui.wait_for('10 40');
  await update(terminal('second'));
  await ui.wait_for(/second\n10 40/);
  await ui.press('enter');
  await ui.wait_for(() => onExit.mock.calls.length > 0);
  expect(onExit.mock.calls).toEqual([[3]]);
});

test('one call makes a component of an own control', async () => {
  class ratingWindow extends win.window {
    #stars = 1;
    #mark = '*';
    constructor(parent, options) {
      super(parent);
      this.set_options(options);
    }
    get_stars = () => this.#stars;
    get_star_mark = () => this.#mark;
    set_stars(stars) {
      this.#stars = stars;
      this.invalidate();
      win.get_host(this).emit('rating_change', stars);
    }
    set_star_mark(mark) {
      this.#mark = mark;
      this.invalidate();
    }
    draw = (gdi) => gdi.write(this.#mark.repeat(this.#stars), 0, 0);
    on_key = () => (this.set_stars(this.#stars + 1), true);
  }
  const Rating = R.component(ratingWindow);
  const onRatingChange = vi.fn();
  const { ui, update } = await mount(h(Rating, { stars: 2, starMark: '+', onRatingChange }));
  await ui.press('right');
  expect([picture(ui), onRatingChange.mock.calls]).toEqual(['+++', [[3]]]);
  await update(h(Rating));
  expect(picture(ui)).toBe('*');
  expect(() => R.component(Object)).toThrow('a class that extends window');
});

test.each([
  [() => h(Input, { maxLne: 3 }), '<Input> has no prop "maxLne". Did you mean "maxLen"?'],
  [
    () => h(Column, null, 'Hello'),
    'The text "Hello" must be inside a <Text> or a <Label>, and is in <Column>',
  ],
  [() => h(Label, null, h(Input)), '<Label> takes only text, but has <Input>'],
  [() => h(List, null, h(Label)), '<List> takes no children'],
  [() => h(Tabs, null, h(Label)), '<Tabs> takes only <Tab>'],
  [() => h(Tab), '<Tab> must be directly inside <Tabs>'],
  [() => h(R.Splitter, null, h(Label, { x: 1 })), '<Splitter> places its children'],
  [() => h('div'), '<div> is no component'],
  [() => h(Label, { size: 'big' }), '"big" is not a track size'],
  [() => h(Label, { color: 'frame_acent' }), 'Did you mean "frame_accent"'],
  [() => h(R.Grid), 'at least one column'],
])('a mistake is named: %#', async (element, message) => {
  await expect(mount(element())).rejects.toThrow(message);
});

test('curSel is a prop too, also for a tab that comes in the same render', async () => {
  const tabs = (count) =>
    h(
      Tabs,
      { curSel: count },
      numbered(count, 'Tab').map((title) => h(Tab, { key: title, title }, h(Label, null, `In ${title}`))),
    );
  const { ui, update } = await mount(tabs(2));
  expect(ui.screen()).toContain('In Tab 2');
  await update(tabs(3));
  expect(ui.screen()).toContain('In Tab 3');
});

test('a window with a position of its own grows with what is deep inside it', async () => {
  const note = (text) => h(R.Overlay, { x: 2, y: 1 }, h(Row, null, h(Label, null, text)));
  const { ui, update } = await mount(note('Short'));
  await update(note('A good deal longer'));
  expect(ui.find('A good deal longer')).toEqual({ x: 2, y: 1 });
});
