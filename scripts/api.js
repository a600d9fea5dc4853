// node scripts/api.js [--check]
// Writes docs/api/, the reference of each entry point, and test/api-report.txt, which has the same types
// without the words. With --check it writes nothing, and fails if they differ from the build.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';
import manifest from '../package.json' with { type: 'json' };

const FORMAT = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
const entries = Object.entries(manifest.exports).filter(([, { types }]) => types);
const options = {
  strict: true,
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2023,
  types: ['node'],
};
const program = ts.createProgram(
  entries.map(([, { types }]) => types),
  options,
);
const checker = program.getTypeChecker();
const ownFiles = program
  .getSourceFiles()
  .filter(({ fileName }) => !/node_modules\/(?!wintui)/.test(fileName));

const resolved = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
const isOwn = (symbol) =>
  symbol.declarations?.some((node) => ownFiles.includes(node.getSourceFile())) ?? false;
const oneLine = (text) =>
  text
    .replace(/\/\*[^]*?\*\//g, '')
    .replace(/\s+/g, ' ')
    .replace(/import\("[^"]*"\)\./g, '')
    .replace(/\b_(?=[a-z]\w*\??:)/g, '')
    .trim();
const shown = (type) => oneLine(checker.typeToString(type, undefined, FORMAT));
const signed = (signature) => oneLine(checker.signatureToString(signature, undefined, FORMAT));
const docOf = (symbol) => oneLine(ts.displayPartsToString(symbol.getDocumentationComment(checker)));

const exportsOf = ({ types }) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(types)));
const everyExport = new Set(entries.flatMap(([, entry]) => exportsOf(entry).map(resolved)));

/** A `[signature, doc]` for a property, or for each overload of a function. */
function linesOf(symbol, prefix = '') {
  const type = checker.getTypeOfSymbol(symbol);
  const calls = type.getCallSignatures();
  const name = prefix + symbol.name + (symbol.flags & ts.SymbolFlags.Optional ? '?' : '');
  if (calls.length > 0)
    return calls.map((call) => [
      name + signed(call),
      oneLine(ts.displayPartsToString(call.getDocumentationComment(checker))) || docOf(symbol),
    ]);
  if (symbol.name === 'notifications')
    return type.getProperties().flatMap((event) => linesOf(event, 'notification '));
  const isFixed =
    symbol.valueDeclaration &&
    ts.getCombinedModifierFlags(symbol.valueDeclaration) & ts.ModifierFlags.Readonly;
  return [[`${isFixed ? 'readonly ' : ''}${name}: ${shown(type)}`, docOf(symbol)]];
}

function membersOf(type, prefix, isInherited = () => false) {
  const isPublic = (member) =>
    !/^(__[@#]|#|prototype$)/.test(member.name) &&
    !(
      ts.getCombinedModifierFlags(member.declarations?.[0] ?? { flags: 0 }) &
      ts.ModifierFlags.NonPublicAccessibilityModifier
    );
  return type
    .getProperties()
    .filter((member) => isOwn(member) && isPublic(member) && !isInherited(member))
    .flatMap((member) => linesOf(member, prefix));
}

/** The nearest ancestor that is exported. The members of those between count as the class's own. */
function baseOf(type) {
  const base = type.getBaseTypes?.()?.find((each) => each.symbol?.flags & ts.SymbolFlags.Class);
  return !base || everyExport.has(base.symbol) ? base : baseOf(base);
}

/** A type's declaration. A set of names that is taken from a table is spelled out. */
function declared(node) {
  const text = oneLine(node.getText()).replace(/^export |;$/g, '');
  if (!/^type \w+ = (keyof )?typeof /.test(text)) return text;
  const { types } = checker.getTypeAtLocation(node);
  return types ? `type ${node.name.text} = ${types.map(shown).sort().join(' | ')}` : text;
}

function describe(exported) {
  const [symbol, { name }] = [resolved(exported), exported];
  const item = { name, doc: docOf(symbol) };
  if (symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)) {
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    const [base, statics] = [baseOf(type), checker.getTypeOfSymbol(symbol)];
    const isClass = symbol.flags & ts.SymbolFlags.Class;
    const made = isClass
      ? statics
          .getConstructSignatures()
          .filter(({ declaration }) => declaration?.parent === symbol.valueDeclaration)
      : [];
    const lines = [
      ...made.map((call) => [
        `new ${name}${signed(call).replace(/\): [^)]*$/, ')')}`,
        oneLine(ts.displayPartsToString(call.getDocumentationComment(checker))),
      ]),
      ...(isClass ? membersOf(statics, 'static ') : []),
      ...membersOf(type, '', (member) =>
        member.name !== 'notifications' ? base?.getProperty(member.name) : false,
      ),
    ];
    return {
      ...item,
      title: `${isClass ? 'class' : 'interface'} ${name}${base ? ` extends ${base.symbol.name}` : ''}`,
      lines,
    };
  }
  if (symbol.flags & ts.SymbolFlags.TypeAlias)
    return { ...item, lines: [[declared(symbol.declarations[0]), item.doc]] };
  const type = checker.getTypeOfSymbol(symbol);
  const parts = type.isIntersection() ? type.types : [type];
  const [known, own] = [
    parts.filter((part) => everyExport.has(part.symbol)),
    parts.filter((part) => !everyExport.has(part.symbol)),
  ];
  const lines = own.flatMap((part) =>
    part.flags & ts.TypeFlags.Object && !checker.isArrayLikeType(part) ? membersOf(part, '') : [],
  );
  return lines.length > 0
    ? { ...item, title: `const ${name}${known.map((part) => `: ${shown(part)}`)}`, lines }
    : { ...item, lines: linesOf(symbol).map(([line, doc]) => [line.replace(symbol.name, name), doc]) };
}

/** The types that public signatures name, and that have no export of their own. */
function namedIn(text) {
  const declarations = new Map(
    ownFiles
      .flatMap(({ statements }) =>
        statements.filter((node) => ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node)),
      )
      .map((node) => [node.name.text, node]),
  );
  for (const symbol of everyExport) declarations.delete(symbol.name);
  const found = new Map();
  for (let unread = text; unread !== '';) {
    const isParameter = (name) => new RegExp(`<(const )?${name} extends`).test(text);
    const names = new Set(unread.match(/(?<=[:|&<([,=] ?|=> |extends )[A-Z]\w*/g));
    const fresh = [...names].filter(
      (name) => declarations.has(name) && !found.has(name) && !isParameter(name),
    );
    for (const name of fresh) found.set(name, declared(declarations.get(name)));
    unread = fresh.map((name) => found.get(name)).join('\n');
  }
  return [...found.keys()].sort().map((name) => found.get(name));
}

/** For readers: what may be left out may also be `null` or `undefined`, and the page says that once. */
const brief = (line) =>
  line
    .replace(/\bOptional\b/g, 'number')
    .replace(/\b(Switch|Flag)\b/g, 'boolean')
    .replace(/\bGiven\b/g, 'Color')
    .replace(/(\w\?: (?:(?!\w\??: ).)*?)(?: \| null)? \| undefined(?=[,;]|\): |\)$|$)/g, '$1');

const files = new Map();
const seen = new Set();
const code = (text) => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``);
const bullet = ([line, doc]) => `- ${code(brief(line))}${doc && ` ${doc}`}\n`;
let report = '';
for (const [path, entry] of entries) {
  const module = `wintui${path.slice(1)}`;
  const all = exportsOf(entry).sort((a, b) => (a.name < b.name ? -1 : 1));
  const [repeated, items] = [
    all.filter((each) => seen.has(resolved(each))),
    all.filter((each) => !seen.has(resolved(each))).map(describe),
  ];
  for (const each of all) seen.add(resolved(each));
  report += `\n# ${module}\n${items.map(({ title, lines }) => (title ? `${title}\n` : '') + lines.map(([line]) => `${title ? '  ' : ''}${line}\n`).join('')).join('')}`;
  if (repeated.length > 0) report += `also ${repeated.map(({ name }) => name).join(' ')}\n`;
  const sections = items
    .filter(({ title }) => title)
    .map(({ title, doc, lines }) => `## ${title}\n\n${doc && `${doc}\n\n`}${lines.map(bullet).join('')}`);
  const named = namedIn(items.flatMap(({ lines }) => lines.map(([line]) => brief(line))).join('\n'));
  const rest = [
    ...items.filter(({ title }) => !title).flatMap(({ lines }) => lines),
    ...named.map((line) => [line, '']),
  ].map(bullet);
  const head = `# ${module}\n\n\`npm run api\` makes this page from the source. An argument that may be left out may mostly be \`null\` too.${repeated.length > 0 ? ' It also exports all of [wintui/editor](editor.md).' : ''}\n`;
  files.set(
    `docs/api/${path.slice(2) || 'win'}.md`,
    [
      head,
      ...sections,
      ...(rest.length > 0 ? [`## Functions, constants and types\n\n${rest.join('')}`] : []),
    ].join('\n'),
  );
}
files.set(
  'test/api-report.txt',
  `Every line is a promise. \`npm run api\` writes this file, and CI compares it with the build.\n${report}\n# Named above\n${namedIn(report).join('\n')}\n`,
);

const faults = ownFiles
  .flatMap((file) => program.getSemanticDiagnostics(file))
  .map(({ file, messageText }) => `${file.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`);
mkdirSync('docs/api', { recursive: true });
for (const [path, text] of files) {
  if (!process.argv.includes('--check')) writeFileSync(path, text);
  else if (!existsSync(path) || readFileSync(path, 'utf8') !== text)
    faults.push(`${path} differs from the build. If no promise is broken, run: npm run api`);
}
console.log(faults.join('\n') || 'The API is as reported.');
process.exitCode = faults.length > 0 ? 1 : 0;
