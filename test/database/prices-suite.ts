import { builtInData } from '../../src/built-in.js';
import type { CatalogueStore } from '../../src/catalogue/store.js';
import type { Database } from '../../src/database/database.js';
import { readCatalogue, readSince } from '../../src/database/read-catalogue.js';
import { inSnapshot } from '../../src/database/transactions.js';
import { figuresOf } from '../../src/history/figure-changes.js';
import { withMadeUpPrices } from '../support/made-up-prices.js';
import { renameFirstBelt, restore } from '../support/stores.js';

/** It shares the store of the suite that calls it, which starts each test on the built-in belts. */
export function describePrices(shared: () => { store: CatalogueStore; database: Database }): void {
  test('its prices are exact, outlast a change of their belt, go with it, and come back', async () => {
    const { store, database } = shared();
    let replica = store.catalogue;
    const expectReplicaToFollow = async () => {
      replica = await inSnapshot(database, (tx) => readSince(tx, replica));
      expect([replica.data, replica.revision]).toEqual([
        store.catalogue.data,
        store.catalogue.revision,
      ]);
    };
    const priced = withMadeUpPrices(builtInData());
    const [first, ...others] = priced.beltPrices;
    const row = first!.prices[0]!;
    const withListed = (perPiece: string) => ({
      ...priced,
      beltPrices: [
        { ...first!, prices: [row, { ...row, lengthMm: 2000, perMetre: '0.000001', perPiece }] },
        ...others,
      ],
    });
    const { revision: start } = await store.write(() => withListed('999999999.999999'));
    await expectReplicaToFollow();

    const { changes, revision } = await store.write(() => withListed('100'));
    expect(changes).toMatchObject([{ entity: 'BELT_PRICES', code: first!.code }]);
    const pages = await store.historyOf(store.catalogue).differenceOf(revision.number);
    expect(figuresOf((await pages!.records([0, 1]))[0]!, [0, 9])).toMatchObject([
      { place: 'variant FLEX, width 12 mm, length 2000 mm', old: '999999999.999999', new: '100' },
    ]);
    await expectReplicaToFollow();

    await store.write(renameFirstBelt('Renamed'));
    expect((await readCatalogue(database)).data.beltPrices).toEqual(withListed('100').beltPrices);

    const removal = await store.write((data) => ({ ...data, belts: data.belts.slice(1) }));
    expect([removal.revision.summary, removal.revision.publicSummary]).toEqual([
      `Removed 1 belt (${first!.code}), 1 belt price list (${first!.code}).`,
      `Removed 1 belt (${first!.code}).`,
    ]);
    await expectReplicaToFollow();

    await restore(store, start.number);
    expect(store.catalogue.data).toEqual(withListed('999999999.999999'));
    await expectReplicaToFollow();
  });
}
