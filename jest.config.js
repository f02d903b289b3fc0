const shared = {
  // Jest's own runner loads and optimises every library anew for each test file.
  runner: 'jest-light-runner/child-process',
  setupFiles: ['<rootDir>/test/support/runner/setup.js'],
  roots: ['<rootDir>/test'],
};

/** Suites that need more than npm gives: Postgres, Chromium, a mount, or minutes of installing. */
const optional = ['postgres', 'browser', 'disk', 'install'];

export default {
  maxWorkers: 2,
  testSequencer: '<rootDir>/test/support/runner/sequencer.js',
  projects: [
    {
      ...shared,
      displayName: 'default',
      testMatch: ['**/*.test.ts'],
      testPathIgnorePatterns: optional.map((name) => `<rootDir>/test/${name}/`),
    },
    ...optional.map((name) => ({
      ...shared,
      displayName: name,
      testMatch: [`<rootDir>/test/${name}/**/*.test.ts`],
    })),
  ],
};
