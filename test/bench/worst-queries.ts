// The dearest requests known, each growing with n from 1 to 100 until a limit refuses it.
import { getIntrospectionQuery } from 'graphql';
import { everyField } from '../support/every-field.js';

const times = (count: number, piece: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => piece(index)).join(' ');
const aliased = (field: string) => (n: number) => `{ ${times(n, (i) => `a${i}: ${field}`)} }`;
const all = (type: string) => everyField(type, { Belt: '{ code }' });

const WIDE = 'orderBy: BEST_FIT, pulley: { maxPitchDiameterMm: 5000 }';
const RANK = `torqueNm: 400, startTorqueNm: 500, speedRpm: 20, allWidths: true, beltLengthMm: 2000, fabric: TOOTH_SIDE, ${WIDE}`;
const MOTION = `massKg: 20, speedMPerS: 30, accelerationMPerS2: 5, inclineDeg: 5, frictionCoefficient: 0.1, preferStockPulleys: true, ${WIDE}`;
const drive = (driven: number, tolerance: number, from: number, to: number, power = 1) =>
  `powerKw: ${power}, driverSpeedRpm: 1000, drivenSpeedRpm: ${driven}, speedTolerancePercent: ${tolerance}, ` +
  `minCentreDistanceMm: ${from}, maxCentreDistanceMm: ${to}, orderBy: BEST_FIT`;
const drives = (...input: Parameters<typeof drive>) =>
  aliased(`designDrive(input: { ${drive(...input)} }) { totalCount }`);

export type Request = string | { query: string; variables: object };

export const WORST_QUERIES: Record<string, (n: number) => Request> = {
  'Rankings of every width on every pulley': aliased(
    `rankBelts(input: { ${RANK} }) { totalCount }`,
  ),
  'Drives that pass in every width': drives(500, 2, 900, 1000),
  'Drives with no belt of whole teeth': drives(1000, 25, 900.001, 900.001),
  'Speed-up drives with no belt of whole teeth': drives(1500, 25, 900.001, 900.001),
  'Speed-up drives that just miss': drives(1500, 25, 700, 1000, 25),
  'Drives of a large ratio that just miss': drives(130, 25, 330, 400, 12),
  'Speed-up drives beyond the table': drives(11000, 25, 900, 1000, 0.1),
  'Drives with few stock pairs': drives(385, 2, 600, 700),
  'Drives with a ratio out of reach': drives(987.1, 0, 900, 1000),
  'Drives that are just too short': drives(600, 25, 240, 250),
  'Axes on every pulley': aliased(
    `designLinearAxis(input: { travelMm: 900, ${MOTION} }) { totalCount }`,
  ),
  'Conveyors on every pulley': aliased(
    `designConveyor(input: { lengthMm: 9000, ${MOTION} }) { totalCount }`,
  ),
  'Every field of a page of drives': (n) =>
    `{ designDrive(input: { ${drive(500, 2, 900, 1000)} }, first: ${n}) { designs ${all('DriveDesign')} } }`,
  'Every field of a page of axes': (n) =>
    `{ designLinearAxis(input: { travelMm: 900, ${MOTION} }, first: ${n}) { designs ${all('LinearAxisDesign')} } }`,
  'Reasons for rejected drives': (n) =>
    `{ designDrive(input: { ${drive(1000, 25, 900.001, 900.001)} }) { ${times(4, (i) => `a${i}: rejected(first: ${n}) { reasons { code } }`)} } }`,
  'Suggestions for rejected belts': (n) =>
    `{ rankBelts(input: { powerKw: 3, speedRpm: 900, pulley: { teeth: 5 } }) { ${times(n, (i) => `a${i}: rejected(first: 100) { reasons { code } wouldPassWith { widthMm } }`)} } }`,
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
