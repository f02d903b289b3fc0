// Compiled answers against graphql-js's, byte for byte, so the order of fields counts too.
import fc from 'fast-check';
import { buildSchema, execute, getOperationAST, getVariableValues, parse, validate } from 'graphql';
import { builtInData } from '../../src/built-in.js';
import { Catalogue } from '../../src/catalogue/catalogue.js';
import { createSchema } from '../../src/graphql/schema.js';
import { PlainQuery } from '../../src/server/compiler/plain-query.js';
import { QueryCompiler } from '../../src/server/compiler/query-compiler.js';
import { variablesReader } from '../../src/server/compiler/variables.js';
import { takingTurns, Turns } from '../../src/server/limits/turns.js';
import { AT10 } from '../support/catalogue.js';
import { fixedStore } from '../support/fixed-store.js';
import { SEED } from '../support/questions.js';
import { randomDocument, type RandomDocument } from '../support/random-documents.js';
import { SOUND_INPUTS } from '../support/sound-inputs.js';
import { startTestServer } from '../support/server.js';

const RUNS = Number(process.env.FUZZ_RUNS ?? 120);
const schema = takingTurns(createSchema());
const store = fixedStore(builtInData());
const context = { catalogue: store.catalogue, store, admin: 'OFF', priceAccess: 'PUBLIC' } as const;

/** The same documents each time. */
function* documents(count: number) {
  const dice = fc.infiniteStream(fc.noBias(fc.nat()));
  for (const stream of fc.sample(dice, { seed: SEED, numRuns: count })) {
    const made = randomDocument(schema, (n) => stream.next().value % n);
    if (validate(schema, parse(made.source)).length === 0) yield made;
  }
}

/** Each request that compiled code answered, with both answers. */
async function* answers({ source, requests }: RandomDocument) {
  // As in the server, the operations share one syntax tree.
  const document = parse(source);
  const compilers = new Map<string, QueryCompiler>();
  for (const [index, { operationName, variables }] of requests.entries()) {
    if (!compilers.has(operationName)) {
      const node = getOperationAST(document, operationName)!;
      compilers.set(operationName, new QueryCompiler(schema, document, node, 1));
    }
    const contextValue = {
      ...context,
      turns: index % 3 ? undefined : new Turns(true, () => undefined),
    };
    const compiled = await compilers.get(operationName)!.run(contextValue, variables);
    if (!compiled) continue;
    const plain = await execute({
      schema,
      document,
      operationName,
      contextValue: context,
      variableValues: variables,
    });
    yield {
      operationName,
      variables,
      compiled: JSON.stringify(compiled),
      plain: JSON.stringify(plain),
    };
  }
}

test(
  'random documents get the same answer compiled',
  async () => {
    const compared: string[] = [];
    for (const made of documents(RUNS)) {
      for await (const { compiled, plain, ...request } of answers(made)) {
        const asked = { source: made.source, ...request };
        expect({ ...asked, answer: compiled }).toEqual({ ...asked, answer: plain });
        compared.push(made.source);
      }
    }
    expect(compared.length).toBeGreaterThan(RUNS);
    const shapes = [
      /@skip/,
      /\.\.\.F\d+ @include/,
      /on (Proposal|Selection)/,
      /on Refusal/,
      /\nquery/,
      /constructor:/,
    ];
    expect(shapes.filter((shape) => !compared.some((source) => shape.test(source)))).toEqual([]);
  },
  1000 * RUNS,
);

describe('with a guard off, the fuzz finds a wrong answer', () => {
  afterEach(() => jest.restoreAllMocks());
  const { variantFor } = PlainQuery.prototype;

  test.each([
    [
      'a fragment spread with and without a directive',
      /(\.\.\.F\d+) @(skip|include)\S+ \S+ \1 [^@]/,
      () =>
        jest.spyOn(PlainQuery.prototype, 'documentFor').mockImplementation(function (this: any) {
          return this.document;
        }),
    ],
    [
      'the name __proto__',
      /__proto__/,
      () =>
        jest.spyOn(PlainQuery.prototype, 'variantFor').mockImplementation(function (
          this: any,
          variables,
        ) {
          return variantFor.call(Object.assign(this, { isKnownShape: true }), variables);
        }),
    ],
  ])('%s', async (_name, shape, switchOff) => {
    switchOff();
    for (const made of documents(1000)) {
      if (!shape.test(made.source)) continue;
      for await (const { compiled, plain } of answers(made)) if (compiled !== plain) return;
    }
    throw new Error('Every answer was right without the guard.');
  });
});

test('sound and spoilt variables are coerced or refused as graphql-js does', () => {
  const junk = fc.constantFrom<unknown>(
    ...[undefined, null, true, 0, 7, 1.5, 2 ** 31, '', '7', 'V', 'LIGHTEST', 'constructor'],
    ...[[], [null], ['V'], [['V']], [{}], {}, { teeth: 20 }, { xMm: 1, yMm: 2 }, { belts: 'a' }],
  );
  const names = ['variants', 'pulley', 'filter', 'orderBy', 'side', 'unknown', '__proto__'];
  /** Now and then a value is replaced or left out, or an object gets a further field. */
  const spoilt = (value: any): fc.Arbitrary<unknown> => {
    let kept: fc.Arbitrary<unknown> = fc.constant(value);
    if (Array.isArray(value)) kept = fc.tuple(...value.map(spoilt));
    else if (typeof value === 'object') {
      const fields = Object.entries(value).map(([name, each]) =>
        fc.tuple(fc.constant(name), spoilt(each)),
      );
      const further = fc.array(fc.tuple(fc.constantFrom(...names), junk), { maxLength: 1 });
      kept = fc
        .tuple(fc.tuple(...fields), further)
        .map((parts) => Object.fromEntries(parts.flat()));
    }
    return fc.oneof({ weight: 15, arbitrary: kept }, { weight: 1, arbitrary: junk });
  };
  const queries = schema.getQueryType()!.getFields();
  const outcomes = { coerced: 0, refused: 0 };
  for (const [name, input] of Object.entries(SOUND_INPUTS)) {
    const { type } = queries[name]!.args.find((arg) => arg.name === 'input')!;
    const declared = `$input: ${type}, $n: Int! = 3, $toString: [Variant!] = V, $pulley: PulleyInput`;
    const node = getOperationAST(parse(`query (${declared}) { __typename }`))!;
    const read = variablesReader(schema, node);
    const samples = fc.noBias(spoilt({ input, n: 5, toString: 'FLEX' }));
    for (const sample of fc.sample(samples, { seed: SEED, numRuns: Math.ceil(RUNS / 3) })) {
      const given = JSON.parse(JSON.stringify(Object.assign({}, sample)));
      const { coerced } = getVariableValues(schema, node.variableDefinitions!, given);
      if (coerced) expect(JSON.stringify(read(given))).toBe(JSON.stringify(coerced));
      else expect(() => read(given)).toThrow();
      outcomes[coerced ? 'coerced' : 'refused']++;
    }
  }
  expect(Math.min(outcomes.coerced, outcomes.refused)).toBeGreaterThan(RUNS / 3);
});

// The calculation reads a null as the default, so only a resolver that echoes its input shows this.
test('a variable that is left out of an object does not reach a resolver as null', async () => {
  const echo = buildSchema('input I { n: Int! = 7 } type Query { n(input: I!): Int }');
  echo.getQueryType()!.getFields().n!.resolve = (_root, { input }) => input.n;
  const document = parse('query ($n: Int) { n(input: { n: $n }) }');
  const compiler = new QueryCompiler(echo, document, getOperationAST(document)!, 1);
  expect(await compiler.run(context, { n: 1 })).toEqual({ data: { n: 1 } });
  expect(await compiler.run(context, {})).toBeNull();
});

test('a getter that throws between turns is left to graphql-js, and nothing hangs', async () => {
  const revision = {
    ...store.catalogue.revision,
    get summary(): string {
      throw new Error('A bug.');
    },
  };
  const catalogue = new Catalogue(store.catalogue.data, [revision]);
  const document = parse('{ revision { summary } }');
  const compiler = new QueryCompiler(schema, document, getOperationAST(document)!, 1);
  const dear = { ...context, catalogue, turns: new Turns(true, () => undefined) };
  expect(await compiler.run(dear, {})).toBeNull();
});

test('through the server, a fragment with and without a directive keeps its fields once compiled', async () => {
  const server = await startTestServer();
  const query = `query ($b: Boolean!) { belt(code: "${AT10}") { ...F @include(if: $b) ...F name @include(if: $b) } } fragment F on Belt { code }`;
  const replies: string[] = [];
  for (let run = 0; run < 20; run++) {
    replies.push(Object.keys((await server.query(query, { b: run % 2 === 1 })).data.belt).join());
  }
  const metrics = await (await fetch(`${server.url}/metrics`)).text();
  await server.close();
  expect(replies).toEqual(Array(10).fill(['code', 'code,name']).flat());
  // The eighth to the tenth run of each.
  expect(metrics).toContain('pitchline_compiled_answers_total 6');
});
