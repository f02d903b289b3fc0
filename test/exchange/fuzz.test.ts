import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { Catalogue } from '../../src/catalogue/catalogue.js';
import { validateCatalogue } from '../../src/catalogue/validation/validate.js';
import {
  beltChange,
  exportJson,
  ImportRefusedError,
  readImport,
} from '../../src/exchange/index.js';
import type { ImportFile, PendingChange } from '../../src/exchange/index.js';
import { BUILT_IN, EXPORTS, file } from './support.js';

const RUNS = 100;
const profilesWith = (articles: number) =>
  BUILT_IN.profiles.map((row) => ({
    ...row,
    pulleyArticles: row.pulleyArticles.slice(0, articles),
  }));
/** Each run checks and exports all that is stored, and most of the built-in data is articles. */
const STORED = { ...BUILT_IN, profiles: profilesWith(3) };
const SMALL = {
  ...BUILT_IN,
  profiles: profilesWith(1).map((row) => ({ ...row, stockPulleys: row.stockPulleys.slice(0, 1) })),
  belts: BUILT_IN.belts
    .slice(1, 4)
    .map((row) => ({ ...row, speedRatings: row.speedRatings.slice(0, 6) })),
};
const token = fc.oneof(
  fc.constantFrom(
    '',
    '0',
    '-0',
    '-1',
    '1e999',
    '1e-320',
    'NaN',
    '8.640',
    '7,5',
    '"',
    ',',
    ';',
    '\n',
    '\0',
    '\ud800',
    'V',
    'code',
    '__proto__',
    '<',
    'e',
    's',
    'A1:XFD1048576',
  ),
  fc.string({ maxLength: 4 }),
);
const edits = fc.array(fc.tuple(fc.noBias(fc.nat()), token), { minLength: 1, maxLength: 3 });

/** Replaces some of the words and figures of a text. */
function mutate(text: string, changes: [number, string][]): string {
  const pieces = text.split(/([^,\n"<>]+)/);
  for (const [position, replacement] of changes) pieces[position % pieces.length] = replacement;
  return pieces.join('');
}

/** The change is refused, or gives a catalogue that can be stored and calculated with. */
async function expectSound(read: () => Promise<PendingChange> | PendingChange) {
  let data;
  try {
    data = (await read()).edit(STORED);
  } catch (error) {
    if (!(error instanceof ImportRefusedError)) throw error;
    expect(error.problems.some((problem) => problem.severity === 'ERROR')).toBe(true);
    return;
  }
  const { formatVersion, ...reread } = JSON.parse(exportJson(data));
  expect([formatVersion, reread]).toEqual([2, data]);
  validateCatalogue(data, (finding) => expect(finding.severity).toBe('SUSPICIOUS'));
  for (const { curve } of new Catalogue(data).belts) {
    const force = curve.at((curve.minSpeedRpm + curve.maxSpeedRpm) / 2)!;
    expect(force > 0 && force < Infinity).toBe(true);
  }
}

const survives = (files: fc.Arbitrary<ImportFile[]>) =>
  fc.assert(
    fc.asyncProperty(files, fc.boolean(), (given, replace) =>
      expectSound(() => readImport(given, { force: true, replace: replace && given.length > 1 })),
    ),
    { seed: 6, numRuns: RUNS },
  );

test.each(['json', 'csv'] as const)('%s with wrong words in it', async (format) => {
  const files = await EXPORTS[format](SMALL);
  await survives(
    fc.tuple(fc.nat(files.length - 1), edits).map(([index, changes]) => {
      const { name, bytes } = files[index]!;
      return files.with(index, file(name, mutate(strFromU8(bytes), changes)));
    }),
  );
});

test('a workbook with wrong words in its XML', async () => {
  const parts = unzipSync((await EXPORTS.xlsx(SMALL))[0]!.bytes);
  await survives(
    fc.tuple(fc.constantFrom(...Object.keys(parts)), edits).map(([path, changes]) => {
      const xml = strToU8(mutate(strFromU8(parts[path]!), changes));
      return [{ name: 'c.xlsx', bytes: zipSync({ ...parts, [path]: xml }, { level: 0 }) }];
    }),
  );
});

test('files with a wrong byte, or cut short', async () => {
  const files = (await Promise.all(Object.values(EXPORTS).map((write) => write(SMALL)))).flat();
  const pick = fc.oneof(fc.constantFrom(...files), fc.constant(files.at(-1)!));
  await survives(
    fc
      .tuple(pick, fc.noBias(fc.nat()), fc.option(fc.nat(255)))
      .map(([{ name, bytes }, at, byte]) => {
        const copy = Uint8Array.from(bytes);
        copy[at % copy.length] = byte ?? 0;
        return [{ name, bytes: byte === null ? copy.subarray(0, at % copy.length) : copy }];
      }),
  );
});

test('a saved belt with any value in any place', async () => {
  const value = fc.oneof(fc.anything({ maxDepth: 1 }), fc.double(), token);
  const path = fc.array(fc.noBias(fc.nat()), { minLength: 2, maxLength: 6 });
  const property = fc.asyncProperty(path, value, (steps, replacement) => {
    const input = JSON.parse(JSON.stringify({ belt: SMALL.belts[2], profile: SMALL.profiles[2] }));
    let [holder, key] = [{ input } as any, 'input'];
    for (const step of steps) {
      const keys = typeof holder[key] === 'object' ? Object.keys(holder[key] ?? {}) : [];
      if (keys.length > 0) [holder, key] = [holder[key], keys[step % keys.length]!];
    }
    holder[key] = replacement;
    return expectSound(() => beltChange(input, { force: true }));
  });
  await fc.assert(property, { seed: 6, numRuns: 3 * RUNS });
});
