/** Any sequence of renders gives the screen of a fresh render of the last, and unmounting leaves nothing behind. */
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import * as win from 'wintui';
import * as R from 'wintui/react';
import { descendants, h, mount } from './mount.js';

const { constantFrom: oneOf, boolean, integer, array, tuple } = fc;
const word = oneOf('a', 'Two words', '世界', 'A rather longer text, which must wrap');
const words = fc.subarray(['One', 'Two', 'Three', 'Four']);
const numbers = array(integer({ min: 0, max: 9 }), { maxLength: 5 });
const index = integer({ min: 1, max: 3 });
const range = oneOf({ min: 2 }, { max: 7 }, { min: 0, max: 8, step: 2 });
const day = oneOf('2031-01-05', '2031-07-20');
const TEXT = { children: word, bold: boolean() };
const SPACING = { gap: oneOf(0, 1), padding: oneOf(1, [0, 2]) };

/** Any prop may be missing, but those of ALWAYS. Without them, the control would keep what it has as the user's. */
const ALWAYS = ['value', 'columns', 'fields'];
const LEAVES = {
  Label: TEXT,
  Text: TEXT,
  Button: TEXT,
  Check: { ...TEXT, checked: boolean() },
  Spacer: {},
  Input: {
    value: oneOf('', 'ab', 'xyz'),
    banner: word,
    maskChar: oneOf('*'),
    maxLen: oneOf(1, 9),
    error: boolean(),
  },
  Edit: { value: oneOf('', 'a\nb', 'c'), banner: word, wrap: boolean(), readOnly: boolean() },
  Editor: { value: oneOf('', 'if (a)\nb'), language: oneOf('javascript'), lineNumbers: boolean() },
  Number: { value: index, range },
  Slider: { value: index, range },
  Date: { value: day },
  Calendar: { value: day, weekStart: oneOf(0, 6) },
  Radio: { value: index, items: words },
  DropDown: { value: index, items: words },
  List: { value: index, items: words, banner: word },
  CheckList: { checked: fc.subarray([1, 2, 3]), items: words },
  Table: {
    value: index,
    columns: oneOf(['A'], ['A', { title: 'B', width: 5 }]),
    rows: words.map((all) => all.map((text) => [text, 1])),
    striped: boolean(),
    sort: oneOf([1], [1, true]),
  },
  Markdown: { children: oneOf('# Hi', '# Hi there', '- a\n- b'), fitContent: boolean() },
  Log: { children: oneOf('a', 'a\nb', 'c') },
  Diff: { texts: oneOf(['a\n', 'b\n'], ['a\n', 'a\n']), sideBySide: boolean() },
  Progress: { value: oneOf(0, 0.5, 1) },
  StatusBar: { children: word, parts: words },
  MenuBar: { menus: words.map((all) => all.map((title) => ({ title, items: [] }))) },
  Sparkline: { values: numbers, range: oneOf({ max: 20 }) },
  BarChart: { bars: numbers.map((all) => all.map((value) => ({ label: 'n', value }))) },
  LineChart: { series: numbers.map((values) => [{ values }]), labels: words },
  Form: {
    fields: oneOf({ a: { label: 'A' } }, { a: { label: 'A' }, b: { label: 'B', type: 'check' } }),
    submitText: word,
  },
};
const CONTAINERS = {
  Row: SPACING,
  Column: SPACING,
  Grid: { ...SPACING, columns: oneOf(['auto', '1fr'], [6, 6, 6]) },
  Group: { ...SPACING, title: word },
  Scroll: SPACING,
  Collapsible: { title: word, expanded: boolean() },
  Splitter: { value: oneOf(0.3, 0.5), direction: oneOf('row', 'column') },
  Tabs: { value: index, closable: boolean() },
};
const COMMON = {
  x: oneOf(0, 12),
  y: oneOf(5),
  width: oneOf(9, 20),
  height: oneOf(2, 4),
  size: oneOf(3, '1fr'),
  align: oneOf('center', 'end'),
  shown: boolean(),
  enabled: boolean(),
  color: oneOf('red', 'frame_accent'),
  bgColor: oneOf('#102030'),
};

const KINDS = { ...LEAVES, ...CONTAINERS };
const propsOf = (name) =>
  tuple(
    fc.record(KINDS[name], { requiredKeys: ALWAYS.filter((prop) => prop in KINDS[name]) }),
    fc.record(COMMON, { requiredKeys: [] }),
    fc.subarray(Object.keys(COMMON), { maxLength: 3 }),
  ).map(([own, common, kept]) => ({
    ...own,
    ...Object.fromEntries(kept.map((prop) => [prop, common[prop]])),
  }));

/** A cast of components, from which each render picks some, in any order. So most renders update and move windows. */
const cast = (depth) =>
  array(
    oneOf(...Object.keys(depth > 0 ? KINDS : LEAVES), ...(depth > 0 ? Object.keys(CONTAINERS) : [])).chain(
      (name) =>
        fc.record({ name: fc.constant(name), inner: name in CONTAINERS ? cast(depth - 1) : fc.constant([]) }),
    ),
    { minLength: 1, maxLength: 3 },
  );
const scene = (members) =>
  tuple(
    ...members.map(({ name, inner }, key) =>
      fc.record({
        name: fc.constant(name),
        key: fc.constant(key),
        props: propsOf(name),
        children: scene(inner),
      }),
    ),
  ).chain((all) => fc.shuffledSubarray(all, { minLength: Math.max(0, all.length - 1) }));

function elementOf({ name, key, props, children }) {
  const inLayout = (child) => ({ ...child, props: { ...child.props, x: undefined, y: undefined } });
  const inner = (name === 'Splitter' ? children.map(inLayout) : children).map(elementOf);
  if (!(name in CONTAINERS)) return h(R[name], { ...props, key });
  return h(
    R[name],
    { ...props, key },
    name === 'Tabs' ? inner.map((page) => h(R.Tab, { key: page.key, title: `T${page.key}` }, page)) : inner,
  );
}

// The focus stays on this button, as it rightly depends on what came before.
const app = (shown) => [h(R.Button, { key: 'focus', autoFocus: true }, 'Top'), ...shown.map(elementOf)];
const SIZE = { cols: 44, rows: 16 };

/** For each row, the look of each cell. A blank one shows only its background. */
const colorsOf = (ui) =>
  Array.from({ length: SIZE.rows }, (_, y) =>
    Array.from({ length: SIZE.cols }, (_, x) => ui.cell(x, y))
      .map(({ char, fg, bg, bold }) => (char.trim() ? `${fg}/${bg}${bold ? 'b' : ''}` : bg))
      .filter((look, x, row) => look !== row[x - 1])
      .join(' '),
  );
const tabOrder = (frame) =>
  descendants(frame)
    .filter((wnd) => wnd.is_shown() && wnd.is_enabled() && wnd.get_want_focus())
    .map((wnd) => wnd.constructor.name);

async function check(casts, numRuns) {
  const listen = win.window.prototype.on;
  const listened = new Set();
  const spy = vi.spyOn(win.window.prototype, 'on').mockImplementation(function (...args) {
    listened.add(this);
    return listen.apply(this, args);
  });
  onTestFinished(() => spy.mockRestore());
  const [used, fresh] = [await mount(null, SIZE), await mount(null, SIZE)];
  const windows = descendants(used.frame.get_desktop()).length;
  await fc.assert(
    fc.asyncProperty(
      casts.chain((members) => array(scene(members), { minLength: 2, maxLength: 4 })),
      async (scenes) => {
        await Promise.all([used.update(null), fresh.update(null)]);
        expect(descendants(used.frame.get_desktop())).toHaveLength(windows);
        expect([...listened].filter((wnd) => !win.get_host(wnd).is_destroyed)).toEqual([]);
        listened.clear();
        for (const shown of scenes) await used.update(app(shown));
        await fresh.update(app(scenes.at(-1)));
        expect(used.ui.screen()).toBe(fresh.ui.screen());
        // An editor's colours come a moment later.
        await vi.waitFor(
          () => expect(colorsOf(used.ui)).toEqual(colorsOf(fresh.ui)),
          JSON.stringify(scenes).includes('Editor') ? 5000 : 0,
        );
        expect(tabOrder(used.frame)).toEqual(tabOrder(fresh.frame));
      },
    ),
    { seed: 16, numRuns },
  );
}

const LABELS = [
  { name: 'Label', inner: [] },
  { name: 'Input', inner: [] },
];

test.each(Object.keys(KINDS))('any renders of a %s end as a fresh render of the last', (name) =>
  check(fc.constant([{ name, inner: name in CONTAINERS ? LABELS : [] }]), 8),
);

test('so do any renders of a whole tree', () => check(cast(2), 60));
