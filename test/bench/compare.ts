import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import { post } from '../support/http.js';
import { load, withServer, type Server } from './load.js';
import { printRow, quantile, sized } from './report.js';

const WARM_UP_SECONDS = sized(4, 1);
const ROUNDS = sized(5, 1);
const ROUND_SECONDS = sized(2, 1);

export type Servers = Record<string, Server>;

export const COLUMNS = ['Server', 'Requests/s', 'p50 ms', 'p99 ms', 'Peak MB', '(a) ÷ this'];
export const rival = (name: string) => [`test/bench/rivals/${name}.js`];

export function withServers(
  commands: Record<string, string[]>,
  env: object,
  use: (servers: Servers) => Promise<void>,
  started: Servers = {},
): Promise<void> {
  const next = Object.keys(commands).find((name) => !(name in started));
  if (!next) return use(started);
  return withServer(commands[next]!, env, (server) =>
    withServers(commands, env, use, { ...started, [next]: server }),
  );
}

/** The answers to the first few bodies, on which all servers must agree. */
export async function agreedAnswers(servers: Servers, bodies: object[]): Promise<any[]> {
  let expected: any[] | undefined;
  for (const [name, { url }] of Object.entries(servers)) {
    const answers: any[] = [];
    for (const body of bodies.slice(0, 11)) {
      const { data, errors } = await post(url, body);
      assert(data && !errors, `${name} gives no answer: ${JSON.stringify(errors)}`);
      answers.push(data);
    }
    assert(isDeepStrictEqual(answers, (expected ??= answers)), `${name} disagrees.`);
  }
  return expected!;
}

/** The servers take turns, so that a machine whose speed drifts treats them alike. */
export async function compare(label: string | number, servers: Servers, bodies: object[]) {
  const measure = async (name: string, seconds: number) => {
    const server = servers[name]!;
    const result = await load(server, bodies, seconds);
    // What is still in flight must not take time from the next server.
    await post(server.url, bodies[0]!);
    return result;
  };
  const names = Object.keys(servers);
  const results: Awaited<ReturnType<typeof load>>[][] = names.map(() => []);
  for (const name of names) await measure(name, WARM_UP_SECONDS);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, name] of names.entries())
      results[index]!.push(await measure(name, ROUND_SECONDS));
  }
  const median = (values: number[]) => quantile(values, 0.5);
  results.forEach((rounds, index) => {
    const medians = ['perSecond', 'p50', 'p99'].map((key) =>
      median(rounds.map((each) => each[key])),
    );
    const peakMb = Math.max(...rounds.map((each) => each.memoryMb));
    const ratios = rounds.map((each, round) => results[0]![round]!.perSecond / each.perSecond);
    printRow(label, names[index]!, ...medians, peakMb, median(ratios));
  });
}
