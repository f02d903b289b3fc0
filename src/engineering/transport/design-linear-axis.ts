import type { Catalogue } from '../../catalogue/catalogue.js';
import { MAX_DISTANCE_MM } from '../drive/drive-geometry.js';
import type { Page } from '../input/page.js';
import {
  inOrder,
  isGiven,
  optionalPositive,
  positive,
  whole,
  type Maybe,
} from '../input/values.js';
import { readScope } from '../selection/scope.js';
import { select, type Designs } from '../selection/select.js';
import { LinearAxisDesign } from './axis-design.js';
import { axisTrack, type AxisFrame } from './axis-track.js';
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
}

export function designLinearAxis(
  catalogue: Catalogue,
  input: DesignLinearAxisInput,
  page: Page = {},
): Designs<LinearAxisDesign> {
  const motion = readMotion(input, positive('accelerationMPerS2', input.accelerationMPerS2), null);
  const frame = readFrame(input);
  const scope = readScope(catalogue, input);
  const job = transportJob(input, scope, motion, axisTrack(frame));
  const [designs, selection] = select(
    job,
    scope,
    page,
    (trial, rank) => new LinearAxisDesign(trial, rank, job.inspect, frame.travelMm),
  );
  return { designs, ...selection };
}

function readFrame(input: DesignLinearAxisInput): AxisFrame {
  const { clampTeeth } = input;
  const frame: AxisFrame = {
    travelMm: positive('travelMm', input.travelMm, MAX_DISTANCE_MM),
    carriageLengthMm: optionalPositive('carriageLengthMm', input.carriageLengthMm, MAX_DISTANCE_MM),
    centreDistanceMm: optionalPositive('centreDistanceMm', input.centreDistanceMm, MAX_DISTANCE_MM),
    clampTeeth: isGiven(clampTeeth) ? whole('clampTeeth', clampTeeth, 1, MAX_CLAMP_TEETH) : null,
  };
  inOrder('travelMm', frame.travelMm, 'centreDistanceMm', frame.centreDistanceMm ?? Infinity);
  return frame;
}
