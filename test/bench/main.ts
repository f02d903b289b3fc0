// npm run bench [-- part...]. Prints Markdown tables; docs/performance.md explains the method.
import os from 'node:os';
import { killAll } from '../support/cli.js';
import { removeDataDirs } from '../support/embedded.js';
import { benchBusy } from './busy.js';
import { benchCalculation } from './calculation.js';
import { stopPostgres } from './databases.js';
import { benchImport } from './import.js';
import { benchJit, benchServers } from './servers.js';
import { benchSoak } from './soak.js';
import { benchIdle, benchStart } from './start.js';
import { benchWorst } from './worst.js';

const PARTS = {
  calculation: benchCalculation,
  servers: benchServers,
  jit: benchJit,
  worst: benchWorst,
  import: benchImport,
  busy: benchBusy,
  start: benchStart,
  idle: benchIdle,
  soak: benchSoak,
};

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !(name in PARTS));
if (unknown) {
  console.error(`There is no part "${unknown}". The parts are ${Object.keys(PARTS).join(', ')}.`);
  process.exit(1);
}

const memory = `${Math.round(os.totalmem() / 2 ** 30)} GiB`;
console.log(
  `${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, ${memory}, Node ${process.version}.`,
);
console.log('The 5 and the 42 belts are real. Larger catalogues and all prices are made up.');
try {
  for (const name of asked.length > 0 ? asked : Object.keys(PARTS)) {
    const start = performance.now();
    await PARTS[name]();
    console.log(`\nPart ${name} took ${Math.round((performance.now() - start) / 1000)} s.`);
  }
} finally {
  await killAll();
  await stopPostgres();
  removeDataDirs();
}
