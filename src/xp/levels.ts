/** The maths of levels. Level L starts at 50·L·(L-1) xp, and takes 100·L to get through. `Xplib` describes each. */
import { checkAmount, checkWhole } from './checks.js';

const startOf = (level: number): number => (level < 1 ? 0 : 50 * level * (level - 1));

function floorDivide(dividend: bigint, divisor: bigint): bigint {
  return dividend / divisor - (dividend % divisor < 0n ? 1n : 0n);
}

export function lvl2xp(lvl: number): number {
  if (checkAmount(lvl, 'A level') < 1) return 0;
  return checkAmount(startOf(checkWhole(lvl, 'A level')), `The xp of level ${lvl}`);
}

export function xp2lvl(xp: number): number {
  if (checkAmount(xp, 'The xp') < 0) return 1;
  let level = Math.floor(0.5 + Math.sqrt(0.25 + xp / 50));
  // The root is rounded, so next to the start of a high level it can be one out.
  while (startOf(level) > xp) level--;
  while (startOf(level + 1) <= xp) level++;
  return level;
}

export function xpmod(xp: number): number {
  const level = xp2lvl(xp);
  return xp - startOf(level);
}

export function xpfrac(xp: number): number {
  return xpmod(xp) / (100 * xp2lvl(xp));
}

export function lvlset(xp: number, lvl: number): number {
  const gained = xpmod(xp);
  const start = lvl2xp(checkWhole(lvl, 'A level'));
  // lvl × gained / old level. The product can pass 2^53, and `xpfrac` is rounded.
  const whole = Math.floor(gained);
  const product = BigInt(lvl) * BigInt(whole) + BigInt(Math.floor(lvl * (gained - whole)));
  const total = BigInt(start) + floorDivide(product, BigInt(xp2lvl(xp)));
  return checkAmount(Number(total), `The xp at level ${lvl}`);
}

export function lvladd(xp: number, lvls: number): number {
  return lvlset(xp, xp2lvl(xp) + checkWhole(lvls, 'A number of levels'));
}
