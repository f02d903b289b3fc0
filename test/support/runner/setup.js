// Runs once in each of Jest's processes, before the first test file.
import { register } from 'node:module';
import { clearTimeout, setTimeout } from 'node:timers';
import { setFlagsFromString } from 'node:v8';
import { addEventHandler } from 'jest-circus';

const TIME_LIMIT_MS = 120_000;

process.setSourceMapsEnabled(true);
register('./typescript.js', import.meta.url);

// Most code runs too briefly in a test to earn its optimising, which took a quarter of the time.
(await import('../../../src/subprocess/optimise-late.ts')).optimiseLate();
setFlagsFromString('--no-turbo-inlining');
setFlagsFromString('--liftoff-only');

// A server that a failed test leaves open must not keep this process alive after Jest.
process.on('disconnect', () => process.exit());

// jest-light-runner knows no time limits, so a test that hangs would never fail.
addEventHandler(({ name }, { currentDescribeBlock: { tests, hooks } }) => {
  const added = { add_test: tests, add_hook: hooks }[name]?.at(-1);
  if (added) added.fn = withTimeLimit(added.fn, added.timeout ?? TIME_LIMIT_MS);
});

function withTimeLimit(run, limitMs) {
  if (run.length > 0) throw new Error('Return a promise instead of calling `done`.');
  return () => {
    let timer;
    return new Promise((resolve, reject) => {
      timer = setTimeout(() => reject(new Error(`It took more than ${limitMs} ms.`)), limitMs);
      Promise.resolve().then(run).then(resolve, reject);
    }).finally(() => clearTimeout(timer));
  };
}
