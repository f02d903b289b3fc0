import pino from 'pino';
import { builtInData } from '../../src/built-in.js';
import type { CatalogueData } from '../../src/catalogue/data.js';
import type { CatalogueStore } from '../../src/catalogue/store.js';
import { createApp } from '../../src/server/app.js';
import { readSettings, type Settings } from '../../src/server/settings.js';
import { fixedStore } from './fixed-store.js';
import { post } from './http.js';

interface Options {
  data?: CatalogueData;
  store?: CatalogueStore;
  settings?: Partial<Settings>;
  compiles?: boolean;
}

export type TestServer = Awaited<ReturnType<typeof startTestServer>>;

/** The real server in this process, on a free port, with no rate limit unless one is set. */
export async function startTestServer({ data, store, settings, compiles }: Options = {}) {
  const logs: any[] = [];
  store ??= fixedStore(data ?? builtInData());
  const app = await createApp({
    store,
    settings: { ...readSettings({}), rateLimit: 0, ...settings },
    logger: pino({}, { write: (line) => void logs.push(JSON.parse(line)) }),
    compiles,
  });
  const url = await app.listen({ port: 0, host: '127.0.0.1' });
  return {
    url,
    logs,
    store,
    query: (query: string, variables?: object, headers?: Record<string, string>) =>
      post(`${url}/graphql`, { query, variables }, headers),
    close: async () => {
      const closed = app.close();
      app.server.closeAllConnections();
      await closed;
    },
  };
}
