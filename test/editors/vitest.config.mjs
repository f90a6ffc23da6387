import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/editors/*.test.ts'],
    globalSetup: 'test/editors/support/install.mjs',
    reporters: 'verbose',
    fileParallelism: false,
    testTimeout: 300_000,
    hookTimeout: 900_000,
    // Editors have short time limits of their own, such as VS Code's 1.5 s for edits on saving.
    retry: 2,
  },
});
