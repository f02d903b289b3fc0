import fc from 'fast-check';
import { builtInData } from '../../src/built-in.js';
import { RevisionConflictError, StoreUnavailableError } from '../../src/catalogue/store.js';
import { DatabaseStore } from '../../src/database/database-store.js';
import type { Database } from '../../src/database/database.js';
import { migrate } from '../../src/database/migrations/migrate.js';
import { readCatalogue } from '../../src/database/read-catalogue.js';
import { madeUpCatalogue } from '../support/made-up-catalogue.js';
import { changeFirstBelt, renameFirstBelt } from '../support/stores.js';
import { anyCatalogue } from './any-catalogue.js';
import { describeHistory } from './history-suite.js';
import { describePrices } from './prices-suite.js';

/** What a store does on any database. The tests share one, put back to the built-in belts. */
export function describeStore(connect: () => Promise<Database>): void {
  describe('a store', () => {
    let database: Database;
    let store: DatabaseStore;

    beforeAll(async () => {
      database = await connect();
      await migrate(database);
      store = new DatabaseStore(database, () => undefined);
      await store.start(builtInData);
    });
    beforeEach(() => store.write(builtInData));
    afterAll(() => store.close());

    async function expectUntouchedBy(attempt: () => Promise<unknown>) {
      const before = store.catalogue;
      await attempt();
      expect(store.catalogue).toBe(before);
      const { data, revisions } = await readCatalogue(database);
      expect([data, revisions]).toEqual([builtInData(), before.revisions]);
    }

    test('saves a change as the next revision', async () => {
      const before = store.catalogue;
      const { changes, revision } = await store.write(renameFirstBelt('New'));
      expect(changes).toEqual([
        { kind: 'CHANGED', entity: 'BELT', code: 'ALPHA-FLEX-T10-RF', fields: ['name'] },
      ]);
      expect(revision).toMatchObject({
        number: before.revision.number + 1,
        summary: 'Changed 1 belt (ALPHA-FLEX-T10-RF).',
      });
      expect(store.catalogue.belts[0]?.name).toBe('New');
      expect(before.data).toEqual(builtInData());
      expect((await readCatalogue(database)).revisions).toEqual([...before.revisions, revision]);
    });

    test('writes only the belt that changed', async () => {
      const { revision } = await store.write(renameFirstBelt('New'));
      const where = { revisionNumber: revision.number };
      const written = await database.prisma.belt.findMany({ where, select: { code: true } });
      expect(written).toEqual([{ code: 'ALPHA-FLEX-T10-RF' }]);
    });

    test('reads back exactly what was written, whatever was there before', () =>
      fc.assert(
        fc.asyncProperty(anyCatalogue, async (data) => {
          await store.write(() => data);
          expect(store.catalogue.data).toEqual(data);
          expect((await readCatalogue(database)).data).toEqual(data);
        }),
        { seed: 1, numRuns: 30, endOnFailure: true },
      ));

    test('takes a reference in any letter case', () =>
      expectUntouchedBy(() =>
        store.write(changeFirstBelt((belt) => ({ family: belt.family.toLowerCase() }))),
      ));

    test('makes no revision when nothing changes', () =>
      expectUntouchedBy(async () => {
        expect(await store.write(builtInData)).toEqual({
          changes: [],
          difference: { records: [], strongerBelts: [] },
          revision: store.catalogue.revision,
        });
      }));

    test('reports a dry run and saves nothing', () =>
      expectUntouchedBy(async () => {
        const result = await store.write(renameFirstBelt('New'), { dryRun: true });
        expect(result).toMatchObject({
          changes: [{ fields: ['name'] }],
          revision: store.catalogue.revision,
        });
      }));

    test('refuses a write that expects another revision', async () => {
      const expectedRevision = store.catalogue.revision.number;
      await store.write(renameFirstBelt('First'), { expectedRevision });
      await expect(store.write(renameFirstBelt('Second'), { expectedRevision })).rejects.toEqual(
        new RevisionConflictError(expectedRevision, expectedRevision + 1),
      );
      expect(store.catalogue.belts[0]?.name).toBe('First');
    });

    test("passes on the caller's errors, and saves nothing", () =>
      expectUntouchedBy(async () => {
        const error = Object.assign(new Error('Mine'), { code: 'ECONNRESET' });
        const fail = () => {
          throw error;
        };
        await expect(store.write(fail)).rejects.toBe(error);
        await expect(store.write(() => madeUpCatalogue(30), { onProgress: fail })).rejects.toBe(
          error,
        );
      }));

    test('runs writes made together one after another', async () => {
      const addTooth = changeFirstBelt((belt) => ({ minPulleyTeeth: belt.minPulleyTeeth + 1 }));
      const teeth = store.catalogue.belts[0]!.minPulleyTeeth;
      await Promise.all([1, 2, 3, 4].map(() => store.write(addTooth)));
      expect((await readCatalogue(database)).belts[0]?.minPulleyTeeth).toBe(teeth + 4);
    });

    test('reports progress, and serves the old catalogue meanwhile', async () => {
      const seen: number[][] = [];
      await store.write(() => madeUpCatalogue(110), {
        onProgress: (saved, all) => seen.push([saved, all, store.catalogue.belts.length]),
      });
      expect(seen).toEqual([20, 40, 60, 80, 100, 110].map((saved) => [saved, 110, 5]));
      expect((await readCatalogue(database)).data).toEqual(madeUpCatalogue(110));
    });

    test.each([
      ['an empty name', () => ({ name: ' ' })],
      ['no teeth', () => ({ minPulleyTeeth: 0 })],
      ['NaN', () => ({ thicknessMm: NaN })],
      ['Infinity', () => ({ maxBeltSpeedMPerS: Infinity })],
      ['a negative width', (belt) => ({ widths: [{ ...belt.widths[0], widthMm: -1 }] })],
      ['a speed twice', (belt) => ({ speedRatings: [...belt.speedRatings, belt.speedRatings[1]] })],
      ['a limit for a variant not made', () => ({ variants: [] })],
      [
        'power alone at rest',
        () => ({
          speedRatings: [{ speedRpm: 0, specificForceNPerMm: null, specificPowerWPerMm: 0 }],
        }),
      ],
    ])('has the database refuse %s', (_, change) =>
      expectUntouchedBy(async () => {
        const error = await store.write(changeFirstBelt(change)).catch((thrown) => thrown);
        expect(error.message).toBe('The database refused a value. Nothing was saved.');
        expect(error).not.toBeInstanceOf(StoreUnavailableError);
      }),
    );

    test('has the database refuse a code in another letter case', async () => {
      const family = builtInData().families[0]!;
      const data = { ...family, code: family.code.toLowerCase() };
      await expect(database.prisma.family.create({ data })).rejects.toMatchObject({
        code: 'P2002',
      });
    });

    describePrices(() => ({ store, database }));
    describeHistory(() => ({ store, database }));
  });
}
