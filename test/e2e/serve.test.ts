import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { killAll, pitchline, serve } from '../support/cli.js';
import { T5K6 } from '../support/catalogue.js';
import { emptyDataDir, freshDataDir, removeDataDirs } from '../support/embedded.js';
import { FIRST_ANSWER, FIRST_QUERY } from '../support/examples.js';
import { bearer } from '../support/http.js';
import { isAlive, subprocessesOf } from '../support/processes.js';
import { nameOfResult } from '../support/reference.js';
import { until } from '../support/stores.js';

afterEach(killAll);
afterAll(removeDataDirs);

const ONE_LINE = /^pitchline: [^\n]+\n$/;

test('--version and --help', async () => {
  const { version } = JSON.parse(fs.readFileSync('package.json', 'utf8'));
  expect(await pitchline(['--version'])).toEqual({ code: 0, stdout: `${version}\n`, stderr: '' });
  expect((await pitchline(['--help'])).stdout).toMatch(/serve[^]*import[^]*export/);
});

test('every setting is in the help and in the docs', async () => {
  const settings = fs
    .readFileSync('src/server/settings.ts', 'utf8')
    .match(/PITCHLINE_\w+|DATABASE_URL/g)!;
  for (const text of [
    (await pitchline(['serve', '--help'])).stdout,
    fs.readFileSync('docs/running.md', 'utf8'),
  ]) {
    expect(settings.filter((name) => !text.includes(name))).toEqual([]);
  }
});

test('serves in production, locks its folder, keeps a deletion through kill -9, and ends on SIGTERM', async () => {
  const env = {
    PITCHLINE_DATA_DIR: await freshDataDir(),
    PITCHLINE_ADMIN_TOKEN: 'a-long-enough-token',
    NODE_ENV: 'production',
  };
  const first = await serve(env);
  expect((await first.query(FIRST_QUERY)).data.rankBelts.candidates.map(nameOfResult)).toEqual(
    FIRST_ANSWER,
  );
  expect((await first.query('{ __schema { queryType { name } } }')).status).toBe(200);
  for (const route of ['/healthz', '/readyz']) {
    expect(await (await first.get(route)).json()).toEqual({
      status: 'ok',
      database: 'up',
      catalogueRevision: 1,
    });
  }
  expect(await (await first.get('/metrics')).text()).toContain('process_resident_memory_bytes');

  const second = await pitchline(['serve'], { ...env, PORT: '0' });
  expect(second).toMatchObject({ code: 1, stderr: expect.stringMatching(ONE_LINE) });
  expect(second.stderr).toContain('in use');

  await first.query(
    `mutation { deleteBelt(code: "${T5K6}") { saved } }`,
    {},
    bearer(env.PITCHLINE_ADMIN_TOKEN),
  );
  const children = subprocessesOf(first.pid);
  expect(children).toHaveLength(1);
  await first.stop('SIGKILL');
  await until(() => !children.some(isAlive));
  const third = await serve({ PITCHLINE_DATA_DIR: env.PITCHLINE_DATA_DIR });
  expect((await third.query('{ belts { totalCount } }')).data.belts.totalCount).toBe(4);
  await expectCleanEnd(third, 4);
});

/** On SIGTERM it answers the request in hand, and ends with a log that is all JSON. */
async function expectCleanEnd(server: Awaited<ReturnType<typeof serve>>, belts: number) {
  const body = '{"query":"{ belts { totalCount } }"}';
  const socket = net.connect(Number(new URL(server.url).port), '127.0.0.1').setEncoding('utf8');
  socket.write(
    `POST /graphql HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nExpect: 100-continue\r\nContent-Length: ${body.length}\r\n\r\n`,
  );
  await once(socket, 'data');
  const ended = server.stop();
  while (!server.output.stdout.includes('Stopping')) await sleep(20);
  socket.write(body);
  expect((await socket.toArray()).join('')).toContain(`"totalCount":${belts}`);

  const { code, stdout, stderr } = await ended;
  expect([code, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(/"Database: embedded, in \//);
  expect(
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line))
      .at(-1),
  ).toMatchObject({ level: 'info', status: 200 });
}

test('a taken port, an unreachable database and a bad setting each get one line', async () => {
  const taken = net.createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
  await once(taken, 'listening');
  const { port } = taken.address() as net.AddressInfo;
  const cases: [Record<string, string>, RegExp][] = [
    [{ PORT: String(port) }, new RegExp(`${port}.*already in use`)],
    [
      { PORT: '0', DATABASE_URL: `postgresql://me:geheim@127.0.0.1:${port}/belts` },
      /^(?!.*geheim).*127\.0\.0\.1/,
    ],
    [{ PORT: 'four' }, /PORT must be/],
  ];
  const results = await Promise.all(
    cases.map(([env]) => pitchline(['serve'], { PITCHLINE_DATA_DIR: emptyDataDir(), ...env })),
  );
  taken.close();
  results.forEach((result, index) => {
    expect(result).toEqual({ code: 1, stdout: '', stderr: expect.stringMatching(ONE_LINE) });
    expect(result.stderr).toMatch(cases[index]![1]);
  });
});
