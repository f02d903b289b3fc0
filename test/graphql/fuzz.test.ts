// Random inputs, made from the schema, to a server that compiles its queries and to one that does not.
import fc from 'fast-check';
import { getNamedType, getNullableType, isEnumType, isInputObjectType, isListType } from 'graphql';
import { awkward } from '../support/catalogue.js';
import { everyField, publishedSchema } from '../support/every-field.js';
import { playgroundExamples } from '../support/examples.js';
import { withMadeUpPrices } from '../support/made-up-prices.js';
import { SEED, spread } from '../support/questions.js';
import { startTestServer, type TestServer } from '../support/server.js';
import { inputTypeOf, queryOf, SOUND_INPUTS } from '../support/sound-inputs.js';

let compiled: TestServer;
let interpreted: TestServer;
beforeAll(async () => {
  const options = { data: withMadeUpPrices(awkward.data), settings: { prices: 'public' } } as const;
  compiled = await startTestServer(options);
  interpreted = await startTestServer({ ...options, compiles: false });
});
afterAll(() => Promise.all([compiled.close(), interpreted.close()]));

const EDGES = [
  0,
  -0,
  1,
  -1,
  1e-6,
  1e-7,
  5e-324,
  90,
  100,
  101,
  359.999999,
  1000,
  5000,
  1e6,
  1e9,
  2 ** 31,
  1e308,
];
const { belts, profiles, families } = awkward.data;
const SCALARS = {
  Float: fc.oneof(
    fc.constantFrom(...EDGES),
    spread(1e-6, 1e9),
    spread(0.5, 2000),
    spread(0.5, 2000),
  ),
  Int: fc.oneof(fc.constantFrom(...EDGES), fc.integer({ min: 0, max: 130 })),
  Boolean: fc.boolean(),
  String: fc.oneof(
    fc.constantFrom(...[...belts, ...profiles, ...families].map(({ code }) => code)),
    fc.constantFrom('', '__proto__', '\u0000', "'; --", '<b>'),
    fc.string({ unit: 'binary' }),
  ),
};
const wrongKind = fc.oneof(
  fc.constantFrom<any>(null, '1', '', 1, 0, 1.5, true, [], {}, [null], [[]]),
  fc.jsonValue({ maxDepth: 2 }),
);

function valueOf(wrapped): fc.Arbitrary<unknown> {
  const type: any = getNullableType(wrapped);
  const right = isListType(type)
    ? fc.oneof(fc.array(valueOf(type.ofType), { maxLength: 3 }), valueOf(type.ofType))
    : isEnumType(type)
      ? fc.constantFrom(...type.getValues().map(({ name }) => name))
      : isInputObjectType(type)
        ? someFieldsOf(type)
        : SCALARS[type.name];
  return fc.oneof({ arbitrary: right, weight: 8 }, { arbitrary: wrongKind, weight: 1 });
}

function someFieldsOf(type): fc.Arbitrary<object> {
  const entries = Object.values<any>(type.getFields()).map((field) =>
    fc.tuple(fc.constant(field.name), valueOf(field.type)),
  );
  const unknown = fc.tuple(fc.constantFrom('unknown', 'constructor'), wrongKind);
  const entry = fc.oneof(...entries.map((arbitrary) => ({ arbitrary, weight: 10 })), {
    arbitrary: unknown,
    weight: 2,
  });
  return fc.array(entry, { minLength: 1, maxLength: 3 }).map(Object.fromEntries);
}

/** True if it was answered with no error. */
async function askBoth(query: string, variables?: object): Promise<boolean> {
  const [fast, plain] = await Promise.all(
    [compiled, interpreted].map((server) => server.query(query, variables)),
  );
  const { status, data, errors } = plain!;
  expect(JSON.stringify([fast!.status, fast!.data, fast!.errors])).toBe(
    JSON.stringify([status, data, errors]),
  );
  expect(status).toBeLessThan(500);
  expect(
    (errors ?? []).filter(({ extensions }) => extensions.code === 'INTERNAL_SERVER_ERROR'),
  ).toEqual([]);
  expect(JSON.stringify(data ?? null)).not.toMatch(/NaN|Infinity|undefined/);
  return errors === undefined;
}

async function compiledAnswers(): Promise<number> {
  const metrics = await (await fetch(`${compiled.url}/metrics`)).text();
  return Number(/^pitchline_compiled_answers_total (\d+)/m.exec(metrics)![1]);
}

const RUNS = Number(process.env.FUZZ_RUNS ?? 100);

async function fuzzVariables(query: string, types: Record<string, string>) {
  const fields = Object.entries(types).map(([name, type]) => ({
    name,
    type: publishedSchema.getType(type),
  }));
  await fc.assert(
    fc.asyncProperty(
      someFieldsOf({ getFields: () => fields }),
      async (variables) => void (await askBoth(query, variables)),
    ),
    { seed: SEED, numRuns: 3 * RUNS },
  );
  for (const name of Object.keys(types)) await askBoth(query, { [name]: null });
}

/** On a short page, since a costly query is not compiled. */
function wholeQueryOf(field: string): string {
  const { type, args } = publishedSchema.getQueryType()!.getFields()[field]!;
  const page = args.some(({ name }) => name === 'first') ? ', first: 3' : '';
  return queryOf(field, everyField(getNamedType(type).name, { Belt: '{ code }' }), page);
}

test.each(Object.entries(SOUND_INPUTS))(
  '%s',
  async (field, sound) => {
    const query = wholeQueryOf(field);
    const before = await compiledAnswers();
    await fc.assert(
      fc.asyncProperty(
        someFieldsOf(publishedSchema.getType(inputTypeOf(field))),
        async (changes) => {
          await askBoth(query, { input: { ...sound, ...changes } });
        },
      ),
      { seed: SEED, numRuns: RUNS },
    );
    // Otherwise graphql-js would only have been compared with itself.
    expect((await compiledAnswers()) - before).toBeGreaterThan(RUNS / 10);
  },
  1000 * RUNS,
);

test.each(['beltPath', 'designLayout'])(
  'one wheel of %s',
  async (field) => {
    const { wheels, ...sound } = SOUND_INPUTS[field];
    const input: any = publishedSchema.getType(inputTypeOf(field));
    const changesToWheel = someFieldsOf(getNamedType(input.getFields().wheels.type));
    let answered = 0;
    await fc.assert(
      fc.asyncProperty(fc.nat(wheels.length - 1), changesToWheel, async (at, changes) => {
        const changed = wheels.with(at, { ...wheels[at], ...changes });
        if (await askBoth(wholeQueryOf(field), { input: { ...sound, wheels: changed } }))
          answered++;
      }),
      { seed: SEED, numRuns: RUNS },
    );
    expect(answered).toBeGreaterThan(RUNS / 20);
  },
  1000 * RUNS,
);

test('every calculation has a sound input', () => {
  const calculations = Object.values(publishedSchema.getQueryType()!.getFields())
    .filter(({ args }) => args.some(({ name }) => name === 'input'))
    .map(({ name }) => name);
  expect(Object.keys(SOUND_INPUTS).sort()).toEqual(calculations.sort());
});

test(
  'the arguments of the catalogue and of pages',
  async () => {
    const query = `query ($filter: BeltFilter, $first: Int, $after: String, $code: String! = "x", $offset: Int = 1, $skip: Boolean = false) {
    belts(filter: $filter, first: $first, after: $after) { totalCount nodes @skip(if: $skip) { code } }
    belt(code: $code) { name }
    revision(number: $offset) { summary }
    revisions(first: $first, offset: $offset) { number }
    rankBelts(input: { forceN: 900, speedRpm: 10, filter: $filter }, first: $first, offset: $offset) {
      candidates { rank } rejected(first: $first, offset: $offset) { variant }
    }
  }`;
    const types = {
      filter: 'BeltFilter',
      first: 'Int',
      after: 'String',
      code: 'String',
      offset: 'Int',
      skip: 'Boolean',
    };
    await fuzzVariables(query, types);
  },
  1000 * RUNS,
);

test(
  'variables inside an input that is written out',
  async () => {
    const types = {
      power: 'Float',
      wrap: 'Float',
      variant: 'Variant',
      hours: 'Float',
      pulley: 'PulleyInput',
      all: 'Boolean',
    };
    const query = `query ($power: Float = 2, $wrap: Float, $variant: Variant = V, $hours: Float, $pulley: PulleyInput, $all: Boolean) {
    rankBelts(input: {
      powerKw: $power, speedRpm: 900, wrapAngleDeg: $wrap, variants: [LINEAR, $variant]
      duty: { load: LIGHT, hoursPerDay: $hours }, pulley: $pulley, allWidths: $all
    }) { serviceFactor candidates { utilisation } }
  }`;
    await fuzzVariables(query, types);
  },
  1000 * RUNS,
);

test(
  'the examples, whole and with a piece cut out',
  async () => {
    for (const [, query] of playgroundExamples) {
      for (let round = 0; round < 10; round++) expect(await askBoth(query)).toBe(true);
    }
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...playgroundExamples),
        fc.nat(700),
        fc.nat(12),
        async ([, query], at, length) => {
          await askBoth(query.slice(0, at) + query.slice(at + length));
        },
      ),
      { seed: SEED, numRuns: RUNS },
    );
  },
  1000 * RUNS,
);
