const shared = {
  extensionsToTreatAsEsm: ['.ts', '.tsx'],
  transform: { '\\.tsx?$': '<rootDir>/test/support/transform.js' },
  testEnvironment: '<rootDir>/test/support/environment.js',
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  roots: ['<rootDir>/test'],
};

/** Suites that need more than npm gives: Postgres, Chromium, a mount, or minutes of installing. */
const optional = ['postgres', 'browser', 'disk', 'install'];

export default {
  testTimeout: 120_000,
  maxWorkers: 2,
  testSequencer: '<rootDir>/test/support/sequencer.js',
  workerIdleMemoryLimit: '1GB',
  // A worker with a large heap can take longer to end than Jest's half second.
  workerGracefulExitTimeout: 5000,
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
