import { AT10 } from '../support/catalogue.js';
import { startTestServer, type TestServer } from '../support/server.js';
import { queryOf, SOUND_INPUTS } from '../support/sound-inputs.js';

let server: TestServer;
beforeAll(async () => (server = await startTestServer()));
afterAll(() => server.close());

function expectRefused({ errors }, field: string, words: RegExp) {
  expect(errors).toMatchObject([{ extensions: { code: 'BAD_USER_INPUT', field } }]);
  expect(errors[0].message.startsWith(`${field} `)).toBe(true);
  expect(errors[0].message).toMatch(words);
}

const withWheel = (at: number, changes: object, query = 'designLayout') => ({
  wheels: SOUND_INPUTS[query].wheels.with(at, { ...SOUND_INPUTS[query].wheels[at], ...changes }),
});

test.each<[string, object, string, RegExp]>([
  ['rankBelts', { powerKw: -1 }, 'powerKw', /above 0, but is -1/],
  ['rankBelts', { powerKw: 0 }, 'powerKw', /above 0/],
  ['rankBelts', { powerKw: 1e300 }, 'powerKw', /to 1000000000/],
  ['rankBelts', { powerKw: null }, 'powerKw', /exactly one of powerKw, torqueNm and forceN/],
  ['rankBelts', { forceN: 5 }, 'forceN', /cannot go with powerKw/],
  ['rankBelts', { speedRpm: 0 }, 'speedRpm', /holding load/],
  ['rankBelts', { speedRpm: -1 }, 'speedRpm', /0 or more/],
  ['rankBelts', { startTorqueNm: 0 }, 'startTorqueNm', /above 0/],
  ['rankBelts', { serviceFactor: 0.9 }, 'serviceFactor', /from 1 /],
  ['rankBelts', { serviceFactor: 1, duty: { load: 'LIGHT' } }, 'duty', /serviceFactor/],
  ['rankBelts', { duty: { load: 'LIGHT', hoursPerDay: 25 } }, 'duty.hoursPerDay', /24/],
  ['rankBelts', { wrapAngleDeg: 360 }, 'wrapAngleDeg', /below 360/],
  ['rankBelts', { wrapAngleDeg: 0 }, 'wrapAngleDeg', /above 0/],
  ['rankBelts', { pulley: { teeth: 1001 } }, 'pulley.teeth', /1 to 1000/],
  ['rankBelts', { pulley: { pitchDiameterMm: 5001 } }, 'pulley.pitchDiameterMm', /5000/],
  [
    'rankBelts',
    { pulley: { teeth: 20, maxPitchDiameterMm: 80 } },
    'pulley.maxPitchDiameterMm',
    /pulley.teeth/,
  ],
  [
    'rankBelts',
    { pulley: { minPitchDiameterMm: 90, maxPitchDiameterMm: 80 } },
    'pulley.minPitchDiameterMm',
    /at most/,
  ],
  ['rankBelts', { variants: [] }, 'variants', /empty/],
  ['rankBelts', { maxWidthMm: 0 }, 'maxWidthMm', /above 0/],
  ['rankBelts', { insideIdlerDiameterMm: -5 }, 'insideIdlerDiameterMm', /above 0/],
  ['rankBelts', { filter: { profiles: ['AT11'] } }, 'filter.profiles', /Did you mean "AT10"/],
  ['rankBelts', { filter: { families: ['flex'] } }, 'filter.families', /Did you mean "ALPHA-FLEX"/],
  ['rateBelt', { belt: 'ALPHA-LV-AT10-ST' }, 'belt', /Did you mean "ALPHA-LV-AT10-HF"/],
  ['rateBelt', { belt: 't5k6' }, 'belt', /Did you mean "ALPHA-LV-T5K6-ST"/],
  ['rateBelt', { widthMm: 0 }, 'widthMm', /above 0/],
  ['capacityCurve', { pulleyTeeth: 0 }, 'pulleyTeeth', /1 to 1000/],
  ['driveGeometry', { centreDistanceMm: 400 }, 'beltTeeth', /exactly one/],
  ['driveGeometry', { pitchMm: 0 }, 'pitchMm', /0.1 to 100/],
  ['designDrive', { drivenSpeedRpm: 0 }, 'drivenSpeedRpm', /above 0/],
  [
    'designDrive',
    { minCentreDistanceMm: 601 },
    'minCentreDistanceMm',
    /at most maxCentreDistanceMm/,
  ],
  ['designDrive', { speedTolerancePercent: -1 }, 'speedTolerancePercent', /0 to 25/],
  ['checkDrive', { beltTeeth: null }, 'centreDistanceMm', /exactly one/],
  ['checkDrive', { driverSpeedRpm: 0 }, 'driverSpeedRpm', /holding load/],
  ['designLinearAxis', { inclineDeg: 91 }, 'inclineDeg', /-90 to 90/],
  ['designLinearAxis', { centreDistanceMm: 1000 }, 'travelMm', /at most centreDistanceMm/],
  ['designConveyor', { beltCount: 0 }, 'beltCount', /1 to 100/],
  ['designConveyor', { accumulatedMassKg: 10 }, 'accumulationFrictionCoefficient', /missing/],
  [
    'designConveyor',
    { accumulatedMassKg: 51, accumulationFrictionCoefficient: 0.3 },
    'accumulatedMassKg',
    /at most massKg/,
  ],
  ['rankBelts', { shaftMm: 0 }, 'shaftMm', /above 0/],
  ['driveGeometry', { beltLengthMm: 1200 }, 'beltTeeth', /cannot go with beltLengthMm/],
  ['designDrive', { drivenShaftMm: 5001 }, 'drivenShaftMm', /5000/],
  ['checkDrive', { pretensionN: 0 }, 'pretensionN', /above 0/],
  ['designLinearAxis', { counterweightKg: -1 }, 'counterweightKg', /0 or more/],
  ['designLinearAxis', { counterweightKg: 5, layout: 'OMEGA' }, 'counterweightKg', /OMEGA/],
  ['designLinearAxis', { maxPositionErrorMm: 0 }, 'maxPositionErrorMm', /above 0/],
  ['designLinearAxis', { minNaturalFrequencyHz: -1 }, 'minNaturalFrequencyHz', /above 0/],
  ['spanTension', { tensionN: 100 }, 'frequencyHz', /cannot go with tensionN/],
  ['spanTension', { weightKgPerM: null }, 'weightKgPerM', /or belt and widthMm/],
  ['spanTension', { widthMm: 25 }, 'widthMm', /cannot go with weightKgPerM/],
  ['spanTension', { weightKgPerM: null, belt: AT10, widthMm: 5 }, 'widthMm', /listed in 16, 25/],
  ['beltPath', { wheels: [] }, 'wheels', /2 to 20/],
  ['beltPath', withWheel(1, { teeth: 20 }, 'beltPath'), 'wheels[1].diameterMm', /exactly one/],
  ['beltPath', withWheel(2, { xMm: 1e7 }, 'beltPath'), 'wheels[2].xMm', /to 1000000/],
  ['designLayout', withWheel(0, { isDriver: false }), 'wheels', /one wheel with isDriver/],
  ['designLayout', withWheel(2, { isDriver: true }), 'wheels[2].isDriver', /only one/],
  ['designLayout', withWheel(0, { powerKw: 1 }), 'wheels[0].powerKw', /sum/],
  ['designLayout', withWheel(1, { torqueNm: 1 }), 'wheels[1].torqueNm', /plain idler/],
  ['designLayout', withWheel(1, { tensioner: null }), 'wheels', /one wheel with tensioner/],
  [
    'designLayout',
    withWheel(1, { tensioner: { directionDeg: 0, travelMm: 0 } }),
    'wheels[1].tensioner.travelMm',
    /above 0/,
  ],
  ['designLayout', withWheel(2, { powerKw: null }), 'wheels', /no load/],
  ['designLayout', withWheel(2, { torqueNm: 5 }), 'wheels[2].torqueNm', /cannot go with powerKw/],
  ['designLayout', { driverSpeedRpm: 0 }, 'driverSpeedRpm', /holding load/],
])('%s with %j names %s', async (query, changes, field, words) => {
  const reply = await server.query(queryOf(query), {
    input: { ...SOUND_INPUTS[query], ...changes },
  });
  expectRefused(reply, field, words);
});

test.each<[string, string, RegExp]>([
  ['{ rankBelts(input: { powerKw: 1e999, speedRpm: 1 }) { totalCount } }', 'powerKw', /finite/],
  [
    '{ rankBelts(input: { forceN: 1, speedRpm: 1, serviceFactor: 1e999 }) { totalCount } }',
    'serviceFactor',
    /Infinity/,
  ],
  [
    '{ rankBelts(input: { forceN: 1, speedRpm: 1 }, offset: -1) { totalCount } }',
    'offset',
    /from 0/,
  ],
  [
    '{ rankBelts(input: { forceN: 1, speedRpm: 1 }) { rejected(first: 101) { variant } } }',
    'first',
    /0 to 100/,
  ],
  ['{ belts(first: -1) { totalCount } }', 'first', /0 to 100/],
  ['{ belts(after: "nonsense") { totalCount } }', 'after', /endCursor/],
  ['{ belts(after: "") { totalCount } }', 'after', /endCursor/],
])('%s names %s, however often it is asked', async (query, field, words) => {
  for (let round = 0; round < 10; round++) expectRefused(await server.query(query), field, words);
});
