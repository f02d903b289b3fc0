import type { Catalogue } from '../../catalogue/catalogue.js';
import { readConditions } from '../input/conditions.js';
import type { Page } from '../input/page.js';
import {
  inOrder,
  InputError,
  isGiven,
  MAX_DISTANCE_MM,
  oneOf,
  optionalPositive,
  positive,
  whole,
  zeroOrMore,
  type Maybe,
} from '../input/values.js';
import { readScope } from '../selection/scope.js';
import { selectDesigns, type Designs } from '../selection/select.js';
import type { Work } from '../work.js';
import { LinearAxisDesign } from './axis-design.js';
import { AXIS_LAYOUTS, axisTrack, type AxisFrame, type AxisLayout } from './axis-track.js';
import { readMotion, type MotionInput } from './motion.js';
import { transportJob } from './transport-job.js';

const MAX_CLAMP_TEETH = 100;

export interface DesignLinearAxisInput extends MotionInput {
  readonly accelerationMPerS2: number;
  readonly travelMm: number;
  /** Over both clamps; at least their length, which is also the default. */
  readonly carriageLengthMm?: Maybe<number>;
  /** By default the shortest that gives the travel. */
  readonly centreDistanceMm?: Maybe<number>;
  /** At each end; never fewer than the sheet's. */
  readonly clampTeeth?: Maybe<number>;
  /** TWO_PULLEYS by default. */
  readonly layout?: Maybe<AxisLayout>;
  /** On the other span; 0 by default. */
  readonly counterweightKg?: Maybe<number>;
  readonly maxPositionErrorMm?: Maybe<number>;
  readonly minNaturalFrequencyHz?: Maybe<number>;
}

export function searchAxes(
  catalogue: Catalogue,
  input: DesignLinearAxisInput,
  page: Page = {},
): Work<Designs<LinearAxisDesign>> {
  const acceleration = positive('accelerationMPerS2', input.accelerationMPerS2);
  const counterweightKg = zeroOrMore('counterweightKg', input.counterweightKg ?? 0);
  const motion = readMotion(input, acceleration, null, counterweightKg);
  const frame = readFrame(input);
  const isOmega = frame.layout === 'OMEGA';
  if (isOmega && counterweightKg > 0) {
    throw new InputError(
      'counterweightKg',
      'cannot go with layout OMEGA: a belt that lies still has no span to hang it on.',
    );
  }
  const conditions = readConditions(input, 'AXIS');
  const scope = readScope(
    catalogue,
    input,
    isOmega ? { ...conditions, hasIdlers: true, bendsBack: true } : conditions,
  );
  const job = transportJob(input, scope, motion, axisTrack(frame, motion));
  return selectDesigns(
    job,
    scope,
    page,
    (trial, rank) => new LinearAxisDesign(trial, rank, job.inspect, frame),
  );
}

function readFrame(input: DesignLinearAxisInput): AxisFrame {
  const { clampTeeth } = input;
  const frame: AxisFrame = {
    layout: oneOf('layout', input.layout ?? 'TWO_PULLEYS', AXIS_LAYOUTS),
    maxPositionErrorMm: optionalPositive('maxPositionErrorMm', input.maxPositionErrorMm),
    minNaturalFrequencyHz: optionalPositive('minNaturalFrequencyHz', input.minNaturalFrequencyHz),
    travelMm: positive('travelMm', input.travelMm, MAX_DISTANCE_MM),
    carriageLengthMm: optionalPositive('carriageLengthMm', input.carriageLengthMm, MAX_DISTANCE_MM),
    centreDistanceMm: optionalPositive('centreDistanceMm', input.centreDistanceMm, MAX_DISTANCE_MM),
    clampTeeth: isGiven(clampTeeth) ? whole('clampTeeth', clampTeeth, 1, MAX_CLAMP_TEETH) : null,
  };
  inOrder('travelMm', frame.travelMm, 'centreDistanceMm', frame.centreDistanceMm ?? Infinity);
  return frame;
}
