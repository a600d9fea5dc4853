/** What a control of the user's own can do, on the public API alone. */
import { describe, expect, test } from 'vitest';
import * as win from 'wintui';
import { show } from '../harness.js';

const settled = async (ui) => (await ui.write(''), ui.screen());

class tagWindow extends win.window {
  #label = '';

  constructor(parent, options?) {
    super(parent);
    this.set_options(options);
  }

  set_label(label) {
    this.#label = label;
    this.invalidate();
    this.remeasure();
    this.notify('label_change', this);
  }

  on_measure() {
    return { width: this.#label.length + 2, height: 1 };
  }

  draw(gdi) {
    gdi.write(`<${this.#label}>`, 0, 0);
  }
}

describe('measuring and arranging', () => {
  test('a layout gives a control what it measures, and again after remeasure', async () => {
    const { ui, made } = await show((frame) => {
      const tags = ['a', 'b'].map((label) => new tagWindow(frame, { label }));
      win.set_layout(frame, win.row(tags, { gap: 1 }));
      return tags;
    });
    expect(ui.screen().trim()).toBe('<a> <b>');
    made[0].set_label('longer');
    expect((await settled(ui)).trim()).toBe('<longer> <b>');
  });

  test('with no layout it fits what it measures, until the app gives it a size', async () => {
    const { made: tag } = await show((frame) => new tagWindow(frame, { label: 'abc', x: 2, y: 1 }));
    expect(tag.get_wnd_rect().unpack()).toEqual([2, 1, 5, 1]);
    tag.set_options({ label: 'a' });
    expect(tag.width).toBe(3);
    tag.move(2, 1, 9);
    tag.set_options({ label: 'ab' });
    expect(tag.width).toBe(9);
  });

  test('with no layout it follows what it measures, as do a label and a container around one', async () => {
    const { ui, made } = await show((frame) => {
      const group = new win.panelWindow(frame, { y: 2 });
      const inner = new win.labelWindow(group, { text: 'c' });
      win.set_layout(group, win.row([inner]));
      const fixed = [
        new win.labelWindow(frame, { y: 3, width: 2 }),
        new win.labelWindow(frame, 0, 0, 4, 'ee'),
      ];
      return [new tagWindow(frame, { label: 'a' }), new win.labelWindow(frame, { y: 1 }), inner, ...fixed];
    });
    const [tag, ...labels] = made;
    tag.set_label('longer');
    for (const label of labels) label.set_text('longer');
    expect((await settled(ui)).trimEnd().split('\n')).toEqual(['<longer>', 'longer', 'longer', 'lo', 'lo']);
  });

  test('the width option holds in a layout, and 0 takes it back', async () => {
    const { ui, made: tag } = await show((frame) => {
      const first = new tagWindow(frame, { label: 'a', width: 8 });
      win.set_layout(frame, win.row([first, new tagWindow(frame, { label: 'b' })]));
      return first;
    });
    expect(ui.screen().trim()).toBe('<a>     <b>');
    tag.set_options({ width: 0 });
    expect((await settled(ui)).trim()).toBe('<a><b>');
  });

  test('a container places its children inside its inset, and follows their sizes', async () => {
    class stairs extends win.window {
      on_arrange() {
        for (let index = 1, x = 0; index <= this.children(); index++) {
          const child = this.get_child(index);
          const { width } = win.get_host(child).measure();
          child.move(x, index - 1, width, 1);
          x += width;
        }
      }
    }
    const { ui, made: first } = await show((frame) => {
      const box = new stairs(frame);
      const boxed = new win.window(frame, { height: 2 });
      win.get_host(boxed).set_traits({ inset: { top: 1, left: 3, right: 0, bottom: 0 } });
      win.set_layout(boxed, win.row([new tagWindow(boxed, { label: 'in' })]));
      win.set_layout(frame, win.column([boxed, box]));
      return ['a', 'b'].map((label) => new tagWindow(box, { label }))[0];
    });
    first.set_label('aaa');
    expect((await settled(ui)).trimEnd()).toBe('\n   <in>\n<aaa>\n     <b>');
  });
});

describe('options', () => {
  test('a mistyped key names the near one, sets nothing, and leaves no window', async () => {
    const { frame, made: button } = await show((frame) => new win.buttonWindow(frame, { text: 'Ok', id: 7 }));
    expect(() => button.set_options({ id: 8, txet: 'No' })).toThrow('no option "txet". Did you mean "text"?');
    expect(() => button.set_options({ bgColor: 1 })).toThrow('Did you mean "bg_color"?');
    expect(() => button.set_options({ parent: frame })).toThrow(/It has: .*text/);
    expect(() => button.set_options({ toString: 1 })).toThrow('no option');
    expect(() => new win.buttonWindow(frame, { width: '3' })).toThrow(
      'width of a buttonWindow must be a number',
    );
    expect([button.get_id(), button.get_text(), frame.children()]).toEqual([7, 'Ok', 1]);
  });

  test.each([
    ['placeholder', 'banner'],
    ['value', 'text'],
    ['disabled', 'enabled'],
    ['autoFocus', 'focus'],
  ])("another toolkit's %s is answered with %s", async (key, ours) => {
    const { frame } = await show(() => {});
    expect(() => new win.inputWindow(frame, { [key]: 1 })).toThrow(
      `An inputWindow has no option "${key}". Did you mean "${ours}"?`,
    );
  });

  test.each([
    ['tableWindow', 'column_width'],
    ['listWindow', 'string'],
    ['listWindow', 'data'],
    ['tabsWindow', 'string'],
  ])('a %s has no option %s, which is for one item', async (kind, name) => {
    const { frame } = await show(() => {});
    expect(() => new win[kind](frame, { [name]: 1 })).toThrow(`has no option "${name}"`);
    const own = Object.assign(new win.window(frame), { [`set_${name}`]: (value) => (own.got = value) });
    own.set_options({ [name]: 1 });
    expect(own.got).toBe(1);
  });

  test('a pair is taken where a setter has two like values, and refused where a range is meant', async () => {
    const { frame, made: splitter } = await show(
      (frame) => new win.splitterWindow(frame, { width: 21, height: 3, min_sizes: [7, 2], value: 0 }),
    );
    expect(splitter.get_child(1).width).toBe(7);
    for (const Control of [win.numberWindow, win.sliderWindow, win.sparklineWindow])
      expect(() => new Control(frame, { range: [0, 5] })).toThrow('A range is { min, max }');
  });

  test.each([
    ['the option keeps', (frame) => new win.inputWindow(frame, { y: 1, focus: true }), true],
    [
      'the option keeps, inside a control,',
      (frame) => new win.numberWindow(frame, { y: 1, focus: true }),
      true,
    ],
    [
      'set_focus loses',
      (frame) => {
        const input = new win.inputWindow(frame, { y: 1 });
        input.set_focus();
        return input;
      },
      false,
    ],
  ])('%s the focus when the frame is dressed afterwards', async (_, make, keeps) => {
    const { frame, made } = await show((frame) => {
      const control = make(frame);
      frame.dress('Late');
      return control;
    });
    expect(win.get_host(made).has_focus || win.get_host(made).has_focus_inside).toBe(keeps);
    expect(frame.get_focus().get_id() === win.ID_CLOSE).toBe(!keeps);
  });

  test('a subclass that leaves its options to its base is told if a field lost one', async () => {
    class hidden extends win.window {
      #stars = 1;
      set_stars(stars) {
        this.#stars = stars;
      }
      get_stars() {
        return this.#stars;
      }
    }
    class fieldless extends win.window {
      set_stars(stars) {
        this.stars = stars;
      }
    }
    class open extends fieldless {
      stars = 1;
    }
    const errors = [];
    const { ui, frame, made } = await show((frame) => {
      frame.on_error = (error) => errors.push(error.message) > 0;
      return [new fieldless(frame, { stars: 3 }), new open(frame, { stars: 3 })];
    });
    await ui.wait_for(() => errors.length > 0);
    expect(errors).toEqual([expect.stringMatching(/of an open were set before its fields.*set_options/)]);
    expect({ ...made[0] }.stars).toBe(3);
    expect(() => new hidden(frame, { stars: 3 })).toThrow('of a hidden were set before its fields');
  });

  test('the caret and the modified flag are set after the text', async () => {
    const { made } = await show(
      (frame) => new win.editWindow(frame, { modified: true, sel: 2, text: 'abcd' }),
    );
    expect([made.get_modified(), made.get_sel()]).toEqual([true, [2, 2]]);
  });

  test('those that a window starts with send no notification, and later ones do', async () => {
    const events = [];
    const { made: tag } = await show((frame) => {
      frame.on_event = (name) => void events.push(name);
      return new tagWindow(frame, { label: 'a' });
    });
    expect(events).toEqual([]);
    tag.set_options({ label: 'b' });
    expect(events).toEqual(['label_change']);
  });

  test('a subclass that has methods of the new names is not disturbed', async () => {
    class older extends win.buttonWindow {
      set_options() {
        throw new Error('its own');
      }
      remeasure() {
        throw new Error('its own');
      }
    }
    const { ui, made } = await show((frame) => new older(frame, 1, 0, 0, 'Old'));
    made.set_text('New');
    expect((await settled(ui)).trim()).toBe('New');
  });
});

describe('keys and focus', () => {
  test('listeners hear them, the control still works, and the parent is told nothing new', async () => {
    const heard = [];
    const { ui, made: input } = await show((frame) => {
      const panel = new win.window(frame, { width: 20, height: 2, want_focus: false });
      const fields = [0, 1].map((y) => new win.inputWindow(panel, 0, 0, y, 10));
      new win.buttonWindow(frame, { text: 'Out', y: 3, focus: true });
      for (const name of ['focus', 'blur']) {
        fields[0].on(name, () => heard.push(`field ${name}`));
        panel.on(name, () => heard.push(`panel ${name}`));
      }
      fields[0].on('key', (key) => Boolean(heard.push(key)));
      panel.on_event = (name) => void (name.startsWith('input_') || heard.push(`event ${name}`));
      return fields[0];
    });
    await ui.press('tab', 'a', 'left', 'b', 'tab', 'tab');
    expect(input.get_text()).toBe('ba');
    const { KEY_A, KEY_B, KEY_LEFT } = win.keys;
    expect(heard).toEqual(['field focus', 'panel focus', KEY_A, KEY_LEFT, KEY_B, 'field blur', 'panel blur']);
  });

  test('a control can keep Tab, and its container can take a key before it', async () => {
    const heard = [];
    const { ui } = await show((frame) => {
      const box = new win.window(frame, { width: 9, height: 1, want_focus: false });
      box.on_key_inside = ({ key }, leftover) => !leftover && key === win.keys.KEY_UP;
      const inner = new win.window(box, { focus: true });
      inner.on_wants_keys = (kind) => kind === 'tab';
      inner.on_key = (key) => Boolean(heard.push(key));
      new win.buttonWindow(frame, { text: 'Next', y: 1 }).on('focus', () => heard.push('left'));
    });
    await ui.press('tab', 'up', 'down', 'shift+tab');
    expect(heard).toEqual([win.keys.KEY_TAB, win.keys.KEY_DOWN, 'left']);
  });
});

describe('overlays', () => {
  async function withOverlay() {
    const { ui, made: owner } = await show((frame) => new tagWindow(frame, { label: 'own', focus: true }));
    const overlay = new win.overlayWindow(owner);
    const keys = [];
    overlay.draw = (gdi) => gdi.write('floats', 0, 0);
    overlay.on_key = (key) => Boolean(keys.push(key));
    overlay.place_near(owner.get_screen_rect(), 'below', { width: 6, height: 1 });
    overlay.grab_keys();
    return { ui, owner, overlay, keys };
  }

  test('one takes the keys and not the focus, until a click outside', async () => {
    const { ui, owner, keys } = await withOverlay();
    await ui.press('x');
    expect([keys, win.get_host(owner).has_focus]).toEqual([[win.keys.KEY_X], true]);
    expect(ui.screen().trimEnd()).toBe('<own>\nfloats');
    await ui.click(20, 5);
    expect(ui.screen().trimEnd()).toBe('<own>');
  });

  test('it goes with its owner, and for the grab of another that is not inside it', async () => {
    const { owner, overlay } = await withOverlay();
    const isGone = (wnd) => win.get_host(wnd).is_destroyed;
    const inner = new win.overlayWindow(overlay);
    inner.grab_keys();
    expect(isGone(overlay)).toBe(false);
    const other = new win.overlayWindow(owner);
    other.grab_keys();
    expect([overlay, inner, other].map(isGone)).toEqual([true, true, false]);
    owner.destroy_wnd();
    expect(isGone(other)).toBe(true);
  });
});

test('traits follow the theme, and a wrong name is refused with the near one', async () => {
  const { frame, made: tag } = await show((frame) => new tagWindow(frame));
  const host = win.get_host(tag);
  host.set_traits({ color: 'wnd_accent', bg_color: 'parent' });
  frame.get_desktop().load_theme('light');
  expect([tag.get_color(), tag.get_bg_color()]).toEqual([tag.get_colors().wnd_accent, frame.get_bg_color()]);
  expect(() => host.set_traits({ color: 'wnd_acent' })).toThrow('Did you mean "wnd_accent"?');
  expect(() => host.set_traits({ insets: {} })).toThrow('Did you mean "inset"?');
});

test('clean-ups and watchers end with the window', async () => {
  const { ui, made: tag } = await show((frame) => new tagWindow(frame, { label: 'a' }));
  const host = win.get_host(tag);
  const heard = [];
  host.watch_input(({ type }, under) => heard.push([type, under === tag]));
  host.add_cleanup(() => heard.push('cleaned'));
  host.add_cleanup(() => heard.push('cancelled'))();
  await ui.click(1, 0);
  tag.destroy_wnd();
  await ui.press('a');
  expect(heard).toEqual([['press', true], ['release', true], 'cleaned']);
});

test('a control says what it is', async () => {
  const { made: button } = await show((frame) => new win.buttonWindow(frame, { text: ' x ' }));
  expect(win.get_host(button).describe()).toEqual({ role: 'button', name: 'x', state: [] });
  button.set_options({ accessible_name: 'Remove', enabled: false });
  expect(win.get_host(button).describe()).toEqual({ role: 'button', name: 'Remove', state: ['disabled'] });
});
