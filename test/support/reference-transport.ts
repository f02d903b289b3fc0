// Axes and conveyors by trying everything. See reference.ts.
import {
  allowedTeeth,
  diameter,
  ENDLESS,
  lengthGrade,
  offersOf,
  range,
  rowOf,
  selectionOf,
  usableForce,
} from './reference.js';

/** `moving` is the length of belt that is accelerated, and `onBed` the length that slides. */
function loading(input, size, z: number, { moving, onBed = 0, share }) {
  const count = input.beltCount ?? 1;
  const [m, counterweight] = [input.massKg, input.counterweightKg ?? 0];
  const a = input.accelerationMPerS2 ?? 0;
  const slope = (Math.abs(input.inclineDeg ?? 0) * Math.PI) / 180;
  const [lift, drag] = [9.81 * Math.sin(slope), 9.81 * Math.cos(slope) * input.frictionCoefficient];
  const kgOf = (length: number) => (count * size.weight * length) / 1000;
  const held = 9.81 * Math.cos(slope) * m * (input.accumulationFrictionCoefficient ?? 0);
  const outside = input.externalForceN ?? 0;
  const mass = m + counterweight + (input.pulleyMassKg ?? 0) + kgOf(moving);
  const force =
    (mass * a +
      Math.abs(m - counterweight) * lift +
      (m + counterweight + kgOf(onBed)) * drag +
      held +
      outside) /
    count;
  const heavierSide = (Math.max(m, counterweight) * (lift + a + drag) + outside) / count;
  const factor = input.serviceFactor ?? 1;
  const u = Math.max(
    (factor * force) / usableForce(size, z, (60000 * input.speedMPerS) / (z * size.t), 180),
    slope && force / usableForce(size, z, 0, 180),
    ((input.pretensionN ?? share * force) + factor * Math.max(force, heavierSide)) / size.cord,
  );
  return { u, mass, force: force * count };
}

/** The next length that the list allows. Only a frame that is free grows to the shortest belt. */
function nextMade(size, teeth: number, grows = false): number {
  const from = grows ? Math.max(teeth, teethFor(size.minLength, size.t)) : teeth;
  if (size.listed.size === 0) return from;
  const free = Math.max(from, teethFor(size.anyFrom, size.t));
  const next = Math.min(free, ...[...size.listed].filter((each) => each >= from));
  return next < Infinity ? next : 0;
}

const teethFor = (length: number, t: number) => Math.ceil(length / t - 1e-9);

/** The belt that an omega's loop adds to the straight run, and the room that it takes. */
function omegaOf(input, size, d: number) {
  const idler = (input.outsideIdlerDiameterMm ?? size.minBackIdler) + 2 * size.cordDepth.BACK;
  const across = (d + idler) / 2;
  const span = Math.floor(Math.max(3 * size.b, Math.sqrt((across + 15) ** 2 - across ** 2))) + 1;
  return { extra: 2 * span + Math.PI * across - 2 * across, room: d + 2 * idler };
}

function axisRow(input, size, z: number) {
  const { t } = size;
  const d = diameter(z, t);
  const omega = input.layout === 'OMEGA' ? omegaOf(input, size, d) : null;
  const clamps = 2 * Math.max(input.clampTeeth ?? 0, size.belt.minClampTeeth ?? 8) * t;
  const carriage = Math.max(input.carriageLengthMm ?? 0, omega ? omega.room : clamps);
  const needed = input.travelMm + carriage + (omega ? 0 : d);
  const frame = input.centreDistanceMm ?? needed + 30;
  const exact = clamps + (omega ? frame + omega.extra : 2 * frame + z * t - carriage);
  const teeth = nextMade(size, teethFor(exact, t), !input.centreDistanceMm);
  if (frame < needed || !teeth) return [];

  const length = teeth * t;
  const free = length - clamps;
  const a = input.centreDistanceMm ?? frame + (length - exact) / 2;
  const short = omega ? free / 2 : a - d / 2 - carriage;
  const stiffness = (input.beltCount ?? 1) * size.springRate * (1 / short + 1 / (free - short));
  const { u, force, mass } = loading(input, size, z, { moving: omega ? 0 : length, share: 1 });
  const { maxPositionErrorMm: error, minNaturalFrequencyHz: frequency } = input;
  if (error && !(force / stiffness <= error)) return [];
  if (frequency && !(Math.sqrt((1000 * stiffness) / mass) >= 2 * Math.PI * frequency)) return [];
  const pulleys = range(1, omega ? 1 : 2).map(() => [z, 180, input.shaftMm]);
  return rowOf(input, size, { z, u, pulleys, length, grade: lengthGrade(size, teeth) });
}

function conveyorRow(input, size, z: number) {
  const { t } = size;
  const asked = teethFor(2 * input.lengthMm, t) + z;
  const teeth = nextMade(size, asked);
  const overlaps = ((asked - z) * t) / 2 < diameter(z, t) + 15;
  if (!teeth || overlaps || asked < teethFor(size.minLength, t)) return [];
  const a = ((teeth - z) * t) / 2;
  return rowOf(input, size, {
    z,
    u: loading(input, size, z, { moving: teeth * t, onBed: a, share: 0.5 }).u,
    pulleys: Array(2).fill([z, 180, input.shaftMm]),
    length: teeth * t,
    grade: lengthGrade(size, teeth),
    concerns: [
      size.variant === 'FLEX' && 'MADE_FOR_ANOTHER_JOB',
      teeth > asked && a > 1.02 * input.lengthMm && 'LONGER_THAN_ASKED',
    ],
  });
}

const bruteForce = (offers, input, rowAt) =>
  selectionOf(offers, input, (size) =>
    allowedTeeth(input.pulley, size)
      .flatMap((z) => rowAt(input, size, z))
      .map((row) => ({ ...row, tier: input.preferStockPulleys && !row.stock ? 1 : 0 })),
  );

export function bruteForceAxes(data, input) {
  const bending = input.layout === 'OMEGA' ? { bendsBack: true } : {};
  return bruteForce(offersOf(data, { ...input, ...bending }, ['LINEAR']), input, axisRow);
}

export const bruteForceConveyors = (data, input) =>
  bruteForce(offersOf(data, input, ENDLESS), input, conveyorRow);
