/** What a window asks of the layout that places it. */
import type { Axis, Measure, Size } from '../geometry.js';
import type { WindowNode } from './node.js';

/** With no width, at its natural one, and at its parent's with and without a scroll bar. */
const KEPT_MEASURES = 4;

/** The size that a window had before a layout first changed it. */
const givenSize = (node: WindowNode): Size => node.givenSize ?? node;

export const growthOf = (width: boolean, height: boolean): NonNullable<Measure['grows']> =>
  width ? (height ? 'both' : 'width') : height ? 'height' : 'none';

/** Whether a window can use all the room that it gets along an axis. */
export function grows(measure: Measure, axis: Axis): boolean {
  return measure.grows ? measure.grows === axis || measure.grows === 'both' : measure[axis] === 0;
}

/** What a window measures unless it overrides `on_measure`: the size that it was given, or else its layout's. */
export function defaultMeasure(node: WindowNode, width?: number): Measure {
  const given = givenSize(node);
  const content = node.layout?.measure(width ?? (given.width || undefined));
  if (!content) return { width: given.width, height: given.height };
  return {
    width: given.width || content.width,
    height: given.height || content.height,
    grows: growthOf(
      given.width === 0 && grows(content, 'width'),
      given.height === 0 && grows(content, 'height'),
    ),
  };
}

function checked(measure: Measure, node: WindowNode): Measure {
  const isCells = (cells: number): boolean => Number.isFinite(cells) && cells >= 0;
  if (!isCells(measure?.width) || !isCells(measure.height))
    throw new TypeError(
      `on_measure of a ${node.face.constructor.name} must give { width, height }, as numbers of cells`,
    );
  return { width: Math.ceil(measure.width), height: Math.ceil(measure.height), grows: measure.grows };
}

/** The size that a window asks for, at a width if that is known. Its `width` and `height` options come first. */
function naturalSize(node: WindowNode, width?: number): Measure {
  const asked = node.askedSize;
  const room = width ?? (asked?.width || undefined);
  const own = node.attempt('measure', () => checked(node.face.on_measure(room), node)) ?? givenSize(node);
  if (!asked?.width && !asked?.height) return own;
  return {
    width: asked.width || own.width,
    height: asked.height || own.height,
    grows: growthOf(!asked.width && grows(own, 'width'), !asked.height && grows(own, 'height')),
  };
}

/** As `naturalSize`, for whatever is about to change the window's size: the size that it has now is kept as given. */
export function measureToPlace(node: WindowNode, width?: number): Measure {
  node.givenSize ??= { width: node.width, height: node.height };
  if (!node.parent?.traits.scrolls_children) return naturalSize(node, width);
  for (const known of node.measures ?? []) if (known.width === width) return known.measure;
  const measure = naturalSize(node, width);
  node.measures = [{ width, measure }, ...(node.measures ?? []).slice(0, KEPT_MEASURES - 1)];
  return measure;
}

/** The size that `fitToContent` last gave each window. */
const fittedSizes = new WeakMap<WindowNode, Size>();
const waitingToFit = new WeakSet<WindowNode>();

/** Asks for `fitToContent` before the next paint. Not at once, as a subclass's constructor may have yet to run. */
export function fitSoon(node: WindowNode): void {
  waitingToFit.add(node);
  node.tree.painter.beforePaint(() => fitToContent(node));
}

/** Gives a window that nothing places the size that it measures, along each axis on which the app has set none. */
export function fitToContent(node: WindowNode): void {
  if (!waitingToFit.delete(node) || node.destroyed || node.frame) return;
  if (node.parent?.layout?.places(node)) return;
  const fitted = fittedSizes.get(node) ?? { width: 0, height: 0 };
  const isFree = (axis: Axis): boolean =>
    !node.askedSize?.[axis] && (node[axis] === 0 || node[axis] === fitted[axis]);
  const fitsWidth = isFree('width') && !node.traits.fills_width;
  const fitsHeight = isFree('height');
  if (!fitsWidth && !fitsHeight) return;
  node.givenSize ??= { width: node.width, height: node.height };
  const width = fitsWidth ? naturalSize(node).width : node.width;
  const { height } = naturalSize(node, width);
  fittedSizes.set(node, { width: fitsWidth ? width : 0, height: fitsHeight ? height : 0 });
  node.refit ??= () => fitSoon(node);
  node.place(node.x, node.y, fitsWidth ? width : node.width, fitsHeight ? height : node.height);
}
