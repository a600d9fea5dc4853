/** Checks what a viewer has sent, since it may be any program at all. */
import { clamp } from '../../render/rect.js';
import {
  MAX_COLS,
  MAX_ROWS,
  PROTOCOL_VERSION,
  type Hello,
  type Size,
  type ViewerMessage,
} from './messages.js';

type Fields = Record<string, unknown>;

const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null;
const isText = (value: unknown): value is string => typeof value === 'string';

function count(value: unknown): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= 0) return value;
  throw new TypeError('A count is not a whole number');
}

function readSize({ cols, rows }: Fields): Size {
  return { cols: clamp(count(cols), 1, MAX_COLS), rows: clamp(count(rows), 1, MAX_ROWS) };
}

function readHello(fields: Fields): Hello {
  const { env, words, folder } = fields;
  const version = count(fields.version);
  // Nothing else of another version's hello can be relied on.
  if (version !== PROTOCOL_VERSION)
    return { type: 'hello', version, cols: 1, rows: 1, env: {}, words: [], folder: '' };
  if (!isObject(env) || !Array.isArray(words) || !words.every(isText) || !isText(folder))
    throw new TypeError('A hello lacks its env, words or folder');
  const variables = Object.entries(env).filter((entry): entry is [string, string] => isText(entry[1]));
  return { type: 'hello', version, ...readSize(fields), env: Object.fromEntries(variables), words, folder };
}

/** Throws if it is not a message of this protocol. */
export function readViewerMessage(json: string): ViewerMessage {
  const fields: unknown = JSON.parse(json);
  if (!isObject(fields)) throw new TypeError('A message is not an object');
  switch (fields.type) {
    case 'hello':
      return readHello(fields);
    case 'size':
      return { type: 'size', ...readSize(fields) };
    case 'shown':
      return { type: 'shown', bytes: count(fields.bytes) };
    case 'resume':
    case 'query':
      return { type: fields.type };
    default:
      throw new TypeError('A message is of an unknown type');
  }
}
