// A process for tests to kill. Usage: store-process.ts PLACE hold|block|die-creating|BELT_COUNT
import fs, { writeSync } from 'node:fs';
import { madeUpCatalogue } from './made-up-catalogue.js';
import { openAt } from './stores.js';

const [place = '', task = ''] = process.argv.slice(2);
const say = (line: string) => writeSync(1, `${line}\n`);

if (task === 'die-creating') {
  const { writeFileSync } = fs;
  fs.writeFileSync = (file, ...rest) => {
    writeFileSync(file, ...rest);
    if (String(file).includes('unfinished/base')) process.kill(process.pid, 'SIGKILL');
  };
}

try {
  const store = await openAt(place, (_, message) => say(message));
  say('open');
  if (task === 'block') Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100_000);
  if (Number(task) > 0) {
    const data = madeUpCatalogue(Number(task));
    await store.write(() => data, { onProgress: (saved) => say(`progress ${saved}`) });
    say('saved');
  }
  // Ends with the test that started it, at the latest.
  process.stdin.on('end', () => process.exit()).resume();
} catch (error) {
  say(`failed ${(error as Error).constructor.name}`);
}
