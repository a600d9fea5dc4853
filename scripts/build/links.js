// How one chunk reaches what another exports.

/**
 * Code that most programs never run. Each of these is a chunk that is loaded when one of its names is first read,
 * so the modules in it may have no side effects. A class that `wintui` exports cannot be in one, as an ES module's
 * exports are read at once. Nor is the code that saves files: it must still work after an upgrade has replaced the chunks.
 */
const LAZY_CHUNKS = {
  markdown: /src.controls.markdown.(?!markdown\.ts)/,
  diff: /src.controls.diff.(?!diff\.ts)/,
  terminal: /src.(controls.terminal.(?!terminal\.ts)|terminal.pty\.ts)/,
  languages: /src.syntax.(languages|token-styles)\.ts/,
  syntax: /src.(syntax.(?!languages\.ts|token-styles\.ts)|controls.code-colors\.ts)/,
  guessing: /src.text.encodings.(languages|surprise|guess)\.ts/,
  home: /src.desktop.(pages.(?!pages\.ts|lock-screen\.ts)|task-bar\.ts)/,
  inline: /src.(terminal.inline(-encoder)?|desktop.windows.inline-chrome)\.ts/,
  bulk: /src.document.(hunks|rewrite|rewrite-builder|bulk-edit|sweep)\.ts/,
  data: /src.controls.(table.(?!table\.ts)|log.(?!log\.ts)|form.(?!form\.ts)|tree-branches\.ts)/,
  files: /src.dialogs.(folder-listing|file-dialog)\.ts/,
};

/** For Rolldown's `codeSplitting`. What their modules import stays where it would be without them. */
export const lazyGroups = Object.entries(LAZY_CHUNKS).map(([name, test]) => ({
  name: `lazy-${name}`,
  test,
  priority: 10,
  includeDependenciesRecursively: false,
}));

const LAZY_REQUIRE = /^(?:const ([\w$]+) = )?(require\("[./]+(?:lazy-|rolldown-runtime)[^"]+"\));$/gm;
const EXPORT_GETTER =
  /^Object\.defineProperty\(exports, (['"][\w$]+['"]), \{\s*enumerable: true,\s*get: function ?\(\) \{\s*return ([\w$]+);\s*\}\s*\}\);\n?/gm;

/** The variable for a lazy chunk starts as a stand-in, which the chunk's exports replace at the first read. */
function deferLazyChunks(code) {
  return code.replace(LAZY_REQUIRE, (_line, variable, load) =>
    variable ? `let ${variable} = new Proxy({}, { get: (_, name) => (${variable} = ${load})[name] });` : '',
  );
}

/** Apps take their names from the chunks that declare them. These two entries only list them all, which takes milliseconds. */
function skipEntries(code) {
  return code.replace(/^require\("[./]+(editor|index)\.cjs"\);$/gm, '');
}

/** Rolldown exports each name through a getter, which costs a function at the start and a call at each use. */
function exportValues(code) {
  const changing = new Set(code.match(/(?<=^let )[\w$]+/gm));
  const fields = [];
  const rest = code.replace(EXPORT_GETTER, (_getter, name, variable) => {
    fields.push(changing.has(variable) ? `get ${name}() { return ${variable}; }` : `${name}: ${variable}`);
    return '';
  });
  if (fields.length === 0 || /^(exports\.|Object\.define\w+\(exports)/m.test(rest)) return code;
  return `${rest}\nmodule.exports = { ${fields.join(', ')} };`;
}

/** No line of a source moves, so the source maps stay right. */
export const chunkLinks = {
  name: 'links',
  renderChunk: (code) => ({ code: exportValues(skipEntries(deferLazyChunks(code))), map: null }),
};
