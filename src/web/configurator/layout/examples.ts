import type { Values } from '../question/fields.js';
import { valuesOf } from './layout-values.js';

function wheel(xMm: number, yMm: number, rest: Record<string, number | string>): Values {
  const entries = Object.entries({ xMm, yMm, ...rest });
  return Object.fromEntries(entries.map(([name, value]) => [name, String(value)]));
}

function sliding(directionDeg: number, travelMm: number): Record<string, number> {
  return { 'tensioner.directionDeg': directionDeg, 'tensioner.travelMm': travelMm };
}

const DRIVER = { isDriver: 'true' };
const BACK_IDLER = { diameterMm: 90, side: 'BACK' };

/** The tab opens with this one. In each, the tensioner is in the slack span. */
export const FIRST_EXAMPLE = valuesOf({
  drive: { pitchMm: '10', driverSpeedRpm: '1450', serviceFactor: '1.5' },
  wheels: [
    wheel(0, 0, { teeth: 30, ...DRIVER }),
    wheel(130, 200, { ...BACK_IDLER, ...sliding(-40, 70) }),
    wheel(360, 300, { teeth: 48, powerKw: 1.5 }),
    wheel(700, 40, { teeth: 60, powerKw: 2.2 }),
  ],
});

export const EXAMPLES: Readonly<Record<string, Values>> = {
  'Three shafts': FIRST_EXAMPLE,
  'Inside idler': valuesOf({
    drive: { pitchMm: '10', driverSpeedRpm: '1450', serviceFactor: '1.5' },
    wheels: [
      wheel(0, 0, { teeth: 30, ...DRIVER }),
      wheel(300, 90, { teeth: 25, ...sliding(90, 70) }),
      wheel(650, 0, { teeth: 60, powerKw: 3.5 }),
    ],
  }),
  'Roller bed': valuesOf({
    drive: { pitchMm: '10', driverSpeedRpm: '200', serviceFactor: '1.4' },
    wheels: [
      wheel(780, 0, { teeth: 32, ...DRIVER }),
      wheel(90, 30, { teeth: 25, ...sliding(-130, 80) }),
      wheel(0, 300, { teeth: 32, torqueNm: 8 }),
      wheel(200, 240, BACK_IDLER),
      wheel(400, 300, { teeth: 32, torqueNm: 8 }),
      wheel(600, 240, BACK_IDLER),
      wheel(800, 300, { teeth: 32, torqueNm: 8 }),
    ],
  }),
};
