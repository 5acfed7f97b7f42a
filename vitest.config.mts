import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // These need a real editor, and have their own runner.
    exclude: ['test/editor/**'],
    testTimeout: 120_000,
  },
});
