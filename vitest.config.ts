import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/e2e/**'],
    setupFiles: ['test/support/scratch-home.ts'],
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
