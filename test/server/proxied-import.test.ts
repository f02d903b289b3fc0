// What `import --url` says when a proxy, and not the server, ends the upload.
import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { serverTarget } from '../../src/cli/server-target.js';

type Handler = (request: http.IncomingMessage, response: http.ServerResponse) => void;

let onUpload: Handler;
const proxy = http.createServer((request, response) => {
  if (Number(request.headers['content-length']) > 300) onUpload(request, response);
  else response.end('{"data":{"adminAccess":"GRANTED","change":{"fields":[{"name":"code"}]}}}');
});
beforeAll(() => once(proxy.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => void proxy.close().closeAllConnections());

const answer =
  (status: number, body = '<html>'): Handler =>
  (_request, response) =>
    response.writeHead(status).end(body);
const afterBody =
  (handler: Handler): Handler =>
  (request, response) =>
    request.resume().on('end', () => handler(request, response));
const hangUp: Handler = (request) => request.socket.destroy();

// 16 MiB are 21.3 in Base64, and more than the sockets' buffers hold.
const large = new Uint8Array(16 * 2 ** 20);
const small = new Uint8Array(100);
const NOT_SAVED = /\. Nothing was saved\.$/;
const IN_DOUBT = /may have been saved/;

test.each<[string, Handler, Uint8Array, RegExp[]]>([
  ['413 at once', answer(413), large, [/proxy.*413.*limit on body size.* 22 MiB/, NOT_SAVED]],
  [
    '413 in JSON',
    afterBody(answer(413, '{"errors":[{"message":"No"}]}')),
    small,
    [/proxy.*413/, NOT_SAVED],
  ],
  ['a hang-up during the upload', hangUp, large, [/hung up.*limit on body size/, NOT_SAVED]],
  ['a redirect', answer(308), small, [/308/, NOT_SAVED]],
  ["a firewall's 403", answer(403), small, [/403/, NOT_SAVED]],
  ['504', afterBody(answer(504)), small, [/504/, IN_DOUBT]],
  [
    '502 in JSON',
    afterBody(answer(502, '{"errors":[{"message":"No"}]}')),
    small,
    [/502/, IN_DOUBT],
  ],
  ['a hang-up after the upload', afterBody(hangUp), small, [/No answer/, IN_DOUBT]],
])('%s', async (_name, handler, bytes, patterns) => {
  onUpload = handler;
  const url = `http://127.0.0.1:${(proxy.address() as AddressInfo).port}/graphql`;
  const failure = await serverTarget(url, { PITCHLINE_ADMIN_TOKEN: 'secret' })
    .import([{ name: 'belts.csv', bytes }], {})
    .catch((error) => error);
  for (const pattern of patterns) expect(failure.message).toMatch(pattern);
});
