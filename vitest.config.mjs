import os from 'node:os';
import { defineConfig } from 'vitest/config';

// An error inside a rule fails a test, also in the processes that the test starts.
process.env.INHERITANCE_THROW_ERRORS = '1';

// Under `CI=true`, typescript-eslint takes even an editor or a daemon for a single run, which reads
// each file once. ESLint's own command is a single run either way.
const env = { CI: '' };

export default defineConfig({
  test: {
    coverage: { include: ['src'] },
    // The default leaves a core idle, which on a small machine is half of them.
    maxWorkers: Math.min(os.availableParallelism(), 4),
    projects: [
      {
        test: {
          name: 'unit',
          env,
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
          env,
          include: ['tests/integration/*.test.ts'],
          globalSetup: 'tests/integration/support/pack.ts',
          testTimeout: 300_000,
          hookTimeout: 600_000,
        },
      },
    ],
  },
});
