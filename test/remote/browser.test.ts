import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { appSource } from '../desktop/apps.js';
import { desktops, until } from './desktops.js';
import { serve } from './serving.js';

const executablePath = spawnSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).stdout?.trim();

describe.skipIf(!executablePath)('in Chromium', () => {
  let browser;
  beforeAll(async () => void (browser = await chromium.launch({ executablePath })), 60_000);
  afterAll(() => browser.close());

  async function visit(url) {
    const context = await browser.newContext({
      viewport: { width: 900, height: 500 },
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    onTestFinished(() => context.close());
    const page = await context.newPage();
    const tab = {
      page,
      errors: [],
      requests: [],
      rows: async () =>
        (await page.locator('.xterm-rows > div').allTextContents()).map((row) => row.replaceAll('\xa0', ' ')),
      shows: (wanted) => until(async () => expect((await tab.rows()).join('\n')).toMatch(wanted)),
      says: (wanted) =>
        until(async () => expect(await page.locator('p[role=status]').textContent()).toMatch(wanted)),
      async click(text, options?) {
        await tab.shows(text);
        const rows = await tab.rows();
        const y = rows.findIndex((row) => row.includes(text));
        const box = await page.locator('.xterm-screen').boundingBox();
        const cell = await page
          .locator('.xterm-char-measure-element')
          .first()
          .evaluate((span) => span.offsetWidth / span.textContent.length)
          .catch(() => 9);
        await page.mouse.click(
          (rows[y].indexOf(text) + 1.5) * cell,
          ((y + 0.5) * box.height) / rows.length,
          options,
        );
      },
    };
    page.on('console', (message) => message.type() === 'error' && tab.errors.push(message.text()));
    page.on('pageerror', (error) => tab.errors.push(error.message));
    page.on('request', (request) => tab.requests.push(request.url()));
    await page.goto(String(url));
    return tab;
  }

  test("in linear mode the page offers what is said to the browser's screen reader", async () => {
    const place = desktops({
      'a.txt': 'first\nsecond',
      'win.ini': 'run = notepad a.txt\naccessibility = linear',
    });
    const tab = await visit((await serve(place)).url);
    await tab.shows('line 1: first');
    await tab.page.keyboard.press('ArrowDown');
    await until(async () => expect(await tab.page.locator('.live-region').textContent()).toContain('second'));
    expect(tab.errors).toEqual([]);
  });

  test('keys, the mouse, paste, copy, resizing and the title work, and the policy is never broken', async () => {
    const place = desktops({ 'a.txt': '', 'win.ini': 'run = notepad a.txt' });
    const server = await serve(place);
    const tab = await visit(server.url);
    const { page } = tab;
    await tab.shows('Ln 1');
    await page.keyboard.type('typed é ');
    await page.evaluate(() => navigator.clipboard.writeText('pasted 漢😀\nline'));
    await page.keyboard.press('Control+v');
    await tab.shows(/typed é pasted[^]*line/);
    await until(async () => expect(await page.title()).toBe('*a.txt - Notepad'));
    await page.keyboard.press('Control+a');
    await page.keyboard.press('Control+c');
    await until(async () =>
      expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('typed é pasted 漢😀\nline'),
    );
    // An old terminal has no bytes for this key, which saves all.
    await page.keyboard.press('Control+Shift+S');
    await until(() => expect(readFileSync(`${place.home}/a.txt`, 'utf8')).toBe('typed é pasted 漢😀\nline'));
    await tab.click('Menu');
    await tab.shows('Command Palette');
    if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });
    await page.keyboard.press('Escape');
    await tab.click('line', { button: 'right' });
    await tab.shows(/Paste +Ctrl\+V/);
    const before = (await tab.rows()).length;
    await page.setViewportSize({ width: 600, height: 300 });
    await until(async () =>
      expect((await tab.rows()).slice(0, before - 1).at(-1)).toMatch(/^\s*Menu\s+Home.*\d\d:\d\d\s*$/),
    );
    expect([tab.errors, page.url()]).toEqual([[], `${server.url.origin}/`]);
    expect(
      tab.requests.filter(
        (url) => !url.startsWith(server.url.origin) || url.split('#')[0].includes(server.token),
      ),
    ).toEqual([]);
  });

  test('what an app shows stays text', async () => {
    const markup = '<img src=x onerror=alert(1)>';
    const server = await serve(desktops({ 'app.js': appSource() }), 'app.js', markup);
    const tab = await visit(server.url);
    await tab.shows(markup);
    await until(async () => expect(await tab.page.title()).toBe(markup));
    expect(await tab.page.locator('img').count()).toBe(0);
  });

  test('it connects again by itself through a tunnel that was cut, and after a reload', async () => {
    const server = await serve(desktops({ 'app.js': appSource() }), 'app.js');
    const links = new Set();
    let isCut = false;
    const tunnel = createServer((near) => {
      if (isCut) return near.destroy();
      const far = connect(Number(server.url.port), '127.0.0.1');
      for (const end of [near, far]) links.add(end.on('error', () => {}));
      near.pipe(far).pipe(near);
    });
    await new Promise((resolve) => tunnel.listen(0, '127.0.0.1', resolve));
    onTestFinished(() => void tunnel.close());
    const tab = await visit(`http://localhost:${tunnel.address().port}/${server.url.hash}`);
    await tab.shows('in App');
    await tab.page.keyboard.type('one');
    await tab.shows('one');
    isCut = true;
    for (const end of links) end.destroy();
    await tab.says('Trying again');
    isCut = false;
    await tab.says(/^$/);
    await tab.page.keyboard.type(' two');
    await tab.shows('one two');
    await tab.page.reload();
    await tab.shows('one two');
  });

  test('without the right token it shows nothing, and says what to do', async () => {
    const { url } = await serve(desktops());
    await (await visit(url.origin)).says('lacks its token');
    const tab = await visit(`${url.origin}/#wrong`);
    await tab.says('open the address that it printed');
    expect((await tab.rows()).join('').trim()).toBe('');
    await tab.page.goto(String(url));
    await tab.shows('Notepad');
  });

  test('it shows a background desktop beside a terminal, and both hear of its end', async () => {
    const place = desktops({ 'win.ini': 'run = app.js', 'app.js': appSource() });
    const server = await serve(place, '--attach', 'work');
    const ui = await place.attach();
    const tab = await visit(server.url);
    await tab.shows('in App');
    await tab.page.keyboard.type('shared');
    await ui.wait_for('shared');
    await tab.page.keyboard.press('Control+Alt+d');
    await tab.says('Detached from the desktop "work"');
    await tab.page.reload();
    await tab.shows('shared');
    await ui.press('ctrl+q');
    await tab.says('The desktop "work" has quit');
    expect([await server.exited, await ui.wait_for_exit()]).toEqual([0, 0]);
  });
});
