import fc from 'fast-check';
import { formatOrderCode } from '../../src/catalogue/order-code.js';
import { bundledCatalogue, identifyBelt } from '../../src/index.js';
import {
  builtIn,
  codesOf,
  otherBelt,
  otherCatalogue,
  variantRow,
  widthRow,
} from '../support/catalogue.js';
import { SEED } from '../support/questions.js';

const all = await bundledCatalogue('optibelt', 'mulco');
const identify = (text: string, catalogue = all) => identifyBelt(catalogue, text, { first: 100 });
const sizeOf = ({ profile, widthMm, lengthMm }) => [profile, widthMm, lengthMm];
const names = (rows) => rows.map(({ belt, variant }) => `${belt.code} ${variant}`);

describe('reading', () => {
  test.each([
    ...[
      '25 T10/1250',
      '25T10-1250',
      'T10-1250-25',
      't10 1250 x 25mm',
      '1250 T10 25',
      '25 x 1250 T 10',
      '25×T10×1250',
      '25mmT10 1.250',
      '25 T10/1 250',
      'T10/25/1250',
      'T10 L=1250 B=25',
      'T10, 125 teeth, 25 mm wide',
      'T10 1,25 m x 2,5 cm',
      'Zahnriemen T10 Länge 1250 Breite 25',
      '2x 25 T10/1250',
      'T10 125Z 25mm',
      '25 T10/1250 without guide',
      'belt for this pulley: 25 T10/1250',
      'please quote 4 pcs timing belt 25 T10 – 1250',
      '２５ Ｔ１０／１２５０',
    ].map((text) => [text, 'T10', 25, 1250]),
    ['6 T2,5/200', 'T2.5', 6, 200],
    ['6 t2.5-177,5', 'T2.5', 6, 177.5],
    ['16 T5/30.000', 'T5', 16, 30000],
    ['optibelt ALPHA LINEAR 16 AT10/30.000-HF', 'AT10', 16, 30000],
    ['25 AT10/1000 M', 'AT10', 25, 1000],
    ['25 AT10/50 m', 'AT10', 25, 50000],
    ['AT10/1500', 'AT10', null, 1500],
    ['2 x T10/1250', 'T10', null, 1250],
    ['AT10 50', 'AT10', 50, null],
    ['100 T5', 'T5', 100, null],
    ['T5/100', 'T5', null, 100],
    ['100 T5/100', 'T5', 100, 100],
    ['SYNCHROFLEX 100 T5/100', 'T5', 100, 100],
    ['SYNCHROFLEX 1250 T10/25', 'T10', 25, 1250],
    ['at 20', 'AT20', null, null],
    ['50 T 10 K 13/2500', 'T10K13', 50, 2500],
    // 75 in by 2 in; 11 in by 3/8 in; 50 teeth of 3/8 in.
    ['750 H 200', 'H', 50.8, 1905],
    ['110XL037', 'XL', 9.525, 279.4],
    ['187 L 050', 'L', 12.7, 476.25],
    ['700 XH 200', 'XH', 50.8, 1778],
    ['1 1/2" H 750', 'H', 38.1, 1905],
    ['750 H 1-1/2"', 'H', 38.1, 1905],
    ['750 H 1½"', 'H', 38.1, 1905],
    ['H 75" 3/4"', 'H', 19.05, 1905],
    ['187 L .5"', 'L', 12.7, 476.25],
    ['50.8 H 1905', 'H', 50.8, 1905],
    ['H 75" x 3/4"', 'H', 19.05, 1905],
    // 90 teeth of 0.08 in, in the maker's own short form.
    ['6 M / 182', 'MXL', 6, 182.88],
  ])('%s', (text, ...size) => {
    const found = identify(text as string);
    expect([...sizeOf(found), found.question]).toEqual([...size, null]);
  });

  test('takes the line, cord and fabric, and knows a standard profile that it has no belt of', () => {
    const found = identify('optibelt ALPHA V 32 AT10K13/3200-ST-PAZ', builtIn);
    expect(found).toMatchObject({
      description: 'AT10K13, 32 mm wide, 3200 mm long, welded, steel cords, fabric on the teeth',
      beltTeeth: 320,
      belt: null,
      replacements: [],
    });
    expect(codesOf(found.notices)).toEqual(['NOTHING_CONSIDERED']);
  });

  test.each([
    [
      'T5 100',
      [
        ['T5', null, 100],
        ['T5', 100, null],
      ],
    ],
    [
      '150 T5/100',
      [
        ['T5', 150, 100],
        ['T5', 100, 150],
      ],
    ],
    [
      '25 T10 or AT10 1250',
      [
        ['T10', 25, 1250],
        ['AT10', 25, 1250],
      ],
    ],
    [
      'H 300 100',
      [
        ['H', 76.2, 254],
        ['H', 25.4, 762],
      ],
    ],
    [
      '25 T10 1250 1500',
      [
        ['T10', 25, 1250],
        ['T10', 25, 1500],
      ],
    ],
  ])('asks about %s, and offers nothing yet', (text, sizes) => {
    const { question, alternatives, replacements } = identify(text);
    expect(question).toMatch(/^Which is meant: .+; or .+\?$/);
    expect(alternatives.map(sizeOf).sort()).toEqual(sizes.sort());
    expect(replacements).toEqual([]);
    for (const each of alternatives) {
      const again = identify(each.designation);
      expect([sizeOf(again), again.question]).toEqual([sizeOf(each), null]);
    }
  });

  test.each([
    ['optibelt ALPHA FLEX 25 T10/1250', 'FLEX', 'add RF'],
    ['optibelt ALPHA V 25 AT10/1400', 'V', 'add HF'],
  ])('guesses no cord for %s', (text, variant, advice) => {
    const found = identify(text);
    expect(found).toMatchObject({ variant, cord: null, belt: null, ignored: [] });
    expect(codesOf(found.notices)).toEqual(['CORD_NOT_NAMED', 'ORIGINAL_NOT_KNOWN']);
    expect(found.notices[0]!.message).toContain(advice);
    expect(new Set(found.replacements.map((row) => row.comparison))).toEqual(new Set([null]));
  });

  test.each([
    ['24 XL 037', true],
    ['60XL037', true],
    ['20 L 050', true],
    ['48-H-200', true],
    ['belt 60 XL 037', false],
    ['60 XL 037 PAZ', false],
    ['BRECOFLEX 60 XL 037', false],
    ['750 H 200', false],
    ['25 L 381', false],
    ['25 T5 200', false],
  ])('%s may be a pulley: %s', (text, mayBe) => {
    expect(codesOf(identify(text).notices).includes('MAY_BE_PULLEY')).toBe(mayBe);
  });

  test('lists what it ignored', () => {
    expect(identify('25 T10/1250 Linatex belt').ignored).toEqual(['LINATEX']);
    expect(identify(identify('T5 100 Linatex').alternatives[0]!.designation).ignored).toEqual([
      'LINATEX',
    ]);
  });

  test.each([
    ['synchroflex 25at10-1000', 'SFX-AT10'],
    ['25 AT10/1000 gen 3', 'SFX-AT10-G3'],
    ['BRECOFLEX®-TIMING BELT 16 AT5 / 720 PAZ-E', 'BFX-AT5-E'],
    ['alpha flex t10 25 1250 stainless', 'ALPHA-FLEX-T10-RF'],
    ['alpha flex t10 25 1250', undefined],
    ['we need a Synchroflex 25 AT10/1000 for our press', 'SFX-AT10'],
    ['optibelt ALPHA V 32 AT10/3200-HF <b>red</b>', 'ALPHA-LV-AT10-HF'],
    ['25 AT10/1000', undefined],
    ['25 AT10/3000 V', undefined],
    ['Elatech V 25 AT10/3000', undefined],
    ['ELA-flex 25 T10/2000', undefined],
    ['Megadyne linear 25 AT10/3000', undefined],
    ['Brecoflex 25 AT10/1500 VA', undefined],
    ['Synchroflex 25 AT10/1000 HP', undefined],
    ['optibelt ALPHA POWER 25 T10/1250', undefined],
    ['optibelt ALPHA V 25 AT10/1250-ST', undefined],
    ['BRECOFLEX 16 AT5/720', undefined],
  ])('%s names %s', (text, code) => {
    expect(identify(text).belt?.code).toBe(code);
  });

  test.each(['', 'a worn belt', '600 5M 15', '1200-8M-30', 'T7 500', 'x'.repeat(601)])(
    'refuses %j',
    (text) => {
      expect(() => identify(text)).toThrow(expect.objectContaining({ field: 'designation' }));
    },
  );

  test.each([
    ['HTD 5M 15 L1000', 'no known tooth profile'],
    ['8M L 1200 W 30', 'no known tooth profile'],
    ['GT2 6mm L 200', 'no known tooth profile'],
    ['SPZ 1250 L', 'no known tooth profile'],
    ['AL 47 T10/30-2', 'reads as a pulley'],
    ['40 T10 / 120-0', 'reads as a pulley'],
    ['pulley T10 25 teeth 32 mm', 'reads as a pulley'],
    ['50 AT10/3000 V-guide', 'AT10 has none'],
    ['50 T10K/3000', 'T10 has none'],
  ])('takes %j for no belt that it knows', (text, cause) => {
    expect(() => identify(text)).toThrow(cause);
  });

  test.each([
    ['25 AT10/3000 high flex', { cord: 'HIGH_FLEX_STEEL', variant: null }],
    ['25 AT10/1500 inox', { cord: 'STAINLESS_STEEL' }],
    ['25 T10/1250 without PAZ', { fabric: null, ignored: [] }],
  ])('%s has the traits %j', (text, traits) => {
    expect(identify(text)).toMatchObject(traits);
  });

  test.each(['D750H200', 'TP750H200', '750 H 200 dual', '750 H 200 doppelt verzahnt'])(
    '%s is double-sided',
    (text) => {
      expect(identify(text)).toMatchObject({
        description: 'H, 50.8 mm wide, 1905 mm long, double-sided',
        replacements: [],
      });
    },
  );

  test('any text is read or refused, with finite figures', () => {
    const pieces = [
      'T10',
      'H',
      'AT',
      '2,5',
      '0',
      '1.250',
      '25',
      '/',
      ' ',
      '-',
      'x',
      'mm',
      '"',
      'L=',
      '3/4',
      '(',
      'V',
      '9'.repeat(40),
    ];
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 14 }), (parts) => {
        try {
          const found = identify(parts.join(''));
          expect(
            JSON.stringify([
              found.description,
              found.notices,
              found.rejected({ first: 100 }).map((row) => row.reasons),
            ]),
          ).not.toMatch(/NaN|Infinity|\[\],\[\]\]\]/);
        } catch (error) {
          if (error.field !== 'designation') throw error;
        }
      }),
      { seed: SEED, numRuns: 400 },
    );
  });
});

describe('every order code is read back as its belt', () => {
  const oddFormats = otherCatalogue(
    8,
    [
      '{name}-{teeth}Z-{width}',
      '{length}.{width:inch100} [{fabric} ]{name}',
      '{name} 7{width}/{length:floor}',
    ].map((orderCodeFormat, index) =>
      otherBelt({
        code: `ODD-${index}`,
        variants: [
          { ...variantRow('FLEX', 12), orderName: `Line (${index}) T5+`, orderCodeFormat },
        ],
      }),
    ),
  );

  test.each([
    ['bundled', all],
    ['odd', oddFormats],
  ])('%s formats', (_name, catalogue) => {
    const cases = fc.tuple(
      fc.constantFrom(...catalogue.offers),
      fc.nat(),
      fc.nat(),
      fc.nat(),
      fc.boolean(),
    );
    fc.assert(
      fc.property(cases, ([offer, width, length, face, isLowerCase]) => {
        const { belt, sizes, listedLengthsMm: list } = offer;
        const { widthMm } = sizes[width % sizes.length]!;
        const lengthMm =
          list[length % list.length] ?? (300 + (length % 3000)) * belt.profile.pitchMm;
        const fabric = belt.fabrics[face % (belt.fabrics.length + 1)]?.fabric ?? null;
        const code = formatOrderCode(offer, widthMm, lengthMm, fabric)!;
        const found = identify(isLowerCase ? code.toLowerCase() : code, catalogue);
        expect([found.belt?.code, found.variant, found.fabric, found.question]).toEqual([
          belt.code,
          offer.variant,
          fabric,
          null,
        ]);
        expect(Math.abs(found.widthMm! - widthMm)).toBeLessThan(0.1);
        expect(found.lengthMm).toBeCloseTo(lengthMm, 1);
        const own = found.replacements.find(({ isOriginal }) => isOriginal);
        // A width may be made only in some of the lengths.
        if (own)
          expect(found.replacements[0]).toMatchObject({
            orderCode: code,
            comparison: { isEquivalent: true },
          });
        else
          expect(names(found.rejected({ first: 100 }))).toContain(`${belt.code} ${offer.variant}`);
      }),
      { seed: SEED, numRuns: 400 },
    );
  });
});

describe('replacements', () => {
  test('come from any maker, and say that an unnamed original is not compared', () => {
    const { replacements, notices } = identify('25 T10/1250');
    expect(replacements.map((row) => row.orderCode).sort()).toEqual([
      'BRECOFLEX 25 T10/1250',
      'SYNCHROFLEX 25 T10/1250',
      'optibelt ALPHA FLEX 25 T10/1250-RF',
    ]);
    expect(replacements.map((row) => row.comparison)).toEqual([null, null, null]);
    expect(codesOf(notices)).toEqual(['ORIGINAL_NOT_KNOWN']);
  });

  test('a weaker belt is never called equivalent', () => {
    const { replacements } = identify('SYNCHROFLEX 25 AT10/1000 GEN III');
    const [original, ...others] = replacements;
    expect(original).toMatchObject({
      isOriginal: true,
      comparison: { toothCapacityShare: 1, cordCapacityShare: 1 },
    });
    const cordsN = (code: string) =>
      all.data.belts.find((belt) => belt.code === code)!.widths.find((row) => row.widthMm === 25)!
        .limits[0]!.allowableCordForceN;
    const standard = others.find(({ belt }) => belt.code === 'SFX-AT10')!.comparison!;
    expect(standard.cordCapacityShare).toBeCloseTo(cordsN('SFX-AT10') / cordsN('SFX-AT10-G3'), 12);
    // GEN III has a quarter more tooth force, on 16 teeth against 12.
    expect(standard.toothCapacityShare).toBeCloseTo((1 / 1.25) * (12 / 16), 2);
    expect(standard.stricter.map((row) => row.message)).toEqual([
      "Its highest belt speed is 60 m/s, against the original's 80 m/s.",
    ]);
    expect(others.length).toBeGreaterThan(1);
    for (const { comparison, notices } of others) {
      expect([comparison!.isEquivalent, notices[0]!.code]).toEqual([false, 'WEAKER_THAN_ORIGINAL']);
    }
  });

  test('an open belt that needs longer clamps is stricter', () => {
    const open = (code: string, minClampTeeth: number) =>
      otherBelt({
        code,
        minClampTeeth,
        variants: [{ ...variantRow('LINEAR', 12), orderName: code }],
        widths: [widthRow(50, 0.3, { LINEAR: 8000 })],
      });
    const catalogue = otherCatalogue(8, [open('SHORTER', 6), open('LONGER', 10)]);
    const stricter = (name: string) =>
      identify(`${name} 50 OTHER/800-ST`, catalogue).replacements[1]!.comparison!.stricter.map(
        (row) => row.message,
      );
    expect(stricter('SHORTER')).toEqual([
      "Its shortest clamp is 10 teeth, against the original's 6 teeth.",
    ]);
    expect(stricter('LONGER')).toEqual([]);
  });

  test('steel does not equal stainless steel', () => {
    const [, other] = identify('optibelt ALPHA FLEX 25 T10/1250-RF').replacements;
    expect(codesOf(other!.comparison!.stricter)).toContain('OTHER_CORD');
    expect(other!.comparison!.isEquivalent).toBe(false);
  });

  test('each other belt of the profile says why not', () => {
    const found = identify('welded 25 AT10/930');
    const reasons = Object.fromEntries(
      found.rejected().map((row) => [names([row])[0], row.reasons.map(({ message }) => message)]),
    );
    expect(reasons['SFX-AT10 FLEX']).toEqual([
      'SFX-AT10 is not made 930 mm long. The nearest made are 920 mm and 960 mm.',
    ]);
    expect(reasons['ALPHA-LV-AT10-HF LINEAR']).toEqual([
      'The belt is endless, but a LINEAR belt is open-ended.',
    ]);
    expect(found.totalCount + found.rejectedCount).toBe(6);
  });

  test('a length between two teeth is named with the nearest, and not supplied', () => {
    const found = identify('25 T10/1255');
    expect(found.notices[0]!.message).toBe(
      '1255 mm is 125.5 teeth of T10, not a whole number. The nearest lengths are 1250 mm (125 teeth) and 1260 mm (126 teeth).',
    );
    expect(found.rejected().map((row) => codesOf(row.reasons))).toEqual(
      Array(3).fill(['LENGTH_NOT_MADE']),
    );
  });

  test.each(['25 DT10/1250', '25 T10/1250 DL', 'T10 1250 25 double-sided'])(
    '%s has teeth on both sides, and no replacement',
    (text) => {
      const found = identify(text);
      expect([found.totalCount, found.rejectedCount]).toEqual([0, 3]);
    },
  );

  test("two makers' names for one guided profile are the same", () => {
    expect(names(identify('endless 50 T10K13/2500').replacements)).toEqual([
      'BFX-TK10K13 FLEX',
      'ALPHA-LV-T10K13-ST V',
    ]);
  });

  test('with no width, it lists those made and gives no code', () => {
    const [first] = identify('T20/3000', builtIn).replacements;
    expect(first).toMatchObject({ widthsMm: [16, 20, 25, 32, 50, 75, 100], orderCode: null });
  });
});
