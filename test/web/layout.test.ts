import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { buildSchema, getNamedType, isInputObjectType } from 'graphql';
import { beltPath, builtInCatalogue, designLayout, isRefusal } from '../../src/index.js';
import { Failure } from '../../src/web/configurator/api/request.js';
import * as edits from '../../src/web/configurator/layout/edits.js';
import { EXAMPLES, FIRST_EXAMPLE } from '../../src/web/configurator/layout/examples.js';
import { LAYOUT, WHEEL_FIELDS } from '../../src/web/configurator/layout/layout-form.js';
import { layoutOf, valuesOf } from '../../src/web/configurator/layout/layout-values.js';
import {
  adviceOn,
  placeFailure,
  readLayout,
} from '../../src/web/configurator/layout/read-layout.js';
import { pathInputOf, sketchOf } from '../../src/web/configurator/layout/sketch.js';
import { readAddress, startOf, writeAddress } from '../../src/web/configurator/question/address.js';
import { entriesOf, fieldsOf } from '../../src/web/configurator/question/fields.js';
import { Units } from '../../src/web/configurator/units.js';

const catalogue = builtInCatalogue();
const FIRST = layoutOf(FIRST_EXAMPLE);

const design = (layout) => designLayout(catalogue, readLayout(layout).input as any);
const pathOf = (layout): any => beltPath(pathInputOf(sketchOf(layout)!) as any);
const advice = (layout) => adviceOn(layout, readLayout(layout).wheelProblems);
async function trace(sketch): Promise<any> {
  const found = beltPath(pathInputOf(sketch) as any);
  return isRefusal(found)
    ? { route: null, objections: found.reasons }
    : { route: found, objections: [] };
}

test('the tab has a field for each of DesignLayoutInput', () => {
  const schema = buildSchema(readFileSync('schema/schema.graphql', 'utf8'));
  const pathsOf = (type): string[] =>
    Object.values<any>(type.getFields()).flatMap(({ name, type }) => {
      const inner = getNamedType(type);
      return isInputObjectType(inner) ? pathsOf(inner).map((path) => `${name}.${path}`) : name;
    });
  expect(
    [
      ...fieldsOf(entriesOf(LAYOUT)).map(({ path }) => path),
      ...WHEEL_FIELDS.map(({ path }) => `wheels.${path}`),
    ].sort(),
  ).toEqual(pathsOf(schema.getType('DesignLayoutInput')).sort());
});

test.each(Object.entries(EXAMPLES))('“%s” has a built-in belt with no concern', (_, values) => {
  const { designs, rejectedCount } = design(layoutOf(values));
  expect([designs[0]?.concerns, rejectedCount]).toEqual([[], 0]);
  const address = writeAddress({ ...startOf('layout', 'metric'), values });
  expect(readAddress(address)).toMatchObject({ tab: 'layout', values, ignored: [] });
});

describe('an address', () => {
  const TWO =
    '?pitchMm=10&driverSpeedRpm=900&wheels.1.xMm=0&wheels.1.yMm=0&wheels.1.teeth=20&wheels.1.isDriver=true' +
    '&wheels.2.xMm=400,5&wheels.2.yMm=-3&wheels.2.teeth=40&wheels.2.torqueNm=9' +
    '&wheels.2.tensioner.directionDeg=0&wheels.2.tensioner.travelMm=30';
  const read = (search: string) => layoutOf(readAddress(search).values);

  test("becomes the API's input, with no tab named", () => {
    expect(readLayout(read(TWO)).input).toEqual({
      pitchMm: 10,
      driverSpeedRpm: 900,
      orderBy: 'RECOMMENDED',
      wheels: [
        { xMm: 0, yMm: 0, teeth: 20, isDriver: true },
        {
          xMm: 400.5,
          yMm: -3,
          teeth: 40,
          torqueNm: 9,
          tensioner: { directionDeg: 0, travelMm: 30 },
        },
      ],
    });
  });

  test.each([
    ['&wheels.1.xMm=5', 'Check “Position x” of wheel 1.'],
    ['&wheels.2.side=left', 'Check “Side of the belt” of wheel 2.'],
    ['&wheels.1.tensioner.travelMm=5', 'Check “Direction” of wheel 1.'],
    ['&wheels.1.tensioner.travelMm=5', 'Wheels 1, 2 are each the tensioner: keep one.'],
    ['&wheels.2.isDriver=true', 'Wheels 1, 2 are each the driver: keep one.'],
    ['&wheels.4.xMm=1', 'Check “Position x”, “Position y”, “Teeth” of wheel 3.'],
  ])('with %s asks nothing, and says: %s', (more, sentence) => {
    expect(advice(read(TWO + more))).toContain(sentence);
    expect(readLayout(read(TWO + more)).input).toBeNull();
  });

  test('reports names that no wheel has', () => {
    const odd = ['wheels.0.xMm=1', 'wheels.21.xMm=1', 'wheels.1.x=1'];
    expect(readAddress([TWO, ...odd].join('&')).ignored).toEqual(odd);
  });
});

test("the server's complaint about a wheel goes to that wheel's field", () => {
  const failure = new Failure(
    'wheels[1].tensioner.travelMm must be more than 0, but is -5.',
    'wheels[1].tensioner.travelMm',
  );
  expect(placeFailure(FIRST, new Units('metric'), failure)).toEqual([
    {},
    { 'tensioner.travelMm': 'Must be more than 0, but is -5.' },
    {},
    {},
  ]);
});

test('each wheel added, up to 12, leaves a possible path and the others where they were', async () => {
  const role = fc.constantFrom('driven', 'toothed', 'plain');
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...Object.values(EXAMPLES)),
      fc.array(role, { minLength: 9, maxLength: 9 }),
      async (values, roles) => {
        let layout = layoutOf(values);
        for (const each of roles.slice(0, 12 - layout.wheels.length)) {
          const added = await edits.addWheel(layout, sketchOf(layout)!, each, trace);
          expect(edits.removeWheel(added.layout, added.index)).toEqual(layout);
          layout = added.layout;
          expect(pathOf(layout).reasons).toBeUndefined();
        }
      },
    ),
    { seed: 1, numRuns: 20 },
  );
});

test.each(['driven', 'toothed'] as const)(
  'a %s wheel finds a place beside close pulleys',
  async (role) => {
    const layout = {
      ...FIRST,
      wheels: ['0', '110'].map((xMm) => ({ xMm, yMm: '0', teeth: '30' })),
    };
    const added = await edits.addWheel(layout, sketchOf(layout)!, role, trace);
    expect(pathOf(added.layout).wheels).toHaveLength(3);
  },
);

test.each(['Three shafts', 'Roller bed'])(
  'in “%s”, each plain idler can change sides and back, and a belt still passes',
  async (name) => {
    const start = layoutOf(EXAMPLES[name]!);
    const idlers = start.wheels.flatMap((wheel, index) => (wheel.diameterMm ? [index] : []));
    expect(idlers).not.toEqual([]);
    for (const index of idlers) {
      let layout = start;
      for (const side of ['TEETH', 'BACK'] as const) {
        layout = await edits.setSide(layout, sketchOf(layout), index, side, trace);
        const path = design(layout).designs[0]?.path;
        expect([path?.wheels[index]?.side, path?.direction]).toEqual([side, 'CLOCKWISE']);
      }
    }
  },
);

test('any wheel can become the tensioner: none moves, and its slide takes up belt', () => {
  const before = sketchOf(FIRST)!;
  FIRST.wheels.forEach((_, index) => {
    const layout = edits.setTensioner(FIRST, before, pathOf(FIRST), index);
    sketchOf(layout)!.discs.forEach(({ xMm, yMm, end }, each) => {
      const was = before.discs[each]!;
      expect(Math.hypot(xMm - was.xMm, yMm - was.yMm)).toBeLessThan(1);
      expect(end !== null).toBe(each === index);
    });
    const [slack, taut] = [29, 31].map((movedMm): any =>
      beltPath(pathInputOf(sketchOf(layout, { wheel: index, movedMm })!) as any),
    );
    // Straight against the pull, 1 mm takes up 2 · sin(wrap / 2).
    const best = 2 * Math.sin((slack.wheels[index].wrapAngleDeg * Math.PI) / 360);
    expect((taut.beltLengthMm - slack.beltLengthMm) / 2).toBeCloseTo(best, 1);
  });
});

test.each([
  ['four', FIRST],
  ['two', { ...FIRST, wheels: [FIRST.wheels[0]!, FIRST.wheels[3]!] }],
])('%s wheels, reversed, have the same path the other way round', (_, layout) => {
  const [before, after] = [pathOf(layout), pathOf(edits.reverse(layout, pathOf(layout)))];
  expect(after.beltLengthMm).toBeCloseTo(before.beltLengthMm, 9);
  expect(after.direction).not.toBe(before.direction);
});

test('a new driver hands its load to the old one, and a wheel keeps its size in a new role', () => {
  expect(valuesOf(edits.setRole(FIRST, 3, 'driver'))).toEqual({
    ...FIRST_EXAMPLE,
    'wheels.1.isDriver': undefined,
    'wheels.1.powerKw': '2.2',
    'wheels.4.isDriver': 'true',
    'wheels.4.powerKw': undefined,
  });
  // 48 · 10 / π = 152.8 mm.
  const plain = edits.setRole(FIRST, 2, 'plain');
  expect(plain.wheels[2]).toEqual({ xMm: '360', yMm: '300', diameterMm: '153' });
  expect(edits.setRole(plain, 2, 'toothed').wheels[2]).toEqual({
    xMm: '360',
    yMm: '300',
    teeth: '48',
  });
});
