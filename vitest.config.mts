import { defineConfig } from 'vitest/config';

/** These run what is in dist/. The build is made only if one of them is to run. */
const BUILT = ['test/{cli,library,cluster,browser}/**/*.test.ts'];
/** `npm run check` leaves these out, as each takes five seconds or more, or needs a browser. */
const SLOW = [
  'test/{search/exact,partition/{crossed,smallGraphs},solve/{crossed,groups,reason,sharing,thresholds},certificate/write,dynamics/watched,panel/page}.test.ts',
];
/** These replace modules, so each has a worker to itself. */
const MOCKING = ['test/extension/sequences.test.ts'];
/** No other test replaces a module, so files can share a worker. Loading the solver afresh for each would add a fifth to the time. */
const shared = { isolate: false, testTimeout: 120_000 * Number(process.env.SEARCH_ROUNDS ?? 1) };

export default defineConfig({
  test: {
    // By default one core is left idle, which on two cores doubles the time.
    maxWorkers: '100%',
    projects: [
      // test/editor needs a real editor, and test/languages needs Python and R. Each has its own runner.
      {
        test: {
          name: 'quick',
          include: ['test/**/*.test.ts'],
          exclude: ['test/{editor,languages}/**', ...SLOW, ...BUILT, ...MOCKING],
          ...shared,
        },
      },
      { test: { name: 'slow', include: SLOW, ...shared } },
      { test: { name: 'mocking', include: MOCKING } },
      { test: { name: 'built', include: BUILT, globalSetup: 'test/support/build.ts', ...shared } },
    ],
  },
});
