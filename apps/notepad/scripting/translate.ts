/** Turns a script's source into the body of an async function, with its loops and patterns guarded. */
import type { Jiti } from 'jiti';

/** The parts of Babel's plug-in interface that are used here. jiti has Babel built in, and no types for it. */
interface Node {
  type: string;
}

interface Path {
  node: Node & { expression?: Node; callee?: Node & { name?: string } };
  scope: { bindings: Record<string, { kind: string; constant: boolean }> };
  get(key: 'body'): Path & Path[];
  ensureBlock(): void;
  unshiftContainer(key: 'body', node: Node): void;
  replaceWith(node: Node): void;
  skip(): void;
}

interface Babel {
  template: { ast(source: string): Node };
  types: {
    identifier(name: string): Node;
    callExpression(callee: Node, args: Node[]): Node;
    returnStatement(value?: Node): Node;
  };
}

type Plugin = (babel: Babel) => { visitor: Record<string, unknown> };

/** Calls `__tick` in each function and each round of a loop, and passes each regular expression through `__guard`. */
const guards: Plugin = ({ template, types }) => {
  const guard = (path: Path): void => {
    path.replaceWith(types.callExpression(types.identifier('__guard'), [path.node]));
    path.skip();
  };
  const startWith = (call: string) => (path: Path) => {
    path.ensureBlock();
    path.get('body').unshiftContainer('body', template.ast(call));
  };
  const guardIfRegExp = {
    exit: (path: Path) => (path.node.callee?.name === 'RegExp' && guard(path)) || undefined,
  };
  return {
    visitor: {
      Loop: startWith('__tick(true)'),
      Function: startWith('__tick()'),
      RegExpLiteral: guard,
      NewExpression: guardIfRegExp,
      CallExpression: guardIfRegExp,
    },
  };
};

/** For the console: hands each variable of the line to `__keep`, and returns the value of its last expression. */
const asPrompt: Plugin = ({ template, types }) => ({
  visitor: {
    Program(program: Path) {
      const last = program.get('body').at(-1);
      if (last?.node.type === 'ExpressionStatement')
        last.replaceWith(types.returnStatement(last.node.expression));
      for (const [name, { kind }] of Object.entries(program.scope.bindings)) {
        const setter =
          kind === 'const' || kind === 'module' ? 'undefined' : `(__value) => (${name} = __value)`;
        program.unshiftContainer('body', template.ast(`__keep('${name}', () => ${name}, ${setter})`));
      }
    },
  },
});

/** Lines keep their numbers. With no `file` it is a line of the console. Throws a SyntaxError that names the line. */
export function translate(jiti: Jiti, source: string, file?: string): string {
  const code = jiti.transform({
    // A line that is only a string would be taken for a directive.
    source: file === undefined ? `;${source}` : source.replace(/^#!/, '//'),
    filename: file,
    ts: file === undefined || /ts$/i.test(file),
    async: true,
    babel: { plugins: file === undefined ? [guards, asPrompt] : [guards] },
  });
  const [, report] = /^exports\.__JITI_ERROR__ = (.*)$/s.exec(code) ?? [];
  if (report === undefined) return code;
  const { line, message } = JSON.parse(report) as { line: number; message: string };
  const error = new SyntaxError(message.replace(/^unknown( file)?: /, '').trim());
  error.stack = `    at ${file ?? 'console'}:${line}:1`;
  throw error;
}
