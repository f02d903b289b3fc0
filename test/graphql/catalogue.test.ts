import { AT10, codesOf, FLEX_T10, FLEX_T20, T10K13, T5K6 } from '../support/catalogue.js';
import { startTestServer, type TestServer } from '../support/server.js';

let server: TestServer;
beforeAll(async () => (server = await startTestServer()));
afterAll(() => server.close());

test('a code matches in any letter case, and an unknown one gives null', async () => {
  const reply = await server.query(
    '{ a: belt(code: "alpha-lv-at10-hf") { code } b: belt(code: "X") { code } }',
  );
  expect([reply.data, reply.errors]).toEqual([{ a: { code: AT10 }, b: null }, undefined]);
});

test('cursors walk the belts once, in order of code', async () => {
  const query = `query ($after: String) {
    belts(first: 2, after: $after) { totalCount nodes { code } pageInfo { hasNextPage endCursor } }
  }`;
  const pages: any[] = [];
  do {
    pages.push((await server.query(query, { after: pages.at(-1)?.pageInfo.endCursor })).data.belts);
  } while (pages.at(-1).pageInfo.hasNextPage);
  expect(pages.map(({ totalCount, nodes }) => [totalCount, ...codesOf(nodes)])).toEqual([
    [5, FLEX_T10, FLEX_T20],
    [5, AT10, T10K13],
    [5, T5K6],
  ]);
});

test.each([
  [{ families: ['alpha-flex'] }, [FLEX_T10, FLEX_T20]],
  [{ profiles: ['T10', 'T5K6'] }, [FLEX_T10, T5K6]],
  [{ guided: true }, [T10K13, T5K6]],
  [{ guided: false, cords: ['HIGH_FLEX_STEEL'], families: ['ALPHA-LV'] }, [AT10]],
  [{ cords: ['ARAMID'] }, []],
])('the filter %j', async (filter, codes) => {
  const { data } = await server.query(
    'query ($filter: BeltFilter) { belts(filter: $filter) { nodes { code } } }',
    { filter },
  );
  expect(codesOf(data.belts.nodes)).toEqual(codes);
});

test('families and profiles list their own belts', async () => {
  const { data } = await server.query(
    '{ families { belts { totalCount } } profiles { belts { nodes { code } } } }',
  );
  expect(data.families.map(({ belts }) => belts.totalCount)).toEqual([2, 3]);
  expect(data.profiles.flatMap(({ belts }) => codesOf(belts.nodes))).toEqual([
    AT10,
    FLEX_T10,
    T10K13,
    FLEX_T20,
    T5K6,
  ]);
});

test('a sound question whose answer is no is data', async () => {
  const { data, errors } = await server.query(`{
    rateBelt(input: { belt: "${T10K13}", variant: V, widthMm: 50, pulleyTeeth: 18, speedRpm: 1 }) { __typename }
    driveGeometry(input: { pitchMm: 5, driverTeeth: 16, drivenTeeth: 61, beltTeeth: 60 }) { __typename }
    rankBelts(input: { powerKw: 9000, speedRpm: 1 }) { totalCount rejectedCount rejected(first: 2, offset: 8) { variant } }
  }`);
  expect(errors).toBeUndefined();
  expect(data).toEqual({
    rateBelt: { __typename: 'Refusal' },
    driveGeometry: { __typename: 'Refusal' },
    rankBelts: { totalCount: 0, rejectedCount: 9, rejected: [{ variant: 'V' }] },
  });
});

test('with no admin token set, changes are off', async () => {
  const { status, errors } = await server.query(
    `mutation { deleteBelt(code: "${AT10}") { saved } }`,
    {},
    { authorization: 'Bearer ' },
  );
  expect([status, errors[0].extensions.code]).toEqual([403, 'FORBIDDEN']);
});
