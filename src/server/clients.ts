// Who a request is from.
import { isIP, isIPv6 } from 'node:net';
import type { FastifyInstance } from 'fastify';
import ipaddr from 'ipaddr.js';
import type { Settings } from './settings.js';

const FORWARDED_FOR = 'x-forwarded-for';

/** Only a trusted proxy's X-Forwarded-For says who the client is. */
export function proxyTrust(
  proxies: Settings['trustedProxies'],
): false | string[] | ((address: string, hop: number) => boolean) {
  if (typeof proxies !== 'number') return [...proxies];
  return proxies > 0 && ((_address, hop) => hop < proxies);
}

/**
 * Some proxies write `address:port`. Each connection would then pass for a new client, and a
 * trusted proxy further out would not be recognised.
 */
export function dropForwardedPorts(app: FastifyInstance): void {
  app.addHook('onRequest', ({ raw: { headers } }, _reply, done) => {
    const hops = headers[FORWARDED_FOR];
    if (typeof hops === 'string' && hops.includes(':'))
      headers[FORWARDED_FOR] = hops.split(',').map(withoutPort).join();
    done();
  });
}

function withoutPort(hop: string): string {
  const address = hop.trim();
  return isIP(address) ? address : address.replace(/:\d+$/, '').replace(/^\[(.*)\]$/, '$1');
}

/** An IPv4 address, or the /64 of an IPv6 address: one subscriber has all of that. */
export function clientOf(address: string): string {
  if (!isIPv6(address) || !ipaddr.isValid(address)) return address;
  const parsed = ipaddr.process(address);
  return parsed instanceof ipaddr.IPv6 ? parsed.parts.slice(0, 4).join(':') : parsed.toString();
}
