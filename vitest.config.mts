import { defineConfig } from 'vitest/config';

/** These run what is in dist/. The build is made only if one of them is to run. */
const BUILT = ['test/{cli,library,cluster}/**/*.test.ts'];
const testTimeout = 120_000;

export default defineConfig({
  test: {
    projects: [
      // test/editor needs a real editor, and has its own runner.
      { test: { name: 'source', include: ['test/**/*.test.ts'], exclude: ['test/editor/**', ...BUILT], testTimeout } },
      { test: { name: 'built', include: BUILT, globalSetup: 'test/support/build.ts', testTimeout } },
    ],
  },
});
