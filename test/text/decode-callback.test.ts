import { expect, test } from 'vitest';
import * as win from 'wintui';

test('string.decode can be given to map, which also passes an index', () => {
  expect([Buffer.from('crème'), Buffer.from('b')].map(win.string.decode)).toEqual(['crème', 'b']);
});
