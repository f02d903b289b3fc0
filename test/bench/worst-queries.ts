// The dearest requests known that calculate nothing, each growing with n from 1 to 100 until a limit refuses it.
import { getIntrospectionQuery } from 'graphql';

export const times = (count: number, piece: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => piece(index)).join(' ');
export const aliased = (field: string) => (n: number) =>
  `{ ${times(n, (i) => `a${i}: ${field}`)} }`;

export type Request = string | { query: string; variables: object };

export const WORST_QUERIES: Record<string, (n: number) => Request> = {
  'Rating tables of nested pages': (n) =>
    `{ belts(first: ${n}) { nodes { family { belts(first: 10) { nodes { speedRatings { speedRpm } } } } } } }`,
  'Nested pages': (n) =>
    `{ belts(first: 100) { nodes { family { belts(first: ${n}) { nodes { code name edition source cord colour material } } } } } }`,
  'Counts of nested pages': (n) =>
    `{ belts(first: 100) { nodes { family { ${times(n, (i) => `a${i}: belts(first: 0, after: "YmVsdDpB") { totalCount }`)} } } } }`,
  'Long aliases in every row': (n) =>
    `{ belts(first: ${n}) { nodes { speedRatings { ${times(30, (i) => `${'a'.repeat(60)}${i}: speedRpm`)} } } } }`,
  'Errors in every row': (n) =>
    `{ belts(first: 100) { nodes { family { ${times(n, (i) => `a${i}: belts(first: 0, after: "x") { totalCount }`)} } } } }`,
  'Mistyped codes': aliased(
    `rateBelt(input: { belt: "${'X'.repeat(200)}", variant: V, widthMm: 1, pulleyTeeth: 1, speedRpm: 1 }) { __typename }`,
  ),
  Introspection: () => getIntrospectionQuery(),
  'Nested introspection': aliased(
    '__schema { types { fields { type { ofType { fields { name description } ofType { ofType { fields { name description } } } } } } } }',
  ),
  'Fields with arguments, repeated': (n) =>
    `{ ${times(n, (i) => times(20, () => `a${i}: belt(code: "b") { code }`))} }`,
  'Fields repeated in many operations': (n) =>
    times(n, (i) => `query Q${i} { ${times(20, () => 'belt(code: "b") { code }')} }`),
  'Fields in conflict': (n) =>
    times(n, (i) => `query Q${i} { ${times(20, (j) => `belt(code: "${j}") { code name }`)} }`),
  'A long list, used again and again': (n) => ({
    query: `query ($f: BeltFilter) ${aliased('belts(filter: $f) { totalCount }')(30)}`,
    variables: { f: { belts: Array(240 * n).fill('a') } },
  }),
  'A write with no token': (n) => ({
    query: `mutation ($w: BeltWidthInput!) { saveBelt(belt: { code: "a", name: "a", family: "a", profile: "a", cord: STEEL,
      minPulleyTeeth: 1, variants: [], speedRatings: [], widths: [${times(11 * n, () => '$w')}] }) { saved } }`,
    variables: {
      w: {
        widthMm: 1,
        weightKgPerM: 1,
        limits: Array(2200).fill({ variant: 'V', allowableCordForceN: 1 }),
      },
    },
  }),
  'Fragments that spread each other': (n) =>
    `{ ...F0 } ${times(3 * n, (i) => `fragment F${i} on Query { ...F${i + 1} }`)} fragment F${3 * n} on Query { __typename }`,
  'A long unknown name': (n) => `{ ${times(20, (i) => `${'belts'.repeat(9 * n)}${i}`)} }`,
  Comments: (n) => `${'#\n'.repeat(330 * n)} { __typename }`,
};
