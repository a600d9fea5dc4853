import {
  Activity,
  Component,
  createContext,
  startTransition,
  StrictMode,
  Suspense,
  use,
  useContext,
  useEffect,
  useRef,
  useState,
} from 'react';
import { expect, onTestFinished, test, vi } from 'vitest';
import * as win from 'wintui';
import * as R from 'wintui/react';
import { open } from '../harness.js';
import { descendants, h, mount, picture } from './mount.js';

const { Button, Column, Dialog, Input, Label, Text, render, useCommand, useKey, useQuit } = R;

class Boundary extends Component {
  state = { error: undefined };
  static getDerivedStateFromError = (error) => ({ error });
  render() {
    return this.state.error ? h(Text, null, `Caught: ${this.state.error.message}`) : this.props.children;
  }
}

function Thrower() {
  throw new Error('boom');
}

function later() {
  let resolve;
  const promise = new Promise((done) => (resolve = done));
  return { promise, resolve };
}

test('a render that React throws away makes no window', async () => {
  let made = 0;
  const Counted = R.component(
    class extends win.labelWindow {
      constructor(parent, options) {
        super(parent, options);
        made++;
      }
    },
    { children: 'text' },
  );
  const data = later();
  const Waiting = () => h(Label, null, use(data.promise));
  const { ui } = await mount(
    h(
      StrictMode,
      null,
      h(Boundary, null, h(Counted), h(Thrower)),
      h(Suspense, { fallback: h(R.Spinner, null, 'Loading') }, h(Counted, null, 'Made'), h(Waiting)),
    ),
  );
  expect([made, ui.screen().includes('Loading')]).toEqual([0, true]);
  data.resolve('Here');
  await ui.wait_for('Here');
  expect([made, picture(ui)]).toEqual([1, 'Caught: boom\nMade\nHere']);
});

test('what Suspense hides comes back as it was, and a transition keeps the old screen', async () => {
  const [second, third] = [later(), later()];
  let setSource;
  const Waiting = ({ source }) => h(Label, null, source ? use(source) : 'First');
  function App() {
    const [source, set] = useState();
    setSource = set;
    return h(
      Suspense,
      { fallback: h(Label, null, 'Loading') },
      h(Button, null, 'Top'),
      h(Input, { autoFocus: true }),
      h(Waiting, { source }),
    );
  }
  const { ui } = await mount(h(App));
  await ui.type('a');
  setSource(second.promise);
  await ui.wait_for(() => picture(ui) === 'Loading');
  second.resolve('Second');
  await ui.wait_for('Second');
  startTransition(() => setSource(third.promise));
  await ui.type('b');
  expect(picture(ui)).toBe('Top\nab\nSecond');
  third.resolve('Third');
  await ui.wait_for('Third');
});

test('a boundary catches a bad prop, also of an update', async () => {
  const list = (items) => h(Boundary, null, h(R.List, { items }));
  const { ui, update } = await mount(list(['a']));
  await update(list(5));
  await ui.wait_for('Caught: The items must be an array');
  await update(h(Boundary, { key: 2 }, h(Column, null, h(R.List, { items: 6 }))));
  await ui.wait_for(/Caught: The items must be an array[^]*6/);
});

test("an error with no boundary is the app's", async () => {
  await expect(mount(h(Thrower))).rejects.toThrow('boom');
  const { ui, update } = await mount(h(Button, { onClick: () => Promise.reject(new Error('late')) }, 'Go'), {
    cols: 70,
    rows: 20,
  });
  await ui.press('enter');
  await ui.wait_for('late');
  await ui.press('escape');
  await expect(update(h(Thrower))).rejects.toThrow('boom');
  await ui.wait_for('The app has stopped: Error: boom');
});

test('effects see their refs, context reaches a dialog, and the end of the app runs the clean-ups', async () => {
  const Word = createContext('none');
  const seen = [];
  function Inner() {
    const ref = useRef();
    useEffect(() => {
      seen.push(ref.current.get_text());
      return () => void seen.push('cleaned');
    }, []);
    return h(Label, { ref }, useContext(Word));
  }
  const { ui } = await mount(h(Word, { value: 'given' }, h(Dialog, null, h(Inner))));
  await ui.close();
  expect(seen).toEqual(['given', 'cleaned']);
});

test('a dialog is modal while it is mounted, and then the focus is back', async () => {
  function App() {
    const [isOpen, setOpen] = useState(false);
    const [name, setName] = useState('');
    const close = () => setOpen(false);
    return h(
      Column,
      null,
      h(Input, { onSubmit: () => setOpen(true) }),
      h(Label, null, `Name: ${name}`),
      isOpen &&
        h(
          Dialog,
          { title: 'Rename', onClose: close, padding: [0, 1] },
          h(Label, null, 'The new name'),
          h(Input, { value: name, onChange: setName, onSubmit: close }),
        ),
    );
  }
  const { ui } = await mount(h(App));
  await ui.write('a\rAda');
  expect(`\n${picture(ui)}`).toMatchInlineSnapshot(`
    a
    Name: Ada

                     Rename        x
            │ The new name         │
            │ Ada                  │
            ╰──────────────────────╯
  `);
  await ui.write('\rb\r');
  await ui.press('escape', 'c');
  expect(picture(ui)).toBe('abc\nName: Ada');
});

test('a dialog stays when it is not unmounted, and when the one below it is', async () => {
  const dialogs = (...names) => [
    h(Input, { key: 'main' }),
    ...names.map((key) => h(Dialog, { key, title: key, width: 20 }, h(Input))),
  ];
  const { ui, update, frame } = await mount(dialogs('Lower', 'Upper'));
  await ui.press('a', 'escape');
  await update(dialogs('Upper'));
  await ui.type('b');
  expect(ui.screen()).toMatch(/Upper.*\n.*│ab/);
  await update(dialogs());
  await ui.type('c');
  expect([picture(ui), frame.get_popup()]).toEqual(['c', undefined]);
});

test('dialogs and overlays go with what Suspense hides, and come back as they were', async () => {
  const data = later();
  const Waiting = ({ source }) => h(Label, null, source ? use(source) : 'First');
  const run = vi.fn();
  function Inner() {
    useCommand({ name: 'go', title: 'Go', key: 'f2', run });
    return h(Dialog, { title: 'Upper', width: 20 }, h(Input), h(Input, { autoFocus: true }));
  }
  const app = (source) =>
    h(
      Suspense,
      { fallback: h(Input, { banner: 'Loading' }) },
      h(
        Column,
        null,
        h(Waiting, { source }),
        h(R.Overlay, { x: 30, y: 0 }, h(Label, null, 'Over')),
        h(Dialog, { title: 'Lower', width: 30, height: 8 }, h(Label, null, 'Below'), h(Inner)),
      ),
    );
  const { ui, update, frame } = await mount(app());
  await ui.type('a');
  const before = picture(ui);
  expect(before).toMatch(/Over[^]*Lower[^]*Upper.*\n.*\n.*│a /);
  await update(app(data.promise));
  await ui.wait_for(() => picture(ui) === 'Loading');
  await ui.type('free');
  expect([picture(ui), frame.get_popup()]).toEqual(['free', undefined]);
  data.resolve('First');
  await ui.wait_for(() => picture(ui) === before);
  frame.get_popup().run_command('go');
  expect(run).toHaveBeenCalledOnce();
});

test('a dialog in a hidden Activity blocks nothing, and keeps its text and its focus', async () => {
  const app = (mode) => [
    h(Input, { key: 1 }),
    h(Activity, { key: 2, mode }, h(Dialog, { title: 'Name', width: 20 }, h(Input), h(Input))),
  ];
  const { ui, update, frame } = await mount(app('hidden'));
  await ui.type('a');
  await update(app('visible'));
  await ui.press('tab', 'b');
  await update(app('hidden'));
  expect([picture(ui), frame.get_popup()]).toEqual(['a', undefined]);
  await update(app('visible'));
  await ui.type('c');
  expect(ui.screen()).toMatch(/Name.*\n.*\n.*│bc /);
  await update(app('hidden'));
  await update(null);
  expect(descendants(frame)).toEqual([]);
});

test('a hidden Tab leaves the row of tabs, and comes back in its place with its content', async () => {
  const tab = (title) => h(R.Tab, { title }, h(Input));
  const app = (mode, value) => h(R.Tabs, { value }, tab('A'), h(Activity, { mode }, tab('B')), tab('C'));
  const { ui, update } = await mount(app('visible', 2));
  await ui.click({ x: 1, y: 1 });
  await ui.type('kept');
  await update(app('hidden', 1));
  expect(picture(ui)).toBe(' A   C');
  await update(app('visible', 2));
  expect(picture(ui)).toBe(' A   B   C\nkept');
});

test("a tree's value may be one of the items that were written inline", async () => {
  const ref = { current: undefined };
  function tree(pick) {
    const items = [
      { text: 'a' },
      { text: 'b', children: [{ text: 'c' }, { text: 'd', children: () => [] }] },
    ];
    return h(R.Tree, { ref, items, value: pick(items) });
  }
  const { update } = await mount(tree((items) => items[0]));
  for (const [index, text] of ['c', 'd'].entries()) {
    await update(tree((items) => items[1].children[index]));
    expect(ref.current.get_selected().text).toBe(text);
  }
});

test("an item's data has the functions of the latest render", async () => {
  function App() {
    const [count, setCount] = useState(0);
    const items = [{ text: 'Add', data: { run: () => setCount(count + 1) } }];
    return [
      h(R.Tree, { key: 1, items, onSubmit: (item) => item.data.run() }),
      h(Label, { key: 2 }, `At ${count}`),
    ];
  }
  const { ui } = await mount(h(App));
  await ui.press('enter', 'enter', 'enter');
  expect(ui.screen()).toContain('At 3');
});

test('a quit that on_quit refuses leaves no result', async () => {
  let asked = 0;
  function App() {
    const quit = useQuit();
    R.useFrame().on_quit = () => asked++ === 0;
    return h(Button, { onClick: () => quit('chosen') }, 'Go');
  }
  const got = vi.fn();
  const ui = await open(async () => got(await render(h(App))));
  await ui.press('enter', 'ctrl+q');
  await ui.wait_for_exit();
  expect(got.mock.calls).toEqual([[undefined]]);
});

test('a command has the state of the latest render, and goes with its component', async () => {
  function Counter() {
    const [count, setCount] = useState(0);
    useCommand({
      name: 'count',
      title: 'Count',
      key: '+',
      enabled: count < 3,
      run: () => setCount(count + 1),
    });
    return h(Label, null, `At ${count}`);
  }
  const { ui, update, frame } = await mount([h(Counter, { key: 1 }), h(R.Footer, { key: 2 })]);
  expect(ui.screen()).toContain('Count');
  await ui.write('+++++');
  expect(ui.screen()).toContain('At 3');
  await update(null);
  expect(
    win
      .get_host(frame)
      .get_commands()
      .map(({ name }) => name),
  ).not.toContain('count');
});

test.each([[null], [h(Input)]])(
  'useKey hears each key once, with or without a control: %#',
  async (control) => {
    const heard = [];
    function App() {
      useKey((key) => (heard.push(key), key === 'x' || key === 'space'));
      return control;
    }
    const { ui } = await mount(h(App), { render: { title: 'Keys' } });
    await ui.type('aAé x?');
    await ui.press('up', 'ctrl+s', 'shift+f5', 'enter', 'escape');
    expect(heard).toEqual(['a', 'A', 'é', 'space', 'x', '?', 'up', 'ctrl+s', 'shift+f5', 'enter', 'escape']);
    expect(ui.screen().includes('\naAé?')).toBe(control !== null);
  },
);

test('the hooks for the focus, the size and the theme follow them', async () => {
  function App() {
    const ref = useRef();
    const [frame, own] = [R.useSize(), R.useSize(ref)];
    const words = [R.useFocus(ref), `${frame.width}x${frame.height}`, own.width, R.useTheme().frame_back];
    return h(Column, { padding: 1 }, h(Input, { ref }), h(Button, null, words.join(' ')));
  }
  const { ui, frame } = await mount(h(App), { render: { title: 'Hooks' } });
  const back = frame.get_colors().frame_back;
  expect(ui.screen()).toContain(`true 40x9 38 ${back}`);
  await ui.press('tab');
  await ui.resize(30, 8);
  await ui.wait_for('false 30x7 28');
  frame.get_desktop().load_theme('light');
  expect(frame.get_colors().frame_back).not.toBe(back);
  await ui.wait_for(`28 ${frame.get_colors().frame_back}`);
});

test('an inline app asks, leaves its last picture, and gives its answer', async () => {
  function Ask() {
    const [answer, setAnswer] = useState();
    const dialogs = R.useDialogs();
    const quit = useQuit();
    async function onSubmit(text) {
      if (!(await dialogs.confirm('Sure?', text))) return;
      setAnswer(text);
      quit(text);
    }
    return answer ? h(Label, null, `Took ${answer}`) : h(Input, { onSubmit });
  }
  const got = vi.fn();
  const ui = await open(async () => got(await render(h(Ask), { inline: true })));
  await ui.type('tea\n');
  await ui.wait_for('Sure?');
  await ui.press('left', 'enter');
  expect([await ui.wait_for_exit(), got.mock.calls, picture(ui)]).toEqual([0, [['tea']], 'Took tea']);
});

test('an app may quit in its first effect', async () => {
  function Once() {
    const quit = useQuit();
    useEffect(() => quit(), [quit]);
    return h(Label, null, 'Done');
  }
  const ui = await open(() => render(h(Once), { inline: true }));
  expect([await ui.wait_for_exit(), picture(ui)]).toEqual([0, 'Done']);
});

test('on the desktop it is a window, and unmounting leaves no window and no timer', async () => {
  vi.useFakeTimers({
    toFake: ['setTimeout', 'setInterval', 'clearTimeout', 'clearInterval'],
    shouldAdvanceTime: true,
  });
  onTestFinished(() => void vi.useRealTimers());
  const { ui, frame, update } = await mount(null, {
    desktop: true,
    cols: 80,
    rows: 24,
    render: { title: 'Mine' },
  });
  const desktop = frame.get_desktop();
  const windows = descendants(desktop).length;
  const timers = vi.getTimerCount();
  function Busy() {
    R.useTheme();
    return h(
      Column,
      null,
      h(R.Spinner, null, 'Busy'),
      h(R.Overlay, { x: 5, y: 5 }, h(Label, null, 'Over')),
      h(Dialog, { title: 'Wait' }, h(R.Progress)),
    );
  }
  await update(h(Busy));
  expect(ui.screen()).toMatch(/Mine[^]*Busy[^]*Over[^]*Wait/);
  expect(vi.getTimerCount()).toBeGreaterThan(timers);
  await update(null);
  expect([descendants(desktop).length, vi.getTimerCount()]).toEqual([windows, timers]);
});

test("two apps render together, and each one's timers end with it alone", async () => {
  const ticks = { One: 0, Two: 0 };
  function Clock({ name }) {
    useEffect(() => void setInterval(() => ticks[name]++, 2), [name]);
    return h(Label, null, name);
  }
  const [one, two] = [await mount(null), await mount(null)];
  await Promise.all([one.update(h(Clock, { name: 'One' })), two.update(h(Clock, { name: 'Two' }))]);
  await one.ui.close();
  const before = { ...ticks };
  await vi.waitFor(() => expect(ticks.Two).toBeGreaterThan(before.Two + 3));
  expect([ticks.One, picture(two.ui)]).toEqual([before.One, 'Two']);
});
