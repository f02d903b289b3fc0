import { agreedAnswers, COLUMNS, compare, rival, withServers } from './compare.js';
import { databaseOf } from './databases.js';
import { PITCHLINE, withServer } from './load.js';
import { printHead } from './report.js';
import { CONFIGURATOR_BODIES, RANK_BODIES, RECOMMENDED_BODIES } from './workload.js';

const OURS = { '(a) Pitchline': PITCHLINE };
const PAIR = { ...OURS, '(b) Mercurius with jit': rival('mercurius') };

export async function benchServers(): Promise<void> {
  printHead('rankBelts over HTTP', 'Belts', ...COLUMNS);
  const three = { ...PAIR, '(c) Apollo, Prisma on each request': rival('usual') };
  await withServers(three, { DATABASE_URL: await databaseOf(5) }, async (servers) => {
    const replies = (await agreedAnswers(servers, RANK_BODIES))
      .map((data) => JSON.stringify({ data }))
      .sort((a, b) => a.length - b.length);
    await withServer(rival('fixed'), { REPLY: replies[replies.length >> 1] }, (fixed) =>
      compare(5, { ...servers, '(d) Fastify, a fixed reply': fixed }, RANK_BODIES),
    );
  });
  const loads = [
    [42, { 42: RANK_BODIES, '42, RECOMMENDED': RECOMMENDED_BODIES }],
    [1000, { '1,000': RANK_BODIES }],
  ] as const;
  for (const [belts, questions] of loads) {
    await withServers(PAIR, { DATABASE_URL: await databaseOf(belts) }, async (servers) => {
      for (const [label, bodies] of Object.entries(questions)) {
        await agreedAnswers(servers, bodies);
        await compare(label, servers, bodies);
      }
    });
  }
}

export async function benchJit(): Promise<void> {
  printHead("What graphql-jit gains on the configurator's query", 'Belts', ...COLUMNS);
  const commands = { ...OURS, 'Without graphql-jit': rival('interpreted') };
  await withServers(commands, { DATABASE_URL: await databaseOf(5) }, async (servers) => {
    await agreedAnswers(servers, CONFIGURATOR_BODIES);
    await compare(5, servers, CONFIGURATOR_BODIES);
  });
}
