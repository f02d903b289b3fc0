import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import {
  buildSchema,
  getNamedType,
  isEnumType,
  isInputObjectType,
  isRequiredInputField,
  type GraphQLInputField,
} from 'graphql';
import {
  FORM_TABS,
  readAddress,
  startOf,
  writeAddress,
} from '../../src/web/configurator/question/address.js';
import { entriesOf, fieldsOf } from '../../src/web/configurator/question/fields.js';
import { FORMS } from '../../src/web/configurator/question/forms.js';
import { placeProblem, readInput } from '../../src/web/configurator/question/read-input.js';
import { Units } from '../../src/web/configurator/units.js';

const schema = buildSchema(readFileSync('schema/schema.graphql', 'utf8'));

function inputFields(type, prefix = ''): [string, GraphQLInputField][] {
  return Object.values<GraphQLInputField>(type.getFields()).flatMap((field) => {
    const inner = getNamedType(field.type);
    return isInputObjectType(inner)
      ? inputFields(inner, `${field.name}.`)
      : [[prefix + field.name, field]];
  });
}

describe.each([
  ['select', 'RankBeltsInput'],
  ['drive', 'DesignDriveInput'],
  ['axis', 'DesignLinearAxisInput'],
  ['conveyor', 'DesignConveyorInput'],
  ['check', 'CheckDriveInput'],
] as const)('the %s form', (kind, typeName) => {
  const inputs = new Map(inputFields(schema.getType(typeName)));
  const fields = fieldsOf(entriesOf(FORM_TABS[kind]));

  test(`has one field for each of ${typeName}`, () => {
    expect(fields.map(({ path }) => path).sort()).toEqual([...inputs.keys()].sort());
  });

  test("has the schema's defaults, choices and kinds of number", () => {
    for (const field of fields) {
      const input = inputs.get(field.path)!;
      const type = getNamedType(input.type);
      const expected = {
        path: field.path,
        ...(input.defaultValue !== undefined && { unset: String(input.defaultValue) }),
        ...(field.path === 'orderBy' && { unset: 'RECOMMENDED', sendsUnset: true }),
        ...(isRequiredInputField(input) && { required: true }),
        ...(type.name === 'Int' && { type: 'whole' }),
        ...(type.name === 'Float' && { type: 'number' }),
      };
      expect(field).toMatchObject(expected);
      if (isEnumType(type)) {
        expect(Object.keys(field['options']).sort()).toEqual(
          type
            .getValues()
            .map(({ name }) => name)
            .sort(),
        );
      }
    }
  });

  test('gives each quantity the unit that its name ends in', () => {
    const endings = {
      Kw: 'kW',
      Nm: 'Nm',
      N: 'N',
      Mm: 'mm',
      Kg: 'kg',
      Rpm: '1/min',
      MPerS: 'm/s',
      MPerS2: 'm/s²',
      Deg: '°',
      Hz: 'Hz',
    };
    for (const [ending, unit] of Object.entries(endings)) {
      for (const field of fields.filter(({ path }) => path.endsWith(ending))) {
        expect(field).toMatchObject({ path: field.path, unit });
      }
    }
  });

  test('keeps any question through the address', () => {
    const valueOf = (field) =>
      ['number', 'whole'].includes(field.type)
        ? fc.double({ noNaN: true, noDefaultInfinity: true }).map(String)
        : fc.string();
    const values = fc
      .record(Object.fromEntries(fields.map((field) => [field.path, valueOf(field)])), {
        requiredKeys: ['serviceFactor'],
      })
      .map((record) => ({ ...record }));
    fc.assert(
      fc.property(values, fc.string(), fc.boolean(), (values, pick, sheet) => {
        const place = { ...startOf(kind, 'us'), values, pick, compare: [pick], sheet, page: 3 };
        expect(readAddress(writeAddress(place))).toEqual(place);
      }),
      { seed: 1, numRuns: 30 },
    );
  });
});

describe('an address', () => {
  const read = (search: string) => readInput(FORMS.select, readAddress(search).values);

  test("becomes the API's input", () => {
    expect(
      read(
        '?forceN=1,5&speedRpm=0&pulley.teeth=20&variants=V&variants=FLEX&filter.guided=false&filter.manufacturers=Acme, Inc.;B',
      ),
    ).toEqual({
      input: {
        forceN: 1.5,
        orderBy: 'RECOMMENDED',
        speedRpm: 0,
        pulley: { teeth: 20 },
        variants: ['V', 'FLEX'],
        filter: { guided: false, manufacturers: ['Acme, Inc.', 'B'] },
      },
      problems: {},
    });
  });

  test.each([
    ['powerKw=2', 'powerKw'],
    ['pulley.teeth=20.5', 'pulley.teeth'],
    ['pulley.teeth=1e10', 'pulley.teeth'],
    ['allWidths=yes', 'allWidths'],
    ['orderBy=constructor', 'orderBy'],
    ['duty.hoursPerDay=20', 'duty.load'],
  ])('with %s added is refused at %s', (part, path) => {
    expect(Object.keys(read(`?powerKw=1&speedRpm=1&${part}`).problems)).toEqual([path]);
  });

  test.each([
    ['?powerKw=1', 'select'],
    ['?powerKw=1&driverSpeedRpm=1', 'drive'],
    ['?massKg=1&travelMm=1', 'axis'],
    ['?massKg=1&lengthMm=1', 'conveyor'],
    ['?belt=A&driverTeeth=20', 'check'],
    ['?belt=A', 'select'],
  ])('%s needs no tab to open %s', (search, tab) => {
    expect(readAddress(search).tab).toBe(tab);
  });

  test('keeps an order that it names', () => {
    expect(read('?powerKw=1&speedRpm=1&orderBy=LIGHTEST').input.orderBy).toBe('LIGHTEST');
  });

  test('keeps what it cannot use, to report it', () => {
    expect(readAddress('?tab=toString&powerKW=2&page=-1')).toMatchObject({
      tab: 'select',
      page: 1,
      ignored: ['tab=toString', 'powerKW=2'],
    });
  });
});

test("the server's complaint is put in the form's words, and says when its figures are metric", () => {
  const failure = {
    field: 'minCentreDistanceMm',
    message: 'minCentreDistanceMm must be at most maxCentreDistanceMm (254), but is 508.',
  };
  expect(placeProblem(FORMS.drive, {}, new Units('us'), failure)).toEqual({
    minCentreDistanceMm: 'Must be at most “Centres up to” (254), but is 508. Figures in mm.',
  });
  expect(placeProblem(FORMS.drive, {}, new Units('us'), { ...failure, field: 'offset' })).toEqual(
    {},
  );
});
