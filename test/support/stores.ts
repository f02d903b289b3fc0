import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { builtInData } from '../../src/built-in.js';
import type { BeltData, CatalogueData } from '../../src/catalogue/data.js';
import type { CatalogueStore, Edit } from '../../src/catalogue/store.js';
import type { OnEvent } from '../../src/database/follower.js';
import { openStore } from '../../src/database/open-store.js';
import { catalogueAt, restoring } from '../../src/history/rewind.js';
import { packagePath } from '../../src/package-files.js';

const cleanUps: (() => Promise<unknown>)[] = [];

/** Opens a Postgres URL or a data folder. */
export async function openAt(place: string, onEvent?: OnEvent) {
  const databaseUrl = place.includes('://') ? place : null;
  const store = await openStore({ databaseUrl, dataDir: place, seed: builtInData, onEvent });
  cleanUps.push(() => store.close());
  return store;
}

/** Opens a store in a process of its own; store-process.js lists the tasks. */
export function spawnStore(place: string, task: string, data?: CatalogueData) {
  const args = ['--liftoff-only', 'test/support/store-process.js', place, task];
  const child = spawn(process.execPath, args, {
    cwd: packagePath(''),
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  if (data) child.stdin.write(`${JSON.stringify(data)}\n`);
  const ended = once(child, 'close');
  let output = '';
  child.stdout.on('data', (chunk) => (output += chunk));
  const kill = () => (child.kill('SIGKILL'), ended);
  cleanUps.push(kill);
  return {
    kill,
    ended,
    output: () => output,
    /** The first text printed that matches. */
    async printed(pattern: RegExp): Promise<string> {
      await until(() => pattern.test(output));
      return pattern.exec(output)![0];
    },
  };
}

/** For `afterEach`: ends every store and process opened above. */
export async function closeStores(): Promise<void> {
  await Promise.all(cleanUps.splice(0).map((cleanUp) => cleanUp()));
}

export async function until(isMet: () => unknown): Promise<void> {
  const deadline = Date.now() + 90_000;
  while (!(await isMet())) {
    if (Date.now() > deadline) throw new Error(`Waited in vain for ${isMet}`);
    await sleep(50);
  }
}

/** An edit to the first belt. */
export function changeFirstBelt(change: (belt: BeltData) => Partial<BeltData>): Edit {
  return (data) => ({
    ...data,
    belts: data.belts.map((belt, index) => (index === 0 ? { ...belt, ...change(belt) } : belt)),
  });
}

export const renameFirstBelt = (name: string) => changeFirstBelt(() => ({ name }));

export const stateAt = (store: CatalogueStore, number: number) =>
  catalogueAt(number, store.catalogue.data, store.historyOf(store.catalogue));

export const restore = (store: CatalogueStore, number: number) =>
  store.write(restoring(number), { restores: number });
