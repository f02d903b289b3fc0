import Fastify, { LogController, type FastifyBaseLogger, type FastifyError } from 'fastify';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { CatalogueStore } from '../catalogue/store.js';
import { createSchema } from '../graphql/schema.js';
import { readPackageFile } from '../package-files.js';
import { createApollo } from './apollo.js';
import { accessChecker, priceAccessChecker } from './auth.js';
import { dropForwardedPorts, proxyTrust } from './clients.js';
import { registerCors } from './cors.js';
import { asHttpError, HttpError } from './errors.js';
import { registerGraphql } from './graphql-routes.js';
import { LIMITS, TIMEOUTS_MS } from './limits/limits.js';
import { registerRateLimit } from './limits/rate.js';
import { logRequest, REQUEST_ID_HEADER, requestId } from './logging.js';
import { Metrics } from './metrics.js';
import { registerPages } from './pages.js';
import type { Settings } from './settings.js';
import { registerHealth, registerMetrics } from './status-routes.js';

export interface AppOptions {
  readonly store: CatalogueStore;
  readonly settings: Settings;
  readonly logger: FastifyBaseLogger;
  readonly metrics?: Metrics;
  /** False leaves every query to graphql-js, for comparison. */
  readonly compiles?: boolean;
}

/** The whole HTTP server, not yet listening. Closing it leaves the store open. */
export async function createApp(options: AppOptions): Promise<FastifyInstance> {
  const { store, settings, logger, metrics = new Metrics(store), compiles = true } = options;
  const sendError = (error: FastifyError, request: FastifyRequest, reply: FastifyReply): void => {
    const { statusCode, message, extensions, headers } = asHttpError(error, request);
    metrics.errors.inc({ code: extensions.code });
    void reply
      .code(statusCode)
      .headers({ ...headers, 'cache-control': 'no-store' })
      .send({ errors: [{ message, extensions }] });
  };
  const app = Fastify({
    frameworkErrors: sendError,
    loggerInstance: logger,
    logController: new LogController({ disableRequestLogging: true }),
    // A child logger for each request costs more than naming the id in its one line.
    childLoggerFactory: () => logger,
    genReqId: requestId,
    trustProxy: proxyTrust(settings.trustedProxies),
    bodyLimit: LIMITS.bodyBytes,
    requestTimeout: TIMEOUTS_MS.request,
    connectionTimeout: TIMEOUTS_MS.idleSocket,
    http: { headersTimeout: TIMEOUTS_MS.headers, connectionsCheckingInterval: 1000 },
  });

  app.addHook('onRequest', (request, reply, done) => {
    void reply.header(REQUEST_ID_HEADER, request.id).header('x-content-type-options', 'nosniff');
    done();
  });
  app.addHook('onResponse', (request, reply, done) => {
    const labels = { route: request.routeOptions.url ?? 'unknown', status: reply.statusCode };
    metrics.requests.observe(labels, reply.elapsedTime / 1000);
    logRequest(request, reply);
    done();
  });
  app.setErrorHandler(sendError);
  app.setNotFoundHandler(() => {
    throw new HttpError(404, 'There is nothing here. The API is at /graphql.', {
      code: 'NOT_FOUND',
    });
  });

  const accessOf = accessChecker(settings.adminToken);
  if (settings.trustedProxies !== 0) dropForwardedPorts(app);
  await registerCors(app, settings.corsOrigins);
  registerRateLimit(app, settings.rateLimit);

  const buildId = readPackageFile('dist/build-id');
  const { cacheSeconds } = settings;
  const apollo = createApollo(createSchema(), { buildId, cacheSeconds, metrics, compiles }, logger);
  await apollo.start();
  app.addHook('onClose', () => apollo.stop());

  registerGraphql(app, apollo, store, accessOf, priceAccessChecker(settings));
  registerHealth(app, store);
  registerMetrics(app, metrics, settings.metrics, accessOf);
  registerPages(app);
  return app;
}
