import { defineConfig } from 'vitest/config';

// The recorders are run as tests, because they use the tests' means to drive a build.
export default defineConfig({
  test: {
    include: ['test/release/record/*.record.ts'],
    testTimeout: 120_000,
    fileParallelism: false,
  },
});
