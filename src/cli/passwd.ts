import { createInterface } from 'node:readline';
import { Writable } from 'node:stream';
import { Config, type ConfigOptions } from '../desktop/config/config.js';
import { hashPassword } from '../desktop/password.js';
import { describeError, UsageError } from '../system/errors.js';

/** Asks for the new password twice, without showing it, and stores its hash in win.ini. */
export async function passwd(options: ConfigOptions): Promise<number> {
  const config = new Config(process.env, options, () => {});
  const terminal = process.stdin.isTTY;
  const silence = new Writable({ write: (_chunk, _encoding, done) => done() });
  const reader = createInterface({ input: process.stdin, output: silence, terminal, historySize: 0 });
  const lines = reader.on('SIGINT', () => reader.close())[Symbol.asyncIterator]();
  const ask = async (prompt: string): Promise<string | undefined> => {
    process.stderr.write(prompt);
    const line = await lines.next();
    process.stderr.write('\n');
    return line.done ? undefined : line.value;
  };
  const password = await ask('New password (empty for none): ');
  // A script may give it only once.
  const again = password ? ((await ask('Again: ')) ?? (terminal ? undefined : password)) : password;
  reader.close();
  if (password === undefined || again === undefined) throw new UsageError('The password was not changed');
  if (again !== password) throw new UsageError('The two passwords differ. Nothing was changed');
  try {
    config.write('', 'password', password === '' ? [] : [await hashPassword(password)]);
  } catch (error) {
    throw new UsageError(`${config.file.path} cannot be written: ${describeError(error)}`);
  }
  console.log(`The password is ${password === '' ? 'removed from' : 'set in'} ${config.file.path}`);
  if (password !== '' && config.nolock)
    console.log('The screen will not lock while that file says nolock = true');
  return 0;
}
