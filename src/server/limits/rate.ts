// How much one client may ask in a minute.
import type { FastifyInstance } from 'fastify';
import { LRUCache } from 'lru-cache';
import { clientOf } from '../clients.js';
import { HttpError } from '../errors.js';
import { limitExtensions, RATE } from './limits.js';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** False spares a route. */
    rateLimit?: false;
  }
  interface FastifyRequest {
    /** Null where there is no rate limit. */
    allowance: Allowance | null;
  }
}

const MINUTE_MS = 60_000;
const CLIENTS_REMEMBERED = 20_000;

/** What one client has used of the minute that began with its first request. */
export class Allowance {
  private readonly endsAt = performance.now() + MINUTE_MS;
  private requests = 0;
  private busyMs = 0;

  constructor(private readonly max: number) {}

  get isOver(): boolean {
    return performance.now() >= this.endsAt;
  }

  /** Counts a request as it arrives. Gives the refusal, if there is one. */
  admit(): HttpError | undefined {
    return this.checkTime() ?? (++this.requests > this.max ? this.refusal('') : undefined);
  }

  checkTime(): HttpError | undefined {
    const mostMs = Math.max(RATE.leastBusyMs, this.max * RATE.busyMsPerRequest);
    if (this.busyMs < mostMs) return undefined;
    return this.refusal(`, or ${mostMs / 1000} s of the server's time, and that time is used up`);
  }

  /** Counts an admitted request as several. However dear, it fits a minute of its own. */
  weigh(requests: number): HttpError | undefined {
    const weight = Math.min(requests, this.max);
    if (weight === 1) return undefined;
    if (this.requests + weight - 1 > this.max) {
      return this.refusal(`, and this query costs as much as ${weight}`);
    }
    this.requests += weight - 1;
    return undefined;
  }

  /**
   * Charges the time until the event loop is free again, which no other request shares. Call it from
   * a promise's callback: a tick that is queued there runs when all such callbacks have.
   */
  clockTurn(): void {
    const start = performance.now();
    process.nextTick(() => (this.busyMs += performance.now() - start));
  }

  private refusal(detail: string): HttpError {
    const seconds = Math.max(1, Math.ceil((this.endsAt - performance.now()) / 1000));
    return new HttpError(
      429,
      `The rate limit is ${this.max} requests a minute${detail}. Try again in ${seconds} s.`,
      limitExtensions('rate', this.max),
      // Only a refusal has these: one client's count must not reach others through a CDN.
      {
        'retry-after': String(seconds),
        'x-ratelimit-limit': String(this.max),
        'x-ratelimit-remaining': '0',
        'x-ratelimit-reset': String(seconds),
      },
    );
  }
}

/** The admin is counted too: an exception would show a guesser that a token is right. */
export function registerRateLimit(app: FastifyInstance, max: number): void {
  app.decorateRequest('allowance', null);
  if (max === 0) return;
  const allowances = new LRUCache<string, Allowance>({ max: CLIENTS_REMEMBERED });
  app.addHook('onRequest', (request, _reply, done) => {
    if (request.is404 || request.routeOptions.config.rateLimit === false) {
      done();
      return;
    }
    const client = clientOf(request.ip);
    let allowance = allowances.get(client);
    if (!allowance || allowance.isOver) allowances.set(client, (allowance = new Allowance(max)));
    request.allowance = allowance;
    done(allowance.admit());
  });
}
