import { chordName } from '../../src/terminal/keys.js';
import { InputParser } from '../../src/terminal/parser.js';

export function eventsOf(chunks, options?) {
  const parser = new InputParser(options);
  return [...chunks.flatMap((chunk) => parser.feed(chunk)), ...parser.giveUp()];
}

export function describeEvent(event) {
  if (event.type === 'mouse')
    return `${event.ctrl ? 'ctrl ' : ''}${event.action} ${event.button} ${event.x},${event.y}`;
  if (event.type !== 'key') return event.text ?? event.reason;
  return [event.key && chordName(event), event.text >= ' ' && `"${event.text}"`].filter(Boolean).join(' ');
}

/** The events that some bytes make, in words. */
export const read = (bytes, options?) => eventsOf([bytes], options).map(describeEvent).join(', ');
