// History over HTTP. It shares the server of the API suite, which starts each test on the built-in belts.
import fc from 'fast-check';
import { builtInData } from '../../src/built-in.js';
import { exportJson } from '../../src/exchange/index.js';
import { AT10 } from './catalogue.js';
import type { TestServer } from './server.js';

const DIFFERENCE = `{
  recordCount figureCount strongerBeltCount strongerBelts { code reasons }
  records { kind entity code figureCount figures { place field label unit old new } }
}`;
const RESTORE = `mutation ($revision: Int!, $dryRun: Boolean, $expected: Int) {
  result: restoreRevision(revision: $revision, dryRun: $dryRun, expectedRevision: $expected) {
    saved revision { number summary } difference { recordCount strongerBeltCount }
  }
}`;
const SAVE = `mutation ($belt: BeltInput!, $dryRun: Boolean) {
  result: saveBelt(belt: $belt, dryRun: $dryRun, force: true) { warnings { severity } difference ${DIFFERENCE} }
}`;
const STORED = `query ($revision: Int!) { result: revisionDifference(revision: $revision) ${DIFFERENCE} }`;
const EXPORT = 'query ($revision: Int) { exportCatalogue(revision: $revision) }';

export function historyApiSuite(admin: TestServer['query'], stranger: TestServer['query']): void {
  const newest = async () => (await stranger('{ revision { number } }')).data.revision.number;
  const at10 = builtInData().belts.find(({ code }) => code === AT10)!;
  const rating = at10.speedRatings[5]!;
  const suspicious = {
    ...at10,
    speedRatings: at10.speedRatings.with(5, { ...rating, specificForceNPerMm: 9 }),
  };

  test('a preview and the stored revision show the same figures, and the stronger belt', async () => {
    const { speedRpm, specificForceNPerMm: old } = rating;
    const difference = {
      recordCount: 1,
      figureCount: 1,
      strongerBeltCount: 1,
      strongerBelts: [
        {
          code: AT10,
          reasons: [`The tooth force at ${speedRpm} 1/min goes from ${old} N/mm to 9 N/mm.`],
        },
      ],
      records: [
        {
          kind: 'CHANGED',
          entity: 'BELT',
          code: AT10,
          figureCount: 1,
          figures: [
            {
              place: `speed ${speedRpm} 1/min`,
              field: 'specificForceNPerMm',
              label: 'specific force',
              unit: 'N/mm',
              old: String(old),
              new: '9',
            },
          ],
        },
      ],
    };
    const preview = await admin(SAVE, { belt: suspicious, dryRun: true });
    expect(preview.data.result.difference).toEqual(difference);
    await admin(SAVE, { belt: suspicious });
    expect((await admin(STORED, { revision: await newest() })).data.result).toEqual(difference);
  });

  test('a forced figure is exported and restored as it was, unless another write came between', async () => {
    const forced = await admin(SAVE, { belt: suspicious });
    expect(forced.data.result.warnings).toEqual([{ severity: 'SUSPICIOUS' }]);
    const revision = await newest();
    const belts = builtInData().belts.map((belt) => (belt.code === AT10 ? suspicious : belt));
    const text = exportJson({ ...builtInData(), belts });
    await admin(`mutation { deleteBelt(code: "${AT10}") { saved } }`);
    expect((await admin(EXPORT, { revision })).data.exportCatalogue).toBe(text);

    const late = await admin(RESTORE, { revision, expected: revision });
    expect([late.status, late.errors[0].extensions.code]).toEqual([409, 'REVISION_CONFLICT']);
    expect((await admin(RESTORE, { revision, expected: revision + 1 })).data.result).toEqual({
      saved: true,
      revision: {
        number: revision + 2,
        summary: `Restored revision ${revision}. Added 1 belt (${AT10}).`,
      },
      difference: { recordCount: 1, strongerBeltCount: 0 },
    });
    expect((await admin(EXPORT)).data.exportCatalogue).toBe(text);
  });

  test('prices are restored with their belt or alone, and a stranger learns nothing of them', async () => {
    const price = (perMetre: string) =>
      admin(
        'mutation ($text: String) { importCatalogue(files: [{ name: "p.csv", text: $text }]) { saved } }',
        {
          text: `belt,variant,widthMm,currency,perMetre\n${AT10},LINEAR,25,EUR,${perMetre}\n`,
        },
      );
    await price('41.5');
    const revision = await newest();
    const text = (await admin(EXPORT)).data.exportCatalogue;
    expect(text).toContain('41.5');
    await price('43');
    expect((await admin(STORED, { revision: revision + 1 })).data.result.records).toMatchObject([
      { entity: 'BELT_PRICES', figures: [{ old: '41.5', new: '43', unit: 'EUR' }] },
    ]);
    await admin(RESTORE, { revision });
    await admin(`mutation { deleteBelt(code: "${AT10}") { saved } }`);
    await admin(RESTORE, { revision });
    expect((await admin(EXPORT)).data.exportCatalogue).toBe(text);

    const { revisions } = (await stranger('{ revisions(first: 4) { summary } }')).data;
    const [withBelt, , alone, imported] = revisions.map(({ summary }) => summary);
    expect([withBelt, alone]).toEqual([
      `Restored revision ${revision}. Added 1 belt (${AT10}).`,
      imported,
    ]);
  });

  test('an unknown revision is named as the fault, and a stranger sees no figures', async () => {
    const last = await newest();
    for (const query of [RESTORE, STORED, EXPORT]) {
      expect((await admin(query, { revision: last + 1 })).errors).toMatchObject([
        {
          message: `There is no revision ${last + 1}: they run from 1 to ${last}.`,
          extensions: { code: 'BAD_USER_INPUT', field: 'revision' },
        },
      ]);
      expect((await stranger(query, { revision: last })).status).toBe(401);
    }
    expect((await stranger('{ oldestRestorableRevision }')).data.oldestRestorableRevision).toBe(1);
  });

  test('random arguments for a stored difference get an answer or name their fault', () => {
    const query = `query ($revision: Int!, $first: Int, $offset: Int, $code: String) {
      revisionDifference(revision: $revision) {
        records(first: $first, offset: $offset, code: $code) { figures(first: 2, offset: $offset) { old } }
        strongerBelts(first: $first, offset: $offset) { code }
      }
    }`;
    const int = fc.constantFrom(0, 1, 1, 2, 2, 3, 100, 101, -1, 2 ** 31 - 1);
    const code = fc.option(fc.constantFrom(AT10, '', '\0', '\ud800', "'; --", '%'));
    return fc.assert(
      fc.asyncProperty(
        fc.record({ revision: fc.constantFrom(1, 1, 1, 2, 0), first: int, offset: int, code }),
        async (variables) => {
          for (const { extensions } of (await admin(query, variables)).errors ?? []) {
            expect(extensions).toEqual({ code: 'BAD_USER_INPUT', field: expect.any(String) });
          }
        },
      ),
      { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 30) },
    );
  });
}
