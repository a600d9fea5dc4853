/** What jiti must be told, so that apps can be written in JSX. */
import type { Jiti, JitiOptions } from 'jiti';
import { nodeFs, nodePath } from '../../system/builtins.js';

/** The parts of Babel's syntax tree that are read here. */
interface StringPath {
  node: { value: string };
  key: string | number;
  parent: { callee?: { type: string } };
}

/** A plug-in for Babel. TypeScript has `./list.tsx` imported as `./list.js`, and jiti knows that rule only for `.ts`. */
const findTsxFiles = (importer: string): object => ({
  visitor: {
    StringLiteral({ node, key, parent }: StringPath): void {
      const isImported = key === 'source' || parent.callee?.type === 'Import';
      const [, base] = (isImported && /^(\.\.?\/.*)\.js$/.exec(node.value)) || [];
      const exists = (ending: string): boolean =>
        nodeFs.existsSync(nodePath.resolve(importer, '..', base + ending));
      // With no ending the import stays right, also in the cache, if the file later gets another.
      if (base && !exists('.js') && exists('.tsx')) node.value = base;
    },
  },
});

/** `translator` is a jiti with no cache. Only through its `transform` can a plug-in be told the file's name. */
export const jsxOptions = (translator: Jiti): JitiOptions => ({
  jsx: { runtime: 'automatic' },
  extensions: [...(translator.options.extensions ?? []), '.jsx'],
  transform: (options) => ({
    code: translator.transform({ ...options, babel: { plugins: [findTsxFiles(options.filename ?? '')] } }),
  }),
});
