// A process for tests to kill, on the built package. Usage: store-process.js PLACE TASK
// The tasks are hold, block, die-creating, and write, which takes a catalogue as a line of input.
import { once } from 'node:events';
import fs, { writeSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { builtInData } from '../../dist/built-in.js';
import { openStore } from '../../dist/database/open-store.js';

const [place = '', task = ''] = process.argv.slice(2);
const say = (line) => writeSync(1, `${line}\n`);

if (task === 'die-creating') {
  const { writeFileSync } = fs;
  fs.writeFileSync = (file, ...rest) => {
    writeFileSync(file, ...rest);
    if (String(file).includes('unfinished/base')) process.kill(process.pid, 'SIGKILL');
  };
}

try {
  const store = await openStore({
    databaseUrl: place.includes('://') ? place : null,
    dataDir: place,
    seed: builtInData,
    onEvent: (_, message) => say(message),
  });
  say('open');
  if (task === 'block') Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100_000);
  // Ends with the test that started it, at the latest.
  const input = createInterface(process.stdin).on('close', () => process.exit());
  if (task === 'write') {
    const [line] = await once(input, 'line');
    await store.write(() => JSON.parse(line), { onProgress: (saved) => say(`progress ${saved}`) });
    say('saved');
  }
} catch (error) {
  say(`failed ${error.constructor.name}`);
}
