// node scripts/screenshots.js [FILE...]
// Makes docs/images from the running product. Each file of screenshots/ maps a picture's name to a
// function that gives a driver, with that picture on its screen.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const images = new URL('../docs/images/', import.meta.url);
const all = readdirSync(new URL('screenshots', import.meta.url)).map((file) => file.replace('.js', ''));
// Its name shows in the pictures, so it is always the same. A folder that is already there is an error.
const home = join(tmpdir(), 'wintui-demo');
mkdirSync(home);
process.on('exit', () => rmSync(home, { recursive: true, force: true }));
process.env.HOME = home;
delete process.env.WIN_HOME;

mkdirSync(images, { recursive: true });
for (const file of process.argv.length > 2 ? process.argv.slice(2) : all) {
  const scenes = (await import(`./screenshots/${file}.js`)).default;
  for (const [name, scene] of Object.entries(scenes)) {
    const ui = await scene();
    writeFileSync(new URL(`${name}.svg`, images), ui.screenshot());
    await ui.close();
    console.log(`docs/images/${name}.svg`);
  }
}
