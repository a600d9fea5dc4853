/** Telling the user that a file's encoding is an unsure guess. Converting such a file would make wrong letters permanent. */
import type { TextBuffer } from './buffer.js';
import type { Events } from './events.js';

/** Undefined if there is no doubt. */
export function describeDoubt({ name, fileEncoding, otherEncodings }: TextBuffer): string | undefined {
  if (otherEncodings.length === 0) return undefined;
  const others = otherEncodings.join(' or ');
  return `${name} was read as ${fileEncoding.name}, but may be ${others}. If letters look wrong, reopen it from Format > Encoding`;
}

/** Warns now, and whenever more of the file or a reload brings a new doubt. */
export function warnOfDoubt(events: Pick<Events, 'warning'>, buffer: TextBuffer): void {
  let wasInDoubt = false;
  const check = (): void => {
    const doubt = describeDoubt(buffer);
    if (doubt && !wasInDoubt) events.warning.send(doubt);
    wasInDoubt = doubt !== undefined;
  };
  buffer.changed.on(check);
  check();
}
