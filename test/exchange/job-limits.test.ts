// What a job says at its limits. test/subprocess shows that a process is ended there.
import { StoreUnavailableError } from '../../src/catalogue/store.js';
import { exportInJob, readImportInJob, restoreInJob } from '../../src/exchange/jobs/in-job.js';
import { Subprocess, SubprocessEndedError } from '../../src/subprocess/subprocess.js';
import { fixedStore } from '../support/fixed-store.js';
import { BUILT_IN } from './support.js';

function endEachCall(why: SubprocessEndedError['why']): void {
  jest.spyOn(Subprocess.prototype, 'call').mockRejectedValue(new SubprocessEndedError(why, ''));
}

afterEach(() => jest.restoreAllMocks());

test.each([
  ['TIME', 'was stopped after 120 s, which is the limit'],
  ['MEMORY', 'needs more memory than the server has'],
] as const)('each job names its limit of %s, and a way out', async (why, words) => {
  endEachCall(why);
  await expect(readImportInJob([], {})).rejects.toMatchObject({
    problems: [{ message: `The import ${words}. Split it into parts.` }],
  });

  const exporting = exportInJob('writeJson', BUILT_IN);
  await expect(exporting).rejects.toBeInstanceOf(StoreUnavailableError);
  await expect(exporting).rejects.toThrow(
    `The export ${words}. Run "pitchline export" on the database itself, without --url.`,
  );

  const store = fixedStore(BUILT_IN);
  const { edit, end } = await restoreInJob(1);
  const restoring = edit(BUILT_IN, store.historyOf(store.catalogue)).finally(end);
  await expect(restoring).rejects.toBeInstanceOf(StoreUnavailableError);
  await expect(restoring).rejects.toThrow(
    `The restore ${words}. Nothing was saved. Run "pitchline restore" on the database itself, without --url.`,
  );
});

test('a job that the server ends as it stops is not blamed on a limit', async () => {
  endEachCall('ENDED');
  await expect(exportInJob('writeJson', BUILT_IN)).rejects.toMatchObject({ why: 'ENDED' });
});
