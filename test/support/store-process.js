// A process for tests to kill, on the built package. Usage: store-process.js PLACE TASK
// The tasks are hold, block, die-creating, write and die-writing. The last two take a catalogue as
// a line of input.
import { once } from 'node:events';
import fs, { writeSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { builtInData } from '../../dist/built-in.js';
import { openStore } from '../../dist/database/open-store.js';

const [place = '', task = ''] = process.argv.slice(2);
const say = (line) => writeSync(1, `${line}\n`);
const die = () => process.kill(process.pid, 'SIGKILL');

if (task === 'die-creating') {
  const { writeFileSync } = fs;
  fs.writeFileSync = (file, ...rest) => {
    writeFileSync(file, ...rest);
    if (String(file).includes('unfinished/base')) die();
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
  if (task === 'write' || task === 'die-writing') {
    const [line] = await once(input, 'line');
    const onProgress = (saved, all) => {
      say(`progress ${saved} of ${all}`);
      if (task === 'die-writing' && saved >= 40) die();
    };
    await store.write(() => JSON.parse(line), { onProgress });
    say('saved');
  }
} catch (error) {
  say(`failed ${error.constructor.name}`);
}
