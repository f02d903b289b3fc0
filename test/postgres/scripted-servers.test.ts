// Answers that a real Postgres does not give, from small servers on loopback.
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import tls from 'node:tls';
import { until } from '../support/stores.js';
import { useCertificates } from './certificates.js';
import { expectRefusal } from './expect-refusal.js';

const file = useCertificates();
const identity = {
  key: fs.readFileSync(file('server.key')),
  cert: fs.readFileSync(file('server.crt')),
};
const servers: net.Server[] = [];
afterEach(() => Promise.all(servers.splice(0).map((server) => once(server.close(), 'close'))));

const int32 = (value: number) => Buffer.from(Int32Array.of(value).buffer).reverse();
function message(type: string, ...parts: (Buffer | string)[]): Buffer {
  const body = Buffer.concat(parts.map((part) => Buffer.from(part)));
  return Buffer.concat([Buffer.from(type), int32(body.length + 4), body]);
}
const auth = (code: number, rest = '') => message('R', int32(code), rest);
const fatal = (code: string, words: string) => message('E', `SFATAL\0C${code}\0M${words}\0\0`);
const [OK, CLEAR, MD5, GSS] = [auth(0), auth(3), auth(5, 'salt'), auth(7)];
const SCRAM = auth(10, 'SCRAM-SHA-256\0\0');
const PLUS = auth(10, 'SCRAM-SHA-256-PLUS\0SCRAM-SHA-256\0\0');
const READY = message('Z', 'I');
const challenge = (heard: string) => auth(11, `r=${/r=(.*)/.exec(heard)![1]}x,s=c2FsdA==,i=1`);

type Reply = Buffer[] | ((heard: string) => Buffer);

async function listen(server: net.Server): Promise<string> {
  servers.push(server.listen(0, '127.0.0.1'));
  await once(server, 'listening');
  return `postgresql://ann:secret@127.0.0.1:${(server.address() as net.AddressInfo).port}/belts`;
}

/** Gives one reply to each message. `heard` lists what came after the opening message. */
function script(replies: Reply[]) {
  const record = { heard: [] as string[], hasEnded: false };
  const play = (socket: net.Socket) => {
    let turn = 0;
    socket.on('error', () => undefined).on('close', () => (record.hasEnded = true));
    socket.on('data', (chunk) => {
      if (turn > 0) record.heard.push(chunk.toString('latin1'));
      const reply = replies[turn++] ?? [];
      socket.write(Array.isArray(reply) ? Buffer.concat(reply) : reply(chunk.toString('latin1')));
    });
  };
  return { record, play };
}

async function serveOverTls(...replies: Reply[]) {
  const { record, play } = script(replies);
  const server = net.createServer((socket) =>
    socket.once('data', () => {
      socket.write('S');
      play(new tls.TLSSocket(socket, { isServer: true, ...identity }));
    }),
  );
  return { url: await listen(server), record };
}

describe.each(['channel_binding=require', 'require_auth=scram-sha-256'])('with %s', (query) => {
  const name = query.split('=')[0]!;
  const NO_PROOF = 'did not prove that it knows the password';

  test.each<[string, Reply[], string, number]>([
    ['asks for the password', [[CLEAR]], name, 0],
    ['asks for its hash', [[MD5]], name, 0],
    ['asks for nothing', [[OK, READY]], name, 0],
    ['skips the login', [[READY]], 'skipped the login', 0],
    ['turns from SCRAM to the password', [[PLUS], [CLEAR]], name, 1],
    ['breaks SCRAM off', [[PLUS], [OK, READY]], NO_PROOF, 1],
    ['gives no proof', [[PLUS], challenge, [OK, READY]], NO_PROOF, 2],
    ['gives a wrong proof', [[PLUS], challenge, [auth(12, 'v=AAAA'), OK, READY]], NO_PROOF, 2],
    ['gives its proof too early', [[PLUS], [auth(12, 'v=AAAA'), OK, READY]], 'SCRAM login', 1],
  ])('a server that %s gets no password and no query', async (_, replies, words, scramSteps) => {
    const { url, record } = await serveOverTls(...replies);
    await expectRefusal(`${url}?sslmode=require&${query}`, words);
    await until(() => record.hasEnded);
    expect(record.heard).toHaveLength(scramSteps);
    expect(record.heard.join()).not.toContain('secret');
  });
});

test('channel_binding=require begins no SCRAM login without the binding', async () => {
  const { url, record } = await serveOverTls([SCRAM]);
  await expectRefusal(`${url}?channel_binding=require`, 'needs SCRAM-SHA-256-PLUS');
  await until(() => record.hasEnded);
  expect(record.heard).toEqual([]);
});

test('a server cannot ask for the password once the login is over', async () => {
  const { url, record } = await serveOverTls([OK, READY], [CLEAR]);
  await expectRefusal(`${url}?require_auth=none`, 'asks for a second login');
  await until(() => record.hasEnded);
  expect(record.heard.join()).not.toContain('secret');
});

test.each([
  [fatal('08P01', 'no such database: belts'), 'refused the connection: "no such database: belts".'],
  [fatal('XX000', 'Unknown\n\x1btenant'), 'refused the connection: "Unknown tenant".'],
  [GSS, 'asks for a login that Pitchline lacks'],
  [auth(10, 'OAUTHBEARER\0\0'), 'asks for a login that Pitchline lacks'],
])("passes on a pooler's refusal or a strange login, case %#", async (reply, words) => {
  await expectRefusal((await serveOverTls([reply])).url, words);
});

test.each<[string, (socket: net.Socket) => unknown, string]>([
  ['hangs up', (socket) => socket.end(), 'closed the connection'],
  ['sends more than its answer', (socket) => socket.write('SR'), 'no valid answer'],
  ['fails the handshake', (socket) => socket.end('S'), 'could not agree on TLS'],
])(
  'a server that %s when asked for TLS is tried without only if that is allowed',
  async (_, answer, words) => {
    const url = await listen(
      net.createServer((socket) =>
        socket
          .on('error', () => undefined)
          .once('data', (chunk) => {
            if (chunk.length === 8) answer(socket);
            else socket.end(fatal('08P01', 'heard in plain text'));
          }),
      ),
    );
    await expectRefusal(url, 'heard in plain text');
    await expectRefusal(`${url}?sslmode=require`, words);
    await expectRefusal(`${url}?ssl_min_protocol_version=TLSv1.3`, words);
  },
);

test.each([
  [['postgresql'], 'heard over TLS'],
  [undefined, 'does not accept sslnegotiation=direct'],
])('sslnegotiation=direct, with a server that names the protocols %j', async (names, words) => {
  const { play } = script([[fatal('08P01', 'heard over TLS')]]);
  const url = await listen(tls.createServer({ ...identity, ALPNProtocols: names }, play));
  await expectRefusal(`${url}?sslmode=require&sslnegotiation=direct`, words);
});

test('connect_timeout ends a login that is never silent and never done', async () => {
  const server = net.createServer((socket) => {
    const timer = setInterval(() => socket.write(message('N', 'Mwait\0\0')), 50);
    socket
      .on('error', () => undefined)
      .on('close', () => clearInterval(timer))
      .resume();
  });
  const url = await listen(server);
  await expectRefusal(`${url}?sslmode=disable&connect_timeout=1`, 'does not answer');
});
