// (b) The same schema and catalogue in memory, with no limits, logs or metrics.
import Fastify from 'fastify';
import mercurius from 'mercurius';
import { openStore } from '../../../dist/database/open-store.js';
import { createSchema } from '../../../dist/graphql/schema.js';
import { listen } from './listen.js';

const store = await openStore({ databaseUrl: process.env.DATABASE_URL });
const app = Fastify();
await app.register(mercurius, {
  schema: createSchema(),
  jit: 1,
  context: () => ({ catalogue: store.catalogue }),
});
await listen(app);
