// What the upkeep page asks for beside a write. It shares the server of the API suite.
import { builtInData } from '../../src/built-in.js';
import { NO_DATA } from '../../src/catalogue/data.js';
import { readImport } from '../../src/exchange/index.js';
import { AT10, FLEX_T10 } from './catalogue.js';
import type { TestServer } from './server.js';

export function previewApiSuite(admin: TestServer['query'], stranger: TestServer['query']): void {
  test('a dry run gives the belt as it would be, with a curve for each size', async () => {
    const belt = builtInData().belts.find(({ code }) => code === FLEX_T10)!;
    const { data } = await admin(
      `mutation ($belt: BeltInput!) { saveBelt(belt: $belt, dryRun: true, force: true) {
        writtenBelt {
          belt { code profile { pitchMm } }
          sizeCurves { variant widthMm pulleyTeeth curve { points { speedRpm usableForceN } } }
        }
        other: writtenBelt(code: "${AT10.toLowerCase()}") { belt { code } }
        unknown: writtenBelt(code: "none") { belt { code } }
      } }`,
      {
        belt: {
          ...belt,
          code: 'NEW',
          widths: [25, 50].map((widthMm) => ({
            widthMm,
            weightKgPerM: widthMm / 200,
            limits: [{ variant: 'FLEX', allowableCordForceN: 4 * widthMm }],
          })),
        },
      },
    );
    const { writtenBelt, other, unknown } = data.saveBelt;
    expect(writtenBelt.belt).toEqual({ code: 'NEW', profile: { pitchMm: 10 } });
    // Cords this weak are the limit at rest.
    expect(
      writtenBelt.sizeCurves.map(({ curve, ...size }) => ({ ...size, ...curve.points[0] })),
    ).toEqual(
      [25, 50].map((widthMm) => ({
        variant: 'FLEX',
        widthMm,
        pulleyTeeth: belt.minPulleyTeeth,
        speedRpm: 0,
        usableForceN: 4 * widthMm,
      })),
    );
    expect([other.belt.code, unknown]).toEqual([AT10, null]);
    expect((await stranger('{ belt(code: "NEW") { code } }')).data.belt).toBeNull();
  });

  test('a deleted belt is no written one, but is in the workbook of the revision before', async () => {
    const { data } = await admin(
      `mutation { deleteBelt(code: "${AT10}") { revision { number } writtenBelt { belt { code } } } }`,
    );
    expect(data.deleteBelt.writtenBelt).toBeNull();
    const query = `{ exportWorkbook(revision: ${data.deleteBelt.revision.number - 1}) }`;
    const bytes = Buffer.from((await admin(query)).data.exportWorkbook, 'base64');
    expect((await readImport([{ name: 'a.xlsx', bytes }])).edit(NO_DATA)).toEqual(builtInData());
    expect((await stranger(query)).status).toBe(401);
    const twice = await admin('{ a: exportWorkbook b: exportWorkbook }');
    expect(twice.errors[0].extensions.limit).toBe('cost');
  });
}
