import { randomBytes } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { varyBy } from './http-cache.js';
import { packagePath, readPackageFile } from '../package-files.js';

const FOLDER = 'dist/web';
const UNLIMITED = { config: { rateLimit: false } } as const;

/** The build puts a hash of its content in every asset's name, so a browser may keep it for good. */
const ASSET_NAME = /^[a-z][\w.-]*-[A-Z0-9]{8}\.(?<ending>js|css|svg|txt|woff2)$/;
const CONTENT_TYPES: Readonly<Record<string, string>> = {
  js: 'text/javascript; charset=utf-8',
  css: 'text/css; charset=utf-8',
  svg: 'image/svg+xml',
  txt: 'text/plain; charset=utf-8',
  woff2: 'font/woff2',
};

/** In order of preference, with the ending that the build gives each copy. */
const ENCODINGS = [
  ['br', '.br'],
  ['gzip', '.gz'],
] as const;

const BASE_POLICY =
  "default-src 'none'; script-src 'self'; connect-src 'self'; base-uri 'none'; " +
  "form-action 'none'; frame-ancestors 'none'";

const PAGES = { '/': 'configurator', '/upkeep': 'upkeep' };

/** Serves the configurator, the upkeep page, and the files that all pages load. */
export function registerPages(app: FastifyInstance): void {
  for (const [address, page] of Object.entries(PAGES)) {
    app.get(address, UNLIMITED, (_request, reply) =>
      sendPage(
        reply,
        readPackageFile(`${FOLDER}/${page}.html`),
        "style-src 'self'; img-src 'self'; font-src 'self'",
      ),
    );
  }
  // A page's addresses are relative, and would lead nowhere from below it.
  app.get('/upkeep/', UNLIMITED, (_request, reply) => reply.redirect('../upkeep'));
  app.get('/assets/:name', UNLIMITED, sendAsset);
}

export function sendPlayground(_request: FastifyRequest, reply: FastifyReply): FastifyReply {
  // GraphiQL's dialogs add a style element, and its editor draws error marks from data: images.
  const nonce = randomBytes(16).toString('base64');
  const html = readPackageFile(`${FOLDER}/playground.html`).replace('{{nonce}}', nonce);
  return sendPage(reply, html, `style-src 'self' 'nonce-${nonce}'; img-src 'self' data:`);
}

function sendPage(reply: FastifyReply, html: string, policy: string): FastifyReply {
  return reply
    .headers({
      'content-type': 'text/html; charset=utf-8',
      'content-security-policy': `${BASE_POLICY}; ${policy}`,
      'referrer-policy': 'no-referrer',
      'cache-control': 'no-cache',
    })
    .send(html);
}

async function sendAsset(
  request: FastifyRequest<{ Params: { name: string } }>,
  reply: FastifyReply,
): Promise<FastifyReply> {
  const { name } = request.params;
  const type = CONTENT_TYPES[ASSET_NAME.exec(name)?.groups?.ending ?? ''];
  // A font is compressed already, and has no other copy.
  const accepted = name.endsWith('.woff2') ? '' : (request.headers['accept-encoding'] ?? '');
  const [encoding, ending = ''] = ENCODINGS.find(([coding]) => accepts(accepted, coding)) ?? [];
  const file = packagePath(`${FOLDER}/assets/${name}${ending}`);
  const found = type && (await stat(file).catch(() => undefined));
  if (!found) {
    reply.callNotFound();
    return reply;
  }
  varyBy(reply, 'Accept-Encoding');
  if (encoding) reply.header('content-encoding', encoding);
  return reply
    .headers({
      'content-type': type,
      'content-length': found.size,
      'cache-control': 'public, max-age=31536000, immutable',
    })
    .send(createReadStream(file));
}

/** Whether an Accept-Encoding header lists this coding with a weight above 0. */
function accepts(header: string, coding: string): boolean {
  return header.split(',').some((entry) => {
    const [name, weight = ''] = entry.split(';').map((part) => part.trim().toLowerCase());
    return name === coding && !/^q=0(\.0*)?$/.test(weight);
  });
}
