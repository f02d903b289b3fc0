import { agreedAnswers, COLUMNS, compare, rival, withServers } from './compare.js';
import { databaseOf } from './databases.js';
import { PITCHLINE, withServer } from './load.js';
import { printHead } from './report.js';
import { CONFIGURATOR_BODIES, RANK_BODIES } from './workload.js';

const OURS = { '(a) Pitchline': PITCHLINE };
const USUAL = '(b) Apollo, Prisma on each request';

export async function benchServers(): Promise<void> {
  printHead('rankBelts over HTTP', 'Belts', ...COLUMNS);
  const commands = {
    ...OURS,
    [USUAL]: rival('usual'),
    '(c) Mercurius with jit': rival('mercurius'),
  };
  for (const belts of [5, 100, 1000]) {
    await withServers(commands, { DATABASE_URL: await databaseOf(belts) }, async (servers) => {
      const replies = (await agreedAnswers(servers, RANK_BODIES))
        .map((data) => JSON.stringify({ data }))
        .sort((a, b) => a.length - b.length);
      // With 32 large catalogues in flight, (b) would finish none in time.
      const slow = belts > 5 ? USUAL : undefined;
      await withServer(rival('fixed'), { REPLY: replies[replies.length >> 1] }, (fixed) =>
        compare(belts, { ...servers, '(d) Fastify, a fixed reply': fixed }, RANK_BODIES, slow),
      );
    });
  }
}

export async function benchJit(): Promise<void> {
  printHead('What graphql-jit gains, with 5 belts', 'Query', ...COLUMNS);
  const commands = { ...OURS, 'Without graphql-jit': rival('interpreted') };
  await withServers(commands, { DATABASE_URL: await databaseOf(5) }, async (servers) => {
    for (const [query, bodies] of Object.entries({
      'Ten fields': RANK_BODIES,
      "The configurator's": CONFIGURATOR_BODIES,
    })) {
      await agreedAnswers(servers, bodies);
      await compare(query, servers, bodies);
    }
  });
}
