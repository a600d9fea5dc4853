// Picks one of the lines that are piped in, and prints it: ls | win examples/picker/app.ts | xargs wc
import { createInterface } from 'node:readline';
import * as win from 'wintui';

export default async function main([question = 'Pick']: string[]): Promise<void> {
  if (process.stdin.isTTY) {
    console.error('Pipe in the lines to pick from.');
    process.exit(2);
  }
  const lines = createInterface({ input: process.stdin, crlfDelay: Infinity });
  const line = await win.prompt.pick(question, lines);
  // The program that writes the lines may not have finished.
  process.stdin.destroy();
  if (line === undefined) process.exitCode = 1;
  else console.log(line);
}
