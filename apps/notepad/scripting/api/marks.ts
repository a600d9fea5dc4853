/** Indicators and markers that a script owns. They are wiped from every buffer when it stops. */
import * as sci from 'wintui/editor';
import type { Events } from '../../model/events.js';
import { BOOKMARK_MASK } from '../../model/slots.js';
import { unpaint } from '../../model/ranges.js';
import type { View } from '../../model/view.js';
import { Decorator, type Paint } from '../decorator.js';
import { Script } from '../script.js';
import { editor1, editor2 } from './editors.js';

/** Paints the text of a view from `start` to `end`: whole lines, but for very long ones. */
export type Painter = (view: sci.Editor, start: number, end: number, bufferID: number) => unknown;

const decorators = new WeakMap<View, Decorator>();

function decoratorOf(view: View, events: Events): Decorator {
  const decorator = decorators.get(view) ?? new Decorator(view, events);
  decorators.set(view, decorator);
  return decorator;
}

function allocate(
  kind: 'indicators' | 'markers',
  count: number,
  wipe: (editor: sci.Editor, number: number) => void,
): number {
  const script = Script.calling;
  const { notepad } = script.host;
  const first = notepad[kind].allocate(count);
  script.hold(() => {
    for (const { editor } of notepad.buffers)
      for (let number = first; number < first + count; number++) wipe(editor, number);
    notepad[kind].release(first, count);
  });
  return first;
}

function indicatorStyle(name: string): number {
  const styles = Object.entries(sci).filter(([key]) => /^INDIC_(?!CONTAINER|IME|MAX)/.test(key));
  const [, style] = styles.find(([key]) => key === `INDIC_${name.toUpperCase()}`) ?? [];
  if (typeof style === 'number') return style;
  throw new Error(
    `"${name}" is not a style. Allowed: ${styles.map(([key]) => key.slice('INDIC_'.length).toLowerCase()).join(', ')}`,
  );
}

export const marks = {
  /** Gives the first of so many indicator numbers in a row that nobody else uses. Throws if there are too few. */
  allocateIndicator: (count = 1): number => allocate('indicators', count, unpaint),

  /** As `allocateIndicator`, for marker numbers. */
  allocateMarker: (count = 1): number =>
    allocate('markers', count, (editor, number) => editor.MarkerDeleteAll(number)),

  /** Allocates an indicator, and gives it its look in both views. The style is an `INDIC_` value, or its name: `roundbox`. */
  createIndicator(style: number | string, colour: sci.Colour, alpha = 90): number {
    const number = marks.allocateIndicator();
    for (const view of [editor1, editor2]) {
      view.IndicStyle[number] = typeof style === 'string' ? indicatorStyle(style) : style;
      view.IndicFore[number] = colour;
      view.IndicAlpha[number] = alpha;
      view.IndicUnder[number] = true;
      view.IndicFlags[number] = 0;
    }
    return number;
  },

  /**
   * Allocates a marker that the bookmark commands visit too. `complete` is called before they look, so
   * that a script that marks only what is in sight can then mark the rest. If that may take long, make it a generator
   * function: the screen is then updated at a `yield`, and a number that it yields is shown as the progress.
   */
  createBookmark(colour: sci.Colour, complete?: (view: sci.Editor) => unknown): number {
    const script = Script.calling;
    const { notepad } = script.host;
    const number = marks.allocateMarker();
    for (const view of [editor1, editor2]) {
      view.MarkerDefine(number, sci.SC_MARK_CIRCLE);
      view.MarkerBack[number] = colour;
    }
    notepad.bookmarkMask |= 1 << number;
    const stop = notepad.events.bookmarksWanted.on(
      (tasks) => complete && tasks.push(script.inSteps(() => complete(notepad.editor), stop, complete)),
    );
    script.hold(stop);
    script.hold(() => (notepad.bookmarkMask &= ~(1 << number) | BOOKMARK_MASK));
    return number;
  },

  /**
   * Calls `paint` for the text of either view that comes into sight or changes, with these indicators cleared there.
   * That is before the frame that shows the text, except that a typed character is shown first. Gives a function that
   * has all painted again.
   */
  decorate(indicators: readonly number[], paint: Painter): () => void {
    const script = Script.calling;
    const { views, events } = script.host.notepad;
    const paintNow: Paint = ({ editor, index, current }, ranges) => {
      for (const [start, end] of ranges) {
        for (const indicator of indicators) {
          editor.IndicatorCurrent = indicator;
          editor.IndicatorClearRange(start, end - start);
        }
        script.follow(() => paint(index === 0 ? editor1 : editor2, start, end, current?.id ?? 0));
      }
    };
    const asCallback: Paint = (view, ranges) => script.callBack(() => paintNow(view, ranges), stop, paint);
    const stop = (): void => views.forEach((view) => decoratorOf(view, events).remove(asCallback));
    const repaint = (): void =>
      views.forEach((view) => paintNow(view, decoratorOf(view, events).startOver(asCallback)));
    for (const view of views) script.delegate(() => decoratorOf(view, events).add(asCallback));
    script.hold(stop);
    repaint();
    return repaint;
  },
};
