/** Builds the scenes of test/cases/shado.jsonl, and shows objects as text. */
import { Block, Frame, Mask } from 'wintui/shado';

/** Each object that `handles` takes every press, and notes it in `log` as `[id, x, y, how]`. */
export function build(node, log = []) {
  let object;
  if (node.kind === 'block') {
    object = new Block(node.pattern);
    for (const [x, y, state] of node.states ?? []) if (object.inRange(x, y)) object.setLamp(x, y, state);
  } else if (node.kind === 'mask') {
    object = new Mask(build(node.content, log), node.x, node.y, node.width, node.height);
  } else {
    object = new Frame();
    for (const { x, y, hidden, node: inner } of node.items) {
      const item = build(inner, log);
      object.add(item, x, y);
      if (hidden) object.hide(item);
    }
  }
  if (node.handles) object.press = (x, y, how) => log.push([node.id, x, y, how]) > 0;
  return object;
}

const symbolOf = ({ level, blend }) => (blend === 1 ? '.' : blend === -1 ? '/' : String(level));

/** Its lamps, written as a pattern is. */
export function picture(object, width, height) {
  const row = (y) => Array.from({ length: width }, (_, x) => symbolOf(object.getLamp(x + 1, y + 1))).join('');
  return Array.from({ length: height }, (_, y) => row(y)).join(' ');
}
