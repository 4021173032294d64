import os from 'node:os';
import { defineConfig } from 'vitest/config';

// An error inside a rule fails a test, also in the processes that the test starts.
process.env.INHERITANCE_THROW_ERRORS = '1';

export default defineConfig({
  test: {
    coverage: { include: ['src'] },
    // The default leaves a core idle, which on a small machine is half of them.
    maxWorkers: Math.min(os.availableParallelism(), 4),
    projects: [
      {
        test: {
          name: 'unit',
          include: ['tests/**/*.test.ts'],
          exclude: ['tests/integration'],
          // Files share a worker, so that TypeScript and its `lib` are loaded once.
          isolate: false,
          testTimeout: 120_000,
        },
      },
      {
        test: {
          name: 'integration',
          include: ['tests/integration/*.test.ts'],
          globalSetup: 'tests/integration/support/pack.ts',
          testTimeout: 300_000,
          hookTimeout: 600_000,
        },
      },
    ],
  },
});
