/** The lock screen's password: plain, or `scrypt$N$r$p$salt$hash` with the last two in base 64. */
const crypto = (): typeof import('node:crypto') => process.getBuiltinModule('node:crypto');

const COST = { N: 2 ** 15, r: 8, p: 3 };
const KEY_BYTES = 32;
const MAX_MEMORY = 256 * 1024 * 1024;

function derive(password: string, salt: Buffer, bytes: number, cost: typeof COST): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    crypto().scrypt(password.normalize(), salt, bytes, { ...cost, maxmem: MAX_MEMORY }, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  });
}

export async function hashPassword(password: string): Promise<string> {
  const salt = crypto().randomBytes(16);
  const key = await derive(password, salt, KEY_BYTES, COST);
  return ['scrypt', COST.N, COST.r, COST.p, salt.toString('base64'), key.toString('base64')].join('$');
}

/** Rejects if `stored` starts as a hash and is none. */
export async function verifyPassword(given: string, stored: string): Promise<boolean> {
  if (!stored.startsWith('scrypt$')) {
    const digest = (text: string): Buffer => crypto().createHash('sha256').update(text.normalize()).digest();
    return crypto().timingSafeEqual(digest(given), digest(stored));
  }
  const [, N, r, p, salt = '', hash = ''] = stored.split('$');
  const expected = Buffer.from(hash, 'base64');
  if (expected.length < KEY_BYTES) throw new Error('The hash is cut short');
  const cost = { N: Number(N), r: Number(r), p: Number(p) };
  return crypto().timingSafeEqual(
    await derive(given, Buffer.from(salt, 'base64'), expected.length, cost),
    expected,
  );
}
