import fs from 'node:fs';
import { parse, print, separateOperations } from 'graphql';
import { builtInData } from '../../src/built-in.js';
import { bundled } from '../support/bundled.js';
import { madeUpCatalogue } from '../support/made-up-catalogue.js';

const REAL = [builtInData(), bundled.data];

/** The built-in belts or the bundled ones, if there are so many, and else made-up ones. */
export const catalogueOf = (belts: number) =>
  REAL.find((data) => data.belts.length === belts) ?? madeUpCatalogue(belts);

/** The same thousand values in every run, evenly spread between two ends and never repeating. */
const vary = (index: number, step: number, low: number, high: number) =>
  Number((low * (high / low) ** (((index + 1) * step) % 1)).toPrecision(4));
const thousand = <T>(make: (index: number) => T) =>
  Array.from({ length: 1000 }, (_, index) => make(index));

export const RANKINGS = thousand((i) => ({
  powerKw: vary(i, Math.SQRT2, 0.2, 8),
  speedRpm: vary(i, Math.PI, 300, 3000),
  serviceFactor: vary(i, Math.E, 1.2, 2),
  pulley: { maxPitchDiameterMm: vary(i, Math.LN2, 80, 200) },
}));

export const DRIVES = thousand((i) => ({
  powerKw: vary(i, Math.SQRT2, 0.2, 8),
  driverSpeedRpm: 1450,
  drivenSpeedRpm: vary(i, Math.PI, 400, 2200),
  serviceFactor: vary(i, Math.E, 1.2, 2),
  minCentreDistanceMm: vary(i, Math.LN2, 400, 900),
  maxCentreDistanceMm: vary(i, Math.LN2, 400, 900) + 100,
}));

export const AXES = thousand((i) => ({
  massKg: vary(i, Math.SQRT2, 5, 200),
  speedMPerS: vary(i, Math.PI, 0.5, 5),
  accelerationMPerS2: vary(i, Math.E, 1, 20),
  travelMm: 2000,
  frictionCoefficient: 0.02,
}));

export const CONVEYORS = thousand((i) => ({
  massKg: vary(i, Math.SQRT2, 20, 600),
  speedMPerS: vary(i, Math.PI, 0.1, 2),
  lengthMm: vary(i, Math.E, 1000, 8000),
  frictionCoefficient: 0.3,
}));

/** Pulleys of 10 mm pitch on a circle, and a tensioner on the belt's back beside the driver. */
export function ringOf(wheels: number, radiusMm: number, powerKw: number) {
  const [pulleys, teeth, idlerMm] = [wheels - 1, 60, 150];
  const at = (mm: number, turns: number) => ({
    xMm: Math.round(mm * Math.cos(2 * Math.PI * turns)),
    yMm: Math.round(mm * Math.sin(2 * Math.PI * turns)),
  });
  const [driver, ...driven] = Array.from({ length: pulleys }, (_, index) => ({
    ...at(radiusMm, index / pulleys),
    teeth,
  }));
  const spanAtMm = radiusMm * Math.cos(Math.PI / pulleys) + (10 * teeth) / (2 * Math.PI);
  const idler = {
    ...at(spanAtMm + idlerMm / 2 - 20, 0.5 / pulleys),
    diameterMm: idlerMm,
    side: 'BACK',
    tensioner: { directionDeg: 180 + 180 / pulleys, travelMm: radiusMm / 6 },
  };
  return {
    pitchMm: 10,
    driverSpeedRpm: 900,
    wheels: [
      { ...driver, isDriver: true },
      idler,
      ...driven.map((pulley) => ({ ...pulley, powerKw: powerKw / driven.length })),
    ],
  };
}

export const LAYOUTS = thousand((i) =>
  ringOf(10, vary(i, Math.PI, 700, 1200), vary(i, Math.SQRT2, 0.2, 8)),
);

export const PATHS = LAYOUTS.map(({ pitchMm, wheels }) => ({ pitchMm, wheels }));

export const DESIGNATIONS = thousand(
  (i) => `${[25, 50][i % 2]} ${['T10', 'AT10', 'AT5'][i % 3]}/${2000 + 10 * i}`,
);

/** A small query: up to ten results of ten fields. */
export const RANK_QUERY = `query Rank($input: RankBeltsInput!) {
  rankBelts(input: $input) {
    totalCount
    rejectedCount
    candidates {
      rank utilisation limitedBy
      rating { belt { code } variant widthMm pulleyTeeth pitchDiameterMm usablePowerKw weightKgPerM }
    }
  }
}`;

/** Spelt out for Mercurius, whose compiled queries do not fill in the defaults of an input. */
const DEFAULTS = {
  wrapAngleDeg: 180,
  allWidths: false,
  stockPulleysOnly: false,
};

const rankBodies = (orderBy: string) =>
  RANKINGS.map((input) => ({
    query: RANK_QUERY,
    variables: { input: { ...input, ...DEFAULTS, orderBy } },
  }));

export const RANK_BODIES = rankBodies('LIGHTEST');
export const RECOMMENDED_BODIES = rankBodies('RECOMMENDED');

const API = 'src/web/configurator/api';
const operations = fs
  .readdirSync(API)
  .filter((name) => name.endsWith('.graphql'))
  .map((name) => fs.readFileSync(`${API}/${name}`, 'utf8'))
  .join('');
const selectBelt = print(separateOperations(parse(operations)).SelectBelt!);

export const CONFIGURATOR_BODIES = RANKINGS.map((input) => ({
  query: selectBelt,
  variables: { input },
}));
