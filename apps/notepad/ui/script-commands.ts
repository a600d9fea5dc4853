/** The commands of the Scripts menu that need a screen. */
import * as win from 'wintui';
import type { Command } from '../commands/command.js';
import { fs, paths } from '../files/builtins.js';
import { scriptAt, scriptsFolder } from '../scripting/catalog.js';
import type { notepadFrame } from './frame.js';

const TEMPLATE = `import { console, editor, notepad } from 'wintui/script';

console.show();
console.log(\`\${notepad.getCurrentFilename()} has \${editor.LineCount} lines\`);
`;

async function newScript(frame: notepadFrame): Promise<void> {
  const isName = (text: string): boolean => /^[^./\\][^/\\]*$/.test(text.trim());
  const name = (
    await win.cmndlg.input(
      frame,
      'New Script',
      'Its name, with .ts for TypeScript:',
      '',
      'my-script',
      undefined,
      isName,
    )
  )?.trim();
  if (name === undefined) return;
  const path = paths.join(scriptsFolder(), /\.[cm]?[jt]s$/i.test(name) ? name : `${name}.js`);
  fs.mkdirSync(scriptsFolder(), { recursive: true });
  if (!fs.existsSync(path)) win.fs.write_file(path, TEMPLATE);
  frame.scripts.refresh();
  await frame.files.open([{ path }]);
}

export function scriptCommands(frame: notepadFrame): Command[] {
  const runFile = async (): Promise<void> => {
    const path = await win.cmndlg.open_file(frame, frame.files.folder);
    if (path !== undefined) await frame.scripts.run(scriptAt(path));
  };
  const toggleConsole = (): Promise<void> =>
    frame.hold_input(frame.scripts.ready().then(() => frame.scriptPanels?.toggleConsole()));
  return [
    { name: 'notepad.new_script', title: '&New Script…', run: () => newScript(frame) },
    { name: 'notepad.run_script', title: '&Run Script File…', run: runFile },
    { name: 'notepad.console', title: 'Show &Console', key: 'alt+shift+c', run: toggleConsole },
  ];
}
