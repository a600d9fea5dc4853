/** What scripts posted for Notepad++ call. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { notepad } from '../notepad/notepad.js';

/** Runs code as the start-up script, with all of the API in scope. */
async function started(code, files = { a: 'b \na \n' }) {
  const names =
    'console, editor, notepad, NOTIFICATION, MENUCOMMAND, FORMATTYPE, MARK_BOOKMARK, SCE_UNIVERSAL_FOUND_STYLE';
  const script = `import { ${names} } from 'wintui/script';\nconsole.show();\n${code}`;
  return notepad({ ...files, 'home/scripts/startup.js': script }, { cols: 120, rows: 30 });
}

test('menuCommand takes names and numbers, and getFormatType follows', async () => {
  const { ui, read } = await started(`
    notepad.menuCommand(MENUCOMMAND.EDIT_TRIMTRAILING);
    notepad.menuCommand(42059);
    const before = notepad.getFormatType();
    notepad.menuCommand(MENUCOMMAND.FORMAT_TODOS);
    notepad.menuCommand(MENUCOMMAND.FILE_SAVE);
    console.log(before === FORMATTYPE.UNIX, notepad.getFormatType() === FORMATTYPE.WIN, notepad.menuCommand(MENUCOMMAND.EDIT_REDO));
    notepad.setFormatType(FORMATTYPE.MAC);`);
  await ui.wait_for(/true true false[^]*│ CR\b/);
  expect(read('a')).toBe('a\r\nb\r\n');
});

test('every name of MENUCOMMAND leads to a command or a language that exists', async () => {
  const { ui, model } = await started(`
    const run = [];
    for (const [name, number] of Object.entries(MENUCOMMAND)) if (/^(LANG|FORMAT)_/.test(name)) run.push(notepad.menuCommand(number));
    console.log('all', run.every(Boolean), run.length > 20);`);
  await ui.wait_for('all true true');
  const table = readFileSync(
    new URL('../../apps/notepad/scripting/api/menu-commands.ts', import.meta.url),
    'utf8',
  );
  const names = [...table.matchAll(/\[\d+, '(\w+)'\]/g)].map(([, name]) => `notepad.${name}`);
  expect([names.length > 70, names.filter((name) => !model.commands.get(name))]).toEqual([true, []]);
});

test.each([
  ['MENUCOMMAND.VIEW_ZOOMIN', 'MENUCOMMAND.VIEW_ZOOMIN has no command'],
  ['notepad.menuCommand(44023)', 'menu command 44023 is not one of'],
  ['notepad.activateIndex(1, 0)', 'View 1 has no tab 0'],
])('%s is refused by name', async (code, message) => {
  await (await started(code)).ui.wait_for(message);
});

test('activateIndex and getPluginConfigDir', async () => {
  const { ui, root } = await started(
    "notepad.activateIndex(0, 1); console.log(notepad.getPluginConfigDir().endsWith('config'))",
    { a: '', b: '' },
  );
  await ui.wait_for(/b - Notepad[^]*true/);
  expect(existsSync(join(root, 'home/scripts/config'))).toBe(true);
});

test('a start-up script hears once that the first file is current', async () => {
  const { ui } = await started(`
    const heard = [];
    notepad.callback(({ bufferID }) => heard.push(notepad.getBufferFilename(bufferID).at(-1)), [NOTIFICATION.BUFFERACTIVATED]);
    notepad.callback(() => console.log('heard', heard.join(), '.'), [NOTIFICATION.READY]);`);
  await ui.wait_for('heard a .');
});

test("the named marker is a bookmark, and the named indicator is Mark All's", async () => {
  const { ui } = await started(`
    editor.MarkerAdd(1, MARK_BOOKMARK);
    notepad.callback(() => console.log('marked to', editor.IndicatorEnd(SCE_UNIVERSAL_FOUND_STYLE, 0)), [NOTIFICATION.FILESAVED]);`);
  await ui.wait_for('◆');
  await ui.press('ctrl+f', 'b', 'alt+k', 'escape', 'f2', 'ctrl+s');
  await ui.wait_for(/marked to 1[^]*Ln 2/);
});

test('a prompt of several lines takes more, and Enter answers', async () => {
  const { ui } = await started(
    "console.log(JSON.stringify(await notepad.prompt('First\\nSecond', 'Ask', 'one\\ntwo')))",
  );
  await ui.wait_for(/First.*\n.*Second.*\n.*one.*\n.*two/);
  await ui.press('ctrl+end', 'alt+enter', 'x', 'enter');
  await ui.wait_for(String.raw`"one\ntwo\nx"`);
});
