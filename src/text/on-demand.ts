let load: NodeJS.Require | undefined;

/**
 * Gives a function that loads a package when first called. Packages cost tens of milliseconds to
 * load, and most runs need few of them; unlike `import()`, this works in synchronous code.
 */
export function onDemand<Module>(name: string): () => Module {
  let loaded: Module | undefined;
  return () => {
    load ??= process.getBuiltinModule('node:module').createRequire(import.meta.filename);
    return (loaded ??= load(name) as Module);
  };
}
