import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const dist = (file) => fileURLToPath(new URL(`dist/${file}.js`, import.meta.url));

export default defineConfig({
  // Tests that import the package get the built bundle, as users do.
  resolve: {
    alias: [
      { find: /^wintui$/, replacement: dist('index') },
      { find: /^wintui\/(\w+)$/, replacement: dist('$1') },
    ],
  },
  test: {
    include: ['{test,examples}/**/*.test.ts'],
    setupFiles: ['test/setup.ts'],
    server: { deps: { external: [/\/dist\//] } },
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // The tests wait for other processes more than they work.
    maxWorkers: Math.max(3, availableParallelism() - 1),
  },
});
