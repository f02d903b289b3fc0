import fc from 'fast-check';
import { builtInData } from '../../src/built-in.js';
import { canonicalCatalogue } from '../../src/catalogue/canonical.js';
import { codeKey, type CatalogueData } from '../../src/catalogue/data.js';
import { oldestRestorable } from '../../src/catalogue/history.js';
import type { CatalogueStore } from '../../src/catalogue/store.js';
import type { Database } from '../../src/database/database.js';
import { exportJson } from '../../src/exchange/index.js';
import { madeUpCatalogue } from '../support/made-up-catalogue.js';
import { changeFirstBelt, renameFirstBelt, restore, stateAt } from '../support/stores.js';
import { anyCatalogue } from './any-catalogue.js';

/** Takes the other's plain fields, so that rows stay as they are while their record changes. */
function blend(data: CatalogueData, { belts }: CatalogueData): CatalogueData {
  return canonicalCatalogue({
    ...data,
    belts: data.belts.map((belt) => {
      const other = belts.find(({ code }) => codeKey(code) === codeKey(belt.code));
      return { ...belt, name: other?.name ?? belt.name, speedRatings: belt.speedRatings.slice(1) };
    }),
  });
}

/** It shares the store of the suite that calls it, which starts each test on the built-in belts. */
export function describeHistory(shared: () => { store: CatalogueStore; database: Database }): void {
  describe('its history', () => {
    let store: CatalogueStore;
    let database: Database;
    let start: number;
    beforeEach(() => {
      ({ store, database } = shared());
      start = store.catalogue.revision.number;
    });
    const catchUp = () => store.write((data) => data);

    test('after any run of writes, restoring N exports exactly what N did', () => {
      const write = fc.tuple(
        fc.constantFrom('replace', 'blend', 'restore'),
        anyCatalogue,
        fc.nat(),
      );
      return fc.assert(
        fc.asyncProperty(fc.array(write, { minLength: 3, maxLength: 5 }), async (writes) => {
          const exports = new Map<number, string>();
          const note = () =>
            exports.set(store.catalogue.revision.number, exportJson(store.catalogue.data));
          note();
          for (const [how, data, pick] of writes) {
            if (how === 'restore') await restore(store, [...exports.keys()][pick % exports.size]!);
            else await store.write((current) => (how === 'blend' ? blend(current, data) : data));
            note();
          }
          for (const [number, text] of exports) {
            expect(exportJson(await stateAt(store, number))).toBe(text);
            await restore(store, number);
            expect(exportJson(store.catalogue.data)).toBe(text);
          }
        }),
        { seed: 3, numRuns: 4, endOnFailure: true },
      );
    });

    test('keeps the figure that changed, and nothing else', async () => {
      const { revision } = await store.write(changeFirstBelt(() => ({ hardnessShoreA: 85 })));
      const where = { revisionNumber: revision.number };
      const rows = await database.prisma.revisionRecord.findMany({ where });
      const code = 'ALPHA-FLEX-T10-RF';
      expect(rows.map(({ delta }) => JSON.parse(delta))).toEqual([
        [
          { code, hardnessShoreA: 92 },
          { code, hardnessShoreA: 85 },
        ],
      ]);
    });

    test('undoes and pages a change of more records than one read holds', async () => {
      const { difference, revision } = await store.write(() => madeUpCatalogue(55));
      const pages = (await store.historyOf(store.catalogue).differenceOf(revision.number))!;
      expect(pages.recordCount).toBeGreaterThan(55);
      expect(await pages.records([48, 53])).toEqual(difference.records.slice(48, 53));
      const last = difference.records.at(-1)!;
      expect(await pages.records([0, 9], last.code.toLowerCase())).toEqual([last]);
      expect(await pages.records([0, 0])).toEqual([]);
      expect((await restore(store, start)).revision.summary).toMatch(
        new RegExp(`^Restored revision ${start}\\. Added .*5 belts`),
      );
      expect(store.catalogue.data).toEqual(builtInData());
    });

    test('refuses a state that the kept changes do not lead to', async () => {
      await store.write(renameFirstBelt('First'));
      await store.write(changeFirstBelt(() => ({ colour: 'red' })));
      await database.prisma.revisionRecord.deleteMany({ where: { revisionNumber: start + 2 } });
      await expect(restore(store, start)).rejects.toThrow('the kept changes do not lead to it');
      expect(store.catalogue.revision.number).toBe(start + 2);
    });

    test("does not take another revision's figures for those of one that a backup lacks", async () => {
      await store.write(renameFirstBelt('Lost'));
      const history = store.historyOf(store.catalogue);
      await database.prisma.revision.update({
        where: { number: start + 1 },
        data: { id: crypto.randomUUID() },
      });
      await expect(history.differenceOf(start + 1)).rejects.toThrow('has lost revision');
      await expect(history.digestAt(start)).rejects.toThrow('has lost revision');
      await catchUp();
      expect(await stateAt(store, start)).toEqual(builtInData());
    });

    test('stops at a revision that an earlier version saved', async () => {
      await store.write(renameFirstBelt('Kept'));
      // As version 0.1.0 writes, which knows nothing of the history's tables.
      const gap = start + 2;
      await database.prisma.revision.create({
        data: { number: gap, id: crypto.randomUUID(), createdAt: new Date(), summary: 'Old.' },
      });
      await database.prisma.belt.updateMany({ data: { colour: 'grey', revisionNumber: gap } });
      await catchUp();
      const afterGap = store.catalogue.data;
      await store.write(renameFirstBelt('Later'));

      expect(oldestRestorable(store.catalogue.revisions)).toBe(gap);
      await expect(restore(store, gap - 1)).rejects.toThrow(
        `Revision ${gap - 1} cannot be brought back: revision ${gap} was saved by an earlier version of Pitchline, which kept no old figures. The oldest that can is revision ${gap}.`,
      );
      const history = store.historyOf(store.catalogue);
      expect(await history.differenceOf(gap)).toBeNull();
      expect(await history.differenceOf(gap - 1)).toMatchObject({ figureCount: 1 });
      await restore(store, gap);
      expect(store.catalogue.data).toEqual(afterGap);
    });
  });
}
