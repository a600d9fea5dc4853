// What each source file imports. Types count: a reader must follow them too.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';

function namesIn(statement) {
  const clause = statement.importClause?.namedBindings ?? statement.exportClause;
  return clause?.elements?.map(({ propertyName, name }) => (propertyName ?? name).text) ?? ['*'];
}

function read(path) {
  const source = readFileSync(path, 'utf8');
  const { statements } = ts.createSourceFile(path, source, ts.ScriptTarget.Latest);
  const imports = ts.preProcessFile(source).importedFiles.map(({ fileName: specifier }) => {
    const own = statements.filter((statement) => statement.moduleSpecifier?.text === specifier);
    return {
      specifier,
      /** The file that it names; nothing for a package. */
      target: specifier.startsWith('.')
        ? posix.join(posix.dirname(path), specifier).replace(/\.js$/, '.ts')
        : undefined,
      isTypeOnly: own.length > 0 && own.every((statement) => statement.importClause?.isTypeOnly),
      names: own.length > 0 ? own.flatMap(namesIn) : ['*'],
    };
  });
  return { path, source, imports };
}

export function readSources(folders) {
  return folders
    .flatMap((top) =>
      readdirSync(top, { recursive: true }).map((file) => `${top}/${file.replaceAll('\\', '/')}`),
    )
    .filter((path) => path.endsWith('.ts'))
    .map(read);
}
