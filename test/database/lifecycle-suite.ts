import { builtInData } from '../../src/built-in.js';
import { NO_DATA } from '../../src/catalogue/data.js';
import { madeUpCatalogue } from '../support/made-up-catalogue.js';
import { closeStores, openAt, renameFirstBelt, spawnStore } from '../support/stores.js';

/** What lasts from one start to the next. `newPlace` gives a URL or a data folder. */
export function describeLifecycle(newPlace: () => Promise<string>): void {
  describe('from one start to the next', () => {
    afterEach(closeStores);

    test('the seed is revision 1, and does not return after everything is deleted', async () => {
      const place = await newPlace();
      const first = await openAt(place);
      expect(first.catalogue.data).toEqual(builtInData());
      expect(first.catalogue.revisions).toMatchObject([{ number: 1 }]);
      const nothing = NO_DATA;
      const writing = first.write(() => nothing);
      await first.close();
      await expect(first.write(renameFirstBelt('Late'))).rejects.toThrow('is closed');

      const events: string[] = [];
      const second = await openAt(place, (_, message) => events.push(message));
      expect(second.catalogue.data).toEqual(nothing);
      expect(second.catalogue.revision).toEqual((await writing).revision);
      expect(events).toEqual([]);
    });

    test('a write that is given up or killed leaves nothing, and a finished one outlasts kill -9', async () => {
      const place = await newPlace();
      const store = await openAt(place);
      const onProgress = () => void store.close({ abandonWrites: true });
      const writes = [
        store.write(() => madeUpCatalogue(100), { onProgress }),
        store.write(renameFirstBelt('Behind')),
      ];
      expect(
        await Promise.all(writes.map((write) => write.catch(({ message }) => message))),
      ).toEqual(Array(2).fill('The database is closed. Nothing was saved.'));
      await store.close();

      const interrupted = spawnStore(place, 'die-writing', madeUpCatalogue(60));
      expect(await interrupted.ended).toEqual([null, 'SIGKILL']);
      expect(interrupted.output()).toMatch(/progress 40 of 60\n$/);
      const { catalogue } = await openAt(place);
      expect(catalogue.data).toEqual(builtInData());
      expect(catalogue.revision.number).toBe(1);
      await closeStores();

      const finished = spawnStore(place, 'write', madeUpCatalogue(60));
      await finished.printed(/saved/);
      await finished.kill();
      expect((await openAt(place)).catalogue.data).toEqual(madeUpCatalogue(60));
    });
  });
}
