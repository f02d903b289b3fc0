import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import { post } from '../support/http.js';
import { databaseOf } from './databases.js';
import { load, PITCHLINE, withServer, type Server } from './load.js';
import { printHead, printRow, quantile } from './report.js';
import { RANK_BODIES } from './workload.js';

const rival = (name: string) => [`test/bench/rivals/${name}.js`];
const NAMES = [
  '(a) Pitchline',
  '(a) without graphql-jit',
  '(b) Apollo, Prisma on each request',
  '(c) Mercurius with jit',
  '(d) Fastify, a fixed reply',
];
const WARM_UP_SECONDS = 6;
const ROUNDS = 7;
const ROUND_SECONDS = 3;

async function sampleAnswers({ url }: Server): Promise<any[]> {
  const answers: any[] = [];
  for (const body of RANK_BODIES.slice(0, 11)) answers.push((await post(url, body)).data);
  return answers;
}

function withServers(
  commands: string[][],
  env: object,
  use: (servers: Server[]) => Promise<void>,
  started: Server[] = [],
) {
  const [next, ...rest] = commands;
  return next
    ? withServer(next, env, (server) => withServers(rest, env, use, [...started, server]))
    : use(started);
}

/** The servers take turns, so that a machine whose speed drifts treats them alike. */
async function compare(belts: number, servers: Server[]): Promise<void> {
  const measure = async (index: number, seconds: number) => {
    // With 32 large catalogues in flight, (b) would finish none in time.
    const isSlow = NAMES[index]!.startsWith('(b)') && belts > 5;
    const result = await load(
      servers[index]!,
      RANK_BODIES,
      isSlow ? 2 * seconds : seconds,
      isSlow ? 2 : 32,
    );
    // What is still in flight must not take time from the next server.
    await post(servers[index]!.url, RANK_BODIES[0]!);
    return result;
  };
  const results: Awaited<ReturnType<typeof load>>[][] = servers.map(() => []);
  for (const index of servers.keys()) await measure(index, WARM_UP_SECONDS);
  for (let round = 0; round < ROUNDS; round++) {
    for (const index of servers.keys()) results[index]!.push(await measure(index, ROUND_SECONDS));
  }
  results.forEach((rounds, index) => {
    const median = (values: number[]) => quantile(values, 0.5);
    const medians = ['perSecond', 'p50', 'p99'].map((key) =>
      median(rounds.map((each) => each[key])),
    );
    const ratio = median(
      rounds.map((each, round) => results[0]![round]!.perSecond / each.perSecond),
    );
    printRow(
      belts,
      NAMES[index]!,
      ...medians,
      Math.max(...rounds.map((each) => each.memoryMb)),
      ratio,
    );
  });
}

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
    const commands = [PITCHLINE, ...['interpreted', 'usual', 'mercurius'].map(rival)];
    await withServers(commands, { DATABASE_URL: await databaseOf(belts) }, async (servers) => {
      const expected = await sampleAnswers(servers[0]!);
      assert(expected.every(({ rankBelts }) => rankBelts.candidates.length > 0));
      for (const [index, server] of servers.entries()) {
        assert(
          isDeepStrictEqual(await sampleAnswers(server), expected),
          `${NAMES[index]} disagrees.`,
        );
      }
      const replies = expected
        .map((data) => JSON.stringify({ data }))
        .sort((a, b) => a.length - b.length);
      const REPLY = replies[replies.length >> 1];
      await withServer(rival('fixed'), { REPLY }, (fixed) => compare(belts, [...servers, fixed]));
    });
  }
}
