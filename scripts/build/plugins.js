// What the build teaches Rolldown.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import manifest from '../../package.json' with { type: 'json' };

/** `import text from './file.ts?raw'` gives a file's text. */
export const rawImports = {
  name: 'raw',
  resolveId: (id, importer) => (id.endsWith('?raw') ? `\0${resolve(dirname(importer), id)}.js` : null),
  load: (id) =>
    id.endsWith('?raw.js') ? `export default ${JSON.stringify(readFileSync(id.slice(1, -7), 'utf8'))}` : null,
};

/** The apps are linked to what they use of the package, and so need not load all of an entry point. */
export const ownEntryPoints = (entryPoints) => ({
  name: 'own',
  resolveId: (id) =>
    /^wintui(\/|$)/.test(id) ? resolve(new Map(entryPoints).get(id.slice(7) || 'index')) : null,
});

/** ASCII is the fastest to read, and takes half the memory. */
export const asciiOnly = {
  name: 'ascii',
  generateBundle(_options, files) {
    const escape = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
    for (const file of Object.values(files))
      if (file.type === 'chunk') file.code = file.code.replace(/[^\0-\x7f]/g, escape);
  },
};

/** The package that a name such as `blessed/lib/tput.js` belongs to. */
export const packageOf = (name) => /^(@[^/]+\/)?[^/]+/.exec(name)[0];

function exists(name) {
  try {
    return Boolean(createRequire(import.meta.url).resolve(name));
  } catch {
    return false;
  }
}

/** The modules that `prefix${word}` may stand for: those whose word starts a string in one of the folder's files. */
function namesStartingWith(prefix, folder) {
  const files = readdirSync(folder).filter((file) => file.endsWith('.ts'));
  const source = files.map((file) => readFileSync(join(folder, file), 'utf8')).join('');
  const words = new Set(source.match(/(?<=')[\w-]+(?=['.])/g));
  return [...words].map((word) => prefix + word).filter(exists);
}

/** Code that loads a package, in the form that a bundler follows. Undefined if it must stay out of bundles. */
function requireOf(name) {
  const owner = packageOf(name);
  // A native add-on cannot be bundled. It is looked for beside the program.
  if (owner in manifest.optionalDependencies) return undefined;
  // Inside `try`, bundlers let a package be missing.
  if (owner in (manifest.peerDependencies ?? {}))
    return `() => { try { return require("${name}"); } catch (error) { throw error; } }`;
  if (!(owner in manifest.dependencies)) throw new Error(`onDemand: ${owner} is not a dependency`);
  return `() => require("${name}")`;
}

/** Gives each `onDemand(name)` a second argument that spells the `require` out, so that bundlers find the package. */
export const bundlablePackages = {
  name: 'on-demand',
  renderChunk(code) {
    const folderAt = (index) =>
      dirname([...code.slice(0, index).matchAll(/^\/\/ ?(?:#region )?((?:src|apps)\/\S+)$/gm)].at(-1)[1]);
    const spellOut = (call, argument, index) => {
      const [, literal] = /^"([^"]+)"$/.exec(argument) ?? [];
      const [, prefix] = /^`([^`$]+\/)\$\{\w+\}`$/.exec(argument) ?? [];
      if (!literal && !prefix)
        throw new Error(`${call} cannot be bundled. Give it 'a-name', or \`a-package/\${word}\``);
      if (literal) return `onDemand(${argument}, ${requireOf(literal)})`;
      const table = namesStartingWith(prefix, folderAt(index)).map((name) => `"${name}": ${requireOf(name)}`);
      return `onDemand(${argument}, { ${table.join(', ')} }[${argument}])`;
    };
    // No line is added, so the source map stays right.
    return { code: code.replace(/(?<!function )\bonDemand\(([^)]*)\)/g, spellOut), map: null };
  },
};
