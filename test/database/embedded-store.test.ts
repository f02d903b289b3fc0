import { openEmbedded } from '../../src/database/embedded/open-embedded.js';
import { freshDataDir, removeDataDirs } from '../support/embedded.js';
import { describeLifecycle } from './lifecycle-suite.js';
import { describeStore } from './store-suite.js';

afterAll(removeDataDirs);

describeStore(async () => openEmbedded(await freshDataDir(), () => undefined));
describeLifecycle(freshDataDir);
