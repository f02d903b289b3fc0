import { execFile } from 'node:child_process';
import path from 'node:path';
import { promisify } from 'node:util';
import pg from 'pg';
import { builtInData } from '../../src/built-in.js';
import { RevisionConflictError } from '../../src/catalogue/store.js';
import { madeUpCatalogue } from '../support/made-up-catalogue.js';
import { postgresProgram, sql } from '../support/postgres.js';
import {
  changeFirstBelt,
  closeStores,
  openAt,
  renameFirstBelt,
  stateAt,
  until,
} from '../support/stores.js';
import { usePostgres } from './use-postgres.js';

const postgres = usePostgres();
afterEach(closeStores);

async function twoReplicas() {
  const url = await postgres.createDatabase();
  return { url, a: await openAt(url), b: await openAt(url) };
}

test('a replica follows a write, and keeps the belts that did not change', async () => {
  const { a, b } = await twoReplicas();
  const before = b.catalogue.data.belts;
  await a.write(renameFirstBelt('New'));
  await until(() => b.catalogue.revision.number === 2);
  expect(b.catalogue.data).toEqual(a.catalogue.data);
  expect(b.catalogue.revisions).toEqual(a.catalogue.revisions);
  expect(b.catalogue.data.belts.map((belt, index) => belt === before[index])).toEqual([
    false,
    true,
    true,
    true,
    true,
  ]);
});

test('a write is announced', async () => {
  const url = await postgres.createDatabase();
  const store = await openAt(url);
  const listener = new pg.Client(url);
  await listener.connect();
  await listener.query('LISTEN pitchline');
  const heard = new Promise((resolve) => listener.on('notification', resolve));
  await store.write(renameFirstBelt('New'));
  expect(await heard).toMatchObject({ channel: 'pitchline' });
  await listener.end();
});

test('a change is served although no notification comes', async () => {
  const { url, b } = await twoReplicas();
  await sql(
    url,
    `INSERT INTO revision VALUES (2, gen_random_uuid(), now(), 'By hand.');
     UPDATE belt SET name = 'Quiet', revision_number = 2 WHERE code = 'ALPHA-LV-T5K6-ST'`,
  );
  await until(() => b.catalogue.revision.number === 2);
  expect(b.catalogue.belt('ALPHA-LV-T5K6-ST')?.name).toBe('Quiet');
});

test('concurrent writers lose nothing, and readers see only whole, ever newer catalogues', async () => {
  const { url, a, b } = await twoReplicas();
  const reader = await openAt(url);
  const stores = [a, b, reader];
  // Every belt carries the revision's number, over more than one page of belts.
  await a.write(() => madeUpCatalogue(60));
  const seen = stores.map(() => new Set<typeof a.catalogue>());
  const sampler = setInterval(() => stores.forEach((store, i) => seen[i]!.add(store.catalogue)), 1);
  const stamp = (data) => {
    const count = (data.belts[0].minClampTeeth ?? 0) + 1;
    return { ...data, belts: data.belts.map((belt) => ({ ...belt, minClampTeeth: count })) };
  };
  await Promise.all([a, b].flatMap((store) => Array.from({ length: 8 }, () => store.write(stamp))));
  await until(() => seen.every((all) => [...all].at(-1)?.revision.number === 18));
  clearInterval(sampler);

  const start = madeUpCatalogue(1).belts[0]!.minClampTeeth ?? 0;
  for (const catalogues of seen) {
    const numbers = [...catalogues].map(({ revision }) => revision.number);
    expect(numbers).toEqual(numbers.toSorted((x, y) => x - y));
    for (const { belts, revision } of [...catalogues].filter((one) => one.revision.number > 2)) {
      expect(belts.map((belt) => belt.minClampTeeth)).toEqual(
        Array(60).fill(start + revision.number - 2),
      );
    }
  }
});

test('of two writers that expect one revision, one is refused', async () => {
  const { a, b } = await twoReplicas();
  const results = await Promise.allSettled(
    [a, b].map((store, i) =>
      store.write(
        changeFirstBelt(() => ({ name: `${i}` })),
        { expectedRevision: 1 },
      ),
    ),
  );
  expect(results.filter(({ status }) => status === 'rejected')).toEqual([
    { status: 'rejected', reason: new RevisionConflictError(1, 2) },
  ]);
});

test('two schemas of one database keep apart', async () => {
  const url = await postgres.createDatabase();
  await (await openAt(`${url}?schema=one`)).write(renameFirstBelt('New'));
  expect((await openAt(`${url}?schema=two`)).catalogue.data).toEqual(builtInData());
});

test.each([[['--single-transaction']], [[]]])(
  'replicas follow pg_restore --clean %j',
  async (flags) => {
    const run = (name: string, ...args: string[]) =>
      promisify(execFile)(postgresProgram(name), args);
    const { url, a, b } = await twoReplicas();
    await a.write(() => madeUpCatalogue(200));
    const backedUp = a.catalogue;
    const file = path.join(postgres.dataFolder, '../backup.dump');
    await run('pg_dump', '--format=custom', `--file=${file}`, url);
    const lost = await a.write(renameFirstBelt('Lost'));
    await until(() => b.catalogue.revision.number === 3);

    await run('pg_restore', '--clean', '--if-exists', ...flags, `--dbname=${url}`, file);
    await until(() => b.catalogue.revision.number === 2);
    expect(b.catalogue.data).toEqual(backedUp.data);
    expect(b.catalogue.revisions).toEqual(backedUp.revisions);
    const { revision } = await a.write(renameFirstBelt('Again'));
    expect(revision.number).toBe(3);
    expect(revision.id).not.toBe(lost.revision.id);
    expect(await stateAt(a, 2)).toEqual(backedUp.data);
    expect(await stateAt(a, 1)).toEqual(builtInData());
  },
);
