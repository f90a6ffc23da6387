import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['test/package/*.test.ts'], reporters: 'verbose', testTimeout: 300_000, hookTimeout: 900_000 },
});
