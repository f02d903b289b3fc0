// The bundled ranges against what their makers print twice: docs/ranges.md has the sources.
import { builtInData } from '../../src/built-in.js';
import { Catalogue } from '../../src/catalogue/catalogue.js';
import { formatOrderCode } from '../../src/catalogue/order-code.js';
import { readPackageFile } from '../../src/package-files.js';
import { EMPTY, file, imported } from '../exchange/support.js';

const range = (name: string) => [
  file(`${name}.json`, readPackageFile(`prisma/catalogue/${name}.json`)),
];

const builtIn = builtInData();
const loaded = await imported(range('mulco'), { into: builtIn });
const all = new Catalogue(loaded.data);
const mulco = all.belts.filter(({ code }) => !code.startsWith('ALPHA'));
const belt = (code: string) => all.belts.find((each) => each.code === code)!;
const profile = (code: string) => loaded.data.profiles.find((each) => each.code === code)!;
const lengths = (code: string) => belt(code).offers[0]!.listedLengthsMm;

describe('importing', () => {
  test('Mulco adds 37 belts with no finding, and changes nothing that was stored', () => {
    expect(loaded.warnings).toEqual([]);
    expect(mulco).toHaveLength(37);
    expect(loaded.data.profiles).toEqual(expect.arrayContaining([...builtIn.profiles]));
    expect(loaded.data.belts).toEqual(expect.arrayContaining([...builtIn.belts]));
  });

  test('each range loads into an empty catalogue, and their order does not matter', async () => {
    const first = await imported(range('mulco'), { into: EMPTY });
    const second = await imported(range('optibelt'), { into: first.data });
    const alone = await imported(range('optibelt'), { into: EMPTY });
    expect([first, second, alone].flatMap(({ warnings }) => warnings)).toEqual([]);
    expect(second.data).toEqual(loaded.data);
  });
});

describe('ratings', () => {
  // Torque at rest, power at 1000 and 3000 1/min, and the last row's speed and torque, as printed
  // in Ncm/cm and W/cm. The catalogue holds only the force column.
  const PRINTED: [string, number, number, number, number, number][] = [
    ['SFX-AT3-G3', 1.93, 1.51, 3.47, 20000, 0.45],
    ['SFX-AT3', 1.544, 1.204, 2.779, 20000, 0.358],
    ['SFX-AT5-G3', 3.51, 2.68, 6.06, 10000, 1.16],
    ['SFX-AT5', 2.81, 2.14, 4.85, 10000, 0.925],
    ['BFX-AT5-E', 2.81, 2.14, 4.85, 10000, 0.925],
    ['SFX-AT10-G3', 14.63, 10.31, 21.59, 10000, 3.25],
    ['SFX-AT10', 11.7, 8.25, 17.27, 10000, 2.6],
    ['BFX-AT10', 11.7, 8.25, 17.27, 10000, 2.6],
    ['SFX-AT20', 46.8, 29.5, 53.1, 6500, 8.28],
    ['BFX-AT20', 46.8, 29.5, 53.1, 6500, 8.28],
    ['SFX-ATP10-G3', 16.713, 11.789, 24.671, 10000, 3.711],
    ['SFX-ATP10', 15.199, 10.72, 22.434, 10000, 3.375],
    ['BFX-ATP10', 15.199, 10.72, 22.434, 10000, 3.375],
    ['SFX-ATP15', 34.216, 22.874, 44.779, 10000, 5.061],
    ['BFX-ATP15', 34.216, 22.874, 44.779, 10000, 5.061],
    ['BFX-BAT10', 12.4, 8.75, 18.31, 10000, 2.76],
    ['BFX-BATK10', 12.4, 8.75, 18.31, 10000, 2.76],
    ['BFX-SFAT10', 11.7, 8.25, 17.27, 10000, 2.6],
    ['BFX-SFAT20', 46.8, 29.5, 53.1, 6500, 8.28],
    ['BFX-ATK5K6-E', 2.81, 2.14, 4.85, 10000, 0.925],
    ['BFX-ATK10K6', 11.7, 8.25, 17.27, 10000, 2.6],
    ['BFX-TK5K6', 1.91, 1.323, 3.09, 10000, 0.666],
    ['BFX-TK10K6', 8.04, 5.12, 11.08, 10000, 1.976],
    ['BFX-TK10K13', 8.04, 5.12, 11.08, 10000, 1.976],
    ['SFX-T2', 0.209, 0.139, 0.323, 20000, 0.05],
    ['SFX-T2.5', 0.359, 0.238, 0.554, 20000, 0.086],
    ['SFX-T5', 1.91, 1.323, 3.09, 10000, 0.666],
    ['BFX-T5', 1.91, 1.323, 3.09, 10000, 0.666],
    ['SFX-T10', 8.04, 5.12, 11.08, 10000, 1.97],
    ['BFX-T10', 8.04, 5.12, 11.08, 10000, 1.976],
    ['SFX-T20', 32.3, 19.08, 38.1, 6500, 7.69],
    ['BFX-T20', 32.3, 19.08, 38.1, 6500, 7.69],
    ['SFX-MXL', 0.209, 0.139, 0.323, 20000, 0.05],
    ['BFX-XL', 1.973, 1.367, 3.19, 10000, 0.688],
    ['BFX-L', 5.67, 3.61, 7.81, 10000, 1.393],
    ['BFX-H', 8.9, 5.67, 12.27, 10000, 2.19],
    ['SFX-K1.5', 0.154, 0.102, 0.238, 20000, 0.037],
  ];

  test('every belt has a sample', () => {
    expect(PRINTED.map(([code]) => code).sort()).toEqual(mulco.map(({ code }) => code).sort());
  });

  test.each(PRINTED)('%s agrees with its printed torque and power', (code, ...printed) => {
    const [restTorque, power1000, power3000, topRpm, topTorque] = printed;
    const { curve, profile, speedRatings } = belt(code);
    const torque = (rpm: number) => (curve.at(rpm)! * profile.pitchMm) / (2 * Math.PI);
    const power = (rpm: number) => (curve.at(rpm)! * profile.pitchMm * rpm) / 6000;
    // MXL's page repeats the columns of T2, whose pitch is 1.6 % less.
    const tolerance = code === 'SFX-MXL' ? 0.02 : 0.01;
    expect(speedRatings.at(-1)!.speedRpm).toBe(topRpm);
    for (const ratio of [
      torque(0) / restTorque,
      power(1000) / power1000,
      power(3000) / power3000,
      torque(topRpm) / topTorque,
    ]) {
      expect(Math.abs(ratio - 1)).toBeLessThan(tolerance);
    }
  });

  test.each(['BFX-BAT10', 'BFX-BATK10'])(
    '%s follows its torque where the force is misprinted',
    (code) => {
      expect((belt(code).curve.at(4500)! * 10) / (2 * Math.PI)).toBeCloseTo(4.81, 2);
    },
  );
});

describe.each(mulco.map((each) => [each.code, each] as const))('%s', (code, sheet) => {
  const offer = sheet.offers[0]!;

  test('credits its maker, and says how far to trust it', () => {
    expect(sheet.source).toMatch(code.startsWith('SFX') ? /^ContiTech.*Mulco/ : /^BRECO.*Mulco/);
    expect(sheet.source).toMatch(/old and undated.*model-read/);
  });

  test('every length is whole teeth, and no minimum hides a listed one', () => {
    const { listedLengthsMm, anyLengthFromMm, maxLengthMm } = offer;
    for (const length of [...listedLengthsMm, anyLengthFromMm ?? 0, maxLengthMm!]) {
      const teeth = length / sheet.profile.pitchMm;
      expect(teeth).toBeCloseTo(Math.round(teeth), 9);
    }
    expect(maxLengthMm).toBeGreaterThanOrEqual(listedLengthsMm.at(-1)!);
    expect(sheet.widths[0]!.limits[0]!.minLengthMm).toBeLessThanOrEqual(listedLengthsMm[0]!);
  });

  test('weight is in proportion to width, and cord force a straight line over it', () => {
    const [first, last] = [sheet.widths[0]!, sheet.widths.at(-1)!];
    const force = (width: typeof first) => width.limits[0]!.allowableCordForceN;
    const slope = (force(last) - force(first)) / (last.widthMm - first.widthMm || 1);
    for (const width of sheet.widths) {
      // The widest scatter is L at 9.53 mm, 14 % heavy, and AT3 at 10 mm, a cord above the line.
      const weight = (last.weightKgPerM * width.widthMm) / last.widthMm;
      expect(Math.abs(width.weightKgPerM / weight - 1)).toBeLessThan(0.15);
      const onLine = force(first) + slope * (width.widthMm - first.widthMm);
      expect(Math.abs(force(width) / onLine - 1)).toBeLessThan(0.05);
    }
  });

  test('reverse bending never allows a smaller pulley, and GEN III alone loads 16 teeth', () => {
    expect(sheet.minPulleyTeethReverseBending).toBeGreaterThanOrEqual(sheet.minPulleyTeeth);
    expect(offer.maxLoadedTeeth).toBe(code.endsWith('-G3') ? 16 : 12);
  });
});

describe('what the pages restrict', () => {
  test('a moulded belt has its listed lengths only', () => {
    const moulded = mulco.filter(({ code }) => code.startsWith('SFX'));
    expect(moulded.filter(({ offers }) => offers[0]!.anyLengthFromMm !== null)).toEqual([]);
    expect(lengths('SFX-AT10').filter((mm) => mm > 900 && mm < 970)).toEqual([920, 960]);
    expect(lengths('SFX-AT10').at(-1)).toBe(1940);
  });

  test('lengths in preparation, of a special version or of another pitch are left out', () => {
    expect(lengths('SFX-ATP15')).toEqual([1125, 1185, 1260, 1560]);
    expect(lengths('SFX-ATP10').slice(-3)).toEqual([1400, 1650, 1800]);
    expect(lengths('SFX-AT3').slice(-4)).toEqual([639, 816, 900, 1011]);
    expect(lengths('SFX-K1.5').slice(6, 9)).toEqual([286.5, 300, 400.5]);
  });

  test.each(['BFX-AT10', 'BFX-AT20', 'BFX-T20'])('%s is 150 mm wide from 1.5 to 15 m', (code) => {
    expect(belt(code).widths.at(-1)).toMatchObject({
      widthMm: 150,
      limits: [{ minLengthMm: 1500, maxLengthMm: 15000 }],
    });
  });

  test('the sheets and the width that contradict themselves are left out', () => {
    expect([profile('SFAT15'), profile('XH')]).toEqual([undefined, undefined]);
    expect(belt('BFX-XL').widths.map((w) => w.widthMm)).toEqual([6.35, 7.94, 9.53, 12.7, 25.4]);
  });

  test('a guide carries load on the belts of Mulco, and on none of Optibelt', () => {
    const guided = all.belts.filter((each) => each.profile.guide !== null);
    expect(guided.map((b) => [b.code, b.profile.guide!.widthMm, b.guideCarriesLoad])).toEqual([
      ['ALPHA-LV-T10K13-ST', 13, false],
      ['ALPHA-LV-T5K6-ST', 6, false],
      ['BFX-ATK10K6', 6, true],
      ['BFX-ATK5K6-E', 6, true],
      ['BFX-TK10K13', 13, true],
      ['BFX-TK10K6', 6, true],
      ['BFX-TK5K6', 6, true],
    ]);
  });

  test('ALPHA FLEX is standard to 12 m, and the others to their roll of 50 m', () => {
    for (const { variant, maxStandardLengthMm } of builtIn.belts.flatMap((b) => b.variants)) {
      expect(maxStandardLengthMm).toBe(variant === 'FLEX' ? 12_000 : 50_000);
    }
  });
});

describe('order codes', () => {
  const codeOf = (code: string, widthMm: number, lengthMm: number, fabric?: 'TOOTH_SIDE') =>
    formatOrderCode(belt(code).offers[0]!, widthMm, lengthMm, fabric ?? null);

  test.each<[string, number, number, string, 'TOOTH_SIDE'?]>([
    ['SFX-AT3-G3', 10, 450, 'SYNCHROFLEX 10 AT3/450 GEN III'],
    ['SFX-AT3', 10, 450, 'SYNCHROFLEX 10 AT3/450'],
    ['SFX-AT10', 100, 1500, 'SYNCHROFLEX 100 AT10/1500'],
    ['SFX-ATP10-G3', 32, 780, 'SYNCHROFLEX 32 ATP10/780 GEN III'],
    ['SFX-T2.5', 10, 380, 'SYNCHROFLEX 10 T2,5/380'],
    ['SFX-K1.5', 6, 100.5, 'SYNCHROFLEX 6 K1,5/100,5'],
    ['SFX-MXL', 6, 182.88, 'SYNCHROFLEX 6 M/182'],
    ['BFX-AT5-E', 16, 720, 'BRECOFLEX 16 AT5/720 PAZ-E', 'TOOTH_SIDE'],
    ['BFX-AT20', 32, 8000, 'BRECOFLEX 32 AT20/8000'],
    ['BFX-ATK5K6-E', 50, 1200, 'BRECOFLEX 50 ATK5K6-E/1200'],
    ['BFX-ATK10K6', 50, 6000, 'BRECOFLEX 50 ATK10K6/6000 PAZ', 'TOOTH_SIDE'],
    ['BFX-TK10K13', 50, 2500, 'BRECOFLEX 50 TK10K13/2500'],
    ['BFX-XL', 9.53, 279.4, 'BRECOFLEX 110 XL 037 PAZ', 'TOOTH_SIDE'],
    ['BFX-L', 19.1, 533.4, 'BRECOFLEX 210 L 075'],
    ['BFX-H', 50.8, 1905, 'BRECOFLEX 750 H 200'],
  ])('%s, %d by %d mm, as on its page', (...[name, widthMm, lengthMm, expected, fabric]) => {
    expect(codeOf(name, widthMm, lengthMm, fabric)).toBe(expected);
  });

  test('inch codes that are no whole number are rounded as printed', () => {
    const part = (code: string | null, index: number) => code!.split(' ')[index];
    const lengthCodes = [...lengths('BFX-L').slice(0, 14), 14992.35].map((mm) =>
      part(codeOf('BFX-L', 25.4, mm), 1),
    );
    const widthCodes = belt('BFX-XL').widths.map((w) => part(codeOf('BFX-XL', w.widthMm, 254), 3));
    expect(lengthCodes.join(' ')).toBe(
      '124 150 187 202 210 225 240 255 270 285 300 322 345 367 5902',
    );
    expect(widthCodes.join(' ')).toBe('025 031 037 050 100');
  });

  test('no two belts that can be ordered share a code', () => {
    const codes = mulco.flatMap(({ code, widths }) =>
      lengths(code).flatMap((mm) => widths.map(({ widthMm }) => codeOf(code, widthMm, mm))),
    );
    expect(new Set(codes).size).toBe(codes.length);
  });
});

describe('pulleys', () => {
  // Pitch diameter less outside diameter: twice the depth of the cords below the tooth roots.
  const CORD_OFFSET_MM = { AT10: 1.85, AT5: 1.22, T10: 1.85, 'T2.5': 0.53, T20: 2.86, T5: 0.84 };

  test('only plain T and AT profiles have any, each under its supplier', () => {
    const counts = {};
    for (const { code, pulleyArticles } of loaded.data.profiles) {
      for (const { supplier, source } of pulleyArticles) {
        expect(Object.keys(CORD_OFFSET_MM)).toContain(code);
        expect(source).toContain(supplier);
        counts[supplier] = (counts[supplier] ?? 0) + 1;
      }
    }
    expect(counts).toEqual({ Optibelt: 288, SATI: 193 });
  });

  test.each(Object.entries(CORD_OFFSET_MM))('%s: sizes fit teeth and name', (code, offsetMm) => {
    const { pitchMm, pulleyArticles } = profile(code);
    expect(pulleyArticles.length).toBeGreaterThan(30);
    for (const pulley of pulleyArticles) {
      const [, overallMm, named, teeth] = /^(\d+) ?(A?T[\d,]+) ?\/ ?(\d+)-/.exec(
        pulley.designation,
      )!;
      expect([named!.replace(',', '.'), Number(teeth)]).toEqual([code, pulley.teeth]);
      expect(pulley.beltWidthMm).toBeLessThanOrEqual(Number(overallMm) - 10);
      const outsideMm = (pulley.teeth * pitchMm) / Math.PI - offsetMm;
      expect(Math.abs(pulley.outsideDiameterMm! - outsideMm)).toBeLessThan(0.1);
      const bores = [pulley.pilotBoreMm, pulley.maxBoreMm].filter((mm) => mm !== null);
      expect(bores).toEqual([...bores].sort((a, b) => a - b));
      expect(bores.at(-1)).toBeLessThan(outsideMm / 2);
    }
  });

  test.each(['AT10', 'T10', 'T20'])('%s: each stock row is the widest of its articles', (code) => {
    const { stockPulleys, stockPulleySource, pulleyArticles } = profile(code);
    const widest = new Map<number, number>();
    for (const { supplier, teeth, beltWidthMm } of pulleyArticles) {
      if (supplier !== stockPulleySource) continue;
      widest.set(teeth, Math.max(widest.get(teeth) ?? 0, beltWidthMm));
    }
    expect(new Map(stockPulleys.map((row) => [row.teeth, row.maxBeltWidthMm]))).toEqual(widest);
  });
});
