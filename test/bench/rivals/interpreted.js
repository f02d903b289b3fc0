// Pitchline with every query left to graphql-js: what compiling gains.
import { tuneCommand, tuneServer } from '../../../dist/cli/runtime.js';
import { openStore } from '../../../dist/database/open-store.js';
import { createApp } from '../../../dist/server/app.js';
import { createLogger } from '../../../dist/server/logging.js';
import { readSettings } from '../../../dist/server/settings.js';
import { listen } from './listen.js';

tuneCommand();
tuneServer();
const settings = readSettings(process.env);
const logger = await createLogger(settings.logLevel);
await listen(
  await createApp({ store: await openStore(settings), settings, logger, compiles: false }),
);
