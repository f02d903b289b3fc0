import { pulleySpeedRpm, beltSpeedMPerS, pitchDiameterMm, torqueNm } from '../formulas.js';
import { readSeat, type PretensionInput } from '../input/conditions.js';
import {
  between,
  InputError,
  isGiven,
  optionalPositive,
  pitchMm,
  positive,
  zeroOrMore,
  type Maybe,
} from '../input/values.js';
import type { SelectionInput } from '../selection/scope.js';
import type { Idler, Seat } from '../setup.js';
import { readShaftLoad, runningForceN, type ShaftLoad } from '../shaft-load.js';
import type { BeltPathInput } from './belt-path.js';
import type { Slide } from './slide.js';
import { risesOf } from './span-forces.js';
import { around, readDirections, readWheels, wheelName } from './wheels.js';
import type { Direction, Wheel, WheelInput } from './wheels.js';

const MAX_TRAVEL_MM = 10_000;

/** The wheel's coordinates are the start of its travel. */
export interface TensionerInput {
  /** Counterclockwise from the x axis. */
  readonly directionDeg: number;
  readonly travelMm: number;
}

/** A pulley with no load is a toothed idler. A plain idler's diameter is its own, not the pitch line's. */
export interface LayoutWheelInput extends WheelInput {
  readonly isDriver?: Maybe<boolean>;
  /** At most one of power and torque, which this pulley takes from the belt. */
  readonly powerKw?: Maybe<number>;
  readonly torqueNm?: Maybe<number>;
  readonly shaftMm?: Maybe<number>;
  readonly tensioner?: Maybe<TensionerInput>;
}

export interface DesignLayoutInput
  extends BeltPathInput, PretensionInput, Omit<SelectionInput, `${Idler['side']}IdlerDiameterMm`> {
  readonly wheels: readonly LayoutWheelInput[];
  readonly driverSpeedRpm: number;
  /** At the driver. The driven pulleys share it as they share the running load. */
  readonly startTorqueNm?: Maybe<number>;
  /** Whether it also runs backwards under load; false by default. */
  readonly reverses?: Maybe<boolean>;
}

/** A toothed wheel of a layout. */
export interface Station {
  readonly seat: Seat & { readonly wheel: number };
  readonly teeth: number;
  readonly speedRpm: number;
}

/** A layout and its load, whatever the belt. */
export interface LayoutRequest {
  readonly pitchMm: number;
  readonly wheels: readonly Wheel[];
  readonly directions: readonly Direction[];
  readonly slide: Slide;
  readonly idlers: readonly Idler[];
  readonly stations: readonly Station[];
  readonly driver: Station;
  /** The smallest that carries load. */
  readonly smallest: Station;
  /** The sum of the loads, as a torque at the driver. */
  readonly shaft: ShaftLoad;
  readonly rises: readonly number[];
  readonly reverses: boolean;
}

export function readLayout(input: DesignLayoutInput): LayoutRequest {
  const pitch = pitchMm(input.pitchMm);
  const wheels = readWheels(input.wheels, pitch);
  const driverIndex = onlyWheel(input.wheels, 'isDriver', (wheel) => wheel.isDriver === true);
  const driverTeeth = around(wheels, driverIndex).teeth;
  if (driverTeeth === null) {
    throw new InputError(`wheels[${driverIndex}].teeth`, 'is missing: a plain idler cannot drive.');
  }
  const speedRpm = zeroOrMore('driverSpeedRpm', input.driverSpeedRpm);
  const speedMPerS = beltSpeedMPerS(driverTeeth, pitch, speedRpm);
  const forcesN = input.wheels.map((wheel, index) => readForceN(wheel, index, pitch, speedMPerS));
  const totalN = forcesN.reduce((sum, forceN) => sum + forceN);
  if (totalN === 0) {
    throw new InputError('wheels', 'has no load: give a driven pulley its powerKw or torqueNm.');
  }
  const shares = forcesN.map((forceN) => forceN / totalN);
  const stations = wheels.flatMap(({ teeth }, wheel): Station[] => {
    if (teeth === null) return [];
    const seat = readSeat(
      wheelName(wheel),
      `wheels[${wheel}].shaftMm`,
      around(input.wheels, wheel).shaftMm,
    );
    const share = wheel === driverIndex ? 1 : around(shares, wheel);
    return [{ seat: { ...seat, share, wheel }, teeth, speedRpm: (speedRpm * driverTeeth) / teeth }];
  });
  const loaded = stations.filter(({ seat }) => seat.share > 0);
  return {
    pitchMm: pitch,
    wheels,
    directions: readDirections(input.direction),
    slide: readSlide(input.wheels),
    idlers: wheels.flatMap(({ teeth, side, radiusMm }, wheel): Idler[] =>
      teeth === null
        ? [
            {
              name: wheelName(wheel),
              wheel,
              side: side === 'BACK' ? 'outside' : 'inside',
              diameterMm: 2 * radiusMm,
            },
          ]
        : [],
    ),
    stations,
    driver: loaded.reduce((found, each) => (each.seat.wheel === driverIndex ? each : found)),
    smallest: loaded.reduce((least, each) => (each.teeth < least.teeth ? each : least)),
    shaft: {
      given: 'torqueNm',
      value: torqueNm(totalN, pitchDiameterMm(driverTeeth, pitch)),
      speedRpm,
      startTorqueNm: optionalPositive('startTorqueNm', input.startTorqueNm),
    },
    rises: risesOf(shares, driverIndex),
    reverses: input.reverses ?? false,
  };
}

function onlyWheel(
  wheels: readonly LayoutWheelInput[],
  field: 'isDriver' | 'tensioner',
  hasIt: (wheel: LayoutWheelInput) => boolean,
): number {
  const [first, second] = wheels.flatMap((wheel, index) => (hasIt(wheel) ? [index] : []));
  if (first === undefined) throw new InputError('wheels', `needs one wheel with ${field}.`);
  if (second === undefined) return first;
  throw new InputError(
    `wheels[${second}].${field}`,
    `cannot go with wheels[${first}].${field}: only one wheel may have it.`,
  );
}

function readSlide(wheels: readonly LayoutWheelInput[]): Slide {
  const wheel = onlyWheel(wheels, 'tensioner', ({ tensioner }) => isGiven(tensioner));
  const { directionDeg, travelMm } = around(wheels, wheel).tensioner ?? {
    directionDeg: 0,
    travelMm: 0,
  };
  const prefix = `wheels[${wheel}].tensioner.`;
  return {
    wheel,
    directionRad: (between(`${prefix}directionDeg`, directionDeg, -360, 360) * Math.PI) / 180,
    travelMm: positive(`${prefix}travelMm`, travelMm, MAX_TRAVEL_MM),
  };
}

/** What a wheel takes from the belt; 0 for the driver and for an idler. */
function readForceN(
  wheel: LayoutWheelInput,
  index: number,
  pitch: number,
  speedMPerS: number,
): number {
  const prefix = `wheels[${index}].`;
  const given = (['powerKw', 'torqueNm', 'shaftMm'] as const).find((field) =>
    isGiven(wheel[field]),
  );
  if (given === undefined) return 0;
  if (!isGiven(wheel.teeth))
    throw new InputError(prefix + given, 'needs a pulley with teeth, not a plain idler.');
  if (given === 'shaftMm') return 0;
  if (wheel.isDriver === true) {
    throw new InputError(
      prefix + given,
      "cannot go with isDriver: the driver carries the sum of the driven pulleys' loads.",
    );
  }
  const speedRpm = pulleySpeedRpm(wheel.teeth, pitch, speedMPerS);
  const { powerKw, torqueNm: torque } = wheel;
  const load = readShaftLoad(
    { powerKw, torqueNm: torque },
    ['powerKw', 'torqueNm'],
    'driverSpeedRpm',
    speedRpm,
    prefix,
  );
  return runningForceN(load, wheel.teeth, pitch);
}
