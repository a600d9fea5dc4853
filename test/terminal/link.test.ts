import { afterEach, expect, test, vi } from 'vitest';
import { Link } from '../../src/terminal/link.js';

const ANSWER = '\x1b[0n';
afterEach(() => vi.useRealTimers());

function answering() {
  const link = new Link();
  link.sent(1500);
  link.received(ANSWER);
  return link;
}

test('small frames are not probed', () => expect(new Link().sent(100)).toBe(false));

test('a terminal is behind until it has answered', () => {
  const link = answering();
  expect([link.sent(5000), link.isBehind]).toEqual([true, true]);
  expect([link.received(`a${ANSWER}b`), link.isBehind]).toEqual(['ab', false]);
});

test('an answer may come in pieces', () => {
  const link = answering();
  link.sent(5000);
  for (const char of ANSWER) link.received(char);
  expect(link.isBehind).toBe(false);
});

test('nothing waits for a terminal that has never answered, and it is soon asked no more', () => {
  vi.useFakeTimers();
  const link = new Link();
  expect([link.sent(50_000), link.isBehind]).toEqual([true, false]);
  vi.advanceTimersByTime(1000);
  expect([link.sent(50_000), link.patience]).toEqual([false, 0]);
});

test('an answer that is lost is given up', () => {
  vi.useFakeTimers();
  const link = answering();
  link.sent(3000);
  vi.advanceTimersByTime(4000);
  expect(link.isBehind).toBe(false);
});
