// released/ holds a database dump and the three exports as version 0.1.0 wrote them, after one
// import, and in answers.json what its library gave to these questions. Never edit them.
import type * as Library from '../../src/index.js';

const orderBy = 'LIGHTEST';
const page = { first: 4 };
const round = (value) => (typeof value === 'number' ? Number(value.toPrecision(9)) : value);
const line = (...values) => values.map(round).join(' ');
const proposal = ({ rating, orderCode, utilisation }, ...more) =>
  line(
    rating.belt.code,
    rating.variant,
    rating.widthMm,
    rating.pulleyTeeth,
    orderCode,
    utilisation,
    ...more,
  );

export function everydayAnswers(library: typeof Library, catalogue: Library.Catalogue) {
  const ranking = library.rankBelts(
    catalogue,
    {
      powerKw: 1.5,
      speedRpm: 1000,
      serviceFactor: 1.5,
      pulley: { maxPitchDiameterMm: 80 },
      orderBy,
    },
    page,
  );
  const drives = library.designDrive(
    catalogue,
    {
      powerKw: 2,
      driverSpeedRpm: 1000,
      drivenSpeedRpm: 500,
      minCentreDistanceMm: 450,
      maxCentreDistanceMm: 550,
      serviceFactor: 1.6,
      orderBy,
    },
    page,
  );
  const axes = library.designLinearAxis(
    catalogue,
    {
      massKg: 60,
      speedMPerS: 2,
      accelerationMPerS2: 10,
      travelMm: 2000,
      frictionCoefficient: 0.02,
      serviceFactor: 1.5,
      orderBy,
    },
    page,
  );
  const conveyors = library.designConveyor(
    catalogue,
    {
      massKg: 100,
      speedMPerS: 0.5,
      lengthMm: 4000,
      frictionCoefficient: 0.4,
      beltCount: 2,
      serviceFactor: 1.5,
      orderBy,
    },
    page,
  );
  const check = library.checkDrive(catalogue, {
    belt: 'ALPHA-FLEX-T20-HF',
    variant: 'FLEX',
    widthMm: 50,
    driverTeeth: 20,
    drivenTeeth: 40,
    beltTeeth: 120,
    powerKw: 10,
    driverSpeedRpm: 1000,
    serviceFactor: 1.6,
  });
  return {
    ranking: ranking.candidates.map(({ rating, utilisation }) =>
      proposal({ rating, utilisation, orderCode: rating.usableForceN }),
    ),
    drives: drives.designs.map((each) =>
      proposal(each, each.geometry.centreDistanceMm, each.pulleyStock),
    ),
    axes: axes.designs.map((each) => proposal(each, each.cutLengthMm, each.motorTorqueNm)),
    conveyors: conveyors.designs.map((each) => proposal(each, each.motorTorqueNm)),
    check: line(check.passes, check.orderCode, check.utilisation, check.geometry?.centreDistanceMm),
  };
}
