import { databaseOf } from './databases.js';
import { load, PITCHLINE, withServer } from './load.js';
import { printHead, printRow, sized } from './report.js';
import { RANK_BODIES } from './workload.js';

const PERIODS = sized(4, 1);
const PERIOD_SECONDS = sized(10, 1);

export async function benchSoak(): Promise<void> {
  printHead('Under load on Postgres with 1,000 belts', 'After s', 'Requests/s', 'Peak MB');
  await withServer(PITCHLINE, { DATABASE_URL: await databaseOf(1000) }, async (server) => {
    for (let period = 1; period <= PERIODS; period++) {
      // One query in five is a text not seen in any period before, so that the caches must turn over.
      const bodies = RANK_BODIES.map((body, index) =>
        index % 5 === 0 ? { ...body, query: `# ${period} ${index}\n${body.query}` } : body,
      );
      const { perSecond, memoryMb } = await load(server, bodies, PERIOD_SECONDS);
      printRow(period * PERIOD_SECONDS, perSecond, memoryMb);
    }
  });
}
