import { once } from 'node:events';
import { createServer, isIPv6, type AddressInfo } from 'node:net';
import type { FastifyInstance } from 'fastify';
import type { Logger } from 'pino';
import { builtInData } from '../built-in.js';
import type { CatalogueStore } from '../catalogue/store.js';
import { openStore } from '../database/open-store.js';
import { TIMEOUTS_MS } from '../server/limits/limits.js';
import { createLogger } from '../server/logging.js';
import { describeDatabase, readSettings, type Settings } from '../server/settings.js';
import { endJobs } from '../subprocess/job-queue.js';
import { causeOf, CommandError } from './command-error.js';
import { tuneServer } from './runtime.js';

const SHORTEST_SOUND_TOKEN = 16;

export async function serve(env: NodeJS.ProcessEnv): Promise<void> {
  const settings = readSettings(env);
  tuneServer();
  await probePort(settings);
  const logger = await createLogger(settings.logLevel);
  // The server's modules load while the database opens.
  const [store, { createApp }, { Metrics }] = await Promise.all([
    openStore({
      ...settings,
      seed: builtInData,
      onEvent: (level, message) => logger[level](message),
    }),
    import('../server/app.js'),
    import('../server/metrics.js'),
  ]);
  const metrics = new Metrics(store);
  metrics.watchProcess();
  const app = await createApp({ store, settings, logger, metrics });
  try {
    // Fastify would log a second, bare address for each one that it binds.
    logger.level = 'silent';
    await app.listen({ port: settings.port, host: settings.host });
    logger.level = settings.logLevel;
  } catch (error) {
    await store.close();
    throw cannotListen(settings, error);
  }
  stopOnSignals(app, store, logger);
  announce(app.server.address() as AddressInfo, settings, logger);
}

/** A taken port is reported at once, not after the seconds that a new database takes. */
async function probePort(settings: Settings): Promise<void> {
  const probe = createServer((socket) => socket.destroy());
  try {
    await once(probe.listen(settings.port, settings.host), 'listening');
  } catch (error) {
    throw cannotListen(settings, error);
  }
  await once(probe.close(), 'close');
}

function cannotListen({ host, port }: Settings, error: unknown): CommandError {
  return new CommandError(
    `Cannot listen on ${host}, port ${port}: ${causeOf(error)}. Set PORT or HOST to another.`,
  );
}

function announce({ address, port }: AddressInfo, settings: Settings, logger: Logger): void {
  const { adminToken } = settings;
  const host = ['0.0.0.0', '::'].includes(address) ? 'localhost' : address;
  const origin = `http://${isIPv6(host) ? `[${host}]` : host}:${port}`;
  // These are shown at any level but silent: they are what the user is waiting for.
  const level = logger.level === 'silent' ? 'silent' : 'info';
  const always = logger.child({}, { level });
  always.info(`Database: ${describeDatabase(settings)}`);
  always.info(`API and playground: ${origin}/graphql`);
  always.info(`Configurator: ${origin}/`);
  if (adminToken !== null && adminToken.length < SHORTEST_SOUND_TOKEN) {
    logger.warn(
      `The admin token has fewer than ${SHORTEST_SOUND_TOKEN} characters and could be guessed.`,
    );
  }
}

/** Finishes the requests in hand, cutting off any that outlast the timeout. */
function stopOnSignals(app: FastifyInstance, store: CatalogueStore, logger: Logger): void {
  let stopping: Promise<void> | undefined;
  const stop = async (): Promise<void> => {
    logger.info('Stopping.');
    setTimeout(() => app.server.closeAllConnections(), TIMEOUTS_MS.shutdown).unref();
    // A connection that was busy becomes idle once answered, and is then closed too.
    const sweep = setInterval(() => app.server.closeIdleConnections(), 50);
    await app.close();
    clearInterval(sweep);
    // Nobody is left to hear of what is still being imported.
    await endJobs();
    await store.close({ abandonWrites: true });
  };
  for (const signal of ['SIGTERM', 'SIGINT']) process.on(signal, () => void (stopping ??= stop()));
}
