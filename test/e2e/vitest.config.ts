import { homedir } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/e2e/**/*.test.ts'],
    setupFiles: ['test/support/scratch-home.ts'],
    globalSetup: ['test/e2e/harness/requirements.ts'],
    env: { HOOKGATE_TEST_NPM_HOME: homedir() },
    fileParallelism: false,
    testTimeout: 180_000,
    // The first run downloads the clients.
    hookTimeout: 600_000,
  },
});
