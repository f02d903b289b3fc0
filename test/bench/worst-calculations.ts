// The dearest calculations known. They grow as those of worst-queries.ts do, and must be answered.
import { everyField } from '../support/every-field.js';
import { ringOf } from './workload.js';
import { aliased, times, type Request } from './worst-queries.js';

const all = (type: string) => everyField(type, { Belt: '{ code }' });

const WIDE = 'orderBy: BEST_FIT, pulley: { maxPitchDiameterMm: 5000 }';
const RANK = `torqueNm: 400, startTorqueNm: 500, speedRpm: 20, allWidths: true, beltLengthMm: 2000, fabric: TOOTH_SIDE, ${WIDE}`;
const MOTION = `massKg: 20, speedMPerS: 30, accelerationMPerS2: 5, inclineDeg: 5, frictionCoefficient: 0.1, preferStockPulleys: true, ${WIDE}`;
const drive = (
  driven: number,
  tolerance: number,
  from: number,
  to: number,
  power = 1,
  order = 'BEST_FIT',
) =>
  `powerKw: ${power}, driverSpeedRpm: 1000, drivenSpeedRpm: ${driven}, speedTolerancePercent: ${tolerance}, ` +
  `minCentreDistanceMm: ${from}, maxCentreDistanceMm: ${to}, orderBy: ${order}`;
const drives = (...input: Parameters<typeof drive>) =>
  aliased(`designDrive(input: { ${drive(...input)} }) { totalCount }`);

const HUGE = 'pulley: { minPitchDiameterMm: 10, maxPitchDiameterMm: 5000 }';
const SHAFTS = 'driverShaftMm: 60, drivenShaftMm: 90, maxPitchDiameterMm: 5000';
const AXIS = `massKg: 80, speedMPerS: 2, accelerationMPerS2: 10, frictionCoefficient: 0.1, travelMm: 3000, shaftMm: 45, ${HUGE}`;
const PAGE = '{ totalCount designs { rank } }';
const PARTS = `{ designs { partsList ${all('PartsList')} } }`;

/** These orders try many pulleys for each size of belt. */
const weighingPulleys = (order: string) => ({
  [`${order} rankings with a shaft`]: aliased(
    `rankBelts(input: { torqueNm: 150, speedRpm: 20, allWidths: true, beltLengthMm: 20000, shaftMm: 60, orderBy: ${order}, ${HUGE} }, first: 100, offset: 2000) { totalCount }`,
  ),
  [`${order} drives with shafts`]: aliased(
    `designDrive(input: { ${drive(600, 25, 300, 6000, 8, order)}, ${SHAFTS} }, first: 100, offset: 20000) { totalCount }`,
  ),
  [`${order} stiff axes`]: aliased(
    `designLinearAxis(input: { ${AXIS}, maxPositionErrorMm: 1, minNaturalFrequencyHz: 20, orderBy: ${order} }, first: 100) { totalCount }`,
  ),
});

const layouts =
  (query: (n: number) => string, change = {}) =>
  (n: number) => ({
    query: `query ($l: DesignLayoutInput!) ${query(n)}`,
    variables: { l: { ...ringOf(20, 1500, 1), orderBy: 'RECOMMENDED', reverses: true, ...change } },
  });

export const WORST_CALCULATIONS: Record<string, (n: number) => Request> = {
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
  ...weighingPulleys('RECOMMENDED'),
  ...weighingPulleys('CHEAPEST'),
  'Conveyors with a shaft': aliased(
    `designConveyor(input: { massKg: 80, speedMPerS: 1, frictionCoefficient: 0.3, lengthMm: 9000, shaftMm: 45, ${WIDE} }) { totalCount }`,
  ),
  'Parts lists of drives': aliased(
    `designDrive(input: { ${drive(500, 2, 900, 1000, 1, 'CHEAPEST')} }, first: 100) ${PARTS}`,
  ),
  'Layouts of 20 wheels': layouts(aliased(`designLayout(input: $l) ${PAGE}`)),
  'Every field of a page of layouts': layouts(
    (n) => `{ designLayout(input: $l, first: ${n}) { designs ${all('LayoutDesign')} } }`,
  ),
  'Parts lists of layouts': layouts(aliased(`designLayout(input: $l, first: 100) ${PARTS}`), {
    orderBy: 'CHEAPEST',
  }),
  'Reasons for rejected layouts': layouts(
    aliased('designLayout(input: $l) { rejected(first: 100) { reasons { message } } }'),
    ringOf(20, 1500, 900),
  ),
  'Paths of 20 wheels': (n) => ({
    query: `query ($w: [WheelInput!]!) ${aliased('beltPath(input: { pitchMm: 10, wheels: $w }) { __typename }')(n)}`,
    variables: {
      w: ringOf(21, 1500, 1).wheels.flatMap((wheel) =>
        'teeth' in wheel ? [{ xMm: wheel.xMm, yMm: wheel.yMm, teeth: wheel.teeth }] : [],
      ),
    },
  }),
  Designations: aliased('identifyBelt(designation: "50 AT10/2000 steel welded") { totalCount }'),
  'Every field of a page of replacements': (n) =>
    `{ identifyBelt(designation: "50 AT10/2000", first: ${n}) ${all('Identification')} }`,
};
