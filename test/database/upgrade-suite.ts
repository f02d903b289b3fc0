import fs from 'node:fs';
import { canonicalCatalogue } from '../../src/catalogue/canonical.js';
import { bundledFile } from '../../src/bundled.js';
import { builtInData } from '../../src/built-in.js';
import { readImport } from '../../src/exchange/index.js';
import * as library from '../../src/index.js';
import { everydayAnswers } from '../support/everyday-answers.js';
import { closeStores, openAt, restore as restoreRevision, stateAt } from '../support/stores.js';

const released = (name: string) => fs.readFileSync(`test/support/released/${name}`, 'utf8');

/** `restore` runs the dump in an empty database, and gives its URL or data folder. */
export function describeUpgrade(restore: (dump: string) => Promise<string>): void {
  describe('a database of version 0.1.0', () => {
    afterEach(closeStores);

    test('opens whole, answers the same, is brought up to date by an import, and back', async () => {
      const store = await openAt(await restore(released('database.sql')));
      const { formatVersion, ...stored } = JSON.parse(released('catalogue.json'));
      expect(store.catalogue.data).toMatchObject(stored);
      // Whatever the release did not store is empty.
      expect(store.catalogue.data).toEqual(canonicalCatalogue(stored));
      expect(store.catalogue.revisions.map(({ number }) => number)).toEqual([1, 2]);
      expect(everydayAnswers(library, store.catalogue)).toEqual(
        JSON.parse(released('answers.json')),
      );

      const { edit } = await readImport([bundledFile('optibelt')]);
      const preview = await store.write(edit, { dryRun: true });
      expect(preview.changes).toContainEqual({
        kind: 'CHANGED',
        entity: 'PROFILE',
        code: 'T20',
        fields: expect.arrayContaining(['pulleyArticles']),
      });
      expect(store.catalogue.revision.number).toBe(2);
      expect((await store.write(edit)).changes).toEqual(preview.changes);
      expect(store.catalogue.data).toEqual(builtInData());

      await expect(stateAt(store, 1)).rejects.toThrow(
        'Revision 1 cannot be brought back: it is from before the upgrade, when Pitchline kept no old figures. The oldest that can is revision 2.',
      );
      expect(await store.historyOf(store.catalogue).differenceOf(2)).toBeNull();
      await restoreRevision(store, 2);
      expect(store.catalogue.data).toEqual(canonicalCatalogue(stored));
    });
  });
}
