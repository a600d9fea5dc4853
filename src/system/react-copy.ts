/**
 * The one copy of React that this process uses. Hooks work only if an app and `wintui/react` have the same
 * copy, and only if React and its reconciler are the same build, development or production.
 */
import type * as React from 'react';
import { nodeFs, nodePath } from './builtins.js';
import { UsageError } from './errors.js';

/** Gives one of React's packages. */
export type ReactLoader = (name: 'react' | 'react/jsx-runtime' | 'react-reconciler') => unknown;

const REACT_FILE = /[/\\]node_modules[/\\]react[/\\][\w-]+\.js$/;

let appFile: string | undefined;
let chosen: ReactLoader | undefined;
let wantsWarnings = false;

/** Says which app is being loaded. If it is the first to use React, the copy beside it is taken. */
export function lookForReactBeside(file: string): void {
  appFile = file;
  try {
    // A library that the app imports first would load the development build.
    if (/\.[jt]sx$/.test(file)) reactPackage('react');
  } catch {
    // The app is told when it imports React.
  }
}

/** Asks for the development build, with its warnings and full error messages, unless `NODE_ENV` names one. */
export function preferReactWarnings(): void {
  wantsWarnings = true;
}

const missing = (cause?: unknown): Error =>
  Object.assign(
    new UsageError('wintui/react needs two more packages. Run: npm install react react-reconciler'),
    { cause },
  );

function finds(require: NodeJS.Require, name: string): boolean {
  try {
    return Boolean(require.resolve(name));
  } catch {
    return false;
  }
}

/** Where React is installed. A linked wintui does not see the packages of the project that uses it, so that comes first. */
function findInstalled(): NodeJS.Require {
  const { createRequire } = process.getBuiltinModule('node:module');
  const own = import.meta.filename;
  const script = process.argv[1];
  const program = script && nodeFs.existsSync(script) ? nodeFs.realpathSync(script) : nodePath.resolve('app');
  // Node lists a package that the program imports before it runs either of them.
  const imported = Object.keys(createRequire(own).cache).filter((file) => REACT_FILE.test(file));
  const places = [
    appFile ?? [],
    imported,
    /[/\\]node_modules[/\\]/.test(own) ? [own, program] : [program, own],
  ].flat();
  const found = places.map((file) => createRequire(file)).find((require) => finds(require, 'react'));
  if (!found) throw missing();
  return found;
}

/** React's packages choose their build by `NODE_ENV` as they load. No other code runs meanwhile. */
function loadAs(build: string | undefined, load: ReactLoader, name: Parameters<ReactLoader>[0]): unknown {
  const { env } = process;
  const before = env.NODE_ENV;
  if (build) env.NODE_ENV = build;
  try {
    return load(name);
  } catch (error) {
    throw error instanceof Error && error.message.includes(`'${name}'`) ? missing(error) : error;
  } finally {
    if (before === undefined) delete env.NODE_ENV;
    else env.NODE_ENV = before;
  }
}

function choose(bundled: ReactLoader | undefined): ReactLoader {
  // In a bundle, the program's file stands in for wintui's own.
  const isBundled = import.meta.filename === nodePath.resolve(process.argv[1] ?? process.execPath);
  const installed = isBundled && bundled ? undefined : findInstalled();
  const load = installed ?? bundled;
  if (!load) throw missing();
  // Bun translates JSX for the development build. And without the reconciler, React is there for another renderer.
  const isFree =
    !process.env.NODE_ENV &&
    !wantsWarnings &&
    !('bun' in process.versions) &&
    (!installed || finds(installed, 'react-reconciler'));
  const react = loadAs(isFree ? 'production' : undefined, load, 'react') as typeof React;
  // The program may have loaded React already. Only the development build freezes elements.
  const build = Object.isFrozen(react.createElement('a')) ? 'development' : 'production';
  loadAs(build, load, 'react/jsx-runtime');
  return (name) => loadAs(build, load, name);
}

/** One of React's packages. `bundled` gives them in a program that a bundler has made into one file. */
export function reactPackage(name: Parameters<ReactLoader>[0], bundled?: ReactLoader): unknown {
  return (chosen ??= choose(bundled))(name);
}
