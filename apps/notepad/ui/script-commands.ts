/** The commands of the Scripts menu that need a screen. */
import * as win from 'wintui';
import type { Command } from '../commands/command.js';
import { fs, paths } from '../files/builtins.js';
import { scriptAt, scriptsFolder } from '../scripting/catalog.js';
import type { ScriptMenu } from '../scripting/menu.js';
import type { FileFlows } from './file-flows.js';

type Files = Pick<FileFlows, 'open' | 'folder'>;

const TEMPLATE = `import { console, editor, notepad } from 'wintui/script';

console.show();
console.log(\`\${notepad.getCurrentFilename()} has \${editor.LineCount} lines\`);
`;

async function newScript(frame: win.applicationFrame, scripts: ScriptMenu, files: Files): Promise<void> {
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
  scripts.refresh();
  await files.open([{ path }]);
}

export function scriptCommands(
  frame: win.applicationFrame,
  scripts: ScriptMenu,
  files: Files,
  toggleConsole: () => void,
): Command[] {
  const runFile = async (): Promise<void> => {
    const path = await win.cmndlg.open_file(frame, files.folder);
    if (path !== undefined) await scripts.run(scriptAt(path));
  };
  const showConsole = (): Promise<void> => frame.hold_input(scripts.ready().then(toggleConsole));
  return [
    { name: 'notepad.new_script', title: '&New Script…', run: () => newScript(frame, scripts, files) },
    { name: 'notepad.run_script', title: '&Run Script File…', run: runFile },
    { name: 'notepad.console', title: 'Show &Console', key: 'alt+shift+c', run: showConsole },
  ];
}
