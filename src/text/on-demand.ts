let load: NodeJS.Require | undefined;

function loadByName(name: string): unknown {
  const { createRequire } = process.getBuiltinModule('node:module');
  // A bundled program may have been started through a link. Its packages are beside the real file.
  load ??= createRequire(createRequire(import.meta.filename).resolve(import.meta.filename));
  return load(name);
}

/**
 * Gives a function that loads a package when first called. Packages cost tens of milliseconds to
 * load, and most runs need few of them; unlike `import()`, this works in synchronous code.
 *
 * Write the name out. The build then adds `spelledOut`, a `require` of it that a bundler can follow.
 */
export function onDemand<Module>(name: string, spelledOut?: () => unknown): () => Module {
  let loaded: Module | undefined;
  return () => (loaded ??= (spelledOut ? spelledOut() : loadByName(name)) as Module);
}
