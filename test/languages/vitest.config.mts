import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['test/languages/*.test.ts'], globalSetup: 'test/support/build.ts', testTimeout: 120_000 },
});
