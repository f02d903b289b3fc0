import assert from 'node:assert/strict';
import { post } from '../support/http.js';
import { databaseOf } from './databases.js';
import { load, PITCHLINE, withServer } from './load.js';
import { printHead, printRow } from './report.js';
import { RANK_BODIES } from './workload.js';

const rival = (name: string) => [`test/bench/rivals/${name}.js`];
const SERVERS = {
  '(a) Pitchline': PITCHLINE,
  '(a) without graphql-jit': rival('interpreted'),
  '(b) Apollo, Prisma on each request': rival('usual'),
  '(c) Mercurius with jit': rival('mercurius'),
  '(d) Fastify, a fixed reply': rival('fixed'),
};
const WARM_UP_SECONDS = 5;
const SECONDS = Number(process.env.BENCH_SECONDS ?? 10);
const SAMPLE = 11;

export async function benchServers(): Promise<void> {
  printHead(
    'rankBelts over HTTP',
    'Belts',
    'Server',
    'Requests/s',
    'p50 ms',
    'p99 ms',
    'Peak MB',
    '(a) ÷ this',
  );
  for (const belts of [5, 100, 1000]) {
    const env = { DATABASE_URL: await databaseOf(belts), REPLY: '' };
    let expected: unknown[] | undefined;
    let ours: number | undefined;
    for (const [name, args] of Object.entries(SERVERS)) {
      await withServer(args, env, async (server) => {
        const answers: any[] = [];
        for (const body of RANK_BODIES.slice(0, SAMPLE))
          answers.push((await post(server.url, body)).data);
        if (!expected) {
          assert(answers.every(({ rankBelts }) => rankBelts.candidates.length > 0));
          const replies = answers.map((data) => JSON.stringify({ data }));
          env.REPLY = replies.sort((a, b) => a.length - b.length)[SAMPLE >> 1]!;
        }
        if (!name.startsWith('(d)'))
          assert.deepEqual(answers, (expected ??= answers), `${name} disagrees.`);

        // With 32 whole catalogues in flight it would run out of memory, and finish none in time.
        const connections = name.startsWith('(b)') && belts > 5 ? 2 : 32;
        await load(server, RANK_BODIES, WARM_UP_SECONDS, connections);
        const { perSecond, p50, p99, memoryMb } = await load(
          server,
          RANK_BODIES,
          SECONDS,
          connections,
        );
        printRow(belts, name, perSecond, p50, p99, memoryMb, (ours ??= perSecond) / perSecond);
      });
    }
  }
}
