import { getIntrospectionQuery } from 'graphql';
import { Catalogue } from '../../src/catalogue/catalogue.js';
import { rankBelts } from '../../src/index.js';
import { playgroundExamples } from '../support/examples.js';
import { bearer } from '../support/http.js';
import { expectLimit } from '../support/limits.js';
import { madeUpCatalogue } from '../support/made-up-catalogue.js';
import { withMadeUpPrices } from '../support/made-up-prices.js';
import { startTestServer, type TestServer } from '../support/server.js';
import { inputTypeOf, SOUND_INPUTS } from '../support/sound-inputs.js';

let small: TestServer;
let large: TestServer;
beforeAll(async () => {
  small = await startTestServer({ settings: { adminToken: 'secret' } });
  large = await startTestServer({ data: madeUpCatalogue(1000) });
});
afterAll(() => Promise.all([small.close(), large.close()]));

const times = (count: number, piece: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => piece(index)).join(' ');
const nested = (levels: number) =>
  `{ families { ${'belts(first: 1) { nodes { family { '.repeat(levels)} code ${'} } }'.repeat(levels)} } }`;
const aliases = (count: number) => `{ ${times(count, (i) => `a${i}: __typename`)} }`;
const doubling = `${times(40, (i) => `fragment F${i} on Query { ...F${i + 1} ...F${i + 1} }`)} fragment F40 on Query { ...F0 }`;
const RANK = 'rankBelts(input: { powerKw: 1, speedRpm: 1000 }) { totalCount }';

test("a data sheet's figures are costed as a whole list, not as an empty page", async () => {
  const figures = times(20, (i) => `a${i}: figures { path field label value unit line }`);
  const query = `{ readDataSheets(files: []) { sheets { ${figures} } } }`;
  expectLimit(await small.query(query), 'cost');
});

test.each([
  ['tokens', `{ ${times(2600, () => '__typename')} }`],
  ['nesting', `{ belt(code: ${'['.repeat(20_000)}${']'.repeat(20_000)}) { name } }`],
  ['nesting', `{ belts(filter: ${'{ a: '.repeat(200)} 1 ${'}'.repeat(200)}) { totalCount } }`],
  ['nesting', `query ($a: ${'['.repeat(2400)}`],
  ['nesting', `{ belt(code: ${'[ "]" # ]\n'.repeat(300)}`],
  ['depth', nested(4)],
  ['depth', `{ ...A } fragment A on Query ${nested(4)}`],
  [
    'introspectionDepth',
    `{ __type(name: "Belt") { ${'ofType { '.repeat(30)} name ${'}'.repeat(30)} } }`,
  ],
  ['aliases', aliases(31)],
  ['aliases', `{ ...A ...A } fragment A on Query ${aliases(16)}`],
  ['repeats', `{ ${times(21, () => 'revision { number }')} }`],
  ['repeats', `{ ${times(3, () => `revision { ${times(7, () => 'number')} }`)} }`],
  ['aliasLength', `{ ${'a'.repeat(65)}: __typename }`],
  ['fields', `{ ...F0 } ${doubling}`],
  ['fields', `{ __typename } ${doubling}`],
  [
    'cost',
    '{ belts(first: 100) { nodes { family { belts(first: 100) { nodes { widths { widthMm } } } } } } }',
  ],
])('past the limit on %s comes a 400 that names it', async (limit, query) => {
  expectLimit(await small.query(query), limit);
});

test.each([
  nested(3),
  aliases(30),
  `${'{ ... '.repeat(199)} { __typename ${'}'.repeat(200)} # [`,
  `{ __typename } # ${'['.repeat(300)}`,
])('just within the limits, %s is answered', async (query) => {
  expect((await small.query(query)).errors).toBeUndefined();
});

test('the limit on nesting holds for a GET too', async () => {
  const response = await fetch(`${small.url}/graphql?query={belt(code:${'%5B'.repeat(4000)}%`);
  expectLimit({ status: response.status, ...((await response.json()) as any) }, 'nesting');
});

test('20,000 brackets in a variable are a wrong value like any other', async () => {
  const response = await fetch(`${small.url}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: `{"query":"query($c:String!){belt(code:$c){name}}","variables":{"c":${'['.repeat(20_000)}${']'.repeat(20_000)}}}`,
  });
  expect(await response.json()).toMatchObject({
    errors: [{ message: expect.stringMatching(/^Variable "\$c" got invalid value/) }],
  });
});

test("a stranger's write is refused before its arguments are looked at", async () => {
  const { status, errors } = await small.query(
    'mutation ($belt: BeltInput!) { saveBelt(belt: $belt) { saved } }',
    { belt: 1 },
  );
  expect([status, errors[0].extensions.code]).toEqual([401, 'UNAUTHENTICATED']);
});

test('a circular fragment is an ordinary validation error', async () => {
  const { status, errors } = await small.query('{ ...A } fragment A on Query { ...A }');
  expect([status, errors[0].extensions.code]).toEqual([400, 'GRAPHQL_VALIDATION_FAILED']);
});

test('cost counts page sizes given as variables, and their defaults', async () => {
  const query = (declared: string) =>
    `query ($n: ${declared}) { belts(first: $n) { nodes { family { belts(first: $n) { nodes { widths { widthMm } } } } } } }`;
  expect((await small.query(query('Int!'), { n: 5 })).status).toBe(200);
  expectLimit(await small.query(query('Int!'), { n: 100 }), 'cost');
  expectLimit(await small.query(query('Int = 100')), 'cost');
  expect((await small.query(query('Int = 100'), { n: 5 })).status).toBe(200);
  const { status, errors } = await small.query(query('Int!'), { n: 101 });
  expect([status, errors[0].message]).toEqual([400, expect.stringMatching(/^first .*page size/)]);
});

test('cost counts the work of a selection on the present catalogue', async () => {
  const query = `{ ${times(20, (i) => `a${i}: ${RANK}`)} }`;
  expect((await small.query(query)).status).toBe(200);
  expectLimit(await large.query(query), 'cost');
});

test('a dear query lets other requests through between its selections', async () => {
  const app = await startTestServer({ data: madeUpCatalogue(1000) });
  const { belts } = app.store.catalogue;
  // The first query of all reads the belts to work out the costs.
  await app.query('{ __typename }');
  const events: string[] = [];
  const { offers } = belts[0]!;
  // Each selection reads the first belt, and the event loop notes each time that it comes round.
  Object.defineProperty(belts[0], 'offers', {
    get() {
      events.push('selection');
      setImmediate(() => events.push('loop'));
      return offers;
    },
  });
  const { errors } = await app.query(`{ ${times(3, (i) => `a${i}: ${RANK}`)} }`);
  await app.close();
  expect(errors).toBeUndefined();
  const turns = events.filter((event, index) => event !== events[index - 1]);
  // Each has a turn for its page and one for its count.
  expect(turns).toEqual(Array(6).fill(['selection', 'loop']).flat());
});

test('a search that outlasts its slice lets other requests through, and answers the same', async () => {
  const data = withMadeUpPrices(madeUpCatalogue(100));
  const app = await startTestServer({ data, settings: { prices: 'public' } });
  const input = { powerKw: 3, speedRpm: 900, beltLengthMm: 2000, orderBy: 'CHEAPEST' } as const;
  const expected = rankBelts(new Catalogue(data), input);
  // By this clock each step takes a second. It notes the round of the event loop that reads it.
  const steps: number[] = [];
  let [round, isAnswered] = [0, false];
  const countRounds = () => isAnswered || (round++, setImmediate(countRounds));
  countRounds();
  const clock = jest.spyOn(performance, 'now').mockImplementation(() => 1000 * steps.push(round));
  const query = `query ($input: RankBeltsInput!) {
    rankBelts(input: $input) { totalCount rejectedCount candidates { orderCode utilisation } }
  }`;
  const { data: answer } = await app.query(query, { input }).finally(() => clock.mockRestore());
  isAnswered = true;
  await app.close();
  expect(answer.rankBelts).toEqual({
    totalCount: expected.totalCount,
    rejectedCount: expected.rejectedCount,
    candidates: expected.candidates.map(({ orderCode, utilisation }) => ({
      orderCode,
      utilisation,
    })),
  });
  // Laying the price floors alone takes a step for each belt.
  expect(new Set(steps).size).toBeGreaterThan(100);
});

test('one selection of each kind fits in one request, on 1,000 belts', async () => {
  const kinds = ['rankBelts', 'designDrive', 'designLinearAxis', 'designConveyor'];
  const declared = kinds.map((kind) => `$${kind}: ${inputTypeOf(kind)}!`);
  const fields = kinds.map(
    (kind) => `${kind}(input: $${kind}) { totalCount rejected { reasons { message } } }`,
  );
  expect(
    (await large.query(`query (${declared}) { ${fields} }`, SOUND_INPUTS)).errors,
  ).toBeUndefined();
});

test('introspection and every example stay within the limits, on 1,000 belts too', async () => {
  const introspection = getIntrospectionQuery({
    inputValueDeprecation: true,
    specifiedByUrl: true,
    directiveIsRepeatable: true,
    schemaDescription: true,
  });
  expect((await large.query(introspection)).data.__schema.queryType.name).toBe('Query');
  for (const [, query] of playgroundExamples) {
    const { errors } = await large.query(
      query
        .replace('ALPHA-LV-AT10-HF', 'GENERATED-00003')
        .replace('ALPHA-LV-T10K13-ST', 'GENERATED-00004'),
    );
    expect(errors).toBeUndefined();
  }
});

test('only the admin token lifts the limit on body size', async () => {
  const variables = { padding: 'x'.repeat(110 * 1024) };
  expectLimit(await small.query('{ __typename }', variables), 'bodySize', 413);
  expectLimit(await small.query('{ __typename }', variables, bearer('wrong')), 'bodySize', 413);
  expect((await small.query('{ __typename }', variables, bearer('secret'))).status).toBe(200);
});
